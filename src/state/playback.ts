import { clamp } from "../geometry/vector";
import { lastStepOf, shownRuns } from "../solution/summary";
import { arriveAt, glideTo } from "./motion";
import { getState, setState, setView, type State, subscribe } from "./store";

/** A short run is played at reading pace, and a long one within about this many seconds. */
const PACE = { firstMs: 150, stepMs: 900, wholeRunMs: 20_000, fastestMs: 40, restsFromMs: 400 };
/** How long one step takes when it is asked for by a button or a key. */
const GLIDE_MS = 500;

/** That of the longest run that is drawn. */
export function lastStep({ solution, view }: State): number {
  return solution ? (solution.furthest ?? lastStepOf({ ...solution, runs: shownRuns(solution.runs, view.hide) })) : 0;
}

export function currentStep(state: State): number {
  return Math.min(state.view.step, lastStep(state));
}

/** At once, as a slider needs it. */
export function goToStep(step: number): void {
  setState((state) => ({ playing: false, view: { ...state.view, step: clamp(step, 0, lastStep(state)) } }));
}

export function stepBy(count: number): void {
  const state = getState();
  const step = clamp(currentStep(state) + count, 0, lastStep(state));
  glideTo(step, GLIDE_MS / state.view.speed);
  goToStep(step);
}

export function togglePlaying(): void {
  const state = getState();
  if (!state.playing && currentStep(state) === lastStep(state)) setView({ step: 0 });
  setState({ playing: !state.playing && lastStep(state) > 0 });
}

export function startPlayback(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const advance = (): void => {
    const state = getState();
    const [step, last] = [currentStep(state) + 1, lastStep(state)];
    if (step > last) return goToStep(last);
    const pace = clamp(PACE.wholeRunMs / last, PACE.fastestMs, PACE.stepMs) / state.view.speed;
    // A rest at each iterate would be a stutter at a quick pace.
    const rests = pace >= PACE.restsFromMs;
    glideTo(step, rests ? 0.8 * pace : pace, rests);
    timer = setTimeout(advance, pace);
    if (step === last) goToStep(step);
    else setView({ step });
  };
  arriveAt(currentStep(getState()));
  subscribe((state, before) => {
    arriveAt(currentStep(state));
    if (state.playing === before.playing) return;
    clearTimeout(timer);
    if (state.playing) timer = setTimeout(advance, PACE.firstMs);
  });
}
