import { methodOf } from "../methods/list";
import { NO_PAIR } from "../solver/noIndex";
import type { Run } from "./runs";
import type { Solution } from "./solve";

/** All that Check my work lets the page know: one run, as far as iterate `last` and with nothing of its next step. */
export function withheld(whole: Solution, run: Run, last: number): Solution {
  const { step, ...iterate } = run.iterates[last];
  const { hasGap, hasMultipliers } = methodOf(run.method);
  // Multipliers that are only estimates are found by the step, and are part of its answer.
  if (step && hasMultipliers && !hasGap) {
    const estimates = whole.scenario.side === "primal" ? "s" : "x";
    Object.assign(iterate, { [estimates]: iterate[estimates].map(() => 0), y: iterate.y?.map(() => 0), gap: 0 });
  }
  const iterates = [...run.iterates.slice(0, last), iterate];
  return {
    ...whole,
    whole,
    runs: [step ? { ...run, iterates, outcome: "under-way", reason: "", blamed: NO_PAIR } : run],
  };
}

/** Whether a picture of the multipliers would have none to show. */
export function lacksMultipliers({ whole, runs }: Solution): boolean {
  return whole !== undefined && !methodOf(runs[0].method).hasGap;
}
