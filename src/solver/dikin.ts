import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { scale, type Vector } from "../geometry/vector";
import { type InequalityForm, rowOf } from "./form";

/** The semi-axes of Dikin's ellipsoid, Σ (gᵢ·Δu / slackᵢ)² ≤ 1, from the singular vectors of the scaled rows. */
export function dikinAxes(form: InequalityForm, slack: ArrayLike<number>): Vector[] {
  const rows = form.pairs.map((_, i) => scale([...rowOf(form, i)], 1 / slack[i]));
  if (!rows.every((row) => row.every((entry) => Math.abs(entry) < 1e150))) return [];
  const { rightSingularVectors, diagonal } = new SingularValueDecomposition(new Matrix(rows), {
    computeLeftSingularVectors: false,
  });
  return diagonal.slice(0, form.d).map((value, j) => scale(rightSingularVectors.getColumn(j), 1 / value));
}
