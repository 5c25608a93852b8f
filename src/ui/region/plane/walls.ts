import { grow } from "../../../geometry/box";
import { type Halfspace, WALL } from "../../../geometry/halfspace";
import { boundaryIn, outlineIn } from "../../../geometry/polygon";
import { offset, type Pixel, pixelBetween, pixelDistance } from "../../../geometry/vector";
import { copiesOf } from "../../../problem/copies";
import { conflictOf } from "../../../solution/summary";
import { COST, type Surroundings } from "../freePlaces";
import type { ShownRegion, Viewport } from "../shownRegion";

/** A constraint's line on the screen. */
export interface Wall {
  halfspace: Halfspace;
  from: Pixel;
  to: Pixel;
  /** Whether this is an edge of the region, and not the whole line of a constraint that has none. */
  isEdge: boolean;
  /** A unit vector to the forbidden side. */
  outward: Pixel;
  /** Where its number may go, if it gets one. */
  badgeAt: Pixel[] | null;
}

export interface Outline {
  corners: Pixel[];
  walls: Wall[];
  /** The longest stretch along which the region leaves the picture. */
  opening: [Pixel, Pixel] | null;
}

/** With more spare lines than this, their numbers would only be clutter. */
const MOST_NUMBERED_LINES = 8;

/** The constraint whose wall stands for this one: the first of its copies. */
export function wallOf({ analysis, kind }: ShownRegion, constraint: number): number {
  return kind === "multipliers" ? constraint : copiesOf(analysis.problem, constraint)[0];
}

export function outlineOf({ region, projection, visible, closeUp }: Viewport): Outline {
  const box = grow(visible, 1.02);
  const edges = outlineIn(region.halfspaces, box).map((edge) => {
    const [from, to] = [edge.from, edge.to].map(projection.toPixel);
    return { from, to, constraint: wallOf(region, edge.constraint), length: pixelDistance(from, to) };
  });
  const conflict = conflictOf(region.analysis);
  const all = (region.cap ? [...region.halfspaces, region.cap] : region.halfspaces).filter(
    ({ constraint }) => wallOf(region, constraint) === constraint || conflict.includes(constraint),
  );
  const fewLines = all.length - edges.length <= MOST_NUMBERED_LINES;

  const walls = all.flatMap((halfspace, i): Wall[] => {
    const edge = edges.find(({ constraint, length }) => constraint === halfspace.constraint && length > 1e-6);
    const line = edge ? null : boundaryIn(halfspace, box);
    if (!edge && !line) return [];
    const [from, to] = edge ? [edge.from, edge.to] : [line!.from, line!.to].map(projection.toPixel);
    const [right, up] = projection.facing(halfspace.normal);
    const outward = { x: right, y: -up };
    const numbered = edge ? edge.length > 19 : fewLines || conflict.includes(halfspace.constraint);
    // Spare lines often repeat one another, so their numbers are staggered.
    const beside = (gap: number): Pixel[] =>
      [0.5, 0.35, 0.65, 0.2, 0.8].map((share) => offset(pixelBetween(from, to, share), outward, gap));
    const place = edge
      ? [...beside(12), ...beside(0)]
      : [0, 0.1, 0.6, 0.2, 0.5, 0.35].map((more) => pixelBetween(from, to, 0.12 + 0.07 * (i % 4) + more));
    return [{ halfspace, from, to, isEdge: Boolean(edge), outward, badgeAt: numbered ? place : null }];
  });

  const [widest] = edges.filter(({ constraint }) => constraint === WALL).sort((a, b) => b.length - a.length);
  const opening = widest && !closeUp && region.rays.length > 0 ? ([widest.from, widest.to] as [Pixel, Pixel]) : null;
  return { corners: edges.map(({ from }) => from), walls, opening };
}

export function surroundingsOf(outline: Outline | null): Surroundings {
  const obstacles = (outline?.walls ?? []).flatMap(({ from, to, isEdge, badgeAt }) => [
    { points: [from, to], half: { x: 3, y: 3 }, weight: isEdge ? COST.wall : COST.spareWall },
    { points: badgeAt?.slice(0, 1) ?? [], half: { x: 8, y: 8 }, weight: COST.number },
  ]);
  return { obstacles, outline: outline?.corners ?? [] };
}
