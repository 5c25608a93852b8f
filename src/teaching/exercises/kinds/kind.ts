import type { MethodId } from "../../../methods/list";
import type { Random } from "../../../solution/experiments/seeded";
import type { Fraction } from "../fraction";

/** min cᵗx with Ax = b and x ≥ 0, in whole numbers, and where its step starts. A has two rows and four columns. */
export interface Givens {
  A: number[][];
  b: number[];
  c: number[];
  x: number[];
  tau: Fraction;
  /** What only a method that aims at a μ is given. */
  dual?: { y: number[]; s: number[]; sigma: Fraction };
}

/** The method's last equation for one pair, as Δx = q − WΔs. */
export interface PairEquation {
  W: Fraction;
  q: Fraction;
}

/** Seeds rest on `draw` and `equation`, so neither may ever change. Other exercises are a new kind. */
export interface Kind {
  name: string;
  method: MethodId;
  /** Completes "Take one …". */
  step: string;
  /** What fixes the direction, with formulas between dollar signs. */
  rule: string;
  /** Whether the start misses the equations. */
  infeasible?: true;
  draw(random: Random): Givens;
  equation(x: number, s: number, mu: Fraction): PairEquation;
}
