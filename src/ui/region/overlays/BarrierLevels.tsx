import { range } from "d3-array";
import { type ReactNode, useMemo } from "react";
import { acrossFrom } from "../../../geometry/skeleton";
import { add, scale, unit, type Vector } from "../../../geometry/vector";
import { type Barrier, levelRing, reachOf } from "../../../solver/barrier";
import { lift } from "../../../solver/form";
import { Label } from "../../plot/Label";
import { PRIORITY } from "../../plot/labelPlacer";
import { polyline } from "../../plot/paths";
import { barrierOn } from "../barrierOn";
import { coordinates, type ShownRegion, type Viewport } from "../shownRegion";
import { outlineOf, Rings } from "../solid/Rings";
import { mix } from "./ellipses";

/** Above the barrier's minimum, in units of μ. */
const CONTOUR_HEIGHTS = [0.125, 0.5, 1.125, 2, 3.125, 4.5];
const SURFACE_HEIGHT = 2;
const SLICES = 11;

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

/** The rings in the picture's coordinates, or why there are none. */
export function barrierRings(region: ShownRegion, mu: number | undefined): Vector[][] | string {
  if (region.kind === "shadow") return "A projection cannot show the barrier";
  if (region.analysis.diagnosis.status !== "optimal") return "With no optimum the barrier has no lowest point";
  if (!region.path || region.form!.d < 2) return "The barrier’s contours need two dimensions";
  if (!mu) return "With no μ to aim at there is no barrier";
  const barrier = barrierOn(region, mu);
  if (barrier?.mu !== mu) return "This μ is too small for the barrier to be drawn";
  const { form, u } = barrier;
  const rings = form.d === 3 ? slicesOf(barrier) : CONTOUR_HEIGHTS.map((height) => levelRing(barrier, height));
  return rings.map((ring) => ring.map((offset) => coordinates(region, lift(form, add(u, offset)))));
}

/** The barrier function whose minimiser is the current target: its contours, or in a solid one level surface. */
export function BarrierLevels({ viewport, mu }: { viewport: Viewport; mu: number | undefined }): ReactNode {
  const { region, projection, width, height } = viewport;
  const levels = useMemo(() => barrierRings(region, mu), [region, mu]);
  if (typeof levels === "string") {
    const spots = [10, height - 10, height / 2].map((y) => ({ x: width / 2, y }));
    return (
      <Label at={spots} priority={PRIORITY.remark} slide={Infinity} className="aside" term="barrier">
        {levels}
      </Label>
    );
  }
  const rings = levels.map((ring) => ring.map(projection.toPixel));
  return region.form!.d < 3 ? (
    <path className="barrier" data-term="barrier" d={rings.map((ring) => polyline([...ring, ring[0]])).join("")} />
  ) : (
    <g className="bowl" data-term="barrier">
      <Rings rings={rings} outline={outlineOf(rings.flat())} fromBelow={projection.toward[2] < 0} />
    </g>
  );
}
