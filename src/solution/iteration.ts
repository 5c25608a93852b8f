import { methodOf, NEWTON_IDS, type NewtonId } from "../methods/list";
import { LENGTH_RULES, type RunSettings, TARGET_RULES } from "../rules/list";
import { coordinatesOf, type InequalityForm, type PrimalDual } from "../solver/form";
import type { Side } from "../solver/stepper";
import type { Phi } from "../solver/phi";
import type { Iterate } from "../solver/recorder";
import type { Run } from "./runs";
import type { Solution } from "./solve";

/** A point of the (xᵢ, sᵢ) plane. */
export type PairPoint = [x: number, s: number];

/** One method at the current step. */
export interface Iteration {
  method: NewtonId;
  run: Run;
  phi: Phi;
  /** The current step, or the run's last if it ended sooner. */
  index: number;
  iterate: Iterate;
  /** The target of the step that leaves the iterate. At the end, the one it broke down on, or else the one before. */
  mu: number;
}

function lastTarget({ iterates, outcome }: Run, settings: RunSettings): number {
  const [last, earlier] = [iterates.at(-1)!, iterates.at(-2)?.step?.mu];
  if (earlier !== undefined && outcome !== "breakdown") return earlier;
  const aimedAt = LENGTH_RULES[settings.steps].needsCentring?.(last, last.gap, settings)
    ? last.gap / last.x.length
    : TARGET_RULES[settings.schedule].next({ ...last, mu: earlier ?? settings.mu0 }, last.gap, settings);
  return Number.isFinite(aimedAt) ? aimedAt : (earlier ?? settings.mu0);
}

export function iterationsAt({ runs, formula, scenario, startingPoint }: Solution, step: number): Iteration[] {
  return NEWTON_IDS.flatMap((method) => {
    const run = runs.find((each) => each.method === method);
    if (!run) return [];
    const index = Math.min(step, run.iterates.length - 1);
    const iterate = run.iterates[index];
    // Its target is still to be worked out.
    if (!iterate.step && run.outcome === "under-way") return [];
    const mu = iterate.step?.mu ?? lastTarget(run, { ...scenario, mu0: startingPoint!.mu0 });
    return { method, run, index, iterate, mu, phi: methodOf(method).phiOf(formula) };
  });
}

/** Where Newton's line for f meets xs = μ: straight below or above the iterate, and level with it. */
export function constructionPoints({ iterate: { x, s }, mu }: Iteration, pair: number): [PairPoint, PairPoint] {
  return [
    [x[pair], mu / x[pair]],
    [mu / s[pair], s[pair]],
  ];
}

export function fullStep({ iterate: { x, s, step } }: Iteration, pair: number): PairPoint {
  return [x[pair] + (step?.dx[pair] ?? 0), s[pair] + (step?.ds[pair] ?? 0)];
}

/** An iterate as the solver holds it. */
export function primalDualAt(form: InequalityForm, side: Side, { point, x, s }: Iterate): PrimalDual {
  const [slack, multiplier] = side === "primal" ? [x, s] : [s, x];
  return { u: coordinatesOf(form, point), slack, multiplier };
}

/** Whether a Newton iterate holds on both sides. With no optimum none does, though huge numbers may drown a residual. */
export function isFeasible({ analysis }: Solution, { residuals }: Iterate): boolean {
  return analysis.diagnosis.status === "optimal" && !residuals?.primal && !residuals?.dual;
}
