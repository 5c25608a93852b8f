import { divide } from "../tableau/doubleDouble";
import type { ClosedFormula, Operator } from "./terms";
import { inverseOf, multiply, narrow, operatorOf, subtract, widen } from "./wideAlgebra";

export interface PaperStep {
  dx: number[];
  dy: number[];
  ds: number[];
}

/** A, its transpose, and (AMAᵗ)⁻¹ for a diagonal M. When n = d, A has no rows and that is the empty matrix. */
function operatorsOf(
  matrix: number[][],
  width: number,
): { A: Operator; At: Operator; inverseWith(M: Operator): Operator } {
  const rows = matrix.map(widen);
  const A = operatorOf(rows);
  const At = operatorOf(Array.from({ length: width }, (_, j) => rows.map((row) => row[j])));
  return { A, At, inverseWith: (M) => inverseOf(rows.map((row) => A(M(row)))) };
}

/** The y that brings Aᵗy nearest to the target. The rows must be independent. */
export function solveTransposed(matrix: number[][], target: number[]): number[] {
  const { A, inverseWith } = operatorsOf(matrix, target.length);
  return narrow(inverseWith((column) => column)(A(widen(target))));
}

/**
 * One of the paper's closed formulas, through its normal equations, which the solver never forms. Near the optimum
 * they lose twice as many digits as μ has zeros, so the arithmetic keeps 31. x and s are in the order of A's columns.
 */
export function closedFormula(
  formula: ClosedFormula,
  matrix: number[][],
  inX: number[],
  inS: number[],
  mu: number,
): PaperStep {
  const { A, At, inverseWith } = operatorsOf(matrix, inX.length);
  const [x, s] = [widen(inX), widen(inS)];
  const D: Operator = (column) => column.map((entry, i) => multiply(x[i], entry));
  const { dx, dy } = formula({
    ...{ A, At, D, x, s },
    Zi: (column) => column.map((entry, i) => divide(entry, s[i])),
    e: x.map(() => [1, 0]),
    v: D(s).map((product) => subtract(product, [mu, 0])),
    overMu: (column) => column.map((entry) => divide(entry, [mu, 0])),
    minus: (left, right) => left.map((entry, i) => subtract(entry, right[i])),
    normalInverse: (left, right) => inverseWith((column) => left(right(column))),
  });
  // (1.3c, 2.14) Δs = −AᵗΔy
  return { dx: narrow(dx), dy: narrow(dy), ds: narrow(At(dy)).map((value) => 0 - value) };
}
