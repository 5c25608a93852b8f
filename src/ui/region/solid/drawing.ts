import { type Halfspace, WALL } from "../../../geometry/halfspace";
import { convexHull } from "../../../geometry/hull";
import { isOwnEdge, type Solid } from "../../../geometry/solid";
import { dot, mean, norm, type Pixel, pixelBetween, type Vector } from "../../../geometry/vector";
import { polygon, polyline } from "../../plot/paths";
import { COST, type Surroundings } from "../freePlaces";
import type { Viewport } from "../shownRegion";

export interface DrawnFace {
  plane: Halfspace;
  path: string;
  middle: Vector;
  /** Where its number may go: its middle, and then part of the way to some corners. */
  spots: Pixel[];
  /** In square pixels. */
  area: number;
  front: boolean;
  /** From 0, facing the light, to 1. */
  shade: number;
}

export interface DrawnEdge {
  ends: Pixel[];
  path: string;
  planes: Halfspace[];
  hidden: boolean;
  /** Whether it is only where the picture cuts an open region off. */
  cut: boolean;
  /** Whether it lies within what looks like one curved surface, where the lines would run together. */
  smooth: boolean;
}

/** A solid as one camera sees it. */
export interface Drawing {
  faces: DrawnFace[];
  edges: DrawnEdge[];
  /** The far faces that are only where the picture cuts the solid off. */
  backdrop: string;
  silhouette: Pixel[];
}

/** From the upper left, over the viewer's shoulder. */
const LIGHT = [-0.45, 0.7, 0.55];

/** Faces look like one surface if they bend by less than about 8 degrees, and are narrower than this on screen. */
const SMOOTH = { cosine: 0.99, pixels: 5 };

function isSmooth([from, to]: Pixel[], [a, b]: DrawnFace[]): boolean {
  if (!b || a.front !== b.front) return false;
  const isNarrow = Math.max(a.area, b.area) < SMOOTH.pixels * Math.hypot(to.x - from.x, to.y - from.y);
  return isNarrow && dot(a.plane.normal, b.plane.normal) > SMOOTH.cosine * norm(a.plane.normal) * norm(b.plane.normal);
}

function areaOf(ring: Pixel[]): number {
  return Math.abs(ring.reduce((sum, a, k) => sum + a.x * ring.at(k - 1)!.y - a.y * ring.at(k - 1)!.x, 0)) / 2;
}

export function drawingOf(solid: Solid, { projection }: Viewport): Drawing {
  const pixels = solid.vertices.map(projection.toPixel);
  const faces = solid.faces.map(({ plane, ring }): DrawnFace => {
    const facing = projection.facing(plane.normal);
    const front = facing[2] > 1e-9;
    const lit = (front ? 1 : -1) * dot(facing, LIGHT);
    const corners = ring.map((vertex) => pixels[vertex]);
    const middle = mean(ring.map((vertex) => solid.vertices[vertex]));
    const at = projection.toPixel(middle);
    const spots = [at, ...corners.slice(0, 6).map((corner) => pixelBetween(at, corner, 0.4))];
    return { plane, path: polygon(corners), middle, spots, area: areaOf(corners), front, shade: (1 - lit) / 2 };
  });
  const edges = solid.edges
    .filter((edge) => edge.faces.length === 0 || edge.faces.some((face) => faces[face].plane.constraint !== WALL))
    .map((edge) => ({
      ends: edge.ends.map((vertex) => pixels[vertex]),
      path: polyline(edge.ends.map((vertex) => pixels[vertex])),
      planes: edge.faces.map((face) => faces[face].plane),
      hidden: edge.faces.length > 0 && edge.faces.every((face) => !faces[face].front),
      cut: !isOwnEdge(solid, edge),
      smooth: isSmooth(
        edge.ends.map((vertex) => pixels[vertex]),
        edge.faces.map((face) => faces[face]),
      ),
    }));
  const backdrop = faces.filter(({ plane, front }) => plane.constraint === WALL && !front).map(({ path }) => path);
  const silhouette = convexHull(pixels.map(({ x, y }) => [x, y])).map(([x, y]) => ({ x, y }));
  return {
    silhouette,
    faces: faces.filter(({ plane }) => plane.constraint !== WALL),
    edges,
    backdrop: backdrop.join(""),
  };
}

/** `rulers` are the ends of the axes, which have their ticks beside them. */
export function surroundingsOf({ edges, faces, silhouette }: Drawing, rulers: Pixel[][]): Surroundings {
  const obstacles = [
    ...edges
      .filter(({ smooth }) => !smooth)
      .map(({ ends, cut }) => ({ points: ends, weight: cut ? COST.trail : COST.wall })),
    ...faces.map(({ spots }) => ({ points: spots.slice(0, 1), half: { x: 8, y: 8 }, weight: COST.number })),
    ...rulers.map((points) => ({ points, half: { x: 24, y: 16 }, weight: COST.ruler })),
  ];
  return { obstacles, outline: silhouette };
}
