import { dot } from "../geometry/vector";
import { lift, objectiveAt } from "./form";
import { multiplierResidual, slackResidual } from "./residuals";
import type { Details, Observer } from "./run";
import type { StepKind, Stepper } from "./stepper";

/** The step that leaves an iterate. */
export interface Step {
  mu: number;
  dx: Float64Array;
  ds: Float64Array;
  /** See `Iterate.y`. */
  dy?: Float64Array;
  stepX: number;
  stepS: number;
  /** The pair whose boundary cut the step short, or NO_PAIR. */
  limitX: number;
  limitS: number;
  /** The pair that the step takes to the edge of a neighbourhood, or NO_PAIR. */
  edge: number;
  kind?: StepKind;
}

export interface Iterate {
  point: Float64Array;
  objective: number;
  x: Float64Array;
  s: Float64Array;
  /** One for each equality as typed. The solver knows of none: they are recovered from its run. */
  y?: Float64Array;
  gap: number;
  /** For an infeasible start, the norms of what each side's rows are short by. The primal one is that of x's side. */
  residuals?: { primal: number; dual: number };
  details?: Details;
  step?: Step;
}

/** Keeps the iterates of a run in a few large buffers, which a worker can hand over without copying. */
export class Recorder implements Observer {
  readonly iterates: Iterate[] = [];
  private buffer = new Float64Array(1024);
  private used = 0;
  private readonly onStep?: (steps: number) => void;

  /** How far the user's variables still are from satisfying the equalities. Only an infeasible start has this. */
  private offset?: Float64Array;

  constructor(onStep?: (steps: number) => void, offset?: Float64Array) {
    this.onStep = onStep;
    this.offset = offset;
  }

  iterate(stepper: Stepper, details?: Details): void {
    const { form, u, x, s, side } = stepper;
    const point = lift(form, u, this.keep(form.origin));
    const gap = details?.shortfall ?? dot(x, s);
    const iterate: Iterate = { point, objective: objectiveAt(form, u), x: this.keep(x), s: this.keep(s), gap };
    if (details) iterate.details = details;
    if (this.offset) {
      this.offset.forEach((value, j) => (point[j] += value));
      iterate.objective += dot(form.objective!.coefficients, this.offset);
      const both = [slackResidual(form, stepper), multiplierResidual(form, stepper)];
      const [primal, dual] = side === "primal" ? both : both.reverse();
      iterate.residuals = { primal, dual };
    }
    this.iterates.push(iterate);
  }

  step({ mu, dx, ds, stepX, stepS, limitX, limitS, edge, kind, side }: Stepper): void {
    const step = { mu, dx: this.keep(dx), ds: this.keep(ds), stepX, stepS, limitX, limitS, edge, kind };
    this.offset = this.offset?.map((value) => (1 - (side === "primal" ? stepX : stepS)) * value);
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
