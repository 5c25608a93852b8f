import { coordinatesOf, type Form, type PrimalDual } from "../solver/form";
import type { Side } from "../solver/stepper";
import { PAPER_PHI, type Phi } from "../solver/phi";
import { compilePhi } from "../solver/customPhi";
import type { Iterate } from "../solver/recorder";
import type { Run } from "./runs";
import type { Solution } from "./solve";
import { NEWTON_METHODS, type NewtonMethod } from "./view";

/** A point of the (xᵢ, sᵢ) plane. */
export type PairPoint = [x: number, s: number];

/** One method at the current step. */
export interface Moment {
  method: NewtonMethod;
  run: Run;
  phi: Phi;
  /** The current step, or the run's last if it ended sooner. */
  index: number;
  iterate: Iterate;
  /** The target of the step that leaves the iterate, or else of the one that led to it. */
  mu: number;
}

export function momentsOf({ runs, formula, scenario, launch }: Solution, step: number): Moment[] {
  return NEWTON_METHODS.flatMap((method) => {
    const run = runs.find((each) => each.method === method);
    if (!run) return [];
    const index = Math.min(step, run.iterates.length - 1);
    const iterate = run.iterates[index];
    const first = scenario.sigma * (scenario.schedule === "gap" ? iterate.gap / iterate.x.length : launch!.mu0);
    const mu = (iterate.step ?? run.iterates[index - 1]?.step)?.mu ?? first;
    return { method, run, index, iterate, mu, phi: method === "custom" ? compilePhi(formula!) : PAPER_PHI[method] };
  });
}

/** Where Newton's line for f meets xs = μ: straight below or above the iterate, and level with it. */
export function constructionPoints({ iterate: { x, s }, mu }: Moment, pair: number): [PairPoint, PairPoint] {
  return [
    [x[pair], mu / x[pair]],
    [mu / s[pair], s[pair]],
  ];
}

export function fullStep({ iterate: { x, s, step } }: Moment, pair: number): PairPoint {
  return [x[pair] + (step?.dx[pair] ?? 0), s[pair] + (step?.ds[pair] ?? 0)];
}

/** The moment of the method that the view names, or else of the first. */
export function chosenMoment(moments: Moment[], method: string): Moment | undefined {
  return moments.find((moment) => moment.method === method) ?? moments[0];
}

/** An iterate as the solver holds it. */
export function primalDualAt(form: Form, side: Side, { point, x, s }: Iterate): PrimalDual {
  const [slack, multiplier] = side === "primal" ? [x, s] : [s, x];
  return { u: coordinatesOf(form, point), slack, multiplier };
}
