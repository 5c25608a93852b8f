import { memo, type ReactNode } from "react";
import { offset, type Pixel, pixelBetween } from "../../geometry/vector";
import { Arrow } from "../plot/Arrow";
import { Avoid, Label } from "../plot/Label";
import { around, PRIORITY, solidAt } from "../plot/labelPlacer";
import { markers } from "../plot/markers";
import { type Viewport, coordinates, optimumOf } from "./shownRegion";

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
          priority={PRIORITY.remark}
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
