import type { Analysis } from "../solution/analysis";
import type { Scenario } from "../scenario/scenario";
import type { Solution } from "../solution/solve";
import type { Failure, SolverMessage } from "./protocol";

export interface SolverListener {
  /** Called for superseded scenarios too, so that a drag shows its way. Compare the scenario before trusting it. */
  solved(solution: Solution): void;
  failed(failure: Failure, scenario: Scenario): void;
  progress?(doing: string): void;
}

/** At most one request runs and one waits, and a newer one takes the waiting one's place. */
export class SolverClient {
  private readonly spawn: () => Worker;
  private readonly listener: SolverListener;
  private worker: Worker | null = null;
  private analysis: Analysis | null = null;
  private running: Scenario | null = null;
  private waiting: Scenario | null = null;
  private retried = false;
  private timeout?: ReturnType<typeof setTimeout>;

  /** A superseded request gets this long to finish before its worker is replaced. */
  static readonly TIMEOUT_MS = 500;

  constructor(spawn: () => Worker, listener: SolverListener) {
    this.spawn = spawn;
    this.listener = listener;
  }

  request(scenario: Scenario): void {
    this.retried = false;
    if (!this.running) return this.send(scenario);
    this.waiting = scenario;
    // A worker that has not answered yet is still loading, and a new one would be no quicker.
    if (this.analysis) this.timeout ??= setTimeout(() => this.restart(), SolverClient.TIMEOUT_MS);
  }

  cancel(): void {
    this.worker?.terminate();
    this.worker = this.analysis = null;
    this.settle();
  }

  private settle(): void {
    clearTimeout(this.timeout);
    this.timeout = undefined;
    this.running = this.waiting = null;
  }

  private restart(): void {
    const latest = this.waiting ?? this.running;
    this.cancel();
    if (latest) this.send(latest);
  }

  private send(scenario: Scenario): void {
    this.running = scenario;
    try {
      if (!this.worker) {
        const worker = (this.worker = this.spawn());
        worker.onmessage = ({ data }) => worker === this.worker && this.receive(data);
        worker.onerror = worker.onmessageerror = (event: Event) => {
          event.preventDefault();
          // A script that cannot be fetched gives a plain event, and one that throws gives a message.
          if (worker === this.worker) this.died(event.type === "error" && !("message" in event));
        };
      }
      this.worker.postMessage(scenario);
    } catch {
      this.died();
    }
  }

  private died(unloaded = false): void {
    const latest = this.waiting ?? this.running;
    if (!this.retried || !latest) {
      this.retried = latest !== null;
      return this.restart();
    }
    this.cancel();
    const message = unloaded ? "The solver could not be loaded." : "The solver stopped twice on this problem.";
    this.listener.failed({ message, stopped: true }, latest);
  }

  private receive(message: SolverMessage): void {
    const { running: scenario, waiting } = this;
    if (!scenario) return;
    if (message.kind === "progress") {
      if (waiting && !this.timeout) this.timeout = setTimeout(() => this.restart(), SolverClient.TIMEOUT_MS);
      return this.listener.progress?.(message.doing);
    }
    this.settle();
    if (waiting) this.send(waiting);
    if (message.kind === "failed") return this.listener.failed(message.failure, scenario);
    this.analysis = message.analysis ?? this.analysis;
    this.listener.solved({ ...message.solution, scenario, analysis: this.analysis! });
  }
}
