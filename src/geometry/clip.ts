import type { Halfspace } from "./halfspace";
import { between, dot, type Vector } from "./vector";

/** A corner of a convex polygon, and the halfspace (by position in its list) that the edge leaving it lies on. */
export interface Corner {
  point: Vector;
  edge: number;
}

/** The part of a convex polygon, in two or three dimensions, that lies in a halfspace or within `slop` of it. */
export function clipPolygon(polygon: Corner[], { normal, limit }: Halfspace, edge: number, slop: number): Corner[] {
  if (polygon.every(({ point }) => dot(normal, point) - limit <= slop)) return polygon;
  const excess = polygon.map(({ point }) => dot(normal, point) - limit);
  const kept: Corner[] = [];
  polygon.forEach((corner, i) => {
    const next = (i + 1) % polygon.length;
    const [here, there] = [excess[i], excess[next]];
    const crossing = (): Vector => between(corner.point, polygon[next].point, here / (here - there));
    if (here > slop) {
      if (there < -slop) kept.push({ point: crossing(), edge: corner.edge });
    } else if (there <= slop) kept.push(corner);
    else if (here < -slop) kept.push(corner, { point: crossing(), edge });
    else kept.push({ point: corner.point, edge });
  });
  return kept;
}

export function clipByAll(polygon: Corner[], halfspaces: Halfspace[], slop: number): Corner[] {
  for (let i = 0; i < halfspaces.length && polygon.length > 0; i++) {
    polygon = clipPolygon(polygon, halfspaces[i], i, slop);
  }
  return polygon;
}

/** The part of the line through `point` along `direction` that lies in the cube from −1 to 1. */
export function lineInCube(point: Vector, direction: Vector): [from: number, to: number] | null {
  let [from, to] = [-Infinity, Infinity];
  for (const [j, rate] of direction.entries()) {
    if (rate === 0 && Math.abs(point[j]) > 1) return null;
    if (rate === 0) continue;
    from = Math.max(from, (-Math.sign(rate) - point[j]) / rate);
    to = Math.min(to, (Math.sign(rate) - point[j]) / rate);
  }
  return from < to && to < Infinity ? [from, to] : null;
}
