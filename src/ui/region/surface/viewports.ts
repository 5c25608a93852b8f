import { type Box, sizeOf } from "../../../geometry/box";
import type { Projection } from "../../../geometry/camera";
import { outlineIn } from "../../../geometry/polygon";
import { clamp, type Pixel, type Vector } from "../../../geometry/vector";
import type { Size } from "../../plot/Plot";
import type { ShownRegion, Viewport } from "../shownRegion";
import { type Shape, shapeOf } from "../solid/fitting";
import type { Stage } from "./scene";

/** The box's height as a share of the floor's longer side, in a low plot and a tall one. */
const TALL = { least: 0.7, most: 1.15 };
/** The share of that which is left clear above the floor. */
const CLEAR = 0.24;
/** More corners than this hardly change the fit. */
const MOST_CORNERS = 16;

/** The solid that the camera is fitted to: a prism on the floor's part of the region, which holds any bowl. */
export function prismOver({ halfspaces }: ShownRegion, floor: Box, plot: Size): Shape {
  const height = clamp(plot.height / plot.width, TALL.least, TALL.most) * Math.max(...sizeOf(floor));
  const corners = outlineIn(halfspaces, floor).filter((_, k, all) => k % Math.ceil(all.length / MOST_CORNERS) === 0);
  const box = { low: [...floor.low, 0], high: [...floor.high, height] };
  return shapeOf(
    box,
    corners.flatMap(({ from }) => [0, height].map((level) => [...from, level])),
  );
}

/** The third coordinate in the box of one of the stage's heights. */
export function levelIn(box: Box, { bottom, top }: Stage, height: number): number {
  return box.high[2] * (CLEAR + ((1 - CLEAR) * (height - bottom)) / (top - bottom));
}

/** Where a point and its height are drawn. */
export type Raise = (point: Vector, height?: number) => Pixel;

export function raising({ visible, projection }: Viewport, stage: Stage): Raise {
  return (point, height = point[2]) => projection.toPixel([point[0], point[1], levelIn(visible, stage, height)]);
}

/** The floor as a plane picture of its own, on which the layers and handles of the plane can be drawn. */
export function floorViewport(space: Viewport, floor: Box): Viewport {
  const { toPixel, shift, units, facing } = space.projection;
  const [a, b] = [shift([1, 0, 0]), shift([0, 1, 0])];
  // Seen edge on, the floor has no inverse, and a drag moves nothing.
  const area = a.x * b.y - a.y * b.x || Infinity;
  const projection: Projection = {
    toPixel: (point) => toPixel([point[0], point[1], 0]),
    shift: (direction) => shift([direction[0], direction[1], 0]),
    unshift: ({ x, y }) => [(x * b.y - y * b.x) / area, (y * a.x - x * a.y) / area],
    facing: (normal) => facing([normal[0], normal[1], 0]),
    units: units.slice(0, 2),
    toward: [0, 0],
    slanted: true,
  };
  return { ...space, frame: floor, visible: floor, projection };
}
