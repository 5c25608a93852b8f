import { maxNorm } from "../geometry/vector";
import { methodOf, type NewtonId, PAPER_IDS } from "../methods/list";
import { closedFormula, type PaperStep } from "../solver/paper/formulas";
import { type Phi, tabulate } from "../solver/phi";
import type { Iteration } from "./iteration";
import type { PaperForm } from "./paperForm";
import type { Solution } from "./solve";
import { ofPaired } from "./working/textbookForm";
import { textbookIterate, textbookStep, withoutSpecks } from "./working/textbookValues";

/** The iterate and its step in the paper's terms, with every vector in the order of A's columns. */
export interface StepInPaperForm {
  x: number[];
  s: number[];
  /** Which sides have a residual. */
  misses: { primal: boolean; dual: boolean };
  /** Whether both sides hold, as the paper assumes. */
  feasible: boolean;
  /** The paper's method that this one is, if any. */
  like: NewtonId | undefined;
  newton: PaperStep;
  /** Null for a φ with no closed formula, for an infeasible iterate, and where rounding leaves no result. */
  closed: PaperStep | null;
  /** The largest difference of the two, as a share of the largest entry. */
  differences: Record<keyof PaperStep, number> | null;
  /** φₛ/φₓ for each pair. */
  W: number[];
}

/** Points (x, s) on both sides of xs = μ, and values of μ, at which two φ are compared. */
const TRIALS = { x: [2, 0.5, 5, 0.3, 11], s: [3, 7, 0.25, 0.7, 1.7], mu: [0.37, 4.1] };

/** The paper's method that has the same Newton line as φ everywhere, however φ is spelled or scaled. */
function paperMethodLike(phi: Phi): NewtonId | undefined {
  const linesOf = (each: Phi): number[] =>
    TRIALS.mu.flatMap((mu) => {
      const { value, byX, byS } = tabulate(each, TRIALS.x, TRIALS.s, mu);
      return TRIALS.x.flatMap((_, i) => [value[i] / byX[i], byS[i] / byX[i]]);
    });
  const own = linesOf(phi);
  return PAPER_IDS.find((id) =>
    linesOf(methodOf(id).phiOf(null)).every((value, k) => Math.abs(own[k] / value - 1) < 1e-9),
  );
}

function tidied({ dx, dy, ds }: PaperStep, x: number[], s: number[]): PaperStep {
  const inS = withoutSpecks(ds, s);
  return { dx: withoutSpecks(dx, x), dy: inS.some((change) => change !== 0) ? dy : dy.map(() => 0), ds: inS };
}

function relativeDifference(a: number[], b: number[]): number {
  return Math.max(0, ...a.map((value, i) => Math.abs(value - b[i]))) / (maxNorm(a) || 1);
}

/** Null at the last iterate, which no step leaves. */
export function stepInPaperForm(
  solution: Solution,
  paper: PaperForm,
  { iterate, mu, phi }: Iteration,
): StepInPaperForm | null {
  if (!iterate.step) return null;
  const { source, rows } = paper;
  const at = textbookIterate(solution, source, iterate);
  const change = textbookStep(solution, source, iterate, at);
  const [x, s, dx, ds] = [at.x, at.s, change.x, change.s].map((values) => ofPaired(source, values));
  const misses = { primal: at.primal.some(Boolean), dual: at.dual.some(Boolean) };
  // Without an optimum one side never holds, though huge numbers may drown its residual.
  const feasible = solution.analysis.diagnosis.status === "optimal" && !misses.primal && !misses.dual;
  const newton = tidied({ dx, dy: rows.map((i) => source.sign * change.y[i] + 0), ds }, x, s);
  const like = paperMethodLike(phi);
  const found = like && feasible && closedFormula(methodOf(like).paper!.closedFormula, paper.A, x, s, mu);
  const closed = found && [...found.dx, ...found.ds].every(Number.isFinite) ? tidied(found, x, s) : null;
  const [ofX, ofY, ofS] = (["dx", "dy", "ds"] as const).map((key) =>
    relativeDifference(newton[key], closed?.[key] ?? []),
  );
  const { byX, byS } = tabulate(phi, x, s, mu);
  return {
    ...{ x, s, misses, feasible, like, newton, closed },
    differences: closed && { dx: ofX, dy: ofY, ds: ofS },
    W: x.map((_, i) => byS[i] / byX[i]),
  };
}

/** Whether the formula and Newton's step share five digits. Where they do not, rounding has taken those digits. */
export function agree({ differences }: Pick<StepInPaperForm, "differences">): boolean {
  return differences !== null && Math.max(...Object.values(differences)) < 1e-5;
}

/** Up to five. An entry far below the rest of its vector keeps fewer, and one that should be zero keeps none. */
export function sharedDigits(a: number, b: number): number {
  return a === b
    ? 5
    : Math.max(0, Math.min(5, Math.floor(-Math.log10(Math.abs(a - b) / Math.max(Math.abs(a), Math.abs(b))))));
}

/** The diagonals of D, Z^(−½)D^(½) and Z⁻¹, each scaled so that all three agree on the central path: √W. */
export function scalings(x: number, s: number, mu: number): number[] {
  return PAPER_IDS.map((id) => methodOf(id).paper!.scaling.of(x, s, mu));
}
