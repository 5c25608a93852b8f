import type { Method } from "../methods/method";
import type { Iterate } from "../solver/recorder";
import type { Side } from "../solver/stepper";
import { TOLERANCE } from "../solver/tolerances";
import { formatNumber } from "../words/format";
import { dualResidual, type Equalities, fittedY, shortBy, solveForY } from "./equalities";

const norm = (values: ArrayLike<number>): number => Math.hypot(...Array.from(values));

/** ‖b − Ax‖ over the equalities, and over each inequality that has a slack apart from its variables. */
export function primalResidual(
  { rows, pairs, signs }: Equalities,
  point: ArrayLike<number>,
  slacks: Float64Array,
  side: Side,
): number {
  // On the primal side, a textbook's x is the slack of the variable's sign constraint.
  const x = signs.map((pair, j) => (pair === undefined || side === "dual" ? point[j] : slacks[pair]));
  return norm([
    ...rows.map(({ normal, limit }) => shortBy(limit, normal, x)),
    ...pairs.map(({ normal, limit }, i) => shortBy(limit, normal, x, slacks[i])),
  ]);
}

/**
 * Gives each iterate of a run its y, each step its Δy, and an infeasible start the residuals of the rows as typed.
 * y enters Newton's system linearly, so it can follow the run and need not be part of it:
 *
 *     AᵗΔy = c − Aᵗy − sense · Σ (λᵢ + Δλᵢ)gᵢ
 */
export function recoverY(
  equalities: Equalities,
  { hasGap, hasMultipliers }: Method,
  iterates: Iterate[],
  side: Side,
  firstY: Float64Array,
): void {
  if (!hasMultipliers) return;
  const primal = side === "primal";
  let y = firstY;
  const closed = { slacks: false, multipliers: false };
  for (const iterate of iterates) {
    const { step, residuals, point } = iterate;
    const [slacks, multipliers] = primal ? [iterate.x, iterate.s] : [iterate.s, iterate.x];
    iterate.y = hasGap ? y : fittedY(equalities, multipliers);
    if (residuals) {
      // What a full step has closed stays closed, unless the solver itself finds that rounding has opened it again.
      const reduced = primal ? [residuals.primal, residuals.dual] : [residuals.dual, residuals.primal];
      const ofSlacks = closed.slacks && !reduced[0] ? 0 : primalResidual(equalities, point, slacks, side);
      const ofMultipliers =
        closed.multipliers && !reduced[1] ? 0 : norm(dualResidual(equalities, iterate.y, multipliers));
      iterate.residuals = primal
        ? { primal: ofSlacks, dual: ofMultipliers }
        : { primal: ofMultipliers, dual: ofSlacks };
      closed.slacks ||= ofSlacks === 0 || (primal ? step?.stepX : step?.stepS) === 1;
      closed.multipliers ||= ofMultipliers === 0 || (primal ? step?.stepS : step?.stepX) === 1;
    }
    if (!step || !hasGap) continue;

    const [change, length] = primal ? [step.ds, step.stepS] : [step.dx, step.stepX];
    // The residual and the change are summed apart, so that a late Δy keeps its digits beside a large c.
    const target = dualResidual(equalities, y, multipliers);
    equalities.pairs.forEach(({ normal }, i) =>
      normal.forEach((entry, j) => (target[j] -= equalities.sense * change[i] * entry)),
    );
    const dy = (step.dy = solveForY(equalities, target));
    y = y.map((value, i) => value + length * dy[i]);
  }
}

/**
 * Why a run whose gap is closed is not quite done, if it is not. It stops by the solver's own residuals, so one that
 * only the typed rows have, such as that of a y which alone does not fit, outlasts a run of short steps.
 */
export function residualLeftOpen(iterates: Iterate[], tol: number): string | null {
  const [first, last] = [iterates[0].residuals, iterates.at(-1)!.residuals];
  if (!first || !last) return null;
  const side = (["primal", "dual"] as const).find(
    (each) => first[each] > 0 && last[each] > (tol + TOLERANCE.feasibility) * first[each],
  );
  if (!side) return null;
  return `xᵗs has reached the tolerance, but the steps were too short to close the ${side} residual, which is still ${formatNumber(last[side])}.`;
}
