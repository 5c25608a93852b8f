import { type InequalityForm, objectiveAt, type PrimalDual } from "./form";
import { TOLERANCE } from "./tolerances";

/** What keeps a point whose gap is closed from being an optimum. */
export type Flaw = "slacks-lost" | "multipliers-lost";

export function gapIsClosed(
  form: InequalityForm,
  u: Float64Array,
  gap: number,
  firstGap: number,
  tol: number,
): boolean {
  return gap <= tol * Math.min(firstGap, 1 + Math.abs(objectiveAt(form, u)));
}

/**
 * Gu + z = k, judged against the terms of each row. Those vanish at a corner such as the origin, so the start's slack
 * counts too, but only up to what a unit move changes: a huge start must not excuse a huge residual.
 */
function slacksFit({ n, d, G, k }: InequalityForm, now: PrimalDual, start: PrimalDual, within: number): boolean {
  for (let i = 0; i < n; i++) {
    let residual = k[i] - now.slack[i];
    let size = Math.abs(k[i]);
    let unit = 0;
    for (let j = 0; j < d; j++) {
      residual -= G[i * d + j] * now.u[j];
      size += Math.abs(G[i * d + j] * now.u[j]);
      unit += Math.abs(G[i * d + j]);
    }
    // A row of zeros has no scale of its own: the equalities leave one point, and it lies on this wall.
    if (size + unit === 0) unit = 1;
    if (!(Math.abs(residual) <= within * (size + Math.min(start.slack[i], unit)))) return false;
  }
  return true;
}

/** Gᵗλ = w, judged likewise. The start counts up to the size of the objective. */
function multipliersFit({ n, d, G, w }: InequalityForm, now: PrimalDual, start: PrimalDual, within: number): boolean {
  let unit = 0;
  for (let j = 0; j < d; j++) unit += Math.abs(w[j]);
  for (let j = 0; j < d; j++) {
    let residual = w[j];
    let size = Math.abs(w[j]);
    let atStart = 0;
    for (let i = 0; i < n; i++) {
      residual -= G[i * d + j] * now.multiplier[i];
      size += Math.abs(G[i * d + j] * now.multiplier[i]);
      atStart += Math.abs(G[i * d + j] * start.multiplier[i]);
    }
    if (!(Math.abs(residual) <= within * (size + Math.min(atStart, unit || 1)))) return false;
  }
  return true;
}

/** Rounding in huge coordinates can spoil the objective, so its value in the user's variables must be the verdict's. */
function objectiveFits(
  { d, origin, basis, objective, optimum }: InequalityForm,
  u: Float64Array,
  within: number,
): boolean {
  if (!objective || optimum === undefined) return true;
  let value = objective.constant;
  for (let variable = 0; variable < origin.length; variable++) {
    let coordinate = origin[variable];
    for (let j = 0; j < d; j++) coordinate += basis[variable * d + j] * u[j];
    value += objective.coefficients[variable] * coordinate;
  }
  return Math.abs(value - optimum) <= within * (1 + Math.max(Math.abs(value), Math.abs(optimum)));
}

/** For a point whose gap is closed: null if it is feasible on both sides and optimal, to tolerance. Allocates nothing. */
export function flawOf(form: InequalityForm, now: PrimalDual, start: PrimalDual, tol: number): Flaw | null {
  const within = Math.max(tol, TOLERANCE.feasibility);
  if (!slacksFit(form, now, start, within)) return "slacks-lost";
  if (!multipliersFit(form, now, start, within)) return "multipliers-lost";
  return objectiveFits(form, now.u, tol + TOLERANCE.feasibility) ? null : "slacks-lost";
}

/**
 * How a run ends at this iterate, or null if it goes on. Steps take residuals back, so a flawed point is given up on
 * only once its gap is far smaller than was asked for.
 */
export function convergenceOf(
  form: InequalityForm,
  now: PrimalDual,
  start: PrimalDual,
  gap: number,
  firstGap: number,
  tol: number,
): "gap-closed" | Flaw | null {
  if (!gapIsClosed(form, now.u, gap, firstGap, tol)) return null;
  const flaw = flawOf(form, now, start, tol);
  if (!flaw) return "gap-closed";
  return gapIsClosed(form, now.u, gap, firstGap, tol * TOLERANCE.patience) ? flaw : null;
}

/** How much better than u the optimum is. The form must have one. */
export function shortfallAt(form: InequalityForm, u: Float64Array): number {
  return form.sense * (form.optimum! - objectiveAt(form, u));
}

/** For a feasible point of a method with no dual: whether a bound on its shortfall is within the tolerance. */
export function objectiveIsReached(
  form: InequalityForm,
  u: Float64Array,
  first: number,
  tol: number,
  bound = shortfallAt(form, u),
): boolean {
  const isRounding = bound <= TOLERANCE.residual * Math.abs(form.optimum!);
  return (isRounding || gapIsClosed(form, u, bound, first, tol)) && objectiveFits(form, u, tol + TOLERANCE.feasibility);
}
