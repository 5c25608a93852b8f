import { blockSize, CELL, MAP_SIZE, type MapJob } from "../solution/maps";
import type { MapBatch, MapRequest } from "./pool.worker";
import { isLatest, SHARES, stopWorkers, workerFor } from "./pool";

export interface MapPicture {
  job: MapJob;
  /** By method, row by row from the bottom. A cell that is not solved yet shows its coarser neighbour. */
  grids: Int16Array[];
  /** From 0 to 1. */
  done: number;
}

/** Jobs that follow each other this quickly come from a drag, and get only the coarse pass until it pauses. */
const DRAG_MS = 200;
/** How long a job may hold up the next while its first picture is on the way. */
const TIMEOUT_MS = 400;
/** Redrawing more often than this would take time from the workers. */
const REDRAW_MS = 200;

/** Starts the worker that draws the first picture, which is a good part of that picture's time. */
export function prepareMapWorker(): void {
  workerFor(0);
}

export function blankPicture(job: MapJob): MapPicture {
  return { job, grids: job.methods.map(() => new Int16Array(MAP_SIZE ** 2).fill(CELL.pending)), done: 0 };
}

/** Gives each cell its values, and lends them to the cells of its square that have only coarser ones. */
function enter({ cells, values }: MapBatch, grids: Int16Array[], coarseness: Uint8Array): void {
  cells.forEach((cell, k) => {
    const size = blockSize(cell);
    for (let offset = 0; offset < size * size; offset++) {
      const at = cell + (offset % size) + MAP_SIZE * Math.floor(offset / size);
      if (coarseness[at] < size) continue;
      coarseness[at] = offset === 0 ? 0 : size;
      for (let method = 0; method < grids.length; method++) grids[method][at] = values[k * grids.length + method];
    }
  });
}

/** Fills maps on workers of their own. One works alone on the coarse passes, so that the sliders keep their cores. */
export class MapClient {
  private readonly onFailure: () => void;
  private askedAt = -Infinity;
  /** Runs while a job has yet to give a picture. Dropping such jobs would leave a quick drag with none. */
  private timeout?: ReturnType<typeof setTimeout>;
  private waiting?: () => void;

  constructor(onFailure: () => void) {
    this.onFailure = onFailure;
  }

  start(job: MapJob, onPicture: (picture: MapPicture) => void): void {
    const dragged = this.timeout !== undefined || performance.now() - this.askedAt < DRAG_MS;
    this.askedAt = performance.now();
    this.waiting = () => this.fill(job, dragged ? DRAG_MS : 0, onPicture);
    if (this.timeout === undefined) this.proceed();
  }

  /** Gives the id for the next job. */
  cancel(): number {
    clearTimeout(this.timeout);
    this.timeout = this.waiting = undefined;
    return stopWorkers();
  }

  private proceed(): void {
    clearTimeout(this.timeout);
    this.timeout = undefined;
    this.waiting?.();
  }

  private fill(job: MapJob, restMs: number, onPicture: (picture: MapPicture) => void): void {
    const id = this.cancel();
    this.timeout = setTimeout(() => this.proceed(), TIMEOUT_MS);
    const { grids } = blankPicture(job);
    const coarseness = new Uint8Array(MAP_SIZE ** 2).fill(MAP_SIZE);
    let [solved, asked, drawnAt] = [0, 0, -Infinity];

    const askNext = (): void => {
      const worker = Object.assign(workerFor(asked), { onmessage: receive, onerror: this.onFailure });
      worker.postMessage({ id, job, share: asked++, shares: SHARES, restMs } satisfies MapRequest);
    };
    const receive = ({ data: batch }: MessageEvent<MapBatch>): void => {
      if (!isLatest(batch.id)) return;
      while (batch.isFine && asked < SHARES) askNext();
      enter(batch, grids, coarseness);
      solved += batch.cells.length;
      const done = solved / MAP_SIZE ** 2;
      if (done < 1 && (performance.now() - drawnAt < REDRAW_MS || grids[0].includes(CELL.pending))) return;
      drawnAt = performance.now();
      onPicture({ job, grids, done });
      this.proceed();
    };
    askNext();
  }
}
