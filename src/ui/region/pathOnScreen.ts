import { type Pixel, pixelDistance } from "../../geometry/vector";
import { centralPointAt, coordinates, pathPoints, type Viewport } from "./shownRegion";

export interface PathPixel extends Pixel {
  mu: number;
}

/** A piece of the path in sight is halved while it is longer than this. */
const LONGEST_PIECE = 14;

export function pathPixelAt({ region, projection }: Viewport, mu: number): PathPixel {
  return { ...projection.toPixel(coordinates(region, centralPointAt(region, mu)!)), mu };
}

export function isInSight({ width, height }: Viewport, { x, y }: Pixel, margin = 0): boolean {
  return x > -margin && y > -margin && x < width + margin && y < height + margin;
}

/** The central path by falling μ, with as many points between its samples as this magnification needs. */
export function pathOnScreen(viewport: Viewport): PathPixel[] {
  const { region, projection } = viewport;
  const points: PathPixel[] = [];
  const drawTo = (to: PathPixel): void => {
    const from = points.at(-1) ?? to;
    const [length, mu] = [pixelDistance(from, to), to.mu * Math.sqrt(from.mu / to.mu)];
    if (length > LONGEST_PIECE && isInSight(viewport, to, length) && mu < from.mu && mu > to.mu)
      [pathPixelAt(viewport, mu), to].forEach(drawTo);
    else points.push(to);
  };
  pathPoints(region).forEach((point, k) => drawTo({ ...projection.toPixel(point), mu: region.path!.mu[k] }));
  return points;
}
