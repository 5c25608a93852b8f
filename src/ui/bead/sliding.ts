import { trim } from "../../geometry/tidy";
import { clamp, maxNorm, type Pixel, pixelBetween, pixelDistance } from "../../geometry/vector";
import type { Analysis } from "../../solution/analysis";
import { beadMu } from "../../solution/currentMu";
import { getState, setView } from "../../state/store";
import { pathOnScreen, pathPixelAt } from "../region/pathOnScreen";
import { pathPoints, type Viewport } from "../region/shownRegion";

/** One press of a key, in powers of ten. */
export const KEY_STRIDE = 0.1;
/** The slider ends where the path is within these shares of its length from its ends. */
const AT_REST = { above: 1e-2, below: 1e-4 };

/** The μ of the path's point nearest to a pixel, with no more digits than the picture can tell apart. */
export function muNearest(viewport: Viewport, pixel: Pixel): number {
  const all = pathOnScreen(viewport);
  // Towards either end, powers of ten of μ are heaped on one pixel.
  const clear = all.filter((point) => [all[0], all.at(-1)!].every((end) => pixelDistance(point, end) > 0.5));
  const points = clear.length > 1 ? clear : all;
  let best = { distance: Infinity, mu: points[0].mu };
  points.slice(1).forEach((to, k) => {
    const from = points[k];
    const along = (pixel.x - from.x) * (to.x - from.x) + (pixel.y - from.y) * (to.y - from.y);
    const share = clamp(along / pixelDistance(from, to) ** 2 || 0, 0, 1);
    const distance = pixelDistance(pixel, pixelBetween(from, to, share));
    if (distance < best.distance) best = { distance, mu: from.mu * (to.mu / from.mu) ** share };
  });
  const exact = pathPixelAt(viewport, best.mu);
  for (let digits = 1; digits < 15; digits++) {
    const mu = trim(best.mu, digits);
    if (pixelDistance(pathPixelAt(viewport, mu), exact) < 1) return mu;
  }
  return best.mu;
}

/** The next μ to that side which an arrow key points to. Straight across the path, up and right raise it. */
export function muAfterKey(viewport: Viewport, mu: number, arrow: Pixel): number {
  const notch = Math.round(Math.log10(mu) / KEY_STRIDE);
  const [lower, higher] = [notch - 1, notch + 1].map((each) => trim(10 ** (each * KEY_STRIDE), 2));
  const [from, to] = [lower, higher].map((each) => pathPixelAt(viewport, each));
  const along = (to.x - from.x) * arrow.x + (to.y - from.y) * arrow.y;
  return (Math.abs(along) > 1e-3 * pixelDistance(from, to) ? along : arrow.x - arrow.y) > 0 ? higher : lower;
}

/** The powers of ten of μ between which the bead moves. */
export function decadesOf({ region, barrier }: Analysis): [low: number, high: number] {
  const { mu } = region.path!;
  const points = pathPoints(region);
  const spans = points[0].map((_, j) => Math.max(...points.map((point) => Math.abs(point[j] - points.at(-1)![j]))));
  const noise = 1e-9 * maxNorm(points.at(-1)!);
  const isAway = (end: number[], share: number) => (point: number[]) =>
    point.some((value, j) => spans[j] > noise && Math.abs(value - end[j]) > share * spans[j]);
  const middle = Math.round(Math.log10(barrier!.automaticMu));
  // An open region's path has no first point.
  if (!region.centre) return [middle - 4, middle + 1];
  const [top, bottom] = [
    points.findIndex(isAway(points[0], AT_REST.above)),
    points.findLastIndex(isAway(points.at(-1)!, AT_REST.below)),
  ];
  return top < 0 ? [middle - 3, middle + 3] : [Math.floor(Math.log10(mu[bottom])), Math.ceil(Math.log10(mu[top]))];
}

/** A clicker's press is this many powers of ten. */
const CLICK_STRIDE = 0.5;

/**
 * Moves the bead on down the path, or back, and says whether it could. In a scene that opens at `from`, it keeps to
 * the two powers of ten below that.
 */
export function stepBead(direction: 1 | -1, from?: number | null): boolean {
  const { solution, view } = getState();
  const mu = solution && view.hide.includes("all") && beadMu(solution, view.mu);
  if (!mu) return false;
  const top = from === undefined ? null : Math.log10(beadMu(solution, from)!);
  const [low, high] = top === null ? decadesOf(solution.analysis) : [top - 2, top];
  const next = beadMu(solution, trim(10 ** clamp(Math.log10(mu) - direction * CLICK_STRIDE, low, high), 2))!;
  // Less than this is the rounding of μ.
  if (direction * Math.log10(mu / next) < KEY_STRIDE) return false;
  setView({ mu: next });
  return true;
}
