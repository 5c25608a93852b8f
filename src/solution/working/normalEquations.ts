import { shortBy } from "../equalities";
import { present, signOf } from "./commonStages";
import { type Line, matrix, vector } from "./description";
import { isPaired, type TextbookForm } from "./textbookForm";

/** AWAᵗ · unknown = right, for a diagonal W that is 0 on the free columns. */
export interface NormalEquations {
  weights: number[];
  right: number[];
  /** What A_Fᵗ · unknown must be, by column. */
  ofFree: number[];
  tex: { weights: string; unknown: string; right: string; ofFree: string };
}

export const sumOfProducts = (a: number[], b: number[]): number => 0 - shortBy(0, a, b);

/** A free column has no weight. Its Δx joins the unknowns, and its dual equation joins the equations. */
export function normalMatrix({ A, columns, sign }: TextbookForm, weights: number[]): number[][] {
  const free = [...columns.keys()].filter((j) => !isPaired(columns[j]));
  const square = A.map((row) => {
    const weighted = row.map((entry, j) => entry * weights[j]);
    return A.map((other) => sumOfProducts(weighted, other));
  });
  return [
    ...square.map((row, i) => [...row, ...free.map((j) => sign * A[i][j] + 0)]),
    ...free.map((j) => [...A.map((row) => row[j]), ...free.map(() => 0)]),
  ];
}

/** The right-hand side for Δy, from AΔx = r_P with Δx = q − WΔs and Δs = ±(r_D − AᵗΔy). */
export function newtonRight(
  { A, sign }: TextbookForm,
  { W, q, primal, dual }: Record<"W" | "q" | "primal" | "dual", number[]>,
): number[] {
  const inner = q.map((push, j) => sumOfProducts([W[j], -sign], [dual[j], push]));
  return A.map((row, i) => sumOfProducts([sign, ...row], [primal[i], ...inner]));
}

export function normalLines(form: TextbookForm, { weights, right, ofFree, tex }: NormalEquations): Line[] {
  const { rows, columns, sign } = form;
  const free = [...columns.keys()].filter((j) => !isPaired(columns[j]));
  const M = normalMatrix(form, weights);
  const product = free.length > 0 ? `A_N${tex.weights}A_N^t` : `A${tex.weights}A^t`;
  const bordered = `\\begin{bmatrix}${product}&${signOf(sign).replace("+", "")}A_F\\\\A_F^t&0\\end{bmatrix}`;
  const hasFree = free.length > 0;
  return present<Line>([
    {
      id: "normal-equations",
      name: "To solve",
      formula: hasFree ? `{M\\,(${tex.unknown},\\ \\Delta x_F) = (r,\\ ${tex.ofFree})}` : `{M\\,${tex.unknown} = r}`,
    },
    { id: "normal-matrix", name: "Matrix", symbol: "M", formula: hasFree ? bordered : product, value: matrix(M) },
    { id: "normal-right", name: "Right-hand side", symbol: "r", formula: tex.right, value: vector(right, rows) },
    hasFree && {
      id: "normal-free",
      name: "Free columns",
      symbol: tex.ofFree,
      value: vector(
        free.map((j) => ofFree[j]),
        free.map((j) => columns[j]),
      ),
    },
  ]);
}
