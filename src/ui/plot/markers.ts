import { type MethodId, methodOf } from "../../methods/list";
import { type Marker } from "../../methods/method";
import { type Pixel, pixelDistance } from "../../geometry/vector";
import { isNear, xy } from "./paths";

export type Shape = MethodId | "dot" | "star";

const PLAIN = { dot: { corners: 0, radius: 1 }, star: { corners: 10, radius: 1.3, inner: 0.58 } };

function cornersOf({ corners, radius, turn = 0, inner = radius }: Marker): Pixel[] {
  return Array.from({ length: corners }, (_, k) => {
    const [angle, reach] = [(2 * Math.PI * (k + turn)) / corners, k % 2 ? inner : radius];
    return { x: reach * Math.sin(angle), y: -reach * Math.cos(angle) };
  });
}

const outlines = new Map<string, string>();

/** In relative commands, so that one string serves at every point. */
function outline(shape: Shape, radius: number): string {
  const corners = cornersOf(shape === "dot" || shape === "star" ? PLAIN[shape] : methodOf(shape).marker);
  if (corners.length === 0)
    return `m${-radius} 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
  const moves = corners.map(({ x, y }, k) => {
    const from = corners[k - 1] ?? { x: 0, y: 0 };
    return `${((x - from.x) * radius).toFixed(2)} ${((y - from.y) * radius).toFixed(2)}`;
  });
  return `m${moves.join(" ")}z`;
}

function cachedOutline(shape: Shape, radius: number): string {
  const key = `${shape}${radius}`;
  if (!outlines.has(key)) outlines.set(key, outline(shape, radius));
  return outlines.get(key)!;
}

/** Past this many, markers of the full size would merge into one fat line. */
const LONG_RUN = 100;
const SHRUNK = [1, 0.8, 0.65, 0.5, 0.4, 0.3];

/** The largest of a few sizes that leaves a space before the next marker. */
function fittingRadius(radius: number, step: number): number {
  return radius * (SHRUNK.find((share) => 2.6 * share * radius <= step) ?? SHRUNK.at(-1)!);
}

/**
 * Many markers as one path, since an element each would be slow to update. A long run's markers shrink with its steps.
 * Leaving some out would make short steps look long, so only those within a pixel of the last are.
 */
export function markers(shape: Shape, points: Pixel[], radius: number): string {
  let path = "";
  let last: Pixel | undefined;
  for (const [k, point] of points.entries()) {
    if (!isNear(point) || (last && Math.abs(point.x - last.x) + Math.abs(point.y - last.y) < 1)) continue;
    const step = points.length > LONG_RUN ? pixelDistance(point, points[k + 1] ?? points[k - 1]) : Infinity;
    path += `M${xy((last = point))}${cachedOutline(shape, fittingRadius(radius, step))}`;
  }
  return path;
}
