import { dot } from "../geometry/vector";
import { type InequalityForm, longestStep, type Position, type PrimalDual, safeMu } from "./form";
import { offCentre } from "./measures";
import { NO_PAIR } from "./noIndex";
import { f } from "./phi";
import { Stepper, type StepRule } from "./stepper";
import { TOLERANCE } from "./tolerances";

const CAREFUL: StepRule = { theta: 1, tau: 0.99 };
/** μ changes by at most this factor between two centrings, so each starts near its goal. */
const STRIDE = 8;

export interface CentralPoint extends PrimalDual {
  mu: number;
}

/** Primal-dual steps at a fixed μ, until every xs is within `within` of μ or rounding allows no better. */
export function settle(stepper: Stepper, mu: number, within: number, leastSteps = 0): boolean {
  stepper.mu = mu;
  let best = Infinity;
  for (let round = 0; round < 60; round++) {
    const error = offCentre(stepper.x, stepper.s, mu);
    if (round >= leastSteps && (error <= within || (error < 1e-5 && error > best / 2))) return true;
    best = Math.min(best, error);
    if (stepper.direction(f) !== NO_PAIR || !Number.isFinite(dot(stepper.dx, stepper.ds))) break;
    stepper.chooseLengths(CAREFUL);
    stepper.advance();
  }
  return false;
}

/** The central point for μ, from another. If rounding bars the way, the nearest one that can be reached. */
export function moveAlongPath(form: InequalityForm, from: CentralPoint, goal: number): CentralPoint {
  const stepper = new Stepper(form).load(from);
  let reached = from;
  while (reached.mu !== goal) {
    const mu = Math.min(reached.mu * STRIDE, Math.max(reached.mu / STRIDE, goal));
    if (!settle(stepper, mu, mu === goal ? 0 : 0.3)) break;
    reached = { ...stepper.copy(), mu };
  }
  return reached;
}

/** The central point for μ from any interior point: Newton's method on −wᵗu/μ − Σ log z, with a line search. */
export function findCentre(form: InequalityForm, from: Position, mu: number): CentralPoint {
  const stepper = new Stepper(form).load({ ...from, multiplier: from.slack });
  const { slack, dSlack, multiplier } = stepper;
  stepper.mu = mu;
  for (let round = 0; round < 500; round++) {
    // With these multipliers the primal-dual direction is Newton's for the barrier function.
    for (let i = 0; i < form.n; i++) multiplier[i] = mu / slack[i];
    if (stepper.direction(f) !== NO_PAIR) break;
    const relative = dSlack.map((change, i) => change / slack[i]);
    const decrement = dot(relative, relative);
    if (!Number.isFinite(decrement)) break;
    // Inside the Dikin ellipsoid the full step is safe, and its multipliers are positive and feasible.
    const near = decrement < 0.25;
    stepper.stepX = near ? 1 : bestLength(relative, decrement, longestStep(slack, dSlack));
    stepper.stepS = near ? 1 : 0;
    stepper.advance();
    if (near) break;
  }
  settle(stepper, mu, TOLERANCE.centred);
  return { ...stepper.copy(), mu };
}

/** Along Newton's direction the barrier's slope is Σ t·r²/(1 + t·r) − Σ r², where r = Δz/z. Bisects for its zero. */
function bestLength(relative: Float64Array, decrement: number, longest: number): number {
  let [low, high] = [0, Math.min(0.9 * longest, 1e3)];
  for (let round = 0; round < 30; round++) {
    const t = (low + high) / 2;
    let sum = 0;
    for (let i = 0; i < relative.length; i++) sum += (t * relative[i] * relative[i]) / (1 + t * relative[i]);
    if (sum < decrement) low = t;
    else high = t;
  }
  return high;
}

/** The point that maximises the product of the slacks. The region must be bounded. */
export function analyticCentre(form: InequalityForm, from: Position): Position {
  return findCentre({ ...form, w: new Float64Array(form.d) }, from, safeMu(from.slack));
}
