import { InputError } from "../../problem/inputError";
import { type Tableau, VALUE } from "./tableau";

export const NONE = -1;
/** Far more pivots than any problem within the limits needs, unless rounded data make the method go round. */
const MOST_PIVOTS = 100_000;

/** Simplex pivots that raise one row, over the columns whose quantity is `movable`. */
export class Simplex {
  private readonly tableau: Tableau;
  private readonly movable: (quantity: number) => boolean;
  /** An infinitesimal added to each row's value. It breaks the ties of a degenerate vertex, so nothing cycles. */
  private readonly nudge: Float64Array;
  private seed = 1;
  pivots = 0;

  constructor(tableau: Tableau, movable: (quantity: number) => boolean) {
    this.tableau = tableau;
    this.movable = movable;
    this.nudge = new Float64Array(tableau.constraints);
    this.renewNudges();
  }

  private renewNudges(): void {
    for (let row = 0; row < this.nudge.length; row++) {
      this.seed = (this.seed * 48271) % 2147483647;
      this.nudge[row] = 1 + this.seed / 2147483647;
    }
  }

  /** The steepest edge along which `goal` grows, or NONE at its maximum. */
  entering(goal: number): number {
    const { tableau } = this;
    const { high, width } = tableau;
    const rising = tableau.columns((quantity, c) => tableau.at(goal, c) > 0 && this.movable(quantity));
    const lengths = new Float64Array(rising.length).fill(1);
    for (let row = 0; row < tableau.constraints; row++) {
      for (let k = 0; k < rising.length; k++) lengths[k] += high[row * width + rising[k]] ** 2;
    }
    let [best, steepest] = [NONE, -1];
    rising.forEach((column, k) => {
      const slope = tableau.at(goal, column) / Math.sqrt(lengths[k]);
      if (slope > steepest) [best, steepest] = [column, slope];
    });
    return best;
  }

  /** The first satisfied constraint that blocks the edge, or NONE if it is a ray. */
  leaving(column: number): number {
    const { tableau, nudge } = this;
    let [best, shortest, leastNudge] = [NONE, Infinity, Infinity];
    for (const row of tableau.slackRows()) {
      const [value, fall] = [tableau.at(row, VALUE), -tableau.at(row, column)];
      if (fall <= 0 || value < 0) continue;
      const length = value / fall;
      if (length === shortest ? nudge[row] / fall < leastNudge : length < shortest) {
        [best, shortest, leastNudge] = [row, length, nudge[row] / fall];
      }
    }
    return best;
  }

  pivot(row: number, column: number): void {
    const { tableau, nudge } = this;
    if (++this.pivots > MOST_PIVOTS) throw new InputError("This problem is too ill-conditioned to give a verdict on.");
    if (tableau.at(row, VALUE) !== 0) this.renewNudges();
    else {
      const move = -nudge[row] / tableau.at(row, column);
      for (let other = 0; other < nudge.length; other++) nudge[other] += tableau.at(other, column) * move;
      nudge[row] = move;
    }
    tableau.pivot(row, column);
  }

  /** Maximises a row. Returns the column of a ray along which it grows for ever, or NONE. */
  maximise(goal: number): number {
    for (let column = this.entering(goal); column !== NONE; column = this.entering(goal)) {
      const row = this.leaving(column);
      if (row === NONE) return column;
      this.pivot(row, column);
    }
    return NONE;
  }

  /** Raises the negative slacks to zero one at a time. Returns a row that cannot get there, or NONE. */
  makeFeasible(): number {
    const { tableau } = this;
    for (;;) {
      const goal = tableau.slackRows().find((row) => tableau.at(row, VALUE) < 0);
      if (goal === undefined) return NONE;
      while (tableau.at(goal, VALUE) < 0) {
        const column = this.entering(goal);
        if (column === NONE) return goal;
        const blocker = this.leaving(column);
        const length = (row: number): number => -tableau.at(row, VALUE) / tableau.at(row, column);
        this.pivot(blocker !== NONE && length(blocker) < length(goal) ? blocker : goal, column);
      }
    }
  }
}
