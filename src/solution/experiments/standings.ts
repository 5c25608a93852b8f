import { group, mean, sum } from "d3-array";
import type { Contender } from "./contenders";
import { type Experiment, sigmasFor } from "./experiment";
import type { Trial } from "./trials";

/** One contender's runs at its σ, one for each problem. All standings have the problems in the same order. */
export interface Standing extends Contender {
  sigma: number;
  trials: Trial[];
}

export const isSolved = ({ outcome }: Trial): boolean => outcome === "converged";

/** A failure is worse than any count. */
export const costOf = (trial: Trial): number => (isSolved(trial) ? trial.steps : Infinity);

export const failuresIn = (trials: Trial[]): number => sum(trials, (trial) => Number(!isSolved(trial)));

const meanSteps = (trials: Trial[]): number => mean(trials.filter(isSolved), ({ steps }) => steps) ?? 0;

/** Fewer failures come first, and then fewer steps. */
export function byMerit(a: Trial[], b: Trial[]): number {
  return failuresIn(a) - failuresIn(b) || meanSteps(a) - meanSteps(b);
}

/** `trials` must hold whole problems. Tuning picks one σ for all of them: one for each would be hindsight. */
export function standingsOf(experiment: Experiment, trials: Trial[]): Standing[] {
  const inOrder = trials.toSorted((a, b) => a.size - b.size || a.instance - b.instance);
  const runs = group(
    inOrder,
    ({ contender }) => contender,
    ({ sigma }) => sigma,
  );
  return experiment.contenders.map((contender, k) => {
    const tried = sigmasFor(experiment, contender).map((sigma) => ({ sigma, trials: runs.get(k)?.get(sigma) ?? [] }));
    return { ...contender, ...tried.sort((a, b) => byMerit(a.trials, b.trials))[0] };
  });
}

/** Dolan and Moré's ratios, by contender and problem: the steps over the fewest, or Infinity for a failure. */
export function performanceRatios(standings: Standing[]): number[][] {
  // Simplex may begin at the optimum, and no count is a multiple of 0.
  const costs = standings.map(({ trials }) => trials.map((trial) => Math.max(1, costOf(trial))));
  return costs.map((own) =>
    own.map((cost, problem) => (cost < Infinity ? cost / Math.min(...costs.map((each) => each[problem])) : Infinity)),
  );
}
