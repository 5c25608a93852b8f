import type { ReactNode } from "react";
import { colourOf } from "../../plot/colour";
import type { Pixel, Vector } from "../../../geometry/vector";
import type { Iteration } from "../../../solution/iteration";
import { barrierContours, dikinAxes } from "../../../solver/dikin";
import { coordinatesOf, lift, slacksAt } from "../../../solver/form";
import { polygon, polyline } from "../../plot/paths";
import { type Viewport, centralPointAt, coordinates, positionOf } from "../shownRegion";
import { ellipse, mix, onScreen, outlineWeights } from "./ellipses";

interface CurvatureProps {
  viewport: Viewport;
  iteration: Iteration;
}

const BARRIER_DROPS = [0.125, 0.5, 1.125, 2, 3.125, 4.5];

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

/** Contours of the barrier function whose top is the current target. In a solid, on a plane through the target. */
export function Barrier({ viewport, mu }: { viewport: Viewport; mu: number }): ReactNode {
  const { region, projection } = viewport;
  const form = region.form!;
  const target = centralPointAt(region, mu);
  if (!target || form.d < 2) return null;
  const centre = [...coordinatesOf(form, target)];
  const slack = slacksAt(form, centre);
  const axes = slack.every((value) => value > 0) ? dikinAxes(form, slack) : [];
  if (axes.length === 0) return null;
  const across = outlineWeights(axes.map((axis) => onScreen(viewport, form, axis))).map((weights) =>
    mix(axes, weights),
  );
  const rings = barrierContours(form, centre, across, mu, BARRIER_DROPS, form.n > 20 ? 48 : 160);
  const pixelOf = (u: Vector): Pixel => projection.toPixel(coordinates(region, lift(form, u)));
  return (
    <path
      className="barrier"
      data-term="barrier"
      d={rings.map((ring) => polyline([...ring, ring[0]].map(pixelOf))).join("")}
    />
  );
}
