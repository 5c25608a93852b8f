import type { Pixel } from "../../geometry/vector";
import type { Method } from "../../scenario/scenario";
import { isNear, xy } from "./paths";

export type Shape = Method | "dot" | "star";

/** Corners round a circle, by angle from the top. Every second one is pulled in to `inner`. */
function ring(count: number, radius: number, turn = 0, inner = radius): Pixel[] {
  return Array.from({ length: count }, (_, k) => {
    const [angle, reach] = [(2 * Math.PI * (k + turn)) / count, k % 2 ? inner : radius];
    return { x: reach * Math.sin(angle), y: -reach * Math.cos(angle) };
  });
}

/** Sized to look equally heavy. Shapes that are not listed are round. */
const CORNERS: Partial<Record<Shape, Pixel[]>> = {
  "primal-dual": ring(4, 1.3),
  "dual-affine": ring(4, 1.25, 0.5),
  custom: ring(3, 1.4),
  "affine-scaling": ring(3, 1.4, 0.5),
  mehrotra: ring(8, 1.55, 0.0, 0.6),
  simplex: ring(8, 1.55, 1, 0.6),
  star: ring(10, 1.3, 0, 0.58),
};

const outlines = new Map<string, string>();

/** In relative commands, so that one string serves at every point. */
function outline(shape: Shape, radius: number): string {
  const corners = CORNERS[shape];
  if (!corners)
    return `m${-radius} 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
  const moves = corners.map(({ x, y }, k) => {
    const from = corners[k - 1] ?? { x: 0, y: 0 };
    return `${((x - from.x) * radius).toFixed(2)} ${((y - from.y) * radius).toFixed(2)}`;
  });
  return `m${moves.join(" ")}z`;
}

/** Many markers as one path, since an element each would be slow to update. */
export function markers(shape: Shape, points: Pixel[], radius: number): string {
  const key = `${shape}${radius}`;
  if (!outlines.has(key)) outlines.set(key, outline(shape, radius));
  const mark = outlines.get(key);
  // A long run's markers are thinned, or they would merge into one fat line.
  const spacing = points.length > 100 ? 3.5 * radius : 1;
  let path = "";
  let last: Pixel | undefined;
  for (const point of points) {
    if (!isNear(point) || (last && Math.abs(point.x - last.x) + Math.abs(point.y - last.y) < spacing)) continue;
    path += `M${xy((last = point))}${mark}`;
  }
  return path;
}
