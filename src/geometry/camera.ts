import { type Box, boxAt, middleOf, sizeOf, wantsEqualUnits } from "./box";
import { add, dot, norm, type Pixel, scale, unit, type Vector } from "./vector";

/** Angles in degrees; the pan is in units of the solid's radius. */
export interface Camera {
  azimuth: number;
  elevation: number;
  zoom: number;
  panX: number;
  panY: number;
}

export const HOME_CAMERA: Camera = { azimuth: 305, elevation: 24, zoom: 1, panX: 0, panY: 0 };

/** Maps the problem's coordinates to the screen, in a parallel projection. */
export interface Projection {
  toPixel(point: Vector): Pixel;
  /** The screen displacement of a direction. */
  shift(direction: Vector): Pixel;
  /** Pixels per unit along each axis, before foreshortening. */
  units: Vector;
  /** The direction toward the viewer, in the problem's coordinates. */
  toward: Vector;
  /** The direction, parallel to the screen, that moves a point by these pixels. */
  unshift(pixels: Pixel): Vector;
  /** A plane's unit normal in the viewer's terms: right, up, toward. */
  facing(normal: Vector): Vector;
  /** Whether it shows a plane at a slant, as the surface's floor. */
  slanted?: boolean;
}

/** The box that fills a plot and holds the frame, in equal units where the frame's shape allows. */
export function visibleBox(frame: Box, width: number, height: number): Box {
  if (!wantsEqualUnits(frame)) return frame;
  const [across, up] = sizeOf(frame);
  const perPixel = Math.max(across / width, up / height);
  return boxAt(middleOf(frame), [perPixel * width, perPixel * height]);
}

export function planeProjection(visible: Box, width: number, height: number): Projection {
  const [across, up] = sizeOf(visible);
  const [unitX, unitY] = [width / across, height / up];
  const [left, top] = [visible.low[0], visible.high[1]];
  return {
    units: [unitX, unitY],
    toward: [0, 0],
    toPixel: (point) => ({ x: (point[0] - left) * unitX, y: (top - point[1]) * unitY }),
    shift: (direction) => ({ x: direction[0] * unitX, y: -direction[1] * unitY }),
    unshift: ({ x, y }) => [x / unitX, -y / unitY],
    facing: (normal) => unit([normal[0] / unitX, normal[1] / unitY, 0]),
  };
}

/** How much normal · point changes over one pixel, straight across its plane. */
export function perPixelAcross({ units }: Projection, normal: Vector): number {
  return norm(normal.map((value, j) => value / units[j]));
}

/** The inverse of `facing`, up to length. */
export function normalFacing({ unshift, toward, units }: Projection, [right, up, out]: Vector): Vector {
  return add(unshift({ x: right, y: -up }), toward, out).map((value, j) => value * units[j] ** 2);
}

/** The third axis points up. Axes share one unit, or each side of the box gets the same length. */
export function orbitProjection(box: Box, camera: Camera, width: number, height: number): Projection {
  const [azimuth, elevation] = [camera.azimuth, camera.elevation].map((degrees) => (degrees * Math.PI) / 180);
  const [sinA, cosA, sinE, cosE] = [Math.sin(azimuth), Math.cos(azimuth), Math.sin(elevation), Math.cos(elevation)];
  const right = [-sinA, cosA, 0];
  const up = [-sinE * cosA, -sinE * sinA, cosE];
  const out = [cosE * cosA, cosE * sinA, sinE];

  const sizes = sizeOf(box);
  const stretch = wantsEqualUnits(box) ? [1, 1, 1] : sizes.map((size) => 1 / size);
  const radius = panUnit(camera, width, height);
  const units = scale(stretch, (2 * radius) / norm(sizes.map((size, j) => size * stretch[j])));
  const middle = middleOf(box);
  const inPixels = (direction: Vector): Vector => direction.map((value, j) => value * units[j]);
  const inUnits = (pixels: Vector): Vector => pixels.map((value, j) => value / units[j]);
  const [rightward, upward] = [inPixels(right), inPixels(up)];
  const shift = (direction: Vector): Pixel => ({ x: dot(rightward, direction), y: -dot(upward, direction) });
  return {
    units,
    shift,
    toward: inUnits(out),
    // Spelled out, since an orbit calls it for thousands of points a frame.
    toPixel: (point) => {
      const [a, b, c] = [point[0] - middle[0], point[1] - middle[1], point[2] - middle[2]];
      return {
        x: width / 2 + camera.panX * radius + rightward[0] * a + rightward[1] * b,
        y: height / 2 + camera.panY * radius - upward[0] * a - upward[1] * b - upward[2] * c,
      };
    },
    unshift: ({ x, y }) => inUnits(add(scale(right, x), up, -y)),
    facing: (normal) => {
      const drawn = inUnits(normal);
      return [right, up, out].map((axis) => dot(axis, drawn) / (norm(drawn) || 1));
    },
  };
}

/** Pixels that one unit of `panX` or `panY` moves the picture. */
export function panUnit(camera: Camera, width: number, height: number): number {
  return camera.zoom * Math.min(0.46 * width, 0.56 * height);
}
