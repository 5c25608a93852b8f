import type { Vector } from "../geometry/vector";
import type { TubeRequest } from "./tube.worker";
import TubeWorker from "./tube.worker?worker";

/** A superseded request gets this long to finish, so that a drag shows its way, before its worker is replaced. */
const TIMEOUT_MS = 500;

/** Finds tubes off the page's thread. One request runs and one waits, and a newer one takes the waiting one's place. */
export class TubeClient {
  private readonly found: (request: TubeRequest, sections: Vector[][] | null) => void;
  private worker: Worker | null = null;
  private running: TubeRequest | null = null;
  private waiting: TubeRequest | null = null;
  /** A worker that has not answered yet may still be loading, and a new one would be no quicker. */
  private hasAnswered = false;
  private timeout?: ReturnType<typeof setTimeout>;

  /** `found` gets null if the worker failed. */
  constructor(found: TubeClient["found"]) {
    this.found = found;
  }

  request(request: TubeRequest): void {
    this.waiting = request;
    if (!this.running) this.sendNext();
    else if (this.hasAnswered) this.timeout ??= setTimeout(() => (this.stop(), this.sendNext()), TIMEOUT_MS);
  }

  private stop(): void {
    this.worker?.terminate();
    this.worker = null;
    this.hasAnswered = false;
  }

  private sendNext(): void {
    clearTimeout(this.timeout);
    this.timeout = undefined;
    const request = (this.running = this.waiting);
    this.waiting = null;
    if (!request) return;
    const worker = (this.worker ??= new TubeWorker());
    const finish = (sections: Vector[][] | null): void => {
      if (worker !== this.worker) return;
      if (sections) this.hasAnswered = true;
      else this.stop();
      this.sendNext();
      this.found(request, sections);
    };
    worker.onmessage = ({ data }) => finish(data);
    worker.onerror = (event) => (event.preventDefault(), finish(null));
    const { form, path, centre, axes, variables } = request.region;
    worker.postMessage({ ...request, region: { form, path, centre, axes, variables } } satisfies TubeRequest);
  }
}
