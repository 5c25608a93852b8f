import { memo, type ReactNode, useMemo } from "react";
import { offset, type Pixel, pixelBetween } from "../../geometry/vector";
import { useView } from "../../state/store";
import { Arrow } from "../plot/Arrow";
import { Avoid, Label } from "../plot/Label";
import { around, RANK, solidAt, stopsAlong } from "../plot/labelPlacer";
import { markers } from "../plot/markers";
import { polyline } from "../plot/paths";
import { type Viewport, coordinates, CRAMPED, optimumOf, pathPoints } from "./shownRegion";

/** The central path, from the analytic centre where there is one. */
export const CentralPath = memo(function CentralPath({
  viewport: { region, projection, width, height, bare },
}: {
  viewport: Viewport;
}): ReactNode {
  const samples = useMemo(() => pathPoints(region), [region]);
  if (!useView("layers").includes("path")) return null;
  const points = samples.map(projection.toPixel);
  const centre = region.centre && projection.toPixel(coordinates(region, region.centre));
  const inSight = points.filter(({ x, y }) => x > 0 && y > 0 && x < width && y < height);
  const stops = bare || (width < CRAMPED && region.axes.length === 3) ? [] : stopsAlong(inSight, 22, 7);
  return (
    <g className="inert">
      <path className="central-path" data-term="path" d={polyline(points)} />
      {centre && <path className="centre" data-term="centre" d={markers("dot", [centre], 2.6)} />}
      <Avoid these={[{ points }]} />
      <Label at={stops.flatMap((stop) => around(stop, 7))} rank={RANK.aside} term="path" avoidsLines>
        central path
      </Label>
    </g>
  );
});

export function Star({ at }: { at: Pixel }): ReactNode {
  return (
    <>
      <path className="inert optimum" data-term="optimum" d={markers("star", [at], 6.5)} />
      <Avoid these={[solidAt(at, 7)]} />
    </>
  );
}

/** The optimum, or the ray along which there is none. */
export const Goal = memo(function Goal({ viewport }: { viewport: Viewport }): ReactNode {
  const { region, projection, width, height } = viewport;
  const { diagnosis } = region.analysis;
  if (diagnosis.status === "unbounded") {
    const from = projection.toPixel(coordinates(region, diagnosis.point));
    const along = projection.shift(coordinates(region, diagnosis.ray));
    const room = Math.min(
      Math.abs(((along.x > 0 ? width - 24 : 24) - from.x) / along.x),
      Math.abs(((along.y > 0 ? height - 24 : 24) - from.y) / along.y),
      (0.55 * height) / Math.hypot(along.x, along.y),
    );
    const to = offset(from, along, room);
    return (
      <g className="inert ray" data-term="ray">
        <Arrow from={from} to={to} className="step-taken" size={15} />
        <path className="marks" d={markers("dot", [from], 4)} />
        <Avoid these={[{ points: [from, to], half: { x: 4, y: 4 }, weight: 4 }]} />
        <Label
          at={[1, 0.75, 0.5].flatMap((share) => around(pixelBetween(from, to, share), 10))}
          rank={RANK.remark}
          className="own-colour ray"
          term="ray"
        >
          better for ever
        </Label>
      </g>
    );
  }
  const optimum = optimumOf(region);
  return optimum && <Star at={projection.toPixel(optimum)} />;
});
