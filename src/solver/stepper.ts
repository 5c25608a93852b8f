import { type InequalityForm, longestStep, type PrimalDual } from "./form";
import { NO_PAIR } from "./noIndex";
import { LeastSquares } from "./leastSquares";
import type { Phi, PhiTable } from "./phi";
import { planeDirection } from "./planeDirection";
import { TOLERANCE } from "./tolerances";

/** Whether the sketch's slacks are the paper's x (primal) or its s (dual). */
export type Side = "primal" | "dual";

export interface StepRule {
  theta: number;
  tau: number;
}

/** A step that aims at the mean of xs, or at zero, whatever the target rule would say. */
export type StepKind = "centring" | "predictor";

/** An iterate and the one Newton step that all methods share. Nothing is allocated after construction. */
export class Stepper implements PrimalDual, PhiTable {
  readonly form: InequalityForm;
  readonly side: Side;
  readonly u: Float64Array;
  readonly slack: Float64Array;
  readonly multiplier: Float64Array;
  readonly du: Float64Array;
  readonly dSlack: Float64Array;
  readonly dMultiplier: Float64Array;
  /** The same arrays under the paper's names. */
  readonly x: Float64Array;
  readonly s: Float64Array;
  readonly dx: Float64Array;
  readonly ds: Float64Array;
  readonly value: Float64Array;
  readonly byX: Float64Array;
  readonly byS: Float64Array;
  mu = NaN;
  stepX = NaN;
  stepS = NaN;
  /** The pair whose boundary cut the step short, if any. */
  limitX = NO_PAIR;
  limitS = NO_PAIR;
  /** The pair that the step takes to the edge of a neighbourhood, if any. */
  edge = NO_PAIR;
  kind: StepKind | undefined;
  /** The largest relative change of any x or s in the last advance. */
  movement = NaN;
  readonly squares: LeastSquares;
  private readonly correction: Float64Array;

  constructor(form: InequalityForm, side: Side = "primal") {
    const perPair = (): Float64Array => new Float64Array(form.n);
    const perAxis = (): Float64Array => new Float64Array(form.d);
    const primal = side === "primal";
    this.form = form;
    this.side = side;
    this.u = perAxis();
    this.du = perAxis();
    this.correction = perAxis();
    this.slack = perPair();
    this.multiplier = perPair();
    this.dSlack = perPair();
    this.dMultiplier = perPair();
    this.x = primal ? this.slack : this.multiplier;
    this.s = primal ? this.multiplier : this.slack;
    this.dx = primal ? this.dSlack : this.dMultiplier;
    this.ds = primal ? this.dMultiplier : this.dSlack;
    this.value = perPair();
    this.byX = perPair();
    this.byS = perPair();
    this.squares = new LeastSquares(form);
  }

  load({ u, slack, multiplier }: PrimalDual): this {
    this.u.set(u);
    this.slack.set(slack);
    this.multiplier.set(multiplier);
    return this;
  }

  copy(): PrimalDual {
    return { u: this.u.slice(), slack: this.slack.slice(), multiplier: this.multiplier.slice() };
  }

  /**
   * Newton's direction for φ = 0 at the current μ. With z the slacks and λ the multipliers:
   *
   *     φ + φ_z Δz + φ_λ Δλ = 0,    Δz = −GΔu,    GᵗΔλ = 0
   *
   * which are the optimality conditions of min Σ (φ_z/φ_λ)(GΔu − φ/φ_z)².
   * Returns the first pair whose W = φₛ/φₓ is not a positive number, else NO_PAIR.
   */
  direction(phi: Phi): number {
    phi(this);
    const bySlack = this.side === "primal" ? this.byX : this.byS;
    const byMultiplier = this.side === "primal" ? this.byS : this.byX;
    if (this.form.d === 2) return planeDirection(this, bySlack, byMultiplier);
    return this.generalDirection(bySlack, byMultiplier);
  }

