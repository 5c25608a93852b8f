import { clamp, type Pixel, pixelBetween, pixelDistance } from "../../geometry/vector";

/** The lower chooses first. */
export const PRIORITY = { title: 0, remark: 1, number: 2, name: 3, tick: 4, aside: 5, level: 6 };

/** A place for a label's middle. With a `side`, the label lies to that side of the point instead, touching it. */
export interface Spot extends Pixel {
  side?: Pixel;
}

export interface LabelRequest {
  /** The best first. */
  spots: Spot[];
  priority: number;
  /** How far it may be pushed to bring it inside its area. */
  slide?: number;
  /** Whether it is better left out than laid over a line. */
  avoidsLines?: boolean;
  /** Whether it belongs on a line, and so gives way only to what no label may cover. */
  stays?: boolean;
}

/** A part of a plot. The points of a candidate or an obstacle count from its corner. */
export interface Bounds extends Pixel {
  width: number;
  height: number;
}

export interface Candidate extends LabelRequest {
  area: Bounds;
  half: Pixel;
  /** The index of the spot that it had last time, or −1 if it had none. */
  held?: number;
}

/** A line, or a single point, thickened by `half`. */
export interface Obstacle {
  points: Pixel[];
  half?: Pixel;
  /** What it costs to cover it. No label covers one of infinite weight. */
  weight?: number;
}

export interface Placement extends Pixel {
  spot: number;
}

const THIN = { x: 1, y: 1 };
/** A label that was left out comes back only with this much to spare, so that it does not blink. Ticks cannot wait. */
const SPARE = 3;
const SIDES = [-1, 0, 1, 0, 0, -1, 0, 1, -1, -1, 1, -1, -1, 1, 1, 1];

/** The eight spots round a point. */
export function around({ x, y }: Pixel, gap: number): Spot[] {
  return Array.from({ length: 8 }, (_, k) => {
    const side = { x: SIDES[2 * k], y: SIDES[2 * k + 1] };
    const reach = k < 4 ? gap : 0.7 * gap;
    return { x: x + reach * side.x, y: y + reach * side.y, side };
  });
}

/** Evenly spaced points along a line. */
export function stopsAlong(points: Pixel[], spacing = 9, most = 200): Pixel[] {
  const stops: Pixel[] = [];
  let owed = 0;
  for (let k = 1; k < points.length && stops.length < most; k++) {
    const length = pixelDistance(points[k - 1], points[k]) || 0;
    for (; owed < length && stops.length < most; owed += spacing)
      stops.push(pixelBetween(points[k - 1], points[k], owed / length));
    owed -= length;
  }
  return stops;
}

/** A round thing that no label may cover. */
export function solidAt(at: Pixel, radius: number): Obstacle {
  return { points: [at], half: { x: radius, y: radius }, weight: Infinity };
}

/** Whether an obstacle reaches into the box of this middle and half size. */
export function touches({ points, half = THIN }: Obstacle, x: number, y: number, size: Pixel): boolean {
  const [across, down] = [size.x + half.x, size.y + half.y];
  return points.some((to, k) => {
    const from = points[k - 1] ?? to;
    const [dx, dy] = [(to.x - from.x) / 2, (to.y - from.y) / 2];
    const [mx, my] = [from.x + dx - x, from.y + dy - y];
    // A box and a segment are apart if they are so across, down, or square to the segment.
    return (
      Math.abs(mx) < across + Math.abs(dx) &&
      Math.abs(my) < down + Math.abs(dy) &&
      Math.abs(mx * dy - my * dx) <= across * Math.abs(dy) + down * Math.abs(dx)
    );
  });
}

/**
 * Gives each candidate, by priority, the spot inside its area that covers no other and the least of the obstacles, or none.
 * While the picture is `moving`, a candidate keeps its spot for as long as it can, whatever lines pass under it.
 */
export function placeAll(
  candidates: Candidate[],
  obstacles: (Obstacle & { area: Bounds })[],
  moving: boolean,
): Map<Candidate, Placement> {
  const placed = new Map<Candidate, Placement>();
  const taken: { at: Pixel; half: Pixel }[] = [];
  const solids = obstacles.filter(({ weight }) => weight === Infinity);

  for (const candidate of candidates.toSorted((a, b) => a.priority - b.priority)) {
    const { spots, area, half, slide = 0, avoidsLines, stays, held } = candidate;
    const spare = (moving && held === -1 && spots.length > 1 ? SPARE : 0) + (avoidsLines ? 1.5 : 0);
    let least = Infinity;
    const attempt = (spot: number, among: typeof obstacles): void => {
      const { x, y, side } = spots[spot];
      const wanted = { x: x + (side?.x ?? 0) * half.x, y: y + (side?.y ?? 0) * half.y };
      const inside = {
        x: clamp(wanted.x, half.x, area.width - half.x),
        y: clamp(wanted.y, half.y, area.height - half.y),
      };
      const at = { x: area.x + inside.x, y: area.y + inside.y, spot };
      const fits = 2 * half.x <= area.width + 0.1 && 2 * half.y <= area.height + 0.1;
      const overprints = (other: (typeof taken)[number]): boolean =>
        Math.abs(other.at.x - at.x) < other.half.x + half.x + spare &&
        Math.abs(other.at.y - at.y) < other.half.y + half.y + spare;
      if (!(fits && pixelDistance(wanted, inside) <= slide) || taken.some(overprints)) return;
      let cost = 0;
      for (const each of among) {
        if (cost < least && touches(each, at.x - each.area.x, at.y - each.area.y, half))
          cost += avoidsLines ? Infinity : (each.weight ?? 1);
      }
      if (cost >= least) return;
      least = cost;
      placed.set(candidate, at);
    };
    if (moving && spots[held ?? -1]) attempt(held!, solids);
    for (let spot = 0; spot < spots.length && least > 0; spot++) attempt(spot, stays ? solids : obstacles);
    if (least < Infinity) taken.push({ at: placed.get(candidate)!, half });
  }
  return placed;
}
