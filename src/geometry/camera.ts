import { type Box, middleOf, sizeOf, wantsEqualUnits } from "./box";
import { add, dot, norm, type Pixel, scale, subtract, type Vector } from "./vector";

/** Angles in degrees; the pan is in units of the solid's radius. */
export interface Camera {
  azimuth: number;
  elevation: number;
  zoom: number;
  panX: number;
  panY: number;
}

export const HOME_CAMERA: Camera = { azimuth: 32, elevation: 22, zoom: 1, panX: 0, panY: 0 };

/** Maps the problem's coordinates to the screen, in a parallel projection. */
export interface Projection {
  toPixel(point: Vector): Pixel;
  /** The screen displacement of a direction. */
  shift(direction: Vector): Pixel;
}

export interface OrbitProjection extends Projection {
  /** Pixels per unit along each axis, before foreshortening. */
  units: Vector;
  /** The direction toward the viewer, in the problem's coordinates. */
  toward: Vector;
  /** The direction, parallel to the screen, that moves a point by these pixels. */
  unshift(pixels: Pixel): Vector;
  /** A plane's unit normal in the viewer's terms: right, up, toward. */
  facing(normal: Vector): Vector;
}

/** The third axis points up. Axes share one unit, or each side of the box gets the same length. */
export function orbitProjection(box: Box, camera: Camera, width: number, height: number): OrbitProjection {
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
    toPixel: (point) => {
      const { x, y } = shift(subtract(point, middle));
      return { x: width / 2 + camera.panX * radius + x, y: height / 2 + camera.panY * radius + y };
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
  return camera.zoom * Math.min(0.47 * width, 0.53 * height);
}
