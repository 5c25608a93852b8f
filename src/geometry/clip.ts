import type { Halfspace } from "./halfspace";
import { between, type Vector } from "./vector";

/** A corner of a convex polygon, and the halfspace (by position in its list) that the edge leaving it lies on. */
export interface Corner {
  point: Vector;
  edge: number;
}

/** Spelled out, since a solid with many faces calls it a million times. */
function excessAt({ normal, limit }: Halfspace, { point }: Corner): number {
  return normal[0] * point[0] + normal[1] * point[1] + (normal.length > 2 ? normal[2] * point[2] : 0) - limit;
}

/** The part of a convex polygon, in two or three dimensions, that lies in a halfspace or within `slop` of it. */
function clipPolygon(polygon: Corner[], halfspace: Halfspace, edge: number, slop: number): Corner[] {
  let inside = 0;
  while (inside < polygon.length && excessAt(halfspace, polygon[inside]) <= slop) inside++;
  if (inside === polygon.length) return polygon;
  const kept = polygon.slice(0, Math.max(0, inside - 1));
  for (let i = kept.length; i < polygon.length; i++) {
    const corner = polygon[i];
    const next = polygon[(i + 1) % polygon.length];
    const here = excessAt(halfspace, corner);
    const there = excessAt(halfspace, next);
    if (here > slop) {
      if (there < -slop)
        kept.push({ point: between(corner.point, next.point, here / (here - there)), edge: corner.edge });
    } else if (there <= slop) kept.push(corner);
    else if (here < -slop) kept.push(corner, { point: between(corner.point, next.point, here / (here - there)), edge });
    else kept.push({ point: corner.point, edge });
  }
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
