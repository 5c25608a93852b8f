import type { ReactNode } from "react";
import { useView } from "../../../state/store";
import { colourOf } from "../../plot/colour";
import { markers } from "../../plot/markers";
import { isNear, polyline } from "../../plot/paths";
import { LitIterate, pointAtStep, type Track, Trajectories } from "../../plot/Trails";

interface LiftedRunsProps {
  /** Each run as far as it has heights, and all of it on the floor. */
  raised: Track[];
  flat: Track[];
  position: number;
  stepping?: boolean;
}

/** The runs in the air, with their shadows. A run that has no height at this step is drawn on the floor instead. */
export function LiftedRuns({ raised, flat, position, stepping }: LiftedRunsProps): ReactNode {
  const reveal = useView("reveal");
  const shadowed = useView("layers").includes("shadows");
  const isAloft = ({ points }: Track, k: number): boolean =>
    Number.isFinite(points[Math.min(Math.floor(position), flat[k].points.length - 1)]?.y);
  const tracks = raised.map((track, k) => (isAloft(track, k) ? track : flat[k]));
  return (
    <g className="runs">
      {tracks.map((track, k) => {
        if (!shadowed || track === flat[k]) return null;
        const drop = [track, flat[k]].map((each) => pointAtStep(each, position));
        return (
          <g key={track.run.method} className={colourOf(track.run.method)}>
            <path className="floor-trail" d={polyline(flat[k].points)} />
            <path className="drop-feet" d={markers("dot", flat[k].points, 1.8)} />
            {drop.every(isNear) && <path className="drop-lines" d={polyline(drop)} />}
          </g>
        );
      })}
      <LitIterate tracks={tracks} />
      <Trajectories {...{ tracks, position, reveal, stepping }} />
    </g>
  );
}
