import { blockSize, cellSolver, COARSE_BLOCK, coarseToFine, type MapJob } from "../solution/maps";
import { type TaskRequest, TASKS } from "./tasks";

export interface MapRequest {
  id: number;
  job: MapJob;
  /** This worker takes every `shares`-th fine cell, from `share`. The first takes all the coarse ones. */
  share: number;
  shares: number;
  /** How long to rest after the coarse passes, in case the job is about to be replaced. */
  restMs: number;
}

export interface MapBatch {
  id: number;
  cells: number[];
  /** By cell, then by method. */
  values: number[];
  /** Whether the other workers may join in. */
  isFine: boolean;
}

const SLICE_MS = 24;
const ORDER = coarseToFine();
let current = 0;

/** Lets a newer request in, without the 4 ms that a nested timer waits. */
const channel = new MessageChannel();
function resume(work: () => void): void {
  channel.port1.onmessage = work;
  channel.port2.postMessage(null);
}

function perform({ id, task, input }: TaskRequest): void {
  const results = TASKS[task](input as never);
  const slice = (): void => {
    for (const until = performance.now() + SLICE_MS; current === id;) {
      const { value: result, done } = results.next();
      if (done) return;
      if (result !== undefined) self.postMessage({ id, result });
      if (performance.now() > until) return resume(slice);
    }
  };
  resume(slice);
}

function fill({ id, job, share, shares, restMs }: MapRequest): void {
  const solveCell = cellSolver(job);
  const mine = ORDER.filter((cell, k) => (blockSize(cell) >= COARSE_BLOCK ? 0 : k % shares) === share);
  // A drag has a picture to show meanwhile, and so does without the coarsest.
  const [coarsest, coarse] = [restMs > 0 ? COARSE_BLOCK : blockSize(0), COARSE_BLOCK].map(
    (size) => mine.filter((cell) => blockSize(cell) >= size).length,
  );
  let next = 0;

  const slice = (): void => {
    if (current !== id) return;
    const batch: MapBatch = { id, cells: [], values: [], isFine: next >= (restMs > 0 ? coarse : coarsest) };
    const until = performance.now() + SLICE_MS;
    do {
      batch.cells.push(mine[next]);
      batch.values.push(...solveCell(mine[next++]));
    } while (next < mine.length && next !== coarsest && next !== coarse && performance.now() < until);
    self.postMessage(batch);
    if (next === coarse && restMs > 0) setTimeout(() => current === id && resume(slice), restMs);
    else if (next < mine.length) resume(slice);
  };
  resume(slice);
}

/** An id alone cancels. */
self.onmessage = ({ data }: MessageEvent<MapRequest | TaskRequest | { id: number }>) => {
  current = data.id;
  if ("job" in data) fill(data);
  else if ("task" in data) perform(data);
};
