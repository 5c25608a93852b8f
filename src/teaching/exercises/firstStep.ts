import { dot } from "../../geometry/vector";
import { fraction, type Fraction, minus, over, plus, times, weighted } from "./fraction";
import type { Givens, Kind } from "./kinds/kind";

export interface ExactStep {
  mu: Fraction;
  dx: Fraction[];
  dy: Fraction[];
  ds: Fraction[];
}

const NO_DUAL = { y: [0, 0], s: [0, 0, 0, 0], sigma: fraction(0) };

/** Seeds rest on these limits, so they may never change. */
const isSimple = ([numerator, denominator]: Fraction): boolean => Math.abs(numerator) <= 200 && denominator <= 20;

/**
 * Solves AΔx = b − Ax, AᵗΔy + Δs = c − Aᵗy − s and Δx = q − WΔs, and gives up at the first result that is no simple
 * fraction. It is exact and apart from the solver, so that no rounding has a say in which exercise a seed gives.
 */
export function simpleFirstStep({ equation }: Kind, { A, b, c, x, dual = NO_DUAL }: Givens): ExactStep | null {
  const { y, s, sigma } = dual;
  const mu = times(sigma, fraction(dot(x, s), x.length));
  if (!isSimple(mu)) return null;
  const pairs = x.map((_, j) => equation(x[j], s[j], mu));
  const weights = pairs.map(({ W }) => W);
  const columns = x.map((_, j) => [A[0][j], A[1][j]]);
  const entry = (i: number, k: number): Fraction =>
    weighted(
      columns.map((column) => column[i] * column[k]),
      weights,
    );
  const [top, corner, bottom] = [entry(0, 0), entry(0, 1), entry(1, 1)];
  if (![top, corner, bottom].every(isSimple)) return null;

  // AWAᵗΔy = b − Ax + A(W r_D − q), by Cramer's rule.
  const dualResidual = columns.map((column, j) => fraction(c[j] - dot(column, y) - s[j]));
  const inner = pairs.map(({ W, q }, j) => minus(times(W, dualResidual[j]), q));
  const [first, second] = A.map((row, i) => plus(fraction(b[i] - dot(row, x)), weighted(row, inner)));
  const determinant = minus(times(top, bottom), times(corner, corner));
  const dy = [
    over(minus(times(bottom, first), times(corner, second)), determinant),
    over(minus(times(top, second), times(corner, first)), determinant),
  ];
  if (!dy.every(isSimple)) return null;
  const ds = columns.map((column, j) => minus(dualResidual[j], weighted(column, dy)));
  const dx = pairs.map(({ W, q }, j) => minus(q, times(W, ds[j])));
  return [...ds, ...dx].every(isSimple) ? { mu, dx, dy, ds } : null;
}
