import { InputError, messageOf } from "../problem/inputError";
import type { Scenario } from "../scenario/scenario";
import { type Solution, solve } from "../solution/solve";
import type { SolverMessage } from "./protocol";

/** Work that ends sooner than this shows no progress. */
const PROGRESS_EVERY_MS = 150;

let earlier: Solution | undefined;

function send(message: SolverMessage, transfer: ArrayBuffer[] = []): void {
  self.postMessage(message, { transfer });
}

self.onmessage = ({ data: scenario }: MessageEvent<Scenario>) => {
  let reportedAt = performance.now();
  const progress = (doing: string): void => {
    if (performance.now() - reportedAt < PROGRESS_EVERY_MS) return;
    reportedAt = performance.now();
    send({ kind: "progress", doing });
  };
  try {
    const solved = solve(scenario, earlier, progress);
    const { analysis, startingPoint, runs, formula, phiError } = solved;
    const arrays = runs.flatMap((run) => run.iterates.flatMap(({ point, s, step }) => [point, s, step?.ds ?? s]));
    const buffers = new Set(arrays.map(({ buffer }) => buffer as ArrayBuffer));
    const fresh = analysis === earlier?.analysis ? undefined : analysis;
    send({ kind: "solved", solution: { startingPoint, runs, formula, phiError }, analysis: fresh }, [...buffers]);
    earlier = solved;
  } catch (error) {
    const unexpected = `The solver failed on this problem (${messageOf(error)}).`;
    const failure =
      error instanceof InputError
        ? { message: error.message, place: error.place, offers: error.offers }
        : { message: unexpected };
    send({ kind: "failed", failure });
  }
};
