import type { Scenario } from "../scenario/scenario";
import type { Solution } from "../solution/solve";
import SolverWorker from "../worker/solver.worker?worker";
import { SolverClient } from "../worker/solverClient";
import { readInOwnNotation } from "./mending";
import { batched, flushBatch, isThrottling } from "./pace";
import { getState, setState, subscribe } from "./store";

declare global {
  interface Window {
    /** Null once it has been taken, has failed, or would come too late. */
    earlySolver?: Worker | null;
  }
}

let linked: Scenario | null = null;

/** The site's boot script starts a worker while the page's script is still on its way. */
function firstSolver(): Worker {
  const early = window.earlySolver;
  window.earlySolver = null;
  return early ?? new SolverWorker();
}

const client: SolverClient = new SolverClient(firstSolver, {
  solved: (solution) => {
    // A late result must not hide the mistake in a text that has been opened since.
    batched(client, () => getState().scenario.from || setState({ solution, failure: null, progress: null }));
    // A machine that keeps up renders it in the idle time before the frame.
    if (!isThrottling()) flushBatch();
  },
  progress: (progress) => setState({ progress }),
  failed: (failure, scenario) => {
    flushBatch();
    if (scenario !== getState().scenario) return;
    const alert =
      scenario === linked && !failure.stopped
        ? `The problem in this link cannot be read. ${failure.message}`
        : getState().alert;
    linked = null;
    setState({ failure: { ...failure, scenario }, progress: null, playing: false, alert });
  },
});

/** If this scenario cannot be read, the fault is the link's, and gets an alert. */
export function blameLinkFor(scenario: Scenario): void {
  linked = scenario;
}

function request(scenario: Scenario): void {
  if (scenario.from) void readInOwnNotation();
  else client.request(scenario);
}

export function solveAgain(): void {
  setState({ failure: null });
  request(getState().scenario);
}

export function cancelSolving(): void {
  client.cancel();
  const failure = { message: "Cancelled before it was solved.", stopped: true, scenario: getState().scenario };
  setState({ progress: null, failure });
}

export function startSolving(): void {
  request(getState().scenario);
  subscribe(({ scenario }, before) => scenario !== before.scenario && request(scenario));
}

let previewed: Scenario | null = null;

const previewClient = new SolverClient(() => new SolverWorker(), {
  solved: (preview) => previewed && setState({ preview }),
  failed: () => setState({ preview: null }),
});

/** Shows the runs for other settings in the region, without changing the scenario. Null takes them away. */
export function preview(change: Partial<Scenario> | null): void {
  previewed = change && { ...getState().scenario, ...change, compare: [] };
  if (previewed) previewClient.request(previewed);
  else setState({ preview: null });
}

/** Solves other scenarios one at a time, on a worker that lasts until it is stopped. A failure gives null. */
export function backgroundSolver(): { solve(scenario: Scenario): Promise<Solution | null>; stop(): void } {
  let answer: (solution: Solution | null) => void;
  const own = new SolverClient(() => new SolverWorker(), {
    solved: (solution) => answer(solution),
    failed: () => answer(null),
  });
  const solve = (scenario: Scenario): Promise<Solution | null> =>
    new Promise((resolve) => {
      answer = resolve;
      own.request(scenario);
    });
  return { solve, stop: () => own.cancel() };
}
