import { inverse, Matrix } from "ml-matrix";
import type { PaperMethod } from "../phi";
import type { StandardForm } from "./standardForm";

export interface PaperStep {
  dx: number[];
  dy: number[];
  ds: number[];
}

const column = (values: number[]): Matrix => Matrix.columnVector(values);
const product = (...factors: Matrix[]): Matrix => factors.reduce((left, right) => left.mmul(right));

/** (AMAᵗ)⁻¹. When n = d, A has no rows and this is the empty matrix. */
function normalInverse(A: Matrix, M: Matrix): Matrix {
  return A.rows === 0 ? new Matrix(0, 0) : inverse(product(A, M, A.transpose()));
}

/** The y of Aᵗy + s = c. */
export function dualVariables({ A, c }: StandardForm, s: number[]): number[] {
  return product(normalInverse(A, Matrix.eye(s.length)), A, Matrix.sub(c, column(s))).to1DArray();
}

/**
 * The paper's closed formulas, evaluated as printed, with explicit inverses and nothing shared with the solver.
 * x and s are in the order of A's columns. Throws if a matrix is singular to rounding.
 */
export function closedFormula(
  method: PaperMethod,
  form: StandardForm,
  x: number[],
  s: number[],
  mu: number,
): PaperStep {
  const { A, b, c } = form;
  const At = A.transpose();
  const [D, Zi] = [Matrix.diag(x), Matrix.diag(s.map((value) => 1 / value))];
  const e = Matrix.ones(x.length, 1);
  const v = column(x.map((value, i) => value * s[i] - mu));
  let dx: Matrix, dy: Matrix;

  if (method === "primal-affine") {
    const N = normalInverse(A, D.mmul(D));
    const P = Matrix.eye(x.length).sub(product(D, At, N, A, D));
    // (1.1) Δx = −(1/μ) D P D c + D P e, where P = I − DAᵗ(AD²Aᵗ)⁻¹AD
    dx = product(D, P, D, c)
      .div(-mu)
      .add(product(D, P, e));
    // (3.1) Δy = (AD²Aᵗ)⁻¹ A D (DZe − μe)
    dy = product(N, A, D, v);
  } else if (method === "dual-affine") {
    const N = normalInverse(A, Zi.mmul(Zi));
    // (1.2) Δy = (1/μ)(AZ⁻²Aᵗ)⁻¹b − (AZ⁻²Aᵗ)⁻¹AZ⁻¹e
    dy = N.mmul(b)
      .div(mu)
      .sub(product(N, A, Zi, e));
    // (3.2) Δx = −[Z⁻¹ − Z⁻²Aᵗ(AZ⁻²Aᵗ)⁻¹AZ⁻¹](DZe − μe)
    dx = product(Zi, Zi, At, N, A, Zi).sub(Zi).mmul(v);
  } else {
    const N = normalInverse(A, Zi.mmul(D));
    // (1.3a) Δx = −[Z⁻¹ − Z⁻¹DAᵗ(AZ⁻¹DAᵗ)⁻¹AZ⁻¹] v(μ)
    dx = product(Zi, D, At, N, A, Zi).sub(Zi).mmul(v);
    // (1.3b) Δy = (AZ⁻¹DAᵗ)⁻¹AZ⁻¹ v(μ)
    dy = product(N, A, Zi, v);
  }
  // (1.3c, 2.14) Δs = −AᵗΔy
  return { dx: dx.to1DArray(), dy: dy.to1DArray(), ds: At.mmul(dy).neg().to1DArray() };
}
