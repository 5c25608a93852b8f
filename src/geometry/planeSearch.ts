import type { Halfspace } from "./halfspace";
import { norm, type Vector } from "./vector";

// Searches through halfspaces in up to three dimensions, at a few multiplications each or less. They only rule planes
// out: what the others do is for exact tests to say.

export type Line = [point: Vector, direction: Vector];

/** Well above rounding, relative to the terms of a sum. */
export const NEAR = 1e-7;

/** Three coordinates, a weight that is 1 for a point and 0 for a direction, and a radius. */
type Ball = Float64Array;

/** Each plane's unit normal and its limit, by rising `key`, and which plane each of those rows is. */
function pack(planes: Halfspace[], key: (row: number[], i: number) => number): [Float64Array, number[]] {
  const rows = planes.map(({ normal, limit }) => {
    const length = norm(normal) || 1;
    return [normal[0], normal[1] ?? 0, normal[2] ?? 0, limit].map((value) => value / length);
  });
  const order = rows.map((_, i) => i).sort((i, j) => key(rows[i], i) - key(rows[j], j));
  const packed = new Float64Array(4 * rows.length);
  order.forEach((i, k) => rows[i].forEach((value, j) => (packed[4 * k + j] = value)));
  return [packed, order];
}

/** The first row from `start` and before `stop` that does not have both balls inside it, or −1. */
function nextReached(rows: Float64Array, start: number, stop: number, one: Ball, other: Ball): number {
  // This loop is most of the work, and destructuring would slow it.
  // prettier-ignore
  const x = one[0], y = one[1], z = one[2], w = one[3], r = one[4],
    X = other[0], Y = other[1], Z = other[2], W = other[3], R = other[4];
  for (let k = start; k < stop; k++) {
    // prettier-ignore
    const a = rows[4 * k], b = rows[4 * k + 1], c = rows[4 * k + 2], limit = rows[4 * k + 3];
    if (!(a * x + b * y + c * z + r < w * limit && a * X + b * Y + c * Z + R < W * limit)) return k;
  }
  return -1;
}

/** The planes that a ball reaches or lies beyond, in their order. With `weight` 0 their limits count as zero. */
export type BallSearch = (centre: Vector, radius: number, weight?: number) => number[];

export function ballSearch(planes: Halfspace[]): BallSearch {
  const [rows, order] = pack(planes, (row) => row[0]);
  const least = Math.min(...order.map((_, k) => rows[4 * k + 3]));
  const ball = new Float64Array(5);
  const rowsUpTo = (value: number): number => {
    let low = 0;
    for (let step = 2 ** (32 - Math.clz32(order.length)); step >= 1; step /= 2) {
      if (low + step <= order.length && rows[4 * (low + step - 1)] <= value) low += step;
    }
    return low;
  };
  return ([x, y = 0, z = 0], radius, weight = 1) => {
    ball.set([x, y, z, weight, radius]);
    // To reach the ball a unit normal must be within this of its direction, and so must the normal's first entry.
    const distance = norm([x, y, z]);
    const spread = NEAR + Math.sqrt(2 - (2 * (weight * least - radius)) / distance);
    const [start, stop] = spread < 2 ? [x / distance - spread, x / distance + spread].map(rowsUpTo) : [0, order.length];
    const found: number[] = [];
    for (let k = start; (k = nextReached(rows, k, stop, ball, ball)) >= 0; k++) found.push(order[k]);
    return found.sort((i, j) => i - j);
  };
}

/** The planes that one of some corners reaches or lies beyond, in their order. */
export type CornerSearch = (corners: Vector[]) => number[];

export function cornerSearch(planes: Halfspace[]): CornerSearch {
  const [rows] = pack(planes, (_, i) => i);
  return (corners) => {
    const balls = corners.map((corner) => Float64Array.of(...corner, 1, 0));
    const found = new Set<number>();
    for (let c = 0; c < balls.length; c += 2) {
      const [one, other] = [balls[c], balls[c + 1] ?? balls[c]];
      for (let k = 0; (k = nextReached(rows, k, planes.length, one, other)) >= 0; k++) found.add(k);
    }
    return [...found].sort((i, j) => i - j);
  };
}

/** Around a point of a line, or its direction at an infinite end, and large enough to cover the rounding there. */
function placeBall(ball: Ball, [point, direction]: Line, end: number): void {
  const weight = (ball[3] = Number(Number.isFinite(end)));
  const along = weight ? end : Math.sign(end);
  ball[4] = 0;
  for (let j = 0; j < point.length; j++) {
    ball[j] = weight * point[j] + along * direction[j];
    ball[4] += 3 * NEAR * (weight * Math.abs(point[j]) + Math.abs(along * direction[j]));
  }
}

/** Whether `test` holds for each plane that a stretch of a line does not stay well inside. It may shorten the stretch. */
type LineSearch = (line: Line, stretch: { from: number; to: number }, test: (plane: number) => boolean) => boolean;

export function lineSearch(planes: Halfspace[]): LineSearch {
  // Shuffled, since planes in the order of their angles would each shorten the stretch by a little.
  const [rows, order] = pack(planes, (_, i) => (i * Math.SQRT2) % 1);
  const [first, last] = [new Float64Array(5), new Float64Array(5)];
  return (line, stretch, test) => {
    let [from, to] = [NaN, NaN];
    for (let k = 0; ; k++) {
      if (from !== stretch.from) placeBall(first, line, (from = stretch.from));
      if (to !== stretch.to) placeBall(last, line, (to = stretch.to));
      k = nextReached(rows, k, order.length, first, last);
      if (k < 0 || !test(order[k])) return k < 0;
    }
  };
}
