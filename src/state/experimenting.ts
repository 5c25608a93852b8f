import { range } from "d3-array";
import { create } from "zustand";
import { type Experiment, type Instance, instancesOf } from "../solution/experiments/experiment";
import type { Trial } from "../solution/experiments/trials";
import { SHARES, startTask } from "../worker/pool";

export interface Results {
  experiment: Experiment;
  /** The trials of each problem that is finished. */
  problems: Trial[][];
  status: "running" | "complete" | "cancelled" | "failed";
}

/** So many are remembered, so that Back, Undo and a second look cost nothing. */
const MOST_KEPT = 8;
/** Redrawing more often than this would take time from the workers. */
const REDRAW_MS = 120;

const kept = new Map<string, Trial[][]>();
let stop: (() => void) | undefined;

/** Those of the experiment that was last begun. */
export const useResults = create<{ results: Results | null }>(() => ({ results: null }));

function keptFor(experiment: Experiment): Trial[][] {
  const key = JSON.stringify(experiment);
  const problems = kept.get(key) ?? [];
  kept.delete(key);
  kept.set(key, problems);
  if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value!);
  return problems;
}

/** Runs the problems that are not finished yet. */
export function runExperiment(experiment: Experiment): void {
  stop?.();
  const [problems, all] = [keptFor(experiment), instancesOf(experiment)];
  const isDone = ({ size, instance }: Instance): boolean =>
    problems.some(([trial]) => trial.size === size && trial.instance === instance);
  const left = all.filter((instance) => !isDone(instance));
  let timer: ReturnType<typeof setTimeout> | undefined;
  const show = (otherwise: Results["status"] = "running"): void => {
    clearTimeout(timer);
    timer = undefined;
    const status = problems.length === all.length ? "complete" : otherwise;
    useResults.setState({ results: { experiment, problems: [...problems], status } });
  };
  // Each worker gets its part of every size.
  const shareOf = ({ size, instance }: Instance): number => (experiment.sizes.indexOf(size) + instance - 1) % SHARES;
  const stopTask = startTask(
    "experiment",
    left.length > 0
      ? range(SHARES).map((k) => ({ experiment, instances: left.filter((each) => shareOf(each) === k) }))
      : [],
    (trials) => {
      problems.push(trials);
      if (problems.length === 1 || problems.length === all.length) show();
      else timer ??= setTimeout(show, REDRAW_MS);
    },
    () => show("failed"),
  );
  stop = () => {
    stop = undefined;
    stopTask();
    show("cancelled");
  };
  show();
}

export function cancelExperiment(): void {
  stop?.();
}
