import type { ReactNode } from "react";
import { type Pixel, pixelBetween, pixelDistance } from "../../geometry/vector";
import { Placed } from "./Label";
import { around, PRIORITY } from "./labelPlacer";
import { arrow, isNear } from "./paths";

const RADIUS = 7.5;
const halfOf = (pivot: number): Pixel => ({ x: Math.max(RADIUS, 2 + 3 * String(pivot).length), y: RADIUS });
/** On a shorter edge an arrowhead would run into the numbers. */
const SHORTEST_EDGE = 30;

/** For a method that walks along edges: which way it goes on each, and the number of the pivot to each corner. */
export function Pivots({ points, ahead }: { points: Pixel[]; ahead: Pixel[] }): ReactNode {
  const heads = points.slice(1).map((to, k) => {
    const length = pixelDistance(points[k], to);
    return length < SHORTEST_EDGE ? "" : arrow([points[k], pixelBetween(points[k], to, 0.5 + 6 / length)], 12).head;
  });
  const numbered: { at: Pixel; pivot: number }[] = [];
  for (const [pivot, at] of [...points, ...ahead].entries()) {
    if (isNear(at) && numbered.every((other) => pixelDistance(other.at, at) > 2 * halfOf(pivot).x + 2))
      numbered.push({ at, pivot });
  }
  return (
    <>
      <path className="stride-head" d={heads.join("")} />
      {numbered.map(({ at, pivot }) => (
        <Placed key={pivot} spots={[at, ...around(at, 11)]} half={halfOf(pivot)} priority={PRIORITY.remark} stays>
          <g className={pivot < points.length ? "pivot" : "pivot to-come"}>
            <ellipse rx={halfOf(pivot).x} ry={RADIUS} />
            <text className="middle" y={3.5}>
              {pivot}
            </text>
          </g>
        </Placed>
      ))}
    </>
  );
}
