import type { Objective } from "../../problem/types";
import { NONE, Simplex } from "./simplex";
import type { Tableau } from "./tableau";

/** Where the objective's numbers differ by this factor, rounding in the large ones can swallow the small ones. */
const WIDE_RANGE = 1e12;

function spansWideRange({ coefficients, constant }: Objective): boolean {
  const sizes = [...coefficients, constant].filter((value) => value !== 0).map(Math.abs);
  return Math.max(...sizes) > WIDE_RANGE * Math.min(...sizes);
}

/**
 * Maximises the tableau's objective. Returns the column of a ray along which it grows for ever, or NONE.
 *
 * A cost of 10³⁰ that enters the objective's row and leaves it again takes a cost of 4 with it. So with such costs the
 * row is summed afresh for each basis.
 */
export function optimise(tableau: Tableau, objective: Objective, movable: (quantity: number) => boolean): number {
  const simplex = new Simplex(tableau, movable);
  const wide = spansWideRange(objective);
  for (;;) {
    if (wide) tableau.setObjective(objective);
    const [line] = tableau.columns((q, c) => q < tableau.variables && tableau.at(tableau.objective, c) !== 0);
    if (line !== undefined) return line;
    const column = simplex.entering(tableau.objective);
    const row = column === NONE ? NONE : simplex.leaving(column);
    if (row === NONE) return column;
    simplex.pivot(row, column);
  }
}
