import { range } from "d3-array";
import { type ReactNode, useMemo } from "react";
import { colourOf } from "../../plot/colour";
import { acrossFrom } from "../../../geometry/skeleton";
import { add, scale, unit, type Vector } from "../../../geometry/vector";
import type { Iteration } from "../../../solution/iteration";
import { type Barrier, levelRing, reachOf } from "../../../solver/barrier";
import { dikinAxes } from "../../../solver/dikin";
import { lift } from "../../../solver/form";
import { polygon, polyline } from "../../plot/paths";
import { barrierOn } from "../barrierOn";
import { type Viewport, coordinates, positionOf } from "../shownRegion";
import { outlineOf, Rings } from "../solid/Rings";
import { ellipse, mix, onScreen, outlineWeights } from "./ellipses";

interface CurvatureProps {
  viewport: Viewport;
  iteration: Iteration;
}

/** Above the barrier's minimum, in units of μ. */
const CONTOUR_HEIGHTS = [0.125, 0.5, 1.125, 2, 3.125, 4.5];
const SURFACE_HEIGHT = 2;
const SLICES = 11;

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

/** Horizontal slices of one level surface, along the diameter on which their middles would lie if it were an ellipsoid. */
function slicesOf(barrier: Barrier): Vector[][] {
  const rises = unit(barrier.axes.map((axis) => axis[2]));
  const [upward, ...across] = [rises, ...acrossFrom(rises)].map((weights) => mix(barrier.axes, weights));
  const [below, above] = [-1, 1].map((sign) => sign * reachOf(barrier, SURFACE_HEIGHT, [0, 0, 0], scale(upward, sign)));
  return range(SLICES).map((k) => {
    const share = (1 - Math.cos((Math.PI * (k + 0.4)) / (SLICES - 0.2))) / 2;
    return levelRing(barrier, SURFACE_HEIGHT, scale(upward, below + share * (above - below)), across);
  });
}

/** The barrier function whose minimiser is the current target: its contours, or in a solid one level surface. */
export function BarrierLevels({ viewport: { region, projection }, mu }: { viewport: Viewport; mu: number }): ReactNode {
  const levels = useMemo(() => {
    const barrier = mu > 0 && region.form!.d > 1 ? barrierOn(region, mu) : null;
    if (barrier?.mu !== mu) return [];
    const { form, u } = barrier;
    const rings = form.d === 3 ? slicesOf(barrier) : CONTOUR_HEIGHTS.map((height) => levelRing(barrier, height));
    return rings.map((ring) => ring.map((offset) => coordinates(region, lift(form, add(u, offset)))));
  }, [region, mu]);
  const rings = levels.map((ring) => ring.map(projection.toPixel));
  if (region.form!.d < 3 || rings.length === 0)
    return (
      <path className="barrier" data-term="barrier" d={rings.map((ring) => polyline([...ring, ring[0]])).join("")} />
    );
  return (
    <g className="bowl" data-term="barrier">
      <Rings rings={rings} outline={outlineOf(rings.flat())} fromBelow={projection.toward[2] < 0} />
    </g>
  );
}
