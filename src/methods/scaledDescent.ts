import { dot } from "../geometry/vector";
import type { RunSettings } from "../rules/list";
import { flawOf, gapIsClosed } from "../solver/convergence";
import { NO_PAIR } from "../solver/noIndex";
import type { Phi } from "../solver/phi";
import { type Ending, ending, firstNotPositive } from "../solver/run";
import type { Stepper } from "../solver/stepper";
import { TOLERANCE } from "../solver/tolerances";
import type { RunRequest, StepAccount, StepFacts } from "./method";

/** How far to go along the stepper's direction, and the pair whose wall decides that, or NO_PAIR. */
export type DescentLength = (stepper: Stepper, settings: RunSettings) => [length: number, blocker: number];

/**
 * Pure affine scaling on the sketch's own slacks z: the barrier method's direction as μ → 0, which is Δz = −Z²r for
 * the reduced costs r. They serve as its multipliers, and need not be positive before the end.
 */
export function descend({ stepper, start, settings, observer }: RunRequest, lengthOf: DescentLength): Ending {
  const { tol, limit } = settings;
  const { form, slack, multiplier, dSlack, dMultiplier, side } = stepper.load(start);
  const [bySlack, byMultiplier] = side === "primal" ? [stepper.byX, stepper.byS] : [stepper.byS, stepper.byX];
  // Solving for a greatly magnified direction keeps the long step from magnifying the stepper's repair of rounding.
  let shrink = 1;
  const withoutCentring: Phi = ({ value }) => {
    shrink = 1e-6 * (slack.reduce((sum, z, i) => sum + Math.abs(z * multiplier[i]), 0) || 1);
    slack.forEach((z, i) => ([value[i], bySlack[i], byMultiplier[i]] = [multiplier[i], shrink / z / z, 1]));
  };
  const firstGap = dot(slack, multiplier);
  stepper.mu = 0;

  for (let steps = 0; ; steps++) {
    const failed = stepper.direction(withoutCentring) !== NO_PAIR || !Number.isFinite(dot(dSlack, dMultiplier));
    if (!failed) dMultiplier.forEach((change, i) => (multiplier[i] += change));
    dMultiplier.fill(0);
    for (const change of [stepper.du, dSlack]) change.forEach((value, i) => (change[i] = value * shrink));
    observer.iterate(stepper);
    const crossed = firstNotPositive(slack);
    if (crossed !== NO_PAIR) return ending("not-positive", steps, crossed);
    if (failed) return ending("overflow", steps);

    // The gap counts only once the estimate is feasible without its negative entries.
    const gap = slack.reduce((sum, z, i) => sum + Math.abs(z * multiplier[i]), 0);
    const clipped = { ...stepper.copy(), multiplier: multiplier.map((value) => Math.max(0, value)) };
    if (gapIsClosed(form, stepper.u, gap, firstGap, tol) && !flawOf(form, clipped, start, tol)) {
      return ending("gap-closed", steps);
    }
    if (steps > 0 && stepper.movement < TOLERANCE.motionless) return ending("motionless", steps);
    if (steps >= limit) return ending("out-of-steps", steps);

    const [length, blocker] = lengthOf(stepper, settings);
    if (!Number.isFinite(length)) return ending("motionless", steps);
    stepper.stepX = stepper.stepS = length;
    [stepper.limitX, stepper.limitS] = side === "primal" ? [blocker, NO_PAIR] : [NO_PAIR, blocker];
    stepper.advance();
    observer.step(stepper);
  }
}

/** The direction and the table, round one sentence about the length. */
export function explainDescent({ iterate, next, slacks }: StepFacts, length: string): StepAccount {
  return {
    sentences: [
      "Dividing each slack by its present value puts every wall equally far away. In that scaling the step heads the way in which the objective improves fastest, with no pull to the centre.",
      `${length} The multipliers are only estimates, and may be negative.`,
    ],
    columns: [
      { head: "slack", term: "slack", values: iterate[slacks] },
      { head: "next slack", term: "slack", values: next[slacks], ahead: true },
      { head: "estimate", term: "estimate", values: iterate[slacks === "x" ? "s" : "x"] },
    ],
  };
}
