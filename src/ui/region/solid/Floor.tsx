import { memo, type ReactNode } from "react";
import { colourOf } from "../../plot/colour";
import { contains, grow, middleOf } from "../../../geometry/box";
import { convexHull } from "../../../geometry/hull";
import type { Solid } from "../../../geometry/solid";
import { between, clamp, offset, type Pixel, pixelBetween, pixelDistance, type Vector } from "../../../geometry/vector";
import { straddle, useMovingStep } from "../../../state/motion";
import { useView } from "../../../state/store";
import { Label } from "../../plot/Label";
import { PRIORITY, type Spot } from "../../plot/labelPlacer";
import { markers } from "../../plot/markers";
import { polygon, polyline } from "../../plot/paths";
import { linearTicks } from "../../plot/ticks";
import { pointAtStep, type Track } from "../../plot/Trails";
import { AxisName } from "../AxisName";
import { type Viewport, positionOf } from "../shownRegion";

/** The ends of the box's edge on which an axis is marked: the floor's two front edges, and the leftmost upright. */
function rulerOf({ visible: { low, high }, projection }: Viewport, axis: number): [Vector, Vector] {
  const corners = [low, [high[0], low[1], low[2]], [low[0], high[1], low[2]], [high[0], high[1], low[2]]];
  const starts = corners.filter((corner) => corner[axis] === low[axis]);
  const score = (corner: Vector): number => {
    const { x, y } = projection.toPixel(corner.with(axis, (low[axis] + high[axis]) / 2));
    return axis === 2 ? -x : y - 1e-3 * x;
  };
  const from = starts.reduce((best, corner) => (score(corner) > score(best) ? corner : best));
  return [from, from.with(axis, high[axis])];
}

const markedAxes = ({ bare }: Viewport): number[] => (bare ? [] : [0, 1, 2]);

export function rulersOf(viewport: Viewport): Pixel[][] {
  return markedAxes(viewport).map((axis) => rulerOf(viewport, axis).map(viewport.projection.toPixel));
}

/** An axis that is no variable: its title, and its ticks' places in the box and labels. */
export interface Scale {
  title: string;
  values: number[];
  labels: string[];
}

function Ruler({ viewport, axis, scale }: { viewport: Viewport; axis: number; scale?: Scale }): ReactNode {
  const { projection, visible, region } = viewport;
  const [from, to] = rulerOf(viewport, axis);
  const ends = [from, to].map(projection.toPixel);
  const length = pixelDistance(ends[0], ends[1]);
  if (length < 24) return null;
  const ticks = scale
    ? { ...scale, factored: "" }
    : linearTicks(visible.low[axis], visible.high[axis], clamp(Math.round(length / 40), length > 70 ? 4 : 2, 6));
  const [middle, centre] = [between(from, to, 0.5), middleOf(visible)].map(projection.toPixel);
  const across = { x: (ends[1].y - ends[0].y) / length, y: (ends[0].x - ends[1].x) / length };
  const side = Math.sign(across.x * (middle.x - centre.x) + across.y * (middle.y - centre.y)) || 1;
  const out = (at: Pixel, pixels: number): Pixel => offset(at, across, side * pixels);
  const places = ticks.values.map((value) => projection.toPixel(from.with(axis, value)));
  const outward = { x: side * across.x, y: side * across.y };
  const clear = (at: Pixel, pixels: number): Spot => ({ ...out(at, pixels), side: outward });
  const widest = Math.max(0, ...ticks.labels.map((label) => label.length));
  const titleGap = (scale ? 13 : 9) + 12 * Math.abs(across.y) + 6.5 * widest * Math.abs(across.x);
  const title = scale?.title ?? region.axisNames[axis] + ticks.factored;
  const titleSpots = [titleGap, 5].flatMap((gap) =>
    [0.5, 0.3, 0.7].map((share) => clear(pixelBetween(ends[0], ends[1], share), gap)),
  );
  return (
    <>
      <path className="axis" d={polyline(ends) + places.map((at) => polyline([at, out(at, 4)])).join("")} />
      {places.map((at, k) => (
        <Label
          key={k}
          at={[clear(at, 6), ...(axis === 2 ? [{ ...out(at, -2), side: { x: -outward.x, y: -outward.y } }] : [])]}
          priority={PRIORITY.tick}
          slide={3}
          stays
          className="tick"
        >
          {ticks.labels[k]}
        </Label>
      ))}
      <Label
        at={titleSpots}
        priority={PRIORITY.title}
        slide={Infinity}
        className="strong"
        turned={axis === 2 && title.length > 3}
        stays
      >
        {scale ? title : <AxisName region={region} axis={axis} brief />}
        {ticks.factored}
      </Label>
    </>
  );
}

interface FloorProps {
  viewport: Viewport;
  solid?: Solid;
  upright?: Scale;
}

/** The floor with its grid and the solid's shadow, and the three axes. */
export const Floor = memo(function Floor({ viewport, solid, upright }: FloorProps): ReactNode {
  const { projection, visible } = viewport;
  const { low, high } = visible;
  const onFloor = ([a, b]: Vector): Pixel => projection.toPixel([a, b, low[2]]);
  const lines = [0, 1].flatMap((j) =>
    [low[j], ...linearTicks(low[j], high[j], 5).values, high[j]].map((value) =>
      polyline([low, high].map((end) => onFloor(end.with(j, value)))),
    ),
  );
  const shadowed = useView("layers").includes("shadows") && solid;
  return (
    <g className="inert" aria-hidden>
      <path className="grid floor" d={lines.join("")} />
      {shadowed && <path className="solid-shadow" d={polygon(convexHull(solid.vertices).map(onFloor))} />}
      {markedAxes(viewport).map((axis) => (
        <Ruler key={axis} viewport={viewport} axis={axis} scale={axis === 2 ? upright : undefined} />
      ))}
    </g>
  );
});

/** Later iterates heap up, and their drop lines would make one thick bar. */
const FIRST_DROPS = 4;

/** Each trajectory's shadow on the floor, with lines that drop to it. They give a still picture its depth. */
export function Shadows({
  viewport: { region, projection, visible },
  tracks,
}: {
  viewport: Viewport;
  tracks: Track[];
}): ReactNode {
  const position = useMovingStep();
  const reveal = useView("reveal");
  if (!useView("layers").includes("shadows")) return null;
  const isBlock = visible !== region.box;
  return tracks.map(({ run, points }) => {
    if (isBlock && !contains(grow(visible, 1.2), positionOf(region, straddle(run.iterates, Math.round(position))[0])))
      return null;
    const feet = points.map((_, k) => projection.toPixel(positionOf(region, run.iterates[k]).with(2, visible.low[2])));
    const [now, foot] = [points, feet].map((each) => pointAtStep({ run, points: each }, position));
    const drops = position === 0 ? points.slice(0, FIRST_DROPS).map((point, k) => [point, feet[k]]) : [[now, foot]];
    const passed = [...feet.slice(0, Math.floor(position) + 1), foot];
    // The floor of a block has no room for the shadow of what came before.
    const trail = isBlock ? [foot, ...(reveal ? [] : feet.slice(passed.length - 1))] : reveal ? passed : feet;
    return (
      <g key={run.method} className={`inert ${colourOf(run.method)}`}>
        <path className="floor-trail" d={polyline(trail)} />
        <path className="drop-lines" d={drops.map(polyline).join("")} />
        <path
          className="drop-feet"
          d={markers(
            "dot",
            drops.map((drop) => drop[1]),
            1.8,
          )}
        />
      </g>
    );
  });
}
