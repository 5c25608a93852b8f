import type { ReactNode } from "react";
import { chosenMoment, momentsOf } from "../../../scenario/moment";
import type { Solution } from "../../../scenario/solve";
import type { Layer } from "../../../scenario/view";
import { useView } from "../../../state/store";
import type { Track } from "../../plot/Trails";
import type { Canvas } from "../scene";
import { Barrier, Dikin } from "./Curvature";
import { Directions } from "./Directions";
import { LevelLines, LevelPlane } from "./Levels";

interface OverlaysProps {
  canvas: Canvas;
  solution: Solution;
  tracks: Track[];
  step: number;
  layers: Layer[];
}

/** Decompositions of more entries than this would hold up a drag. */
const MOST_WORK = 2e5;

/** The layers that are off at first. Those about one iterate follow the method that the view names. */
export function Overlays({ canvas, solution, tracks, step, layers }: OverlaysProps): ReactNode {
  const { form, space, kind } = canvas.scene;
  const moments = momentsOf(solution, step).filter(({ run }) => tracks.some((track) => track.run === run));
  const moment = chosenMoment(moments, useView("method"));
  const affordable = form && form.d > 0 && form.n * form.d ** 2 <= MOST_WORK;
  const levels = layers.includes("levels") && kind !== "shadow";
  return (
    <g className="inert">
      {levels && space.axes.length === 2 && <LevelLines canvas={canvas} />}
      {levels && space.axes.length === 3 && moment && <LevelPlane canvas={canvas} moment={moment} />}
      {layers.includes("barrier") && moment && affordable && kind !== "shadow" && (
        <Barrier canvas={canvas} moment={moment} />
      )}
      {layers.includes("dikin") &&
        affordable &&
        moments.map((each) => <Dikin key={each.method} canvas={canvas} moment={each} />)}
      {layers.includes("directions") && moment && affordable && <Directions {...{ canvas, solution, moment }} />}
    </g>
  );
}
