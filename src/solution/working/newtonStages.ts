import { methodOf, type NewtonId } from "../../methods/list";
import type { HandFormulas } from "../../methods/method";
import { common } from "../../rules/lengths/common";
import { LENGTH_RULES } from "../../rules/list";
import { NO_PAIR } from "../../solver/noIndex";
import { tabulate } from "../../solver/phi";
import { TOLERANCE } from "../../solver/tolerances";
import { formatNumber } from "../../words/format";
import { lengthsInWords, ratioTests } from "../../words/lengths";
import { pairLabel } from "../summary";
import { iterateLines, nameOfHalf, present, ratioLines, signOf, type Worked } from "./commonStages";
import { type Line, scalar, type Stage, vector } from "./description";
import { newtonRight, normalLines } from "./normalEquations";
import { targetStage } from "./target";
import { isPaired, ofPaired } from "./textbookForm";
import { type TextbookIterate, textbookIterate, textbookStep, type Triple, withoutSpecks } from "./textbookValues";

const ANY_PHI: HandFormulas = {
  residual: "\\varphi(x, s)",
  left: "-\\varphi_x\\Delta x - \\varphi_s\\Delta s",
  scaling: "\\varphi_x^{-1}\\varphi_s",
  push: "-\\varphi_x^{-1}r_C",
};

/** φ + φₓΔx + φₛΔs = 0 as Δx = q − WΔs, by column. A free column has zeros. */
function linearised({ solution, run, index, form }: Worked, at: Triple): Record<"residual" | "W" | "q", number[]> {
  const phi = methodOf(run.method as NewtonId).phiOf(solution.formula);
  const { x, s, value, byX, byS } = tabulate(phi, at.x, at.s, run.iterates[index].step!.mu);
  const byColumn = (of: (j: number) => number): number[] =>
    form.columns.map((column, j) => (isPaired(column) ? of(j) : 0));
  const isRounding = (j: number): boolean =>
    Math.abs(value[j]) <= TOLERANCE.residual * (Math.abs(byX[j] * x[j]) + Math.abs(byS[j] * s[j]));
  const residual = byColumn((j) => (isRounding(j) ? 0 : value[j]));
  return { residual, W: byColumn((j) => byS[j] / byX[j]), q: byColumn((j) => 0 - residual[j] / byX[j]) };
}

/** Where slacks come from that nobody typed, and that the point does not have. */
function chosenSlacks({ solution: { scenario, analysis }, run, index, form }: Worked): string | false {
  const isOwn = form.columns.every(
    ({ variable, pair }) => pair === undefined || (variable !== undefined && run.iterates[0].point[variable] > 0),
  );
  if (index > 0 || scenario.slacks || isOwn || !run.iterates[0].residuals?.[scenario.side]) return false;
  const least = analysis.barrier!.standsIn ? "¼" : "a quarter of its value at the central point for μ₀";
  return `No slacks were given, so they start as the point’s own. If those are not all positive, each is raised to at least ${least}.`;
}

function systemStages(worked: Worked, at: TextbookIterate, step: Triple): Stage[] {
  const { form, run } = worked;
  const { rows, columns, sign } = form;
  const { name, paper } = methodOf(run.method as NewtonId);
  const formulas = paper?.byHand ?? ANY_PHI;
  const { residual, W, q } = linearised(worked, at);
  const paired = ofPaired(form, columns);
  const hasFree = paired.length < columns.length;
  const hasRows = rows.length > 0;
  const [ofN, AN] = hasFree ? ["r_{D,N}", "A_N"] : ["r_D", "A"];
  const right = newtonRight(form, { ...at, W, q });
  const tex = {
    weights: "W",
    unknown: "\\Delta y",
    ofFree: "r_{D,F}",
    right: `${sign > 0 ? "" : "-"}r_P + ${AN}(W${ofN} ${signOf(-sign)} q)`,
  };
  const toS = hasRows ? [ofN, `${AN}^t\\Delta y`] : [ofN, "0"];
  const dxN = hasFree ? "\\Delta x_N" : "\\Delta x";
  return present<Stage>([
    {
      id: "residuals",
      title: "Residuals",
      lines: present<Line>([
        hasRows && {
          id: "primal-residual",
          name: "Primal",
          symbol: "r_P",
          formula: "b - Ax",
          value: vector(at.primal, rows),
        },
        {
          id: "dual-residual",
          name: "Dual",
          symbol: "r_D",
          formula: `c - A^ty ${signOf(-sign)} s`,
          value: vector(at.dual, columns),
        },
        {
          id: "centring-residual",
          name: "Centring",
          symbol: "r_C",
          formula: formulas.residual,
          value: vector(ofPaired(form, residual), paired),
        },
        {
          id: "system",
          name: "Newton’s system",
          formula: `{A\\Delta x = r_P},\\allowbreak\\ \\ {A^t\\Delta y ${signOf(sign)} \\Delta s = r_D},\\allowbreak\\ \\ {${formulas.left} = r_C}`,
        },
      ]),
      notes: [`X and S are the diagonal matrices of x and s${hasFree ? " on the columns N" : ""}, and e is all ones.`],
    },
    {
      id: "scaling",
      title: "Scaling",
      lines: [
        { id: "scaled-equation", name: "Last equation", formula: `{${dxN} = q - W\\Delta s}` },
        {
          id: "scaling",
          name: "Scaling",
          symbol: "W",
          formula: formulas.scaling,
          value: { kind: "diagonal", values: ofPaired(form, W), entries: paired },
        },
        {
          id: "push",
          name: "Step if s stood still",
          symbol: "q",
          formula: formulas.push,
          value: vector(ofPaired(form, q), paired),
        },
      ],
      notes: [],
    },
    hasRows && {
      id: "normal",
      title: "Normal equations",
      lines: normalLines(form, { weights: W, right, ofFree: at.dual, tex }),
      notes: [],
    },
    {
      id: "direction",
      title: `${name}’s direction`,
      ahead: true,
      lines: present<Line>([
        hasRows && { id: "dy", name: "Their solution", symbol: "\\Delta y", value: vector(step.y, rows), key: true },
        {
          id: "ds",
          name: "Dual equation",
          symbol: "\\Delta s",
          formula: (sign > 0 ? toS : toS.toReversed()).join(" - "),
          value: vector(ofPaired(form, step.s), paired),
        },
        {
          id: "dx",
          name: "Last equation",
          symbol: "\\Delta x",
          formula: hasFree ? undefined : "q - W\\Delta s",
          value: vector(step.x, columns),
        },
      ]),
      notes: present([hasFree && "On the free columns Δx comes with Δy, and on the others from the last equation."]),
    },
  ]);
}

