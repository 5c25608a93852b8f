import type { ReactNode } from "react";
import { contains, grow } from "../../../geometry/box";
import { useView } from "../../../state/store";
import { colourOf } from "../../plot/colour";
import { markers } from "../../plot/markers";
import { isNear, polyline } from "../../plot/paths";
import { LitIterate, pointAtStep, type Track, Trajectories } from "../../plot/Trails";
import { positionOf, type Viewport } from "../shownRegion";

interface LiftedRunsProps {
  /** Each run as far as it has heights, and all of it on the floor. */
  raised: Track[];
  flat: Track[];
  /** The part of the plane in which shadows fall. */
  ground: Viewport;
  position: number;
  stepping?: boolean;
}

/** The runs in the air, with their shadows. A run that has no height at this step is drawn on the floor instead. */
export function LiftedRuns({ raised, flat, ground, position, stepping }: LiftedRunsProps): ReactNode {
  const reveal = useView("reveal");
  const shadowed = useView("layers").includes("shadows");
  const isAloft = ({ points }: Track, k: number): boolean =>
    Number.isFinite(points[Math.min(Math.floor(position), flat[k].points.length - 1)]?.y);
  const floor = grow(ground.visible, 1.05);
  const tracks = raised.map((track, k) => (isAloft(track, k) ? track : flat[k]));
  return (
    <g className="runs">
      {tracks.map((track, k) => {
        if (!shadowed || track === flat[k]) return null;
        const drop = [track, flat[k]].map((each) => pointAtStep(each, position));
        const enters = track.run.iterates.findIndex((iterate) => contains(floor, positionOf(ground.region, iterate)));
        const feet = enters < 0 ? [] : flat[k].points.slice(enters);
        return (
          <g key={track.run.method} className={colourOf(track.run.method)}>
            <path className="floor-trail" d={polyline(feet)} />
            <path className="drop-feet" d={markers("dot", feet, 1.8)} />
            {drop.every(isNear) && <path className="drop-lines" d={polyline(drop)} />}
          </g>
        );
      })}
      <LitIterate tracks={tracks} />
      <Trajectories {...{ tracks, position, reveal, stepping }} />
    </g>
  );
}
