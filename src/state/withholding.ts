import { create } from "zustand";
import type { Run } from "../solution/runs";
import type { Solution } from "../solution/solve";
import { listedRuns, ofChosen, stepsOf } from "../solution/summary";
import { withheld } from "../solution/withheld";
import { getState, setState, type State, subscribe } from "./store";

/** The steps of a run that Check my work knows to be done. The page may show those. */
export const useDoneSteps = create<{ run?: Run; indices: number[] }>(() => ({ indices: [] }));

export const wholeOf = (solution: Solution): Solution => solution.whole ?? solution;

/** The whole run of the method whose step is being checked. */
export function checkedRun({ solution, view }: State): Run | undefined {
  const runs = view.check && solution ? listedRuns(wholeOf(solution).runs, view.hide) : [];
  return ofChosen(runs, view.method);
}

function allowed(state: State, solution: Solution): Solution {
  const [run, done] = [checkedRun(state), useDoneSteps.getState()];
  if (!run) return wholeOf(solution);
  let last = Math.min(state.view.step, stepsOf(run));
  while (done.run === run && done.indices.includes(last)) last++;
  const [shown] = solution.runs;
  const isSameRun = solution.whole && shown.method === run.method;
  if (isSameRun && stepsOf(shown) === last) return solution;
  // Someone who looks back at an earlier step can return to where they were.
  return { ...withheld(wholeOf(solution), run, last), furthest: Math.max(last, isSameRun ? solution.furthest! : 0) };
}

/**
 * While work is being checked, the store's solution ends at the first step that is still to be done. No view, key or
 * export can then give that step away, and none needs to know of the check.
 */
export function startWithholding(): void {
  const withhold = (): void => {
    const state = getState();
    const solution = state.solution && allowed(state, state.solution);
    if (solution !== state.solution) setState({ solution });
  };
  subscribe(withhold);
  useDoneSteps.subscribe(withhold);
}
