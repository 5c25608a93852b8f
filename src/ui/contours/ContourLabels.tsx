import type { ReactNode } from "react";
import { methodOf, type NewtonId } from "../../methods/list";
import { type Pixel } from "../../geometry/vector";
import { formatNumber } from "../../words/format";
import { colourOf } from "../plot/colour";
import { Avoid, Label } from "../plot/Label";
import { around, type Obstacle, PRIORITY, solidAt, type Spot, stopsAlong } from "../plot/labelPlacer";
import type { Construction } from "./construction";
import type { Contour } from "./curves";
import type { PairPlane } from "./plane";
import type { TermId } from "../../teaching/glossary/glossary";

/** With more pairs than this, their numbers would hide them. */
const MOST_NUMBERED = 24;

export type Remark = [text: string, term: TermId];

interface ContourLabelsProps {
  method: NewtonId;
  plane: PairPlane;
  zero: Pixel[];
  contours: Contour[];
  constructions: Construction[];
  pairLabels: string[];
  /** The bold curve’s equation. */
  target: string;
  remarks: Remark[];
}

/** Down the right edge, and then down the left. */
function remarkSpots({ width, corner }: PairPlane): Spot[] {
  return [-1, 1].flatMap((x) =>
    [10, 26, 42, 58, 74].map((y) => ({ x: x < 0 ? width - 3 : corner.x + 3, y, side: { x, y: 0 } })),
  );
}

function obstaclesOf({ here, full, taken, anchors }: Construction): Obstacle[] {
  return [
    solidAt(here, 4.5),
    ...[...anchors, full.at(-1)!, taken].map((point) => ({ ...solidAt(point, 4), weight: 3 })),
    ...[full, [here, taken]].map((points) => ({ points, half: { x: 2, y: 2 }, weight: 2 })),
    ...anchors.map((anchor) => ({ points: [here, anchor] })),
  ];
}

/** Spots along a curve, on each of these sides of it. */
function beside(stops: Pixel[], sides: Pixel[]): Spot[] {
  return stops.flatMap(({ x, y }) => sides.map((side) => ({ x: x + 5 * side.x, y: y + 4 * side.y, side })));
}

const [ABOVE, BELOW] = [
  { x: 1, y: -1 },
  { x: -1, y: 1 },
];

/** Names for the lines. A level that finds no room near the plot's edge goes unlabelled. */
export function ContourLabels({
  method,
  plane,
  zero,
  contours,
  constructions,
  pairLabels,
  target,
  remarks,
}: ContourLabelsProps): ReactNode {
  const { corner, width } = plane;
  const few = constructions.length <= MOST_NUMBERED ? constructions : [];
  const line = constructions[0]?.line ?? [];
  // g's contours spread out along the right edge and h's along the top, which leaves the other edge free.
  const { name: lineName, meets } = methodOf(method).line;
  const fromTop = meets[0] === "s";
  const stopsOn = (points: Pixel[], spacing?: number): Pixel[] =>
    stopsAlong(points, spacing).filter(({ x, y }) => x >= corner.x && x < width && y > 0 && y <= corner.y);
  const endsOf = (points: Pixel[]): Pixel[] => {
    const stops = stopsOn(points);
    const [top, right] = [stops.slice(0, 7), stops.slice(-8).reverse()];
    return fromTop ? [...top, ...right] : [...right, ...top];
  };
  const greyEdge = [{ x: corner.x, y: 0 }, corner, { x: width, y: corner.y }];

  return (
    <>
      <Avoid
        these={[{ points: zero, weight: 2 }, { points: line }, { points: greyEdge }, ...few.flatMap(obstaclesOf)]}
      />
      {remarks.map(([remark, term]) => (
        <Label key={remark} term={term} at={remarkSpots(plane)} priority={PRIORITY.title} className="strong aside">
          {remark}
        </Label>
      ))}
      {few.length > 1 &&
        few.map(({ pair, here }) => (
          <Label key={pair} at={around(here, 7)} priority={PRIORITY.number} className="strong">
            {pairLabels[pair]}
          </Label>
        ))}
      <Label
        at={beside(fromTop ? stopsOn(zero, 14).toReversed() : stopsOn(zero, 14), [ABOVE])}
        className="symbol zero-label"
        term="curve"
      >
        {target}
      </Label>
      <Label
        at={beside(stopsOn(line, 14), [BELOW, ABOVE])}
        priority={PRIORITY.aside}
        term={(["line", "tangent", "chord"] as const)[meets.length]}
        className={`own-colour ${colourOf(method)}`}
      >
        {lineName}
      </Label>
      {contours.map(({ level, points }, k) => (
        <Label key={k} at={endsOf(points)} priority={PRIORITY.level} className="level-label" term="level" avoidsLines>
          {formatNumber(level)}
        </Label>
      ))}
    </>
  );
}
