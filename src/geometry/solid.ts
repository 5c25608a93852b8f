import { type Box, roundingIn, unitCube, wallsOf } from "./box";
import { clipByAll, type Corner } from "./clip";
import { type Halfspace, isConstant, WALL } from "./halfspace";
import { acrossFrom } from "./skeleton";
import { add, dot, scale, type Vector } from "./vector";

export interface Face {
  /** Indices of its vertices, anticlockwise from outside. */
  ring: number[];
  /** Its constraint is WALL where the box cuts an open region off. */
  plane: Halfspace;
}

export interface SolidEdge {
  ends: [number, number];
  faces: number[];
}

/** A convex region within a box. A flat one has a face on each side; a segment has one edge; a point, one vertex. */
export interface Solid {
  vertices: Vector[];
  edges: SolidEdge[];
  faces: Face[];
}

const MANY_PLANES = 100;

/** A square on a plane that is large enough to cover the plane's part of the unit cube. */
function squareOn({ normal, limit }: Halfspace): Corner[] {
  const [a, b] = acrossFrom(normal);
  const foot = scale(normal, limit);
  return [add(foot, a, 4), add(foot, b, 4), add(foot, a, -4), add(foot, b, -4)].map((point) => ({ point, edge: -1 }));
}

/** The polygon in which a plane meets a region within a box. */
export function sectionOf(plane: Halfspace, halfspaces: Halfspace[], box: Box): Vector[] {
  if (isConstant(plane)) return [];
  const cube = unitCube(box);
  const limits = [...wallsOf(box), ...halfspaces].map(cube.halfspace);
  return clipByAll(squareOn(cube.halfspace(plane)), limits, roundingIn(box)).map(({ point }) => cube.outOf(point));
}

/** Each face is cut out of its own plane, so a degenerate vertex is no special case: equal corners are merged. */
export function solidIn(halfspaces: Halfspace[], box: Box): Solid {
  const cube = unitCube(box);
  const slop = roundingIn(box);
  const planes = [...halfspaces, ...wallsOf(box)];
  const limits = planes.map(cube.halfspace);
  const points: Vector[] = [];
  const indexOf = (point: Vector): number => {
    for (let k = 0; k < points.length; k++) {
      const other = points[k];
      if (
        Math.abs(other[0] - point[0]) < 100 * slop &&
        other.every((value, j) => Math.abs(value - point[j]) < 100 * slop)
      )
        return k;
    }
    return points.push(point) - 1;
  };

  const faces: Face[] = [];
  const normals: Vector[] = [];
  const edges = new Map<string, SolidEdge>();
  let segment: SolidEdge | null = null;
  limits.forEach((limit, i) => {
    if (isConstant(limit)) return;
    // Planes that point nearly the same way are the likeliest to bound this face, and leave little for the rest to cut.
    const neighbours =
      limits.length > MANY_PLANES ? limits.filter(({ normal }) => dot(normal, limit.normal) > 0.98) : [];
    const ring = [
      ...new Set(clipByAll(squareOn(limit), [...neighbours, ...limits], slop).map(({ point }) => indexOf(point))),
    ];
    if (ring.length === 2) segment = { ends: [ring[0], ring[1]], faces: [] };
    const repeats = (face: Face, f: number): boolean =>
      dot(normals[f], limit.normal) > 0 && ring.every((vertex) => face.ring.includes(vertex));
    if (ring.length < 3 || faces.some(repeats)) return;
    ring.forEach((from, k) => {
      const to = ring[(k + 1) % ring.length];
      const key = from < to ? `${from},${to}` : `${to},${from}`;
      if (!edges.has(key)) edges.set(key, { ends: [from, to], faces: [] });
      edges.get(key)?.faces.push(faces.length);
    });
    faces.push({ ring, plane: planes[i] });
    normals.push(limit.normal);
  });
  return { vertices: points.map(cube.outOf), edges: segment && !faces.length ? [segment] : [...edges.values()], faces };
}

/** Whether an edge is the region's own, and not where the box cuts it off. */
export function isOwnEdge({ faces }: Solid, edge: SolidEdge): boolean {
  return edge.faces.every((face) => faces[face].plane.constraint !== WALL);
}
