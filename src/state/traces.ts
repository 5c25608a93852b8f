import type { Scenario } from "../scenario/scenario";
import { MOST_PINS, pinsIn, type Trace, type TraceKind } from "../scenario/trace";
import type { Solution } from "../solution/solve";
import { expandTrace } from "../solution/traces";
import { changeView } from "./edits";
import { backgroundSolver } from "./solving";
import { getState, isCurrent, setState, type State, stopSweep, subscribe, type TracedRuns } from "./store";
import { record } from "./undo";

// The view holds the traces as scenarios. Their runs follow from those, as the solution does from the page's own.

const SWEEP_FRAME_MS = 140;

export const canTrace = ({ solution, beforeSweep }: State): boolean => Boolean(solution?.startingPoint) && !beforeSweep;

export const canPin = (state: State): boolean => canTrace(state) && pinsIn(state.view.traces) < MOST_PINS;

export function pinRuns(): void {
  const state = getState();
  if (canPin(state))
    changeView({ traces: [...state.view.traces, { kind: "pin", scenario: state.solution!.scenario }] });
}

/** Replaces the traces with a fan. As it fills in, the page shows each of its scenarios, which is no edit. */
export function sweep(kind: Exclude<TraceKind, "pin">): void {
  const state = getState();
  if (!canTrace(state) || !isCurrent(state)) return;
  record({ view: { traces: [{ kind, scenario: state.scenario }] } });
  if (!matchMedia("(prefers-reduced-motion: reduce)").matches) setState({ beforeSweep: state.scenario });
}

export function clearTraces(): void {
  changeView({ traces: [] });
}

/** Solves what the view's traces still lack, in their order. Returns a function that stops it. */
function solveTraces(): () => void {
  const { view, tracedRuns: earlier, solution: current } = getState();
  const solver = backgroundSolver();
  const known = [...earlier.map(({ solution }) => solution), current?.whole ?? current];
  const solve = async (scenario: Scenario): Promise<Solution | null> =>
    known.find((each) => each?.scenario === scenario) ?? solver.solve(scenario);
  let stopped = false;

  async function complete(trace: Trace): Promise<void> {
    const own = await solve(trace.scenario);
    if (!own || stopped) return;
    const { scenarios, label } = expandTrace(trace.kind, own);
    for (const scenario of scenarios.slice(earlier.filter((each) => each.trace === trace).length)) {
      const solution = scenario === own.scenario ? own : await solve(scenario);
      if (stopped || !solution) return;
      const position = (each: TracedRuns): number => view.traces.indexOf(each.trace);
      const tracedRuns = [...getState().tracedRuns, { trace, solution, label }].sort(
        (a, b) => position(a) - position(b),
      );
      const sweeping = getState().beforeSweep !== null;
      setState({ tracedRuns, ...(sweeping && { scenario }) });
      if (sweeping) await new Promise((resolve) => setTimeout(resolve, SWEEP_FRAME_MS));
      if (stopped) return;
    }
  }

  async function completeAll(): Promise<void> {
    for (const trace of view.traces) if (!stopped) await complete(trace);
    if (stopped) return;
    solver.stop();
    stopSweep();
    setState({ tracing: false });
  }

  setState({ tracedRuns: earlier.filter(({ trace }) => view.traces.includes(trace)), tracing: view.traces.length > 0 });
  if (view.traces.length > 0) void completeAll();
  return () => {
    stopped = true;
    solver.stop();
  };
}

export function startTraces(): () => void {
  let [traces, stop] = [getState().view.traces, solveTraces()];
  return subscribe(() => {
    if (getState().view.traces === traces) return;
    traces = getState().view.traces;
    stop();
    stop = solveTraces();
  });
}
