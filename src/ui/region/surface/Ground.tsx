import { memo, type ReactNode } from "react";
import { type Box, contains, grow, unitCube } from "../../../geometry/box";
import { lineInCube } from "../../../geometry/clip";
import { WALL } from "../../../geometry/halfspace";
import { outlineIn } from "../../../geometry/polygon";
import { between, subtract, type Vector } from "../../../geometry/vector";
import { CAP } from "../../../solver/noIndex";
import { usePathAlone } from "../../../state/shown";
import { useView } from "../../../state/store";
import { Avoid } from "../../plot/Label";
import { polygon, polyline } from "../../plot/paths";
import { Goal } from "../Landmarks";
import { pathPoints, type Viewport } from "../shownRegion";

/** A line from where it first comes over the floor. */
function partOver(floor: Box, points: Vector[]): Vector[] {
  const first = points.findIndex((point) => contains(floor, point));
  if (first <= 0) return first === 0 ? points : [];
  const [inside, outside] = [points[first], points[first - 1]].map(unitCube(floor).into);
  const [, leaves = 0] = lineInCube(inside, subtract(outside, inside)) ?? [];
  return [between(points[first], points[first - 1], leaves), ...points.slice(first)];
}

/** The region on the floor, with the central path and the optimum. */
export const Ground = memo(function Ground({ viewport }: { viewport: Viewport }): ReactNode {
  const { region, visible, projection } = viewport;
  const floor = grow(visible, 1.0001);
  const edges = outlineIn(region.cap ? [...region.halfspaces, region.cap] : region.halfspaces, floor);
  const lines = (isOfKind: (constraint: number) => boolean): string =>
    edges
      .filter(({ constraint }) => isOfKind(constraint))
      .map(({ from, to }) => polyline([from, to].map(projection.toPixel)))
      .join("");
  const alone = usePathAlone();
  const path = useView("layers").includes("path") || alone ? pathPoints(region) : [];
  const points = partOver(floor, path).map(projection.toPixel);
  const corners = edges.map(({ from }) => projection.toPixel(from));
  return (
    <g className={alone ? "inert path-alone" : "inert"}>
      <path className="region" data-region d={polygon(corners)} />
      <path className="wall edges" d={lines((constraint) => constraint !== WALL && constraint !== CAP)} />
      <path className="wall edges cap" d={lines((constraint) => constraint === CAP)} />
      <path className="central-path" data-term="path" d={polyline(points)} />
      <Avoid these={[{ points, half: { x: 2, y: 2 }, weight: 3 }, { points: [...corners, ...corners.slice(0, 1)] }]} />
      <Goal viewport={viewport} />
    </g>
  );
});
