import { inverse, Matrix } from "ml-matrix";
import { paperForm } from "../../src/solution/paperForm";
import { textbookForm } from "../../src/solution/working/textbookForm";

export function paperMatrices(analysis, side) {
  const { A, b, c, order } = paperForm(textbookForm(analysis, side));
  return { A: new Matrix(A), b: Matrix.columnVector(b), c: Matrix.columnVector(c), order };
}

const product = (...factors) => factors.reduce((left, right) => left.mmul(right));

const PRINTED = {
  // 1.1 and 3.1
  "primal-affine"({ A, At, c, D, e, I, v, mu, normalInverse }) {
    const N = normalInverse(product(D, D));
    const P = I.sub(product(D, At, N, A, D));
    const [pull, centring] = [product(D, P, D, c), product(D, P, e)];
    return { dx: pull.div(-mu).add(centring), dy: product(N, A, D, v) };
  },
  // 1.3
  "primal-dual"({ A, At, D, Zi, v, normalInverse }) {
    const N = normalInverse(product(Zi, D));
    return { dx: product(Zi, D, At, N, A, Zi).sub(Zi).mmul(v), dy: product(N, A, Zi, v) };
  },
  // 3.2 and 1.2
  "dual-affine"({ A, At, b, Zi, e, v, mu, normalInverse }) {
    const N = normalInverse(product(Zi, Zi));
    const [pull, centring] = [product(N, b), product(N, A, Zi, e)];
    return { dx: product(Zi, Zi, At, N, A, Zi).sub(Zi).mmul(v), dy: pull.div(mu).sub(centring) };
  },
};

/** The paper's formulas letter for letter, in doubles and with explicit inverses. Good far from the optimum only. */
export function printedFormula(method, { A, b, c }, x, s, mu) {
  const At = A.transpose();
  const { dx, dy } = PRINTED[method]({
    ...{ A, At, b, c, mu },
    D: Matrix.diag(x),
    Zi: Matrix.diag(s.map((value) => 1 / value)),
    I: Matrix.eye(x.length),
    e: Matrix.ones(x.length, 1),
    v: Matrix.columnVector(x.map((value, i) => value * s[i] - mu)),
    normalInverse: (M) => inverse(product(A, M, At)),
  });
  return { dx: dx.to1DArray(), dy: dy.to1DArray(), ds: At.mmul(dy).neg().to1DArray() };
}
