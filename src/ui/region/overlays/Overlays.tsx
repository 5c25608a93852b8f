import type { ReactNode } from "react";
import { currentMu } from "../../../solution/currentMu";
import { iterationsAt } from "../../../solution/iteration";
import type { Solution } from "../../../solution/solve";
import { stepsOf } from "../../../solution/summary";
import { lacksMultipliers } from "../../../solution/withheld";
import type { Layer } from "../../../scenario/view";
import { useView } from "../../../state/store";
import { onDemand } from "../../parts/onDemand";
import type { Track } from "../../plot/Trails";
import type { Viewport } from "../shownRegion";
import { BarrierLevels } from "./BarrierLevels";
import { Dikin } from "./Curvature";
import { Directions } from "./Directions";
import { LevelLines, LevelPlane, LevelSections } from "./Levels";
import { RivalDirection } from "./RivalDirection";
import { Tubes } from "./Tube";

const WallPushes = onDemand(async () => (await import("../../forces/forcesLayer")).WallPushes);

interface OverlaysProps {
  viewport: Viewport;
  solution: Solution;
  tracks: Track[];
  step: number;
  layers: Layer[];
}

/** Decompositions of more entries than this would hold up a drag. */
const MOST_WORK = 2e5;

/** The layers that are off at first. Those about one iterate follow the method that the view names. */
export function Overlays({ viewport, solution, tracks, step, layers }: OverlaysProps): ReactNode {
  const { form, axes, kind } = viewport.region;
  const iterations = iterationsAt(solution, step).filter(({ run }) => tracks.some((track) => track.run === run));
  const asked = useView("method");
  const run = (tracks.find((track) => track.run.method === asked) ?? tracks[0])?.run;
  const index = run ? Math.min(step, stepsOf(run)) : 0;
  const iteration = iterations.find((each) => each.run === run);
  const mu = currentMu(
    solution,
    { hide: [], method: asked, step, mu: useView("mu") },
    tracks.map((track) => track.run),
  );
  const affordable = form && form.d > 0 && form.n * form.d ** 2 <= MOST_WORK;
  const levels = layers.includes("levels") && kind !== "shadow";
  return (
    <>
      <g className="inert">
        {layers.includes("neighbourhood") && kind !== "shadow" && (
          <Tubes viewport={viewport} runs={tracks.map((track) => track.run)} />
        )}
        {levels && axes.length === 2 && <LevelLines viewport={viewport} />}
        {levels && axes.length === 3 && <LevelSections viewport={viewport} />}
        {levels && axes.length === 3 && <LevelPlane {...{ viewport, run, index, mu }} />}
        {layers.includes("barrier") && <BarrierLevels viewport={viewport} mu={mu} />}
        {layers.includes("dikin") &&
          affordable &&
          iterations.map((each) => <Dikin key={each.method} viewport={viewport} iteration={each} />)}
        {layers.includes("forces") && !lacksMultipliers(solution) && kind !== "shadow" && axes.length > 1 && (
          <WallPushes {...{ viewport, solution, run }} />
        )}
      </g>
      {layers.includes("directions") && iteration && affordable && (
        <Directions {...{ viewport, solution, iteration }} />
      )}
      {layers.includes("directions") && run && !iteration && <RivalDirection {...{ viewport, run, index }} />}
    </>
  );
}
