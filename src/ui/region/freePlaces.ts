import { wallsOf } from "../../geometry/box";
import { clipByAll } from "../../geometry/clip";
import type { Pixel } from "../../geometry/vector";
import { type Obstacle, type Spot, touches } from "../plot/labelPlacer";
import type { Area, Size } from "../plot/Plot";

/** What it costs to cover each thing. Being smaller costs less than 5, so shrinking comes before covering a wall. */
export const COST = { step: Infinity, wall: 20, number: 6, spareWall: 6, ruler: 4, region: 4, trail: 2.5 };

/** What the dial and the locator keep off. */
export interface Surroundings {
  obstacles: Obstacle[];
  /** The region's outline, which is convex. */
  outline: Pixel[];
}

/** A box round a middle, and what it costs even where it covers nothing. */
export interface Place extends Pixel {
  half: Pixel;
  cost: number;
}

export interface DialPlace extends Place {
  radius: number;
  /** For the objective's text, if there is room for that. */
  caption?: Spot;
  inMargin?: boolean;
  /** The text's box. */
  also?: Place;
}

export interface LocatorPlace extends Place {
  /** Of the map. At 0 only the magnification is left. */
  scale: number;
}

/** A place in the margin covers nothing, since the picture is cut off there. */
export function costOf(
  place: Place & { also?: Place },
  { obstacles, outline }: Surroundings,
  enough = Infinity,
): number {
  const { x, y, half, also } = place;
  if (x < 0) return place.cost;
  let { cost } = place;
  for (const each of obstacles) if (cost < enough && touches(each, x, y, half)) cost += each.weight ?? 1;
  if (cost >= enough) return cost;
  const ring = outline.map((corner) => ({ point: [corner.x, corner.y], edge: -1 }));
  const box = wallsOf({ low: [x - half.x, y - half.y], high: [x + half.x, y + half.y] });
  if (clipByAll(ring, box, 0).length > 0) cost += COST.region;
  return also && costOf(also, { obstacles, outline: [] }, COST.wall) >= COST.wall ? cost + COST.wall : cost;
}

/** The place that costs least, if any costs less than `most`. */
export function cheapest<T extends Place>(places: T[], surroundings: Surroundings, most: number): T | undefined {
  let found: T | undefined;
  for (const place of places) {
    const cost = costOf(place, surroundings, most);
    if (cost < most) [found, most] = [place, cost];
  }
  return found;
}

/** Boxes in the corners, the given one first, and then halfway along the sides. `above` is kept free over each. */
function roundTheEdge({ width, height }: Size, half: Pixel, cost: number, firstDown: number, above = 0): Place[] {
  const [left, top] = [half.x + 3, half.y + 3 + above];
  const [right, bottom] = [width - left, height - half.y - 3];
  const shares = [1, firstDown, 0, firstDown, 0, 1 - firstDown, 1, 1 - firstDown, 1, 0.5, 0, 0.5, 0.5, 0, 0.5, 1];
  return Array.from({ length: 8 }, (_, k) => ({
    x: left + shares[2 * k] * (right - left),
    y: top + shares[2 * k + 1] * (bottom - top),
    half,
    cost: cost + k / 100 + (k < 4 ? 0 : 1),
  }));
}

const DIALS = [
  { radius: 27, cost: 0 },
  { radius: 17, cost: 1.5 },
  { radius: 12, cost: 2.8 },
];
/** Above the dial, for the objective's text. */
const CAPTION = { width: 110, height: 18, costToDrop: 1.7 };

/** Counted from the area's corner. An area with a left margin has one more place, where the two margins meet. */
export function dialPlaces(area: Area): DialPlace[] {
  const { width, height } = area;
  const fitting = DIALS.filter(({ radius }) => 9 * radius < width && 6 * radius < height);
  const places = fitting.flatMap(({ radius, cost }): DialPlace[] => {
    // The arrow's tip has a halo, which reaches beyond the dial.
    const half = { x: 1.2 * radius + 3, y: 1.2 * radius + 3 };
    const captioned = roundTheEdge(area, half, cost, 0, CAPTION.height).map((place) => {
      const inward = place.x < width / 2 ? 1 : -1;
      const caption = { x: place.x - inward * half.x, y: place.y - half.y - 8, side: { x: inward, y: 0 } };
      const also = { ...caption, x: caption.x + (inward * CAPTION.width) / 2, half: { x: CAPTION.width / 2, y: 7 } };
      return { ...place, radius, caption, also: { ...also, cost: 0 } };
    });
    const bare = roundTheEdge(area, half, cost + CAPTION.costToDrop, 0).map((place) => ({ ...place, radius }));
    return width > 2 * CAPTION.width ? [...captioned, ...bare] : bare;
  });
  if (area.x < 24) return places;
  const [x, y] = [14 - area.x, height + 20];
  const caption = { x: x + 16, y: y + 7, side: { x: 1, y: 0 } };
  return [...places, { x, y, half: { x: 12, y: 12 }, cost: 3.9, radius: 12, inMargin: true, caption }];
}

export const LOCATOR = { width: 70, mapHeight: 46, captionHeight: 16 };

export function locatorPlaces(size: Size): LocatorPlace[] {
  return [1, 0.7, 0].flatMap((scale, k) => {
    const half = {
      x: scale === 1 ? LOCATOR.width / 2 : 27,
      y: (scale * LOCATOR.mapHeight + LOCATOR.captionHeight) / 2,
    };
    const fits = scale === 0 || (7 * half.x < size.width && 6 * half.y < size.height);
    return fits ? roundTheEdge(size, half, [0, 1.5, 4.5][k], 1).map((place) => ({ ...place, scale })) : [];
  });
}
