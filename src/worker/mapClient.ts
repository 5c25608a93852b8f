import { blockSize, CELL, MAP_SIZE, type MapJob } from "../scenario/maps";
import type { MapBatch, MapRequest } from "./map.worker";
import MapWorker from "./map.worker?worker";

export interface MapPicture {
  job: MapJob;
  /** By method, row by row from the bottom. A cell that is not solved yet shows its coarser neighbour. */
  grids: Int16Array[];
  /** From 0 to 1. */
  done: number;
}

/** Jobs that follow each other this quickly come from a drag, and get only the coarse pass until it pauses. */
const DRAG_MS = 200;

/** Fills maps on workers of their own, and leaves a core to the sliders. */
export class MapClient {
  private readonly workers: Worker[];
  private id = 0;
  private startedAt = -Infinity;

  constructor(onFailure: () => void) {
    const count = Math.max(1, Math.min(4, (navigator.hardwareConcurrency || 2) - 1));
    this.workers = Array.from({ length: count }, () => Object.assign(new MapWorker(), { onerror: onFailure }));
  }

  start(job: MapJob, onPicture: (picture: MapPicture) => void): void {
    const restMs = performance.now() - this.startedAt < DRAG_MS ? DRAG_MS : 0;
    this.startedAt = performance.now();
    const grids = Array.from({ length: job.formula ? 4 : 3 }, () => new Int16Array(MAP_SIZE ** 2).fill(CELL.pending));
    const coarseness = new Uint8Array(MAP_SIZE ** 2).fill(MAP_SIZE);
    let solved = 0;

    const receive = ({ data: { id, cells, values } }: MessageEvent<MapBatch>): void => {
      if (id !== this.id) return;
      cells.forEach((cell, k) => {
        const size = blockSize(cell);
        for (let offset = 0; offset < size * size; offset++) {
          const at = cell + (offset % size) + MAP_SIZE * Math.floor(offset / size);
          if (coarseness[at] < size) continue;
          coarseness[at] = offset === 0 ? 0 : size;
          grids.forEach((grid, method) => (grid[at] = values[k][method]));
        }
      });
      solved += cells.length;
      onPicture({ job, grids, done: solved / MAP_SIZE ** 2 });
    };
    for (const worker of this.workers) worker.onmessage = receive;
    this.post(job, restMs);
  }

  cancel(): void {
    this.post(null, 0);
  }

  dispose(): void {
    for (const worker of this.workers) worker.terminate();
  }

  private post(job: MapJob | null, restMs: number): void {
    const [id, shares] = [++this.id, this.workers.length];
    this.workers.forEach((worker, share) =>
      worker.postMessage({ id, job, share, shares, restMs } satisfies MapRequest),
    );
  }
}
