import { dot } from "../../geometry/vector";
import { methodOf, nameOf, type NewtonId, PAPER_IDS } from "../../methods/list";
import { common } from "../../rules/lengths/common";
import { longestInNeighbourhood } from "../../rules/lengths/wide";
import { LENGTH_RULES, TARGET_RULES } from "../../rules/list";
import { type PhiTable, tabulate } from "../../solver/phi";
import { present, type Worked } from "../working/commonStages";
import { newtonRight, normalMatrix } from "../working/normalEquations";
import { ofPaired } from "../working/textbookForm";
import {
  type Arithmetic,
  byColumns,
  byRows,
  moved,
  type Numbers,
  ofFree,
  overColumns,
  ratioSlips,
  ratiosOf,
  type Rules,
  signSlips,
  type Slip,
  solveNormal,
} from "./arithmetic";

/** r_C, W and q, which are all that one φ's direction has of its own. */
function linearisation({ solution, form }: Worked, method: NewtonId): Rules {
  const phi = methodOf(method).phiOf(solution.formula);
  const table = ({ x, s, mu }: Numbers): PhiTable => tabulate(phi, ofPaired(form, x), s, mu[0]);
  const overByX = (tops: ArrayLike<number>, { byX }: PhiTable): number[] => Array.from(tops, (top, j) => top / byX[j]);
  return {
    "centring-residual": (lines) => [...table(lines).value],
    scaling: (lines) => overByX(table(lines).byS, table(lines)),
    push: (lines) => overByX(lines["centring-residual"], table(lines)).map((value) => 0 - value),
  };
}

function direction(worked: Worked, exact: Numbers): Arithmetic {
  const { solution, run, index, form } = worked;
  const { sign, b, c } = form;
  const { sigma, schedule } = solution.scenario;
  const { arithmetic, promisedRate } = TARGET_RULES[schedule];
  const byMean = arithmetic[1] === "mean";
  const last = run.iterates[index - 1]?.step!.mu ?? solution.startingPoint!.mu0;
  const solved = (lines: Numbers): [number[], number[]] =>
    solveNormal(form, lines["normal-matrix"], [...lines["normal-right"], ...ofFree(form, lines["dual-residual"])]);
  const rules: Rules = {
    x: () => exact.x,
    y: () => exact.y ?? [],
    s: () => exact.s,
    mean: ({ x, s }) => [dot(ofPaired(form, x), s) / s.length],
    mu: ({ mean }) => (byMean ? [(exact.mu[0] / exact.mean[0]) * mean[0]] : exact.mu),
    "primal-residual": ({ x }) => moved(b, [-1], byRows(form, x)),
    "dual-residual": ({ y, s }) => moved(moved(c, [-1], byColumns(form, y)), [-sign], overColumns(form, s)),
    ...linearisation(worked, run.method as NewtonId),
    "normal-matrix": ({ scaling }) => normalMatrix(form, overColumns(form, scaling)).flat(),
    "normal-right": ({ scaling, push, "primal-residual": primal, "dual-residual": dual }) =>
      newtonRight(form, { W: overColumns(form, scaling), q: overColumns(form, push), primal, dual }),
    dy: (lines) => solved(lines)[0],
    ds: ({ dy, "dual-residual": dual }) =>
      ofPaired(form, moved(dual, [-1], byColumns(form, dy))).map((value) => sign * value),
    dx: (lines) =>
      overColumns(
        form,
        lines.push.map((q, j) => q - lines.scaling[j] * lines.ds[j]),
        lines.s.length < lines.x.length ? solved(lines)[1] : [],
      ),
  };
  const [noPrimal, noDual] = [{ "primal-residual": () => b.map(() => 0) }, { "dual-residual": () => c.map(() => 0) }];
  const forgotten = (which: string, without: Rules): Slip => ({
    kind: "residual",
    says: `A forgotten residual: this is what comes out without ${which}. The iterate is not feasible, so Newton’s system needs it.`,
    rules: without,
  });
  const slips = present<Slip>([
    !promisedRate &&
      sigma !== 1 && {
        kind: "sigma",
        says: `σ is left out: this is what comes out if μ is ${byMean ? "the mean of xs" : "the last target"}, and not σ times that.`,
        rules: { mu: ({ mean }) => (byMean ? mean : [last]) },
      },
    forgotten("the primal residual, b − Ax", noPrimal),
    forgotten("the dual residual", noDual),
    forgotten("the residual of either side", { ...noPrimal, ...noDual }),
    ...PAPER_IDS.filter((other) => other !== run.method).map((other): Slip => {
      const says = `Another method’s direction: this is what ${nameOf(other).toLowerCase()} gives. Linearise ${methodOf(run.method as NewtonId).letter}, and not ${methodOf(other).letter}, or choose that method above.`;
      return { kind: "method", says, rules: linearisation(worked, other) };
    }),
    {
      kind: "method",
      says: "Another method’s direction: this one aims at μ = 0, with no pull to the centre.",
      rules: { mu: () => [0] },
    },
    ...signSlips(rules, {
      "primal-residual": "the primal residual",
      "dual-residual": "the dual residual",
      "centring-residual": "the centring residual",
      scaling: "W",
      push: "q",
      "normal-right": "r",
      dy: "Δy",
      ds: "Δs",
      dx: "Δx",
    }),
  ]);
  return { rules, slips };
}

