import { type Box, grow, roundingIn, unitCube, wallsOf } from "./box";
import { clipByAll, type Corner } from "./clip";
import { type Halfspace, isConstant, WALL } from "./halfspace";
import { type BallSearch, ballSearch, type CornerSearch, cornerSearch } from "./planeSearch";
import { acrossFrom } from "./skeleton";
import { add, dot, mean, norm, scale, subtract, type Vector } from "./vector";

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

const MANY_PLANES = 24;
/** In the unit cube. A ball round a longer face, such as a prism's, reaches most of the planes. */
const LONG_FACE = 0.5;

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

/** What the limits leave of a plane, in the unit cube. */
function faceOn(
  plane: Halfspace,
  limits: Halfspace[],
  within: BallSearch,
  reached: CornerSearch,
  slop: number,
): Corner[] {
  if (limits.length <= MANY_PLANES) return clipByAll(squareOn(plane), limits, slop);
  const clip = (polygon: Corner[], by: number[]): Corner[] =>
    clipByAll(
      polygon,
      by.map((i) => limits[i]),
      slop,
    );
  // Planes that point nearly the same way are the likeliest to bound this face. They leave so little of it that
  // few of the others come near.
  const rough = clip(squareOn(plane), within(plane.normal, MANY_PLANES / limits.length - 1, 0));
  if (rough.length === 0) return rough;
  const corners = rough.map(({ point }) => point);
  const middle = mean(corners);
  const radius = Math.max(...corners.map((point) => norm(subtract(point, middle))));
  return clip(rough, radius > LONG_FACE ? reached(corners) : within(middle, radius));
}

/** A list of points, in which one that is within the tolerance of an earlier one on every axis gets that one's index. */
function mergingWithin(tolerance: number): { points: Vector[]; indexOf(point: Vector): number } {
  const points: Vector[] = [];
  const slabs = new Map<number, number[]>();
  const indexOf = (point: Vector): number => {
    // Slabs that slant to every axis hold few points each. Points that merge lie in one slab or in adjacent ones.
    const slab = Math.floor(dot([0.21, 0.33, 0.43], point) / tolerance);
    const same = [slab - 1, slab, slab + 1]
      .flatMap((each) => slabs.get(each) ?? [])
      .filter((k) => points[k].every((value, j) => Math.abs(value - point[j]) < tolerance));
    if (same.length > 0) return Math.min(...same);
    slabs.set(slab, [...(slabs.get(slab) ?? []), points.length]);
    return points.push(point) - 1;
  };
  return { points, indexOf };
}

/** Each face is cut out of its own plane, so a degenerate vertex is no special case: equal corners are merged. */
export function solidIn(halfspaces: Halfspace[], box: Box): Solid {
  const cube = unitCube(box);
  const slop = roundingIn(box);
  const planes = [...halfspaces, ...wallsOf(box)];
  const limits = planes.map(cube.halfspace);
  const [within, reached] = [ballSearch(limits), cornerSearch(limits)];
  const { points, indexOf } = mergingWithin(100 * slop);

  const faces: Face[] = [];
  const normals: Vector[] = [];
  const facesAt: number[][] = [];
  const edges = new Map<string, SolidEdge>();
  let segment: SolidEdge | null = null;
  limits.forEach((limit, i) => {
    if (isConstant(limit)) return;
    const ring = [...new Set(faceOn(limit, limits, within, reached, slop).map(({ point }) => indexOf(point)))];
    if (ring.length === 2) segment = { ends: [ring[0], ring[1]], faces: [] };
    const repeats = (f: number): boolean =>
      dot(normals[f], limit.normal) > 0 && ring.every((vertex) => faces[f].ring.includes(vertex));
    if (ring.length < 3 || facesAt[ring[0]]?.some(repeats)) return;
    ring.forEach((from, k) => {
      const to = ring[(k + 1) % ring.length];
      const key = from < to ? `${from},${to}` : `${to},${from}`;
      (facesAt[from] ??= []).push(faces.length);
      if (!edges.has(key)) edges.set(key, { ends: [from, to], faces: [] });
      edges.get(key)?.faces.push(faces.length);
    });
    faces.push({ ring, plane: planes[i] });
    normals.push(limit.normal);
  });
  return { vertices: points.map(cube.outOf), edges: segment && !faces.length ? [segment] : [...edges.values()], faces };
}

const wholeSolids = new WeakMap<Halfspace[], { box: Box; solid: Solid }>();

/** A region in its own box. Several views draw it, and come back to it, so it is kept. */
export function wholeSolid({ halfspaces, box }: { halfspaces: Halfspace[]; box: Box }): Solid {
  if (wholeSolids.get(halfspaces)?.box !== box)
    wholeSolids.set(halfspaces, { box, solid: solidIn(halfspaces, grow(box, 1.0001)) });
  return wholeSolids.get(halfspaces)!.solid;
}

/** Whether an edge is the region's own, and not where the box cuts it off. */
export function isOwnEdge({ faces }: Solid, edge: SolidEdge): boolean {
  return edge.faces.every((face) => faces[face].plane.constraint !== WALL);
}
