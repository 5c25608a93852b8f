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
export function normalLines(
  { A, rows, columns, sign }: TextbookForm,
  { weights, right, ofFree, tex }: NormalEquations,
): Line[] {
  const free = [...columns.keys()].filter((j) => !isPaired(columns[j]));
  const square = A.map((row) => {
    const weighted = row.map((entry, j) => entry * weights[j]);
    return A.map((other) => sumOfProducts(weighted, other));
  });
  const M = [
    ...square.map((row, i) => [...row, ...free.map((j) => sign * A[i][j] + 0)]),
    ...free.map((j) => [...A.map((row) => row[j]), ...free.map(() => 0)]),
  ];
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
