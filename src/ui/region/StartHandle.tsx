import type { ReactNode } from "react";
import { add, type Pixel } from "../../geometry/vector";
import { formatNumber, formatPoint } from "../../words/format";
import type { Solution } from "../../solution/solve";
import { usePathAlone } from "../../state/shown";
import { placeStart } from "../../state/start";
import { onDemand } from "../parts/onDemand";
import { Handle } from "../plot/Handle";
import { Avoid, Label } from "../plot/Label";
import { around, PRIORITY, solidAt } from "../plot/labelPlacer";
import { isNear } from "../plot/paths";
import { reachAt } from "../plot/pointer";
import { type Viewport, positionOf, strideOn } from "./shownRegion";

const Bead = onDemand(async () => (await import("../bead/Bead")).Bead);

/** The point that can be dragged: the start, or the bead while no run is drawn. */
export function StartHandle({ viewport, solution }: { viewport: Viewport; solution: Solution }): ReactNode {
  const { region, projection, grid, frame } = viewport;
  const first = solution.runs[0]?.iterates[0];
  if (usePathAlone()) return <Bead {...{ viewport, solution }} />;
  if (!first || region.form?.d === 0) return null;
  const start = positionOf(region, first);
  const at = projection.toPixel(start);
  if (!isNear(at)) return null;
  const grab = (): ((moved: Pixel) => void) => {
    const gesture = {};
    return (moved) => placeStart(region.analysis, add(start, projection.unshift(moved)), grid, frame, gesture);
  };
  const corners = region.vertices.map(({ point }) => projection.toPixel(point));
  const stride = strideOn(viewport);
  return (
    <>
      <Handle
        className="start"
        term="start"
        lines={[`Start ${formatPoint(start, (value) => formatNumber(value, 5))}`]}
        grab={region.kind === "sketch" ? grab : undefined}
        stride={{ x: stride.x / 2, y: stride.y / 2 }}
      >
        <circle {...reachAt(at, 12, corners)} />
        <circle className="knob" cx={at.x} cy={at.y} r={6.5} />
      </Handle>
      <Avoid these={[solidAt(at, 6.5)]} />
      {!viewport.bare && (
        <Label at={around(at, 10)} priority={PRIORITY.remark} className="strong" term="start">
          start
        </Label>
      )}
    </>
  );
}
