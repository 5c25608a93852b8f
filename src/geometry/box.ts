import { type Halfspace, WALL } from "./halfspace";
import { between, dot, maxNorm, norm, type Vector } from "./vector";

export interface Box {
  low: Vector;
  high: Vector;
}

export function sizeOf({ low, high }: Box): Vector {
  return high.map((value, j) => value - low[j]);
}

export function middleOf({ low, high }: Box): Vector {
  return between(low, high, 0.5);
}

export function boxAt(middle: Vector, size: Vector): Box {
  return { low: middle.map((value, j) => value - size[j] / 2), high: middle.map((value, j) => value + size[j] / 2) };
}

export function contains({ low, high }: Box, point: Vector): boolean {
  return point.every((value, j) => value >= low[j] && value <= high[j]);
}

export function grow(box: Box, factor: number): Box {
  return boxAt(
    middleOf(box),
    sizeOf(box).map((size) => size * factor),
  );
}

/** The smallest box around some points. An axis on which they agree borrows its size from the others. */
export function boxAround(points: Vector[]): Box {
  const low = points[0].map((_, j) => points.reduce((least, point) => Math.min(least, point[j]), Infinity));
  const high = points[0].map((_, j) => points.reduce((most, point) => Math.max(most, point[j]), -Infinity));
  const middle = middleOf({ low, high });
  const sizes = sizeOf({ low, high }).map((size, j) => (size > 1e-11 * Math.abs(middle[j]) ? size : 0));
  const fallback = Math.max(...sizes) || maxNorm(middle) || 4;
  return boxAt(
    middle,
    sizes.map((size, j) => size || Math.max(fallback, 1e-6 * Math.abs(middle[j]))),
  );
}

/** The same unit on every axis, unless that would leave the picture a sliver. */
export function wantsEqualUnits(box: Box): boolean {
  const sizes = sizeOf(box);
  return Math.max(...sizes) <= 4.5 * Math.min(...sizes);
}

export function wallsOf({ low, high }: Box): Halfspace[] {
  return low.flatMap((_, axis) =>
    [-1, 1].map((sign) => ({
      normal: low.map((_, j) => (j === axis ? sign : 0)),
      limit: sign < 0 ? -low[axis] : high[axis],
      constraint: WALL,
    })),
  );
}

/** Coordinates in which the box is the cube from −1 to 1, where one absolute tolerance suits every problem. */
export interface UnitCube {
  into(point: Vector): Vector;
  outOf(point: Vector): Vector;
  /** With a normal of length 1. */
  halfspace(halfspace: Halfspace): Halfspace;
}

export function unitCube(box: Box): UnitCube {
  const middle = middleOf(box);
  const half = sizeOf(box).map((size) => size / 2);
  return {
    into: (point) => point.map((value, j) => (value - middle[j]) / half[j]),
    outOf: (point) => point.map((value, j) => middle[j] + value * half[j]),
    halfspace: ({ normal, limit, constraint }) => {
      const stretched = normal.map((entry, j) => entry * half[j]);
      const length = norm(stretched) || Math.abs(limit) || 1;
      const offset = (limit - dot(normal, middle)) / length;
      return { normal: stretched.map((entry) => entry / length), limit: offset, constraint };
    },
  };
}

/** Distances below this, in the unit cube, are rounding. It grows when the box is tiny for where it is. */
export function roundingIn(box: Box): number {
  const sizes = sizeOf(box);
  return Math.max(1e-10, ...middleOf(box).map((value, j) => (1e-14 * Math.abs(value)) / sizes[j]));
}
