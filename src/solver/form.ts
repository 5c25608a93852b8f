import { dot } from "../geometry/vector";
import type { Objective } from "../problem/types";

/** max wᵗu subject to Gu ≤ k, with n inequalities in d dimensions. */
export interface InequalityForm {
  n: number;
  d: number;
  /** Row by row. */
  G: Float64Array;
  k: Float64Array;
  w: Float64Array;
  /** The user's objective is offset + sense · wᵗu. */
  sense: 1 | -1;
  offset: number;
  /** The user's objective and its best value, where the diagnosis has found that. */
  objective?: Objective;
  optimum?: number;
  /** The user's variables are origin + basis · u, with `basis` row by row. */
  origin: Float64Array;
  basis: Float64Array;
  /** Which of the user's variables each coordinate of u is. */
  axes: number[];
  /** Which of the user's constraints each row is. */
  pairs: number[];
  /** If the last row is the cap: it keeps the weighted sum of these constraints' slacks within `room`. */
  cap?: { constraints: number[]; weights: number[]; room: number };
}

/** Slacks are carried along, not recomputed: k − Gu would lose the small ones to cancellation. */
export interface Position {
  u: Float64Array;
  slack: Float64Array;
}

export interface PrimalDual extends Position {
  multiplier: Float64Array;
}

export function rowOf(form: InequalityForm, i: number): Float64Array {
  return form.G.subarray(i * form.d, (i + 1) * form.d);
}

export function slacksAt(form: InequalityForm, u: ArrayLike<number>): Float64Array {
  return form.k.map((limit, i) => limit - dot(rowOf(form, i), u));
}

export function objectiveAt(form: InequalityForm, u: ArrayLike<number>): number {
  return form.offset + form.sense * dot(form.w, u);
}

/** The user's variables at u. */
export function lift(
  form: InequalityForm,
  u: ArrayLike<number>,
  into: Float64Array = form.origin.slice(),
): Float64Array {
  const { d, origin, basis } = form;
  for (let variable = 0; variable < origin.length; variable++) {
    let sum = origin[variable];
    for (let j = 0; j < d; j++) sum += basis[variable * d + j] * u[j];
    into[variable] = sum;
  }
  return into;
}

/** The u that agrees with a point in the user's variables on the form's axes. */
export function coordinatesOf(form: InequalityForm, point: ArrayLike<number>): Float64Array {
  return Float64Array.from(form.axes, (variable) => point[variable] - form.origin[variable]);
}

/** A barrier parameter for which μ/z² can be computed. It is 1 unless some slack is beyond all everyday sizes. */
export function safeMu(slack: Float64Array): number {
  const largest = Math.max(...slack);
  return largest > 1e100 ? largest : 1;
}

/** How many times `change` can be added to `values` before one of them reaches zero. */
export function longestStep(values: ArrayLike<number>, change: ArrayLike<number>): number {
  let longest = Infinity;
  for (let i = 0; i < values.length; i++) if (change[i] < 0) longest = Math.min(longest, -values[i] / change[i]);
  return longest;
}

/** The j for which row i says uⱼ ≥ 0, if it does. */
function signedAxis(form: InequalityForm, i: number): number | undefined {
  const row = rowOf(form, i);
  const axis = row.findIndex((entry) => entry !== 0);
  const alone = axis >= 0 && axis === row.findLastIndex((entry) => entry !== 0);
  return alone && row[axis] < 0 && form.k[i] === 0 ? axis : undefined;
}

/** The rows as a textbook numbers its variables: the sign constraints by variable, then the others as written. */
export function textbookOrder(form: InequalityForm): number[] {
  const ranks = form.pairs.map((_, i) => signedAxis(form, i) ?? form.d + i);
  return [...ranks.keys()].sort((a, b) => ranks[a] - ranks[b]);
}
