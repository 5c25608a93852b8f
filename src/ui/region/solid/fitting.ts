import { range } from "d3-array";
import type { Box } from "../../../geometry/box";
import { type Camera, HOME_CAMERA, orbitProjection, panUnit, type Projection } from "../../../geometry/camera";
import { clamp, type Pixel, type Vector } from "../../../geometry/vector";
import type { Size } from "../../plot/Plot";
import { CRAMPED } from "../shownRegion";

/** Room round the solid for the star, and for the labels of the axes. */
const ROOM = {
  ample: { top: 10, bottom: 22, sides: 76 },
  cramped: { top: 10, bottom: 22, sides: 14 },
  bare: { top: 5, bottom: 5, sides: 8 },
};
/** Seen from above or below, a flat solid may be this many times the plot's height. */
const MOST_OVERFLOW = 1.1;

/** What is to be fitted, and how far it reaches on the screen, in radii of its box. */
export interface Shape {
  box: Box;
  points: Vector[];
  /** With its floor, as the camera first sees it. */
  height: number;
  /** Of its floor, at the worst angle. */
  width: number;
  /** Without its floor, at the worst angle as it turns round, and as it is tilted as well. */
  turned: number;
  tilted: number;
}

const cornersOf = ({ low, high }: Box): Vector[] =>
  range(8).map((k) => low.map((value, j) => ((k >> j) & 1 ? high[j] : value)));
const floorOf = (box: Box): Vector[] => cornersOf(box).slice(0, 4);

/** The highest and the lowest that some points are drawn, counted down from the middle of the box. */
function spanOf(box: Box, points: Vector[], azimuth: number, elevation: number): [top: number, bottom: number] {
  const { toPixel } = orbitProjection(box, { ...HOME_CAMERA, azimuth, elevation }, 2, 2);
  const downs = points.map((point) => (toPixel(point).y - 1) / panUnit(HOME_CAMERA, 2, 2));
  return [Math.min(...downs), Math.max(...downs)];
}

/** A solid's corners as far as they are in a box. With none given, the box is taken to be full. */
export function shapeOf(box: Box, corners: Vector[]): Shape {
  const inside = (point: Vector): Vector => point.map((value, j) => clamp(value, box.low[j], box.high[j]));
  const points = corners.length > 0 ? corners.map(inside) : cornersOf(box);
  const lengthOf = (some: Vector[], azimuth: number, elevation: number): number =>
    spanOf(box, some, azimuth, elevation).reduce((top, bottom) => bottom - top);
  const worst = (some: Vector[], elevations: number[]): number =>
    Math.max(...range(0, 360, 20).flatMap((azimuth) => elevations.map((each) => lengthOf(some, azimuth, each))));
  return {
    box,
    points,
    height: lengthOf([...points, ...floorOf(box)], HOME_CAMERA.azimuth, HOME_CAMERA.elevation),
    width: worst(floorOf(box), [90]),
    turned: worst(points, [HOME_CAMERA.elevation]),
    tilted: worst(points, [55, 90]),
  };
}

export interface Fitting {
  projection: Projection;
  /** Where the middle of the box is drawn, before any pan. */
  middle: Pixel;
  /** Pixels to a radius of the box, and so to one unit of the camera's pan. */
  radius: number;
}

/** Draws a solid as large as the plot allows. The size does not depend on the camera's angles, so it cannot pump. */
export function fitSolid(shape: Shape, camera: Camera, { width, height }: Size, bare = false): Fitting {
  const { box, points } = shape;
  const room = ROOM[bare ? "bare" : width < CRAMPED ? "cramped" : "ample"];
  const tall = Math.max(20, height - room.top - room.bottom);
  const unit = Math.min(
    Math.max(20, width - room.sides) / shape.width,
    tall / shape.height,
    Math.max(20, height - 2 * room.top) / shape.turned,
    (MOST_OVERFLOW * height) / shape.tilted,
  );
  // The unzoomed solid is centred with its floor. Where they are too tall together, the floor is cut off.
  const [top, bottom] = spanOf(box, [...points, ...floorOf(box)], camera.azimuth, camera.elevation);
  const [ownTop, ownBottom] = spanOf(box, points, camera.azimuth, camera.elevation);
  const centred = room.top + tall / 2 - (unit * (top + bottom)) / 2;
  const ends = [room.top - unit * ownTop, height - room.top - unit * ownBottom];
  const y = ends[0] < ends[1] ? clamp(centred, ends[0], ends[1]) : (ends[0] + ends[1]) / 2;
  const middle = { x: width / 2 + (room === ROOM.ample ? 10 : 0), y };
  const radius = camera.zoom * unit;
  const [across, down] = [2 * middle.x, 2 * middle.y];
  const zoom = radius / panUnit(HOME_CAMERA, across, down);
  return { projection: orbitProjection(box, { ...camera, zoom }, across, down), middle, radius };
}
