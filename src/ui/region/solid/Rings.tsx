import { maxIndex, mean, minIndex } from "d3-array";
import type { ReactNode } from "react";
import { convexHull } from "../../../geometry/hull";
import type { Pixel } from "../../../geometry/vector";
import { polygon, polyline } from "../../plot/paths";

/** A ring's two halves between its leftmost and rightmost points, the lower on the screen first. */
function halvesOf(ring: Pixel[]): Pixel[][] {
  const [from, to] = [minIndex(ring, ({ x }) => x), maxIndex(ring, ({ x }) => x)].sort((a, b) => a - b);
  const halves = [ring.slice(from, to + 1), [...ring.slice(to), ...ring.slice(0, from + 1)]];
  const [left, right] = [ring[from], ring[to]];
  const sag = (half: Pixel[]): number =>
    mean(half, ({ x, y }) => y - ((x - left.x) * (right.y - left.y)) / (right.x - left.x || 1))!;
  return sag(halves[0]) > sag(halves[1]) ? halves : halves.reverse();
}

export function outlineOf(points: Pixel[]): Pixel[] {
  return convexHull(points.map(({ x, y }) => [x, y])).map(([x, y]) => ({ x, y }));
}

interface RingsProps {
  rings: Pixel[][];
  /** The top ring of a cup that is open. */
  rim?: Pixel[];
  outline: Pixel[];
  fromBelow: boolean;
}

/** A convex surface as a stack of level rings, in the current colour. Its discs darken where they overlap, and its far side is faint. */
export function Rings({ rings, rim = [], outline, fromBelow }: RingsProps): ReactNode {
  const halves = rings.map(halvesOf);
  const side = (k: number): string => halves.map((each) => polyline(each[k])).join("");
  return (
    <>
      <path className="cup" d={polygon(outline)} />
      {rings.map((ring, k) => (
        <path key={k} className="cup-disc" d={polygon(ring)} />
      ))}
      <path className="cup-rings far" d={side(Number(!fromBelow))} />
      <path className="cup-rings" d={side(Number(fromBelow))} />
      <path className="cup-rim" d={polygon(rim)} />
    </>
  );
}
