import { least } from "d3-array";
import { type KeyboardEvent, type MouseEvent, type ReactNode, useEffect, useState } from "react";
import { linkOfRun } from "../../exports/experiment";
import { clamp, type Pixel, pixelDistance } from "../../geometry/vector";
import { methodOf } from "../../methods/list";
import { againstOf, type Experiment, nameOfInstance, phisOf } from "../../solution/experiments/experiment";
import { isSolved, type Standing } from "../../solution/experiments/standings";
import type { Trial } from "../../solution/experiments/trials";
import { getState } from "../../state/store";
import { counted } from "../../words/format";
import { hideTip, showTip } from "../parts/Tooltip";
import { markers } from "../plot/markers";
import { xy } from "../plot/paths";
import type { Size } from "../plot/Plot";
import { ARROW_KEYS, pointerAt } from "../plot/pointer";
import { styleOf } from "./style";

export interface PictureProps {
  experiment: Experiment;
  standings: Standing[];
  size: Size;
}

interface RunPointsProps extends PictureProps {
  /** By standing, then by trial. */
  points: Pixel[][];
}

type Place = [standing: number, trial: number];

/** How near a point the pointer must be. A finger needs it all. */
const REACH = 24;

function describe(experiment: Experiment, { name, method }: Standing, trial: Trial): string[] {
  const steps = counted(trial.steps, methodOf(method).stepNoun ?? "step");
  const first = trial.firstPhase > 0 ? `, ${trial.firstPhase} of them in its first phase` : "";
  const end = isSolved(trial) ? steps + first : `${trial.outcome.replace("-", " ")} after ${steps}`;
  return [nameOfInstance(experiment, trial), `${name}: ${end}`];
}

/** By way of the address, so that the browser's Back returns. The experiment goes along for its tab. */
function openRun(experiment: Experiment, standing: Standing, trial: Trial): void {
  const { view, scenario } = getState();
  const { family, sizes, instances, seed, tune, profile, embed } = view;
  hideTip();
  location.hash = linkOfRun(experiment, standing, trial, {
    ...{ family, sizes, instances, seed, tune, profile, embed },
    against: againstOf(view, scenario).join(),
    phis: phisOf(view, scenario).join("|"),
    title: nameOfInstance(experiment, trial),
    note: "One run of an experiment. The browser’s Back button returns to it.",
  });
}

/** A mark for each run, which opens it. Failures are crosses. */
export function RunPoints({ experiment, standings, points, size }: RunPointsProps): ReactNode {
  const [chosen, setChosen] = useState<Place | null>(null);
  useEffect(() => hideTip, []);
  const place = chosen && points[chosen[0]]?.[chosen[1]] ? chosen : null;
  const pointOf = ([k, j]: Place): Pixel => points[k][j];
  const wordsFor = ([k, j]: Place): string[] => describe(experiment, standings[k], standings[k].trials[j]);
  const open = (at: Place | null): unknown =>
    at && openRun(experiment, standings[at[0]], standings[at[0]].trials[at[1]]);

  const nearest = (event: MouseEvent): Place | null => {
    const pointer = pointerAt(event);
    const distance = (each: Place): number => pixelDistance(pointOf(each), pointer);
    const best = least(
      points.flatMap((own, k) => own.map((_, j): Place => [k, j])),
      distance,
    );
    return best && distance(best) <= REACH ? best : null;
  };
  const choose = (next: Place | null, at?: { clientX: number; clientY: number }): void => {
    setChosen(next);
    if (next && at) showTip(at, [...wordsFor(next), "Click to open this run"]);
    else hideTip();
  };
  const onKeyDown = (event: KeyboardEvent<SVGRectElement>): void => {
    const arrow = ARROW_KEYS[event.key];
    if (!arrow && event.key !== "Enter") return;
    event.preventDefault();
    event.stopPropagation();
    if (!arrow) return void open(place);
    const [k, j] = place ? [place[0] + arrow.y, place[1] + arrow.x] : [0, 0];
    const next: Place = [clamp(k, 0, points.length - 1), clamp(j, 0, points[0].length - 1)];
    const { x, y } = DOMPoint.fromPoint(pointOf(next)).matrixTransform(event.currentTarget.getScreenCTM()!);
    choose(next, { clientX: x, clientY: y });
  };

  return (
    <>
      {standings.map((standing, k) => {
        const [solved, failed] = [true, false].map((kind) =>
          points[k].filter((_, j) => isSolved(standing.trials[j]) === kind),
        );
        return (
          <g key={standing.id} className={`inert ${styleOf(standing)}`} data-contender={standing.id}>
            <path className="marks run-marks" d={solved.map((at) => markers(standing.method, [at], 2.5)).join("")} />
            <path className="failures" d={failed.map((at) => `M${xy(at)}m-3 -3l6 6m0 -6l-6 6`).join("")} />
          </g>
        );
      })}
      {place && <circle className="lit-ring" cx={pointOf(place).x} cy={pointOf(place).y} r={7} />}
      <rect
        {...size}
        className={`surface ${place ? "on-run" : ""}`}
        role="application"
        aria-label={place ? wordsFor(place).join(". ") : "The runs: arrow keys choose one, and Enter opens it"}
        tabIndex={0}
        onPointerMove={(event) => choose(nearest(event), event)}
        onPointerLeave={() => choose(null)}
        onBlur={() => choose(null)}
        onClick={(event) => open(nearest(event))}
        onKeyDown={onKeyDown}
      />
    </>
  );
}
