import { type ReactNode, useMemo } from "react";
import type { View } from "../../../scenario/view";
import type { Run } from "../../../solution/runs";
import type { Solution } from "../../../solution/solve";
import { useMotion } from "../../../state/motion";
import { setView, useView } from "../../../state/store";
import { Segmented } from "../../parts/Choice";
import { LegendItem } from "../../parts/Legend";
import { colourOf } from "../../plot/colour";
import { Copies } from "../Copies";
import type { ShownRegion } from "../shownRegion";
import { BarrierView } from "./BarrierView";
import { bowlSceneAt, modelledRun } from "./bowlScene";
import { GapView } from "./GapView";
import { bowlNote, gapNote } from "./notes";
import { useSubject } from "./scene";
import "./surface.css";

interface SurfaceProps {
  region: ShownRegion;
  solution: Solution;
  runs: Run[];
  split: boolean;
}

const HEIGHTS = [
  ["barrier", "Barrier", "bowl"],
  ["gap", "Gap", "gapHeight"],
] as const;

function SurfaceKey({ split, ...props }: SurfaceProps): ReactNode {
  const subject = useSubject(props);
  const height = useView("height");
  const step = useMotion(({ position }) => Math.round(position));
  const modelled = modelledRun(subject);
  const [note, hasModel] = useMemo(() => {
    if (height === "gap") return [gapNote(subject), false];
    // In Split each copy has its own μ, so the model is always in its method's.
    const about = split && modelled ? { ...subject, method: modelled.method } : subject;
    const scene = bowlSceneAt(about, step);
    return [bowlNote(about, scene, step), Boolean(scene?.model)];
  }, [height, subject, split, modelled, step]);
  return (
    <>
      {note && <p className="panel-note">{note}</p>}
      <div className="legend surface-key">
        <Segmented<View["height"]>
          label="Height"
          value={height}
          options={HEIGHTS}
          onChange={(next) => setView({ height: next })}
        />
        {hasModel && (
          <LegendItem term="model" text="quadratic model">
            <g className={`model ${colourOf(modelled!.method)}`}>
              <path className="cup" d="M-9 -5q9 22 18 0z" />
            </g>
          </LegendItem>
        )}
      </div>
    </>
  );
}

/** Heights over a plane region: the barrier, or each run's gap. */
export function Surface(props: SurfaceProps): ReactNode {
  const { region, solution, runs, split } = props;
  const height = useView("height");
  const Picture = height === "gap" ? GapView : BarrierView;
  const copies = useMemo(() => (split ? runs.map((run) => [run]) : [runs]), [split, runs]);
  return (
    <div className="surface-lens" data-subject={height === "gap" ? "with the gap as height" : "under the barrier"}>
      <Copies copies={copies} named={split}>
        {(own, size, k) => <Picture {...{ region, solution, size }} runs={own} copy={split ? k : undefined} />}
      </Copies>
      <SurfaceKey {...props} />
    </div>
  );
}
