import type { ReactNode } from "react";
import { colourOf } from "../../plot/colour";
import type { Iteration } from "../../../solution/iteration";
import { dikinAxes } from "../../../solver/dikin";
import { polygon, polyline } from "../../plot/paths";
import { type Viewport, positionOf } from "../shownRegion";
import { ellipse, mix, onScreen, outlineWeights } from "./ellipses";

interface CurvatureProps {
  viewport: Viewport;
  iteration: Iteration;
}

/** The ellipse in which the barrier's quadratic model is trusted. It always fits inside the region. */
export function Dikin({ viewport, iteration: { method, iterate } }: CurvatureProps): ReactNode {
  const { region, projection } = viewport;
  const form = region.form!;
  const axes = dikinAxes(form, iterate[region.slacks]);
  const drawn = axes.map((axis) => onScreen(viewport, form, axis));
  if (axes.length === 0 || !drawn.every(({ x, y }) => Number.isFinite(x + y))) return null;
  const centre = projection.toPixel(positionOf(region, iterate));
  const [a, b] = outlineWeights(drawn).map((weights) => onScreen(viewport, form, mix(axes, weights)));
  const rings =
    region.axes.length === 3 && drawn.length === 3
      ? drawn.map((axis, j) => ellipse(centre, axis, drawn[(j + 1) % 3]))
      : [];
  return (
    <g className={colourOf(method)}>
      <path className="dikin" data-term="dikinEllipse" d={polygon(ellipse(centre, a, b))} />
      <path className="dikin-rings" d={rings.map(polyline).join("")} />
    </g>
  );
}