type Half = "x" | "s";

function lengths({ solution: { scenario }, run, index, form }: Worked): Arithmetic {
  const { theta, tau } = scenario;
  const rule = run.iterates[index].step!.kind === "centring" ? LENGTH_RULES.separate : LENGTH_RULES[scenario.steps];
  const half = (letter: Half, { x, dx, s, ds }: Numbers): [number[], number[]] =>
    letter === "x" ? [ofPaired(form, x), ofPaired(form, dx)] : [s, ds];
  const least = (lines: Numbers, letters: Half[]): number =>
    Math.min(...letters.flatMap((letter) => ratiosOf(...half(letter, lines))));
  const asForX: Rules = { "length-s": (lines) => lines["length-x"] };
  const byRatios = (lengthFor: (ratio: number) => number, shared = rule === common): Rules =>
    shared
      ? { "length-x": (lines) => [lengthFor(least(lines, ["x", "s"]))], ...asForX }
      : {
          "length-x": (lines) => [lengthFor(least(lines, ["x"]))],
          "length-s": (lines) => [lengthFor(least(lines, ["s"]))],
        };
  if (rule.mayOvershoot) return { rules: byRatios(() => theta), slips: [] };
  if (!rule.sliders.includes("tau")) {
    const longest = (lines: Numbers): number[] => {
      const [x, dx] = half("x", lines);
      return [longestInNeighbourhood({ x, dx, s: lines.s, ds: lines.ds }, scenario)[0]];
    };
    return { rules: { "length-x": longest, ...asForX }, slips: [] };
  }

  const damped = (ratio: number): number => Math.min(theta, tau * ratio);
  const rules = byRatios(damped);
  const most = theta === 1 ? "1, the full step" : "θ";
  const oneForTwo = (instead: Rules): Slip => ({
    kind: "lengths",
    says: "One length for two: here x has a length of its own, and so has s, each from its own ratio test.",
    rules: instead,
  });
  const slips: Slip[] = [
    {
      kind: "tau",
      says: "τ is left out: this length goes all the way to the boundary, or as far as it may. Go only τ of the way to it.",
      rules: byRatios((ratio) => Math.min(theta, ratio)),
    },
    ...(rule === common
      ? [
          {
            kind: "lengths" as const,
            says: "Two lengths for one: here x and s both move by the shorter of their lengths.",
            rules: byRatios(damped, false),
          },
        ]
      : [
          oneForTwo(byRatios(damped, true)),
          oneForTwo(asForX),
          oneForTwo({ "length-x": rules["length-s"], ...asForX }),
        ]),
    ...(["x", "s"] as const).flatMap((letter) =>
      ratioSlips(
        rule === common ? "length-x" : `length-${letter}`,
        run.iterates[index].x.length,
        (lines) => half(letter, lines),
        damped,
      ),
    ),
    {
      kind: "ratio",
      says: "There is no ratio test here: so long a step would take an entry to 0 or below, or too near it.",
      rules: byRatios(() => theta),
    },
    { kind: "cap", says: `Too long: no length is more than ${most}.`, rules: byRatios((ratio) => tau * ratio) },
  ];
  return { rules, slips };
}

/** A Newton step in the order of its working. */
export function newtonArithmetic(worked: Worked, exact: Numbers): Arithmetic {
  const [first, second] = [direction(worked, exact), lengths(worked)];
  const movesBy = (ofX: Half, ofY: Half, ofS: Half): Rules => ({
    "next-x": (lines) => moved(lines.x, lines[`length-${ofX}`], lines.dx),
    "next-y": (lines) => moved(lines.y, lines[`length-${ofY}`], lines.dy),
    "next-s": (lines) => moved(lines.s, lines[`length-${ofS}`], lines.ds),
  });
  const mixedUp: Slip = {
    kind: "lengths",
    says: "One length for two: x moves by the length in x, while y and s move by the length in s.",
    rules: movesBy("s", "x", "x"),
  };
  return {
    rules: { ...first.rules, ...second.rules, ...movesBy("x", "s", "s") },
    slips: [...first.slips, ...second.slips, mixedUp],
  };
}
