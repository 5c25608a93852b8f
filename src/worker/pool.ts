import PoolWorker from "./pool.worker?worker";
import type { InputOf, ResultOf, TaskName, TaskRequest } from "./tasks";

export const SHARES = Math.min(4, navigator.hardwareConcurrency || 2);

/** The maps and the experiments share them. They outlast a tab, so that coming back finds their code compiled. */
const workers: Worker[] = [];
let lastId = 0;

export function workerFor(share: number): Worker {
  if (!workers[share]) {
    workers[share] = new PoolWorker();
    workers[share].addEventListener("error", () => workers.splice(0).forEach((each) => each.terminate()));
  }
  return workers[share];
}

export const isLatest = (id: number): boolean => id === lastId;

/** Stops whatever the workers are doing, and gives the id for what they do next. */
export function stopWorkers(): number {
  lastId++;
  workers.forEach((worker) => worker.postMessage({ id: lastId }));
  return lastId;
}

/** Gives each input to a worker of its own. Returns what stops them, unless they have other work by then. */
export function startTask<Name extends TaskName>(
  task: Name,
  inputs: InputOf<Name>[],
  onResult: (result: ResultOf<Name>) => void,
  onFailure: (() => void) | null = null,
): () => void {
  const id = stopWorkers();
  inputs.forEach((input, share) => {
    const worker = workerFor(share);
    worker.onmessage = ({ data }) => data.id === lastId && onResult(data.result);
    worker.onerror = onFailure;
    worker.postMessage({ id, task, input } satisfies TaskRequest);
  });
  return () => void (isLatest(id) && stopWorkers());
}