  /** The same in any dimension, once φ is tabulated. */
  generalDirection(bySlack: Float64Array, byMultiplier: Float64Array): number {
    const { u, du, slack, dSlack, dMultiplier, value, squares } = this;
    const { n, d, G, k } = this.form;
    const { weight, target } = squares;
    for (let i = 0; i < n; i++) {
      weight[i] = bySlack[i] / byMultiplier[i];
      if (!(weight[i] > 0 && weight[i] < Infinity && Math.abs(value[i]) < Infinity)) return i;
      // Rounding left over from far larger iterates is taken back by the step, or it would outlast the slacks.
      let drift = k[i] - slack[i];
      let size = Math.abs(k[i]) + slack[i];
      for (let j = 0; j < d; j++) {
        const term = G[i * d + j] * u[j];
        drift -= term;
        size += Math.abs(term);
      }
      dSlack[i] = Math.abs(drift) > TOLERANCE.rounding * size ? drift : 0;
      target[i] = value[i] / bySlack[i] + dSlack[i];
    }
    squares.solve(du);
    for (let i = 0; i < n; i++) {
      let along = 0;
      for (let j = 0; j < d; j++) along += G[i * d + j] * du[j];
      dSlack[i] -= along;
      dMultiplier[i] = weight[i] * (along - target[i]);
    }
    for (let round = 0; round < 4; round++) if (this.refine()) break;
    return NO_PAIR;
  }

  /** Huge weights magnify the rounding in Δλ. One more solve restores Gᵗ(λ + Δλ) = w. True if it was slight. */
  private refine(): boolean {
    const { du, multiplier, dSlack, dMultiplier, correction, squares } = this;
    const { n, d, G, w } = this.form;
    let slight = true;
    for (let j = 0; j < d; j++) {
      let drift = w[j];
      let size = Math.abs(drift);
      let change = 0;
      for (let i = 0; i < n; i++) {
        const term = G[i * d + j] * multiplier[i];
        drift -= term;
        size += Math.abs(term);
        change += G[i * d + j] * dMultiplier[i];
      }
      correction[j] = (Math.abs(drift) > TOLERANCE.rounding * size ? drift : 0) - change;
      if (Math.abs(correction[j]) > TOLERANCE.refined * size) slight = false;
    }
    squares.applyInverse(correction);
    for (let j = 0; j < d; j++) du[j] += correction[j];
    for (let i = 0; i < n; i++) {
      let along = 0;
      for (let j = 0; j < d; j++) along += G[i * d + j] * correction[j];
      dSlack[i] -= along;
      dMultiplier[i] += squares.weight[i] * along;
    }
    return slight;
  }

  /** stepX = min(θ, τ · longest step keeping x > 0), and likewise for s. */
  chooseLengths(rule: StepRule): void {
    const { x, s, dx, ds } = this;
    let stepX = rule.theta;
    let stepS = rule.theta;
    this.limitX = this.limitS = this.edge = NO_PAIR;
    for (let i = 0; i < x.length; i++) {
      if (-dx[i] * stepX > rule.tau * x[i]) {
        stepX = (-rule.tau * x[i]) / dx[i];
        this.limitX = i;
      }
      if (-ds[i] * stepS > rule.tau * s[i]) {
        stepS = (-rule.tau * s[i]) / ds[i];
        this.limitS = i;
      }
    }
    this.stepX = stepX;
    this.stepS = stepS;
  }

  /** One length for x and s, found by other means than the ratio test. It may not quite reach zero. */
  setLength(length: number): void {
    const longest = Math.min(longestStep(this.x, this.dx), longestStep(this.s, this.ds));
    this.stepX = this.stepS = Math.min(length, (1 - TOLERANCE.sliver) * longest);
    this.limitX = this.limitS = this.edge = NO_PAIR;
  }

  /** Gives x and s the shorter of their two lengths. */
  shareLength(): void {
    if (this.stepX < this.stepS) this.limitS = NO_PAIR;
    if (this.stepS < this.stepX) this.limitX = NO_PAIR;
    this.stepX = this.stepS = Math.min(this.stepX, this.stepS);
  }

  advance(): void {
    const { u, du, x, s, dx, ds, stepX, stepS } = this;
    const stepU = this.side === "primal" ? stepX : stepS;
    for (let j = 0; j < u.length; j++) u[j] += stepU * du[j];
    let movement = 0;
    for (let i = 0; i < x.length; i++) {
      const moveX = stepX * dx[i];
      const moveS = stepS * ds[i];
      // Dividing only for a new maximum is faster. The tests are negated so that a NaN is kept.
      if (!(Math.abs(moveX) <= movement * x[i])) movement = Math.max(movement, Math.abs(moveX / x[i]));
      if (!(Math.abs(moveS) <= movement * s[i])) movement = Math.max(movement, Math.abs(moveS / s[i]));
      x[i] += moveX;
      s[i] += moveS;
    }
    this.movement = movement;
  }
}
