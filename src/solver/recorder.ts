import { dot } from "../geometry/vector";
import { lift, objectiveAt } from "./form";
import type { Observer } from "./run";
import type { Stepper } from "./stepper";

/** The step that leaves an iterate. */
export interface Step {
  mu: number;
  dx: Float64Array;
  ds: Float64Array;
  stepX: number;
  stepS: number;
  /** The pair whose boundary cut the step short, or NO_PAIR. */
  limitX: number;
  limitS: number;
}

export interface Iterate {
  point: Float64Array;
  objective: number;
  x: Float64Array;
  s: Float64Array;
  gap: number;
  step?: Step;
}

/** Keeps the iterates of a run in a few large buffers, which a worker can hand over without copying. */
export class Recorder implements Observer {
  readonly iterates: Iterate[] = [];
  private buffer = new Float64Array(1024);
  private used = 0;
  private readonly onStep?: (steps: number) => void;

  constructor(onStep?: (steps: number) => void) {
    this.onStep = onStep;
  }

  iterate({ form, u, x, s }: Stepper): void {
    const point = lift(form, u, this.keep(form.origin));
    this.iterates.push({ point, objective: objectiveAt(form, u), x: this.keep(x), s: this.keep(s), gap: dot(x, s) });
  }

  step({ mu, dx, ds, stepX, stepS, limitX, limitS }: Stepper): void {
    const step = { mu, dx: this.keep(dx), ds: this.keep(ds), stepX, stepS, limitX, limitS };
    this.iterates[this.iterates.length - 1].step = step;
    this.onStep?.(this.iterates.length);
  }

  private keep(values: Float64Array): Float64Array {
    if (this.used + values.length > this.buffer.length) {
      this.buffer = new Float64Array(Math.max(values.length, Math.min(2 * this.buffer.length, 2 ** 21)));
      this.used = 0;
    }
    const kept = this.buffer.subarray(this.used, (this.used += values.length));
    kept.set(values);
    return kept;
  }
}
