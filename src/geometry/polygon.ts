import { type Box, roundingIn, unitCube } from "./box";
import { clipByAll, lineInCube } from "./clip";
import { type Halfspace, isConstant, WALL } from "./halfspace";
import { add, dot, scale, type Vector } from "./vector";

export interface Edge {
  from: Vector;
  to: Vector;
  /** WALL where the region goes on beyond the box. */
  constraint: number;
}

const SQUARE = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
].map((point) => ({ point, edge: -1 }));

/** The outline of the part of a plane region that lies in a box, anticlockwise. */
export function outlineIn(halfspaces: Halfspace[], box: Box): Edge[] {
  const cube = unitCube(box);
  const corners = clipByAll(SQUARE, halfspaces.map(cube.halfspace), roundingIn(box));
  return corners.map(({ point, edge }, i) => ({
    from: cube.outOf(point),
    to: cube.outOf(corners[(i + 1) % corners.length].point),
    constraint: halfspaces[edge]?.constraint ?? WALL,
  }));
}

/** The boundary line of a half-plane, as far as it lies in a box. The allowed side is on its left. */
export function boundaryIn(halfspace: Halfspace, box: Box): Edge | null {
  if (isConstant(halfspace)) return null;
  const cube = unitCube(box);
  const { normal, limit, constraint } = cube.halfspace(halfspace);
  const [foot, along] = [scale(normal, limit), [-normal[1], normal[0]]];
  const span = lineInCube(foot, along);
  return span && { from: cube.outOf(add(foot, along, span[0])), to: cube.outOf(add(foot, along, span[1])), constraint };
}

/** The half-plane to the left of the line from one point through another. */
export function leftOf(from: Vector, to: Vector): Halfspace {
  const normal = [to[1] - from[1], from[0] - to[0]];
  return { normal, limit: dot(normal, from), constraint: WALL };
}

/** The corners of the convex hull, anticlockwise, without points that lie on an edge (Andrew's monotone chain). */
export function convexHull(points: Vector[]): Vector[] {
  const turnsLeft = (a: Vector, b: Vector, c: Vector): boolean => {
    const [first, second] = [(b[0] - a[0]) * (c[1] - a[1]), (b[1] - a[1]) * (c[0] - a[0])];
    return first - second > 1e-9 * (Math.abs(first) + Math.abs(second));
  };
  const half = (ordered: Vector[]): Vector[] => {
    const chain: Vector[] = [];
    for (const point of ordered) {
      while (chain.length > 1 && !turnsLeft(chain[chain.length - 2], chain[chain.length - 1], point)) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  const sorted = [...points].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [...half(sorted), ...half(sorted.reverse())];
}
