import { type CSSProperties, type ReactNode, useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import { nameOf } from "../../methods/list";
import { currentStep } from "../../state/playback";
import { ofChosen, shownRuns } from "../../solution/summary";
import { getState, setView, type State, useStore } from "../../state/store";
import type { Run } from "../../solution/runs";
import { stepSentence } from "../../teaching/stepSentence";
import { useThrottled } from "../parts/useThrottled";
import { colourOf } from "../plot/colour";
import { widthInEms } from "../plot/measureText";
import "./stepSentence.css";

const NOTHING_RUNS = "No method runs on this problem, so there is no step to tell.";

const PATH_ALONE =
  "At the bead, each wall’s slack times its multiplier is μ. As μ falls to 0, it slides to an optimum.";

function toldRuns({ solution, view }: State): Run[] {
  return shownRuns(solution?.runs ?? [], view.hide);
}

function toldRun(state: State): Run | undefined {
  return ofChosen(toldRuns(state), state.view.method);
}

function tellTheNextMethod(): void {
  const state = getState();
  const runs = toldRuns(state);
  setView({ method: runs[(runs.indexOf(toldRun(state)!) + 1) % runs.length].method });
}

function subjectOf(state: State) {
  const { solution, view } = state;
  return {
    solution,
    run: toldRun(state),
    several: toldRuns(state).length > 1,
    step: currentStep(state),
    hideAhead: view.reveal,
  };
}

/** The current step of the chosen method, in words. */
export function StepSentence(): ReactNode {
  const { solution, run, several, step, hideAhead } = useThrottled(useStore(useShallow(subjectOf)));
  const sentence = useMemo(
    () =>
      run
        ? stepSentence(solution!, run, step, hideAhead)
        : solution?.analysis.region.path
          ? PATH_ALONE
          : solution?.runs.length
            ? "Every method is hidden."
            : NOTHING_RUNS,
    [solution, run, step, hideAhead],
  );
  const ems = useMemo(() => widthInEms(sentence), [sentence]);
  const method = run?.method;
  const name = method ? nameOf(method) : "";
  return (
    <p data-prose="words and letters" style={{ "--ems": ems } as CSSProperties}>
      {method && (
        <button className={`told ${colourOf(method)}`} data-term="told" disabled={!several} onClick={tellTheNextMethod}>
          {name}
        </button>
      )}
      {sentence.slice(name.length)}
    </p>
  );
}
