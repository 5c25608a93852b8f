import { type Pixel, pixelBetween } from "../../geometry/vector";
import { NOWHERE } from "../plot/nowhere";

/** Lines closer than this hide each other. */
const CLOSE = 2;
const STRIPE = 9;

/** A line that runs left to right, cut into upright stripes of width STRIPE. */
function stripesOf(points: Pixel[]): Pixel[][] {
  const stripes: Pixel[][] = [];
  for (let k = 1; k < points.length; k++) {
    const [from, to] = [points[k - 1], points[k]];
    if (!Number.isFinite(from.x + from.y + to.x + to.y)) continue;
    const at = (x: number): Pixel => pixelBetween(from, to, (x - from.x) / (to.x - from.x));
    for (let stripe = Math.floor(from.x / STRIPE); stripe * STRIPE <= to.x; stripe++) {
      const [left, right] = [stripe * STRIPE, (stripe + 1) * STRIPE];
      (stripes[stripe] ??= []).push(left > from.x ? at(left) : from, right < to.x ? at(right) : to);
    }
  }
  return stripes;
}

function coincide(a: Pixel | undefined, b: Pixel | undefined): boolean {
  return !!a && !!b && Math.abs(a.x - b.x) + Math.abs(a.y - b.y) < CLOSE;
}

/** Where lines coincide, each is drawn in every so many stripes, and none moves or is covered. */
export function interleave(lines: Pixel[][]): Pixel[][] {
  const striped = lines.map(stripesOf);
  return striped.map((stripes) =>
    Array.from(stripes).flatMap((piece, j) => {
      if (!piece) return [NOWHERE];
      const sharing = striped.filter(
        (other) => coincide(other[j]?.[0], piece[0]) && coincide(other[j].at(-1), piece.at(-1)),
      );
      return sharing[j % sharing.length] === stripes ? piece : [NOWHERE];
    }),
  );
}

/** Likewise for markers: of those that coincide at a step, one is drawn, and at the next step another. */
export function alternateMarkers(lines: Pixel[][]): Pixel[][] {
  return lines.map((points) =>
    points.filter((point, k) => {
      const sharing = lines.filter((other) => coincide(other[k], point));
      return sharing[k % sharing.length] === points;
    }),
  );
}

/** For each point, how many of the later ones would cover it. */
export function timesCovered(points: (Pixel | undefined)[]): number[] {
  return points.map((point, k) => points.slice(k + 1).filter((later) => coincide(later, point)).length);
}
