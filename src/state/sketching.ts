import type { Box } from "../geometry/box";
import { decade } from "../geometry/tidy";
import type { Analysis } from "../solution/analysis";
import { tidyStartOf } from "../solution/summary";
import { AUTOMATIC_START, changeScenario, type Gesture, replaceProblem } from "./edits";
import { getState, setView, stopSweep } from "./store";

/** One gesture's edits. Each is made from the problem as it was when the gesture began, so they do not pile up. */
export interface SketchEdit {
  analysis: Analysis;
  /** The text as this gesture last left it. Once typing or Undo has changed that, the gesture edits no more. */
  text: string;
  /** Null leaves the text as it is. */
  apply(lp: string | null, startAfresh?: boolean): void;
}

/** An edit may change the pairs, so only a value that is meant for all of them still holds. */
export const forAll = (values: number[] | null): number[] | null => (values?.length === 1 ? values : null);

/** A frame with no more digits than the eye can tell apart, to keep links short. */
export function tidyFrame({ low, high }: Box): Box {
  const round = (value: number, j: number): number => {
    const quantum = decade(high[j] - low[j]) / 1000;
    return Number((Math.round(value / quantum) * quantum).toPrecision(15));
  };
  return { low: low.map(round), high: high.map(round) };
}

export function setFrame(frame: Box): void {
  const usable = frame.low.every((low, j) => {
    const size = frame.high[j] - low;
    return size > Math.max(1e-11 * Math.abs(low), 1e-40) && size < 1e40;
  });
  if (usable) setView({ frame: tidyFrame(frame) });
}

/**
 * Null while the picture is not that of the text: an edit would then overwrite what the user is typing. Only a
 * gesture that is meant to replace the whole text may go ahead.
 */
export function beginEdit(frame: Box, gesture: Gesture = {}, replacesAll = false): SketchEdit | null {
  stopSweep();
  const { solution, scenario } = getState();
  if (!solution || (solution.analysis.text !== scenario.lp && !replacesAll)) return null;
  // An automatic start would wander as the region changes.
  const start = scenario.start ?? tidyStartOf(solution);
  const held = { frame: tidyFrame(frame) };
  const edit: SketchEdit = {
    analysis: solution.analysis,
    text: scenario.lp,
    apply: (lp, startAfresh) => {
      if (lp === null || lp === edit.text || edit.text !== getState().scenario.lp) return;
      edit.text = lp;
      if (startAfresh) replaceProblem({ lp, ...AUTOMATIC_START }, gesture, held);
      else
        changeScenario(
          { lp, start, slacks: forAll(scenario.slacks), multipliers: forAll(scenario.multipliers) },
          gesture,
          held,
        );
    },
  };
  return edit;
}
