import { NONE, Simplex } from "./simplex";
import { type Tableau, VALUE } from "./tableau";

/**
 * A point in the relative interior of the face that the `movable` columns span: every slack that can be positive on
 * the face is positive there, and the others are exactly zero. Gives every quantity of the tableau, which it pivots.
 */
export function relativeInterior(tableau: Tableau, movable: (quantity: number) => boolean): Float64Array {
  const simplex = new Simplex(tableau, movable);
  const vertex = tableau.read(VALUE);
  const sum = vertex.slice();
  let count = 1;
  const stillZero = (quantity: number): boolean => movable(quantity) && sum[quantity] === 0;

  for (;;) {
    // Average in a point from each edge that leaves the vertex and frees some slack.
    const slackRows = tableau.slackRows();
    for (const column of tableau.columns(movable)) {
      const frees = (row: number): boolean => tableau.at(row, column) > 0 && stillZero(tableau.basic[row]);
      if (!stillZero(tableau.nonbasic[column]) && !slackRows.some(frees)) continue;
      const length = edgeLength(tableau, slackRows, column);
      if (length === 0) continue;
      tableau.read(column).forEach((rate, q) => (sum[q] += vertex[q] + length * rate));
      count++;
    }
    // The other edges have no length in this basis. Pivot toward raising the slacks that are still zero.
    tableau.sumIntoSpare(stillZero);
    const column = simplex.entering(tableau.spare);
    const row = column === NONE ? NONE : simplex.leaving(column);
    if (row === NONE) return sum.map((total) => total / count);
    simplex.pivot(row, column);
  }
}

/** Most of the way along an edge. On a ray, a length in keeping with the rest of the problem. */
function edgeLength(tableau: Tableau, slackRows: number[], column: number): number {
  let blocked = Infinity;
  for (const row of slackRows) {
    const rate = tableau.at(row, column);
    if (rate < 0) blocked = Math.min(blocked, -tableau.at(row, VALUE) / rate);
  }
  if (blocked < Infinity) return 0.9 * blocked;

  const doubling = slackRows.map((row) => tableau.at(row, VALUE) / tableau.at(row, column));
  const lengths = doubling.filter((length) => length > 0 && length < Infinity).sort((a, b) => a - b);
  if (lengths.length > 0) return lengths[lengths.length >> 1];
  const largestVariable = (c: number): number =>
    Math.max(...tableau.read(c).subarray(0, tableau.variables).map(Math.abs));
  return (largestVariable(VALUE) || 1) / (largestVariable(column) || 1);
}
