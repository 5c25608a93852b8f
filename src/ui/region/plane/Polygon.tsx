import { range } from "d3-array";
import { memo, type ReactNode } from "react";
import { outlineIn } from "../../../geometry/polygon";
import { offset, pixelBetween, pixelDistance } from "../../../geometry/vector";
import { selectedConstraint } from "../../../state/pairs";
import { litConstraint, useStore } from "../../../state/store";
import { Avoid, Label } from "../../plot/Label";
import { PRIORITY } from "../../plot/labelPlacer";
import { polygon, polyline } from "../../plot/paths";
import { optimalFaceWalls, roleOf } from "../constraintRole";
import type { Viewport } from "../shownRegion";
import { type Outline, type Wall, wallOf } from "./walls";

interface PolygonProps {
  viewport: Viewport;
  outline: Outline;
}

const lineOf = ({ from, to }: Wall): string => polyline([from, to]);

/** Short strokes that point to the side a constraint allows. */
function bristles({ from, to, outward }: Wall): string {
  const count = Math.ceil(pixelDistance(from, to) / 14);
  const roots = range(count).map((k) => pixelBetween(from, to, (k + 0.5) / count));
  return roots.map((root) => polyline([root, offset(root, outward, -7)])).join("");
}

function gridLines({ visible: { low, high }, grid, projection, width, height }: Viewport): string {
  const lines = [0, 1].map((j) => {
    if (grid[j] * projection.units[j] < 8) return [];
    const cells = range(Math.ceil(low[j] / grid[j]), high[j] / grid[j]);
    return cells.map((cell) => projection.toPixel([cell * grid[j], cell * grid[j]]));
  });
  return (
    lines[0].map(({ x }) => `M${x.toFixed(1)} 0v${height}`).join("") +
    lines[1].map(({ y }) => `M0 ${y.toFixed(1)}h${width}`).join("")
  );
}

function Highlights({ viewport, outline: { walls } }: PolygonProps): ReactNode {
  const selected = useStore(selectedConstraint);
  const lit = useStore(litConstraint);
  const linesOf = (constraint?: number): string =>
    walls
      .filter(
        ({ halfspace }) => constraint !== undefined && halfspace.constraint === wallOf(viewport.region, constraint),
      )
      .map(lineOf)
      .join("");
  return (
    <>
      <path className="selected-wall" data-term="pair" d={linesOf(selected)} />
      <path className="lit-wall" d={linesOf(lit)} />
    </>
  );
}

export const Polygon = memo(function Polygon({ viewport, outline }: PolygonProps): ReactNode {
  const { region, projection, visible } = viewport;
  const { corners, walls, opening } = outline;
  const inRole = (role: string): Wall[] =>
    walls.filter(({ halfspace }) => roleOf(region, halfspace.constraint) === role);
  const optimal = optimalFaceWalls(region);
  const allowedBy = ({ halfspace }: Wall): string =>
    polygon(outlineIn([halfspace], visible).map(({ from }) => projection.toPixel(from)));
  const gap = opening && [0.5, 0.3, 0.7, 0.1, 0.9].map((share) => pixelBetween(...opening, share));
  return (
    <g className="inert">
      <path className="region" data-term="region" data-region d={polygon(corners)} />
      <path className="grid" d={gridLines(viewport)} />
      {inRole("conflict").map((wall, k) => (
        <path key={k} className="allowed-side" d={allowedBy(wall)} />
      ))}
      <Highlights {...{ viewport, outline }} />
      <path
        className="spare-wall"
        d={inRole("")
          .filter(({ isEdge }) => !isEdge)
          .map(lineOf)
          .join("")}
      />
      <path
        className="wall"
        data-term="wall"
        d={inRole("")
          .filter(({ isEdge }) => isEdge)
          .map(lineOf)
          .join("")}
      />
      <path className="wall cap" data-term="cap" d={inRole("cap").map(lineOf).join("")} />
      <path className="wall conflict" data-term="conflict" d={inRole("conflict").map(lineOf).join("")} />
      <path className="bristles" d={inRole("conflict").map(bristles).join("")} />
      {region.analysis.faceDimension === 1 && (
        <path
          className="optimal-edge"
          d={walls
            .filter((w) => w.isEdge && optimal.includes(w.halfspace.constraint))
            .map(lineOf)
            .join("")}
        />
      )}
      <Avoid these={walls.map(({ from, to, isEdge }) => ({ points: [from, to], weight: isEdge ? 1 : 0.2 }))} />
      {gap && (
        <Label at={gap} slide={Infinity} priority={PRIORITY.aside} className="aside" term="region">
          the region goes on…
        </Label>
      )}
    </g>
  );
});
