import type { Program } from "../../problem/types";
import { NONE, Simplex } from "./simplex";
import { Tableau, VALUE } from "./tableau";

export interface Elimination {
  /** Equalities that follow from earlier ones. */
  dependent: number[];
  /** The row of an equality that contradicts earlier ones, or NONE. */
  contradiction: number;
}

/**
 * Solves each of these constraints, as an equality, for one variable. The last variables go first, since in a
 * textbook they are the slack variables and the picture belongs on the others.
 */
export function eliminate(tableau: Tableau, equalities: number[], held: number[] = []): Elimination {
  // A large problem has no picture to keep on chosen variables, so there a well-sized pivot matters more.
  const smallestPivot = tableau.variables <= 12 ? 1e-6 : 0.05;
  const dependent: number[] = [];
  for (const row of equalities) {
    const free = tableau.columns((quantity) => quantity < tableau.variables && !held.includes(quantity));
    const largest = tableau.largestInRow(row, free);
    const column = free.findLast((c) => largest > 0 && Math.abs(tableau.at(row, c)) >= smallestPivot * largest);
    if (column !== undefined) tableau.pivot(row, column);
    else if (tableau.at(row, VALUE) === 0) dependent.push(row);
    else return { dependent, contradiction: row };
  }
  return { dependent, contradiction: NONE };
}

/**
 * Makes every free variable basic that any inequality restrains, staying as near the origin as it can.
 * Returns how many of the pivots moved the point.
 */
function pivotToCorner(tableau: Tableau): number {
  let moves = 0;
  const isFree = (quantity: number): boolean => quantity < tableau.variables;
  for (const column of tableau.columns(isFree)) {
    const free = tableau.columns(isFree);
    const candidates = tableau
      .slackRows()
      .filter((row) => tableau.at(row, column) !== 0)
      .map((row) => {
        const size = Math.abs(tableau.at(row, column));
        const distance = Math.abs(tableau.at(row, VALUE)) / size;
        return { row, distance, share: size / tableau.largestInRow(row, free) };
      });
    const bestShare = Math.max(...candidates.map(({ share }) => share));
    const [nearest] = candidates
      .filter(({ share }) => share >= 1e-3 * bestShare)
      .sort((a, b) => a.distance - b.distance || b.share - a.share);
    if (!nearest) continue;
    if (nearest.distance > 0) moves++;
    tableau.pivot(nearest.row, column);
  }
  return moves;
}

export interface Feasibility {
  /** At a vertex, if there is no conflict. Free variables that are still nonbasic span whole lines of the region. */
  tableau: Tableau;
  /** Whether a quantity is the slack of an inequality. */
  movable: (quantity: number) => boolean;
  dependent: number[];
  /** Constraints that cannot hold together, though any fewer of them can. */
  conflict: number[] | null;
  /** The pivots that it took to get from the origin to the vertex. Solving the equalities is not counted. */
  pivots: number;
}

export function equalitiesOf({ constraints }: Program): number[] {
  return [...constraints.keys()].filter((i) => constraints[i].relation === "=");
}

export function findVertex(program: Program, onPivot?: () => void): Feasibility {
  const tableau = new Tableau(program);
  tableau.onPivot = onPivot;
  const { variables } = tableau;
  const movable = (quantity: number): boolean =>
    quantity >= variables && program.constraints[quantity - variables].relation !== "=";

  const { dependent, contradiction } = eliminate(tableau, equalitiesOf(program));
  const moves = contradiction === NONE ? pivotToCorner(tableau) : 0;
  const simplex = new Simplex(tableau, movable);
  const stuck = contradiction === NONE ? simplex.makeFeasible() : contradiction;
  const pivots = moves + simplex.pivots;
  if (stuck === NONE) return { tableau, movable, dependent, conflict: null, pivots };

  // The stuck row is Farkas's certificate: a combination of just these constraints that reads 0 ≤ a negative number.
  const involved = tableau.columns((_, c) => tableau.at(stuck, c) !== 0).map((c) => tableau.nonbasic[c]);
  const conflict = [tableau.basic[stuck], ...involved].map((quantity) => quantity - variables).sort((a, b) => a - b);
  return { tableau, movable, dependent, conflict, pivots };
}
