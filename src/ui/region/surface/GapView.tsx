import { type ReactNode, useMemo } from "react";
import { beadMu } from "../../../solution/currentMu";
import { isFeasible } from "../../../solution/iteration";
import { useMovingStep } from "../../../state/motion";
import { useView } from "../../../state/store";
import { Label } from "../../plot/Label";
import { around, PRIORITY, stopsAlong } from "../../plot/labelPlacer";
import { markers } from "../../plot/markers";
import { polyline } from "../../plot/paths";
import { logTicks } from "../../plot/scaleTicks";
import type { RegionViewProps } from "../shownRegion";
import { gapScene, liftedCentralPoint } from "./gapScene";
import { type Drawn, Orbit } from "./Orbit";

/** The runs and the central path, each point as high as its gap on a log scale. */
export function GapView(props: RegionViewProps): ReactNode {
  const { region, solution, runs, size } = props;
  const [position, mu] = [useMovingStep(), beadMu(solution, useView("mu"))!];
  const scene = useMemo(() => gapScene({ region, runs }, mu), [region, runs, mu]);
  const alone = runs.length === 0;
  const withPath = useView("layers").includes("path") || alone;
  const { values, labels } = logTicks(10 ** scene.bottom, 10 ** scene.top, size.height > 330 ? 6 : 4);
  const isGap = runs.every((run) => isFeasible(solution, run.iterates[0]) && run.outcome !== "overshot");

  const path = ({ raise, ground }: Drawn): ReactNode => {
    const points = scene.path.map((point) => raise(point));
    const bead = liftedCentralPoint(region, mu);
    return (
      <g className="inert">
        <path className="lifted-path" data-term="path" d={polyline(points)} />
        <Label
          at={ground.bare ? [] : stopsAlong(points, 22, 7).flatMap((stop) => around(stop, 7))}
          priority={PRIORITY.aside}
          term="path"
          avoidsLines
        >
          central path
        </Label>
        {alone && <path className="plumb" d={polyline([raise(bead), ground.projection.toPixel(bead)])} />}
        {alone && <path className="lowest-point" d={markers("dot", [raise(bead)], 4.5)} />}
      </g>
    );
  };
  return (
    <Orbit
      {...props}
      position={position}
      stage={scene}
      lifted={scene.runs}
      scale={{ title: isGap ? "duality gap" : "xᵗs", labels, values: values.map(Math.log10) }}
      beneath={(drawn) => withPath && path(drawn)}
    />
  );
}
