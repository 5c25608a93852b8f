import { dot, type Vector } from "./vector";

/** normal · point ≤ limit */
export interface Halfspace {
  normal: Vector;
  limit: number;
  /** Which of the user's constraints it is. The walls of a clipping box have WALL. */
  constraint: number;
}

export const WALL = -2;

export function isConstant({ normal }: Halfspace): boolean {
  return normal.every((entry) => entry === 0);
}

/** The point of the boundary that is nearest to a given one. */
export function footOn({ normal, limit }: Halfspace, point: Vector): Vector {
  const shift = (limit - dot(normal, point)) / dot(normal, normal);
  return point.map((value, j) => value + shift * normal[j]);
}
