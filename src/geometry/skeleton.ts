import { type Halfspace, isConstant } from "./halfspace";
import { add, cross, dot, scale, type Vector } from "./vector";

/** What a region in up to three dimensions is spanned by. A corner may be listed more than once. */
export interface Skeleton {
  corners: Vector[];
  /** Directions of the edges that never end. */
  rays: Vector[];
  /** A point on each edge that is a whole line. */
  anchors: Vector[];
}

const CANCELLED = 1e-11;

/** start + Σ a·b, or zero where that is only the rounding of its terms. */
function cleanDot(start: number, a: Vector, b: Vector): number {
  let [sum, size] = [start, Math.abs(start)];
  for (let j = 0; j < a.length; j++) {
    sum += a[j] * b[j];
    size += Math.abs(a[j] * b[j]);
  }
  return Math.abs(sum) <= CANCELLED * size ? 0 : sum;
}

const minor = (a: number, b: number, c: number, d: number): number => cleanDot(a * d, [-b], [c]);

/** The lines on which an edge can lie, each as a point and a direction. */
function* candidateLines(planes: Halfspace[], dimensions: number): Generator<[Vector, Vector]> {
  if (dimensions === 1) yield [[0], [1]];
  for (const [i, { normal: a, limit }] of planes.entries()) {
    if (dimensions === 2)
      yield [Math.abs(a[0]) > Math.abs(a[1]) ? [limit / a[0], 0] : [0, limit / a[1]], [-a[1], a[0]]];
    if (dimensions !== 3) continue;
    for (const { normal: b, limit: other } of planes.slice(0, i)) {
      const direction = [0, 1, 2].map((j) => minor(a[(j + 1) % 3], a[(j + 2) % 3], b[(j + 1) % 3], b[(j + 2) % 3]));
      // Cramer's rule, with the coordinate that changes fastest set to zero.
      const axis = direction.map(Math.abs).indexOf(Math.max(...direction.map(Math.abs)));
      if (direction[axis] === 0) continue;
      const [p, q] = [(axis + 1) % 3, (axis + 2) % 3];
      const point = [0, 0, 0];
      point[p] = minor(limit, a[q], other, b[q]) / direction[axis];
      point[q] = minor(a[p], limit, b[p], other) / direction[axis];
      yield [point, direction];
    }
  }
}

/** Trims every candidate line by every constraint. It needs no box and no scale, so it can supply both. */
export function skeletonOf(halfspaces: Halfspace[], dimensions: number): Skeleton {
  const skeleton: Skeleton = { corners: [], rays: [], anchors: [] };
  if (halfspaces.some((each) => isConstant(each) && each.limit < 0)) return skeleton;
  const planes = halfspaces.filter((each) => !isConstant(each));
  const trimmers = [...planes];
  for (const [point, direction] of candidateLines(planes, dimensions)) {
    let [from, to, empty] = [-Infinity, Infinity, false];
    for (let i = 0; i < trimmers.length && !empty; i++) {
      const { normal, limit } = trimmers[i];
      const [room, rate] = [-cleanDot(-limit, normal, point), cleanDot(0, normal, direction)];
      if (rate > 0) to = Math.min(to, room / rate);
      if (rate < 0) from = Math.max(from, room / rate);
      empty = (rate === 0 && room < 0) || from - to > CANCELLED * (Math.abs(from) + Math.abs(to));
      // What ruled out one line is likely to rule out the next.
      if (empty) trimmers.unshift(...trimmers.splice(i, 1));
    }
    if (empty) continue;
    for (const [end, sign] of [
      [from, -1],
      [to, 1],
    ]) {
      if (Number.isFinite(end)) skeleton.corners.push(point.map((value, j) => cleanDot(value, [end], [direction[j]])));
      else skeleton.rays.push(scale(direction, sign));
    }
    if (from === -Infinity && to === Infinity) {
      skeleton.anchors.push(add(point, direction, -dot(point, direction) / dot(direction, direction)));
    }
  }
  return skeleton;
}

/** Two directions at right angles to a unit vector and to each other, turning anticlockwise around it. */
export function acrossFrom(normal: Vector): [Vector, Vector] {
  const first = cross(normal, Math.abs(normal[0]) < 0.6 ? [1, 0, 0] : [0, 1, 0]);
  const along = scale(first, 1 / Math.sqrt(dot(first, first)));
  return [along, cross(normal, along)];
}