function lengthStage({ solution, run, index, form }: Worked, at: Triple, change: Triple): Stage {
  const { scenario, analysis } = solution;
  const { x, s, step } = run.iterates[index];
  const { stepX, stepS, edge, kind } = step!;
  const rule = kind === "centring" ? LENGTH_RULES.separate : LENGTH_RULES[scenario.steps];
  const most = scenario.theta === 1 ? "1" : "\\theta";
  const formulaFor = (letters: string[]): string | undefined =>
    rule.mayOvershoot
      ? "\\theta"
      : rule.sliders.includes("tau")
        ? `\\min(${[most, ...letters.map((each) => `\\tau\\rho_${each}`)].join(", ")})`
        : undefined;
  const length = (letter: "x" | "s", value: number): Line => ({
    id: `length-${letter}`,
    name: `Length in ${letter}`,
    symbol: `\\alpha_${letter}`,
    formula: formulaFor(rule === common ? ["x", "s"] : [letter]),
    value: scalar(value),
  });
  const tests = ratioTests(x, s, { stepX, stepS, dx: withoutSpecks(step!.dx, x), ds: withoutSpecks(step!.ds, s) });
  const notes = lengthsInWords(tests, {
    ...scenario,
    nameOf: (letter, pair) => nameOfHalf(solution, form, letter, pair),
    edge: edge === NO_PAIR ? undefined : pairLabel(analysis, edge),
  });
  const settings = [
    `θ = ${formatNumber(scenario.theta, 6)}`,
    ...(rule.sliders.includes("tau") ? [`τ = ${formatNumber(scenario.tau, 6)}`] : []),
  ];
  return {
    id: "lengths",
    title: `Ratio test, with ${settings.join(" and ")}`,
    ahead: true,
    lines: [
      ...ratioLines("x", form, at.x, change.x),
      ...ratioLines("s", form, at.s, change.s),
      length("x", stepX),
      length("s", stepS),
    ],
    notes: [notes.join(" ")],
  };
}

const MOVES = { x: "x + \\alpha_x\\Delta x", y: "y + \\alpha_s\\Delta y", s: "s + \\alpha_s\\Delta s" };

/** A step of Newton's method on xs = μ, through its normal equations. */
export function newtonStages(worked: Worked): Stage[] {
  const { solution, run, index, form } = worked;
  const iterate = run.iterates[index];
  const { name } = methodOf(run.method);
  const first = {
    id: "iterate",
    title: `${name}’s iterate ${index}`,
    lines: iterateLines(worked, index),
    notes: present([chosenSlacks(worked)]),
  };
  if (!iterate.step) return [first];
  const at = textbookIterate(solution, form, iterate);
  const step = textbookStep(solution, form, iterate, at);
  return [
    first,
    targetStage(solution, run, index),
    ...systemStages(worked, at, step),
    lengthStage(worked, at, step),
    {
      id: "next",
      title: `${name}’s iterate ${index + 1}`,
      ahead: true,
      lines: iterateLines(worked, index + 1, MOVES),
      notes: [],
    },
  ];
}
