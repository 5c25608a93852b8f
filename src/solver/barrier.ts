import { boxAround, sizeOf } from "../geometry/box";
import { add, between, dot, norm, scale, subtract, type Vector } from "../geometry/vector";
import { findCentre } from "./centre";
import { dikinAxes } from "./dikin";
import { type InequalityForm, rowOf, slacksAt } from "./form";

/**
 * The barrier function −wᵗu/μ − Σ log slackᵢ. Points are given as offsets from its minimiser, and heights above its
 * minimum, which keeps their digits when μ is small.
 */
export interface Barrier {
  form: InequalityForm;
  mu: number;
  /** The minimiser in u, its slacks, and the semi-axes of Dikin's ellipsoid there. */
  u: Vector;
  slack: Float64Array;
  axes: Vector[];
}

/** From any point inside. Null if rounding leaves none. */
export function barrierFor(form: InequalityForm, inside: Float64Array, mu: number): Barrier | null {
  const from = { u: inside, slack: slacksAt(form, inside) };
  if (!from.slack.every((value) => value > 0)) return null;
  const { u, slack } = findCentre(form, from, mu);
  const axes = dikinAxes(form, slack);
  return axes.length > 0 && axes.flat().every(Number.isFinite) ? { form, mu, u: [...u], slack, axes } : null;
}

/** Infinity on a wall and beyond it. */
export function heightAt({ form: { n, d, G, w }, mu, slack }: Barrier, offset: Vector): number {
  let height = -dot(w, offset) / mu;
  // One logarithm serves many walls.
  let product = 1;
  for (let i = 0; i < n; i++) {
    let left = slack[i];
    for (let j = 0; j < d; j++) left -= G[i * d + j] * offset[j];
    if (!(left > 0)) return Infinity;
    product *= left / slack[i];
    if (product < 1e-100 || product > 1e100) [height, product] = [height - Math.log(product), 1];
  }
  return height - Math.log(product);
}

/** How many times `direction` can be added to `from` before the barrier passes a height. It is convex, so it does once. */
export function reachOf(barrier: Barrier, height: number, from: Vector, direction: Vector, halvings = 30): number {
  const isBelow = (t: number): boolean => heightAt(barrier, add(from, direction, t)) < height;
  let [below, above] = [0, 1];
  while (above < 1e30 && isBelow(above)) [below, above] = [above, 2 * above];
  for (let k = 0; k < halvings; k++) {
    const t = (below + above) / 2;
    if (isBelow(t)) below = t;
    else above = t;
  }
  return below;
}

const FIRST_RAYS = 12;
/** A chord is split while the curve is this far from it, as shares of the ring's size and of the chord's length. */
const SAG = { ofRing: 0.001, ofChord: 0.1 };
const MOST_SPLITS = 12;

/** The closed curve at one height, in the plane through `from` that `across` spans. `from` must be lower than that. */
export function levelRing(
  barrier: Barrier,
  height: number,
  from: Vector = scale(barrier.u, 0),
  across: Vector[] = barrier.axes,
): Vector[] {
  const rough = Array.from({ length: FIRST_RAYS }, (_, k) => {
    const [a, b] = [Math.cos, Math.sin].map((wave) => wave((2 * Math.PI * k) / FIRST_RAYS));
    return scale([a, b], reachOf(barrier, height, from, add(scale(across[0], a), across[1], b)));
  });
  // From here on the ring is about 1 long and 1 wide.
  const sizes = sizeOf(boxAround(rough));
  const along = ([a, b]: Vector): Vector => add(scale(across[0], a * sizes[0]), across[1], b * sizes[1]);
  const corners = rough.map(([a, b]) => [a / sizes[0], b / sizes[1]]);
  const arc = (start: Vector, end: Vector, splits: number): Vector[] => {
    const [middle, outward] = [between(start, end, 0.5), [end[1] - start[1], start[0] - end[0]]];
    const sag = splits < MOST_SPLITS ? reachOf(barrier, height, add(from, along(middle)), along(outward), 12) : 0;
    if (sag < SAG.ofChord && sag * norm(outward) < SAG.ofRing) return [start];
    const crest = add(middle, outward, sag);
    return [...arc(start, crest, splits + 1), ...arc(crest, end, splits + 1)];
  };
  return corners.flatMap((start, k) => arc(start, corners[(k + 1) % FIRST_RAYS], 0)).map((at) => add(from, along(at)));
}

/** The paraboloid with the barrier's height, slope and curvature at one point. */
export interface QuadraticModel {
  touches: Vector;
  lowest: Vector;
  lowestHeight: number;
  /** At lowest + Σ tⱼ axesⱼ it has risen by ½ Σ tⱼ². */
  axes: Vector[];
  /** Newton's decrement: the length of t at the point that it touches. */
  decrement: number;
}

export function quadraticModel(barrier: Barrier, touches: Vector): QuadraticModel | null {
  const { form, mu } = barrier;
  const slack = barrier.slack.map((value, i) => value - dot(rowOf(form, i), touches));
  const axes = slack.every((value) => value > 0) ? dikinAxes(form, slack) : [];
  if (axes.length === 0) return null;
  const slopes = axes.map((axis) =>
    slack.reduce((sum, value, i) => sum + dot(rowOf(form, i), axis) / value, -dot(form.w, axis) / mu),
  );
  const lowest = axes.reduce((sum, axis, j) => subtract(sum, scale(axis, slopes[j])), touches);
  const decrement = norm(slopes);
  return { touches, lowest, lowestHeight: heightAt(barrier, touches) - decrement ** 2 / 2, axes, decrement };
}
