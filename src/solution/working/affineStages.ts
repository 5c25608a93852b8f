import { methodOf } from "../../methods/list";
import { NO_PAIR } from "../../solver/noIndex";
import { formatNumber } from "../../words/format";
import { iterateLines, nameOfHalf, present, ratioLines, type Worked } from "./commonStages";
import { type Line, scalar, type Stage, vector } from "./description";
import { normalLines, sumOfProducts } from "./normalEquations";
import { isPaired, ofPaired } from "./textbookForm";
import { textbookIterate, textbookStep } from "./textbookValues";

/** To the first wall, or within the Dikin ellipsoid if no wall set the length. */
function lengthStage({ solution, run, index, form }: Worked, x: number[], dx: number[]): Stage {
  const { stepX: length, limitX, limitS } = run.iterates[index].step!;
  const blocker = Math.max(limitX, limitS);
  const walled = blocker !== NO_PAIR;
  if (!walled && length === solution.scenario.theta) {
    const fixed = { id: "length-x", name: "Length", symbol: "\\alpha", formula: "\\theta", value: scalar(length) };
    return { id: "lengths", title: "Length", ahead: true, lines: [fixed], notes: ["It is fixed, with no ratio test."] };
  }
  const norm = Math.hypot(
    ...ofPaired(
      form,
      dx.map((change, j) => change / x[j]),
    ),
  );
  const lines = walled
    ? ratioLines("x", form, x, dx)
    : [{ id: "scaled-norm", name: "Scaled length", symbol: "\\lVert Xs\\rVert", value: scalar(norm) }];
  const column = form.columns.findIndex(({ pair }) => pair === blocker);
  const share = formatNumber(length * (walled ? -dx[column] / x[column] : norm), 6);
  const [letter, tex] = share === formatNumber(solution.scenario.tau, 6) ? ["τ", "\\tau"] : ["θ", "\\theta"];
  const formula = walled ? `${tex}\\rho_x` : `${tex}/\\lVert Xs\\rVert`;
  const end = walled
    ? `where ${nameOfHalf(solution, form, "x", blocker)} would reach 0`
    : "the edge of the Dikin ellipsoid";
  return {
    id: "lengths",
    title: walled ? "Ratio test" : "Length",
    ahead: true,
    lines: [...lines, { id: "length-x", name: "Length", symbol: "\\alpha", formula, value: scalar(length) }],
    notes: [`The step goes ${letter} = ${share} of the way to ${end}.`],
  };
}

/** A step of affine scaling: y by least squares in the scaling X, its reduced costs s, and Δx = −X²s. */
export function affineStages(worked: Worked): Stage[] {
  const { solution, run, index, form } = worked;
  const { A, c, rows, columns, sign } = form;
  const iterate = run.iterates[index];
  const { name } = methodOf(run.method);
  const at = textbookIterate(solution, form, iterate);
  const paired = ofPaired(form, columns);
  const hasFree = paired.length < columns.length;
  const [cN, AN] = hasFree ? ["c_N", "A_N"] : ["c", "A"];
  const toS = [cN, rows.length > 0 ? `${AN}^ty` : "0"];
  const estimates = present<Line>([
    rows.length > 0 && { id: "y", name: "Dual estimate", symbol: "y", value: vector(at.y, rows), key: true },
    {
      id: "s",
      name: "Reduced costs",
      symbol: "s",
      formula: (sign > 0 ? toS : toS.toReversed()).join(" - "),
      value: vector(ofPaired(form, at.s), paired),
    },
  ]);
  const first: Stage = {
    id: "iterate",
    title: `${name}’s iterate ${index}`,
    lines: iterateLines(worked, index),
    notes: present([solution.scenario.side === "dual" && "This method works on the slacks, so here they are x."]),
  };
  if (!iterate.step) return [{ ...first, lines: [...first.lines, ...estimates] }];

  const weights = at.x.map((value, j) => (isPaired(columns[j]) ? value ** 2 : 0));
  const right = A.map((row) =>
    sumOfProducts(
      row,
      c.map((cost, j) => weights[j] * cost),
    ),
  );
  const tex = { weights: "X^2", unknown: "y", right: `${AN}X^2${cN}`, ofFree: "c_F" };
  const dx = textbookStep(solution, form, iterate, at).x;
  return present<Stage>([
    first,
    {
      id: "scaling",
      title: "Scaling",
      lines: [
        {
          id: "scaling",
          name: "Scaling",
          symbol: "X^2",
          value: { kind: "diagonal", values: ofPaired(form, weights), entries: paired },
        },
      ],
      notes: [
        `X is the diagonal matrix of x${hasFree ? " on the columns N" : ""}. Dividing by it puts every wall equally far away.`,
      ],
    },
    rows.length > 0 && {
      id: "normal",
      title: "Normal equations",
      lines: normalLines(form, { weights, right, ofFree: c, tex }),
      notes: [],
    },
    {
      id: "direction",
      title: `${name}’s direction`,
      ahead: true,
      lines: [
        ...estimates,
        {
          id: "dx",
          name: "Direction",
          symbol: "\\Delta x",
          formula: hasFree ? undefined : "-X^2s",
          value: vector(dx, columns),
        },
      ],
      notes: present([
        hasFree && "On the free columns Δx comes with y, and on the others it is −X²s.",
        "It aims at no μ. The reduced costs are only estimates, and may be negative.",
      ]),
    },
    lengthStage(worked, at.x, dx),
    {
      id: "next",
      title: `${name}’s iterate ${index + 1}`,
      ahead: true,
      lines: iterateLines(worked, index + 1, { x: "x + \\alpha\\Delta x" }),
      notes: [],
    },
  ]);
}
