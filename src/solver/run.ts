import { dot } from "../geometry/vector";
import { convergenceOf } from "./convergence";
import type { PrimalDual } from "./form";
import { offCentre } from "./measures";
import { NO_PAIR } from "./noIndex";
import { growth, residualsAreClosed } from "./residuals";
import type { Stepper } from "./stepper";
import { TOLERANCE } from "./tolerances";

export interface RunLimits {
  theta: number;
  mu0: number;
  tol: number;
  limit: number;
  /** Whether the start may miss the equations of either side. */
  infeasible: boolean;
}

export const OUTCOME_OF = {
  "gap-closed": "converged",
  "objective-reached": "converged",
  "on-centre": "centred",
  diverged: "diverged",
  jammed: "stalled",
  motionless: "stalled",
  "slacks-lost": "stalled",
  "multipliers-lost": "stalled",
  "not-positive": "overshot",
  "out-of-steps": "step-limit",
  "bad-scaling": "breakdown",
  "zero-target": "breakdown",
  overflow: "breakdown",
} as const;

export type Cause = keyof typeof OUTCOME_OF;
/** Only a run that Check my work has cut short is under way. */
export type Outcome = (typeof OUTCOME_OF)[Cause] | "under-way";

export interface Ending {
  cause: Cause;
  steps: number;
  /** The pair to blame, or NO_PAIR. */
  pair: number;
}

/** What a method offers the views beyond its pairs. */
export interface Details {
  /** The objective's distance from the optimum, for a method with no multipliers. */
  shortfall?: number;
  potential?: number;
  /** Its conjugate semi-axes, and the cut: by a pair, or by the objective for NO_PAIR. `normal` points to what goes. */
  ellipsoid?: { axes: number[][]; cut: number; normal: number[] };
  /** The pair whose slack a pivot from here lets grow. */
  released?: number;
}

/** Sees each iterate, and then the step that leaves it. */
export interface Observer {
  iterate(stepper: Stepper, details?: Details): void;
  step(stepper: Stepper): void;
}

/** How each step of a run is chosen. */
export interface Strategy {
  /** Sets the stepper's μ and direction, and returns what `Stepper.direction` does. */
  aim(stepper: Stepper, gap: number): number;
  chooseLengths(stepper: Stepper): void;
  /** Whether μ is held still, so that the run ends at a central point. */
  centres?: boolean;
  /** Whether μ is zero by choice, and not by underflow. */
  aimsAtZero?: boolean;
  /** Whether a step may take an x or s to zero or below. */
  mayOvershoot?: boolean;
}

export function run(
  stepper: Stepper,
  start: PrimalDual,
  strategy: Strategy,
  settings: RunLimits,
  observer?: Observer,
): Ending {
  const { form, x, s } = stepper.load(start);
  const firstGap = dot(x, s);
  const alwaysAsk = strategy.centres || form.optimum === undefined;
  stepper.mu = settings.mu0;

  for (let steps = 0, gap = firstGap; ; steps++) {
    observer?.iterate(stepper);

    // Stop?
    const crossed = strategy.mayOvershoot ? firstNotPositive(stepper.slack, stepper.multiplier) : NO_PAIR;
    if (crossed !== NO_PAIR) return ending("not-positive", steps, crossed);
    const mayHaveArrived = alwaysAsk || gap <= settings.tol * firstGap;
    const arrived = mayHaveArrived && arrival(stepper, start, gap, firstGap, strategy, settings);
    if (arrived) return ending(arrived, steps);
    if (steps > 0 && Math.max(stepper.stepX, stepper.stepS) < TOLERANCE.jammed * Math.min(1, settings.theta)) {
      return ending(
        "jammed",
        steps,
        Math.max(stepper.edge, stepper.limitX === NO_PAIR ? stepper.limitS : stepper.limitX),
      );
    }
    if (steps > 0 && stepper.movement < TOLERANCE.motionless) return ending("motionless", steps);
    if (steps >= settings.limit) return ending("out-of-steps", steps);

    // Target and direction
    const badPair = strategy.aim(stepper, gap);
    if (badPair !== NO_PAIR) {
      return ending(stepper.mu > 0 ? "bad-scaling" : strategy.aimsAtZero ? "zero-target" : "overflow", steps, badPair);
    }
    if (!Number.isFinite(dot(stepper.dx, stepper.ds) + dot(stepper.du, form.w))) return ending("overflow", steps);

    // Step length and move
    strategy.chooseLengths(stepper);
    stepper.advance();
    gap = dot(x, s);
    if (!Number.isFinite(stepper.movement + gap)) return ending("overflow", steps);
    observer?.step(stepper);
  }
}

/** Whether the run has got where it was going: to the optimum, to a central point, or beyond all bounds. */
function arrival(
  stepper: Stepper,
  start: PrimalDual,
  gap: number,
  firstGap: number,
  { centres }: Strategy,
  { tol, infeasible }: RunLimits,
): Cause | null {
  const { form, x, s, mu } = stepper;
  if (form.optimum === undefined) {
    const grown = Math.max(growth(stepper.slack, start.slack), growth(stepper.multiplier, start.multiplier));
    return grown > TOLERANCE.diverged ? "diverged" : null;
  }
  const closed = convergenceOf(form, stepper, start, gap, firstGap, tol);
  const centred = centres && offCentre(x, s, mu) <= Math.max(tol, TOLERANCE.centred);
  const cause = closed ?? (centred ? "on-centre" : null);
  // The gap may close long before the residuals of an infeasible start do.
  return cause && infeasible && !residualsAreClosed(form, stepper, start, tol) ? null : cause;
}

/** The first pair whose slack is not positive, or else whose multiplier is not, or NO_PAIR. */
export function firstNotPositive(slack: Float64Array, multiplier?: Float64Array): number {
  for (let i = 0; i < slack.length; i++) if (slack[i] <= 0) return i;
  return multiplier ? firstNotPositive(multiplier) : NO_PAIR;
}

export function ending(cause: Cause, steps: number, pair: number = NO_PAIR): Ending {
  return { cause, steps, pair };
}
