import { InputError } from "../../problem/inputError";
import type { Objective, Program } from "../../problem/types";
import { TOLERANCE } from "../tolerances";
import { divide, intended, productError, type Wide } from "./doubleDouble";
import { residue, residuePower } from "./residues";

/** The column of constants. Variable columns count from 1. */
export const VALUE = 0;

/**
 * A simplex dictionary: each row gives one basic quantity as a constant plus multiples of the nonbasic ones.
 * Quantities 0 … v−1 are the user's variables, and v + i is the slack of constraint i.
 *
 * Entries have 31 digits, and one that cancels is set to exactly zero. So the code above this class tests signs with
 * no tolerance, and its verdicts cannot depend on how rows or columns are scaled. Many pivots wear those digits
 * down, so each entry also carries its residue modulo a prime, which tells worn-out zeros from small numbers.
 */
export class Tableau {
  readonly variables: number;
  /** Rows from 0 to `constraints` − 1 are quantities. Then come the objective, to be maximised, and a spare row. */
  readonly constraints: number;
  readonly objective: number;
  readonly spare: number;
  readonly width: number;
  high: Float64Array;
  basic: number[];
  /** By column; the entry for VALUE is unused. */
  nonbasic: number[];
  onPivot?: () => void;
  private low: Float64Array;
  private residues: Float64Array;
  private cancellation: number = TOLERANCE.exactCancellation;

  constructor({ variables, objective, constraints }: Program) {
    this.variables = variables.length;
    this.constraints = this.objective = constraints.length;
    this.spare = this.objective + 1;
    this.width = variables.length + 1;
    this.high = new Float64Array((this.spare + 1) * this.width);
    this.low = this.high.slice();
    this.residues = this.high.slice();
    this.basic = constraints.map((_, i) => variables.length + i);
    this.nonbasic = [-1, ...variables.keys()];
    constraints.forEach(({ coefficients, relation, rhs }, row) => {
      this.fill(row, -rhs, coefficients, relation === ">=" ? 1 : -1);
    });
    this.fill(this.objective, objective.constant, objective.coefficients, objective.sense === "max" ? 1 : -1);
  }

  private fill(row: number, constant: number, coefficients: number[], sign: number): void {
    for (let column = VALUE; column <= coefficients.length; column++) {
      const value = column === VALUE ? constant : coefficients[column - 1];
      if (value === 0) continue;
      const exact = intended(sign * value);
      if (!exact) this.cancellation = TOLERANCE.roundedCancellation;
      this.put(row, column, exact?.wide ?? [sign * value, 0], exact?.residue ?? NaN);
    }
  }

  /** Writes the objective's row for the present basis. The spare row is overwritten. */
  setObjective({ sense, constant, coefficients }: Objective): void {
    const { objective, spare, width, variables } = this;
    const sign = sense === "max" ? 1 : -1;
    for (const part of [this.high, this.low, this.residues]) part.fill(0, objective * width);
    this.fill(spare, 0, coefficients, sign);
    const nonbasicCosts = this.nonbasic.slice(1).map((quantity) => coefficients[quantity] ?? 0);
    this.fill(objective, constant, nonbasicCosts, sign);
    const columns = [...this.nonbasic.keys()];
    this.basic.forEach((quantity, row) => {
      if (quantity >= variables || coefficients[quantity] === 0) return;
      const cost = spare * width + quantity + 1;
      this.addMultiple(objective, row, this.high[cost], this.low[cost], this.residues[cost], columns);
    });
  }

  clone(): Tableau {
    const copy: Tableau = Object.assign(Object.create(Tableau.prototype), this);
    for (const part of ["high", "low", "residues"] as const) copy[part] = this[part].slice();
    [copy.basic, copy.nonbasic] = [[...this.basic], [...this.nonbasic]];
    return copy;
  }

  at(row: number, column: number): number {
    return this.high[row * this.width + column];
  }

  /** A small whole number is its own residue. */
  put(row: number, column: number, [high, low]: Wide, itsResidue = high === (high | 0) ? residue(high) : NaN): void {
    if (!Number.isFinite(high + low)) {
      throw new InputError("The numbers in this problem are too large or too small to compute with. Rescale it.");
    }
    this.high[row * this.width + column] = high;
    this.low[row * this.width + column] = low;
    this.residues[row * this.width + column] = itsResidue;
  }

  private wide(row: number, column: number): Wide {
    return [this.at(row, column), this.low[row * this.width + column]];
  }

  /** Makes the spare row the sum of some quantities. */
  sumIntoSpare(included: (quantity: number) => boolean): void {
    this.put(this.spare, VALUE, [0, 0]);
    for (let c = 1; c < this.width; c++) this.put(this.spare, c, [included(this.nonbasic[c]) ? 1 : 0, 0]);
    const columns = [...this.nonbasic.keys()];
    this.basic.forEach((quantity, row) => included(quantity) && this.addMultiple(this.spare, row, 1, 0, 1, columns));
  }

  /** Exchanges the basic quantity of `row` with the nonbasic one of `column`. Rows before `first` are left stale. */
  pivot(row: number, column: number, first = 0): void {
    const { high, low, residues, width } = this;
    const pivot = row * width + column;
    const divisor: Wide = [-high[pivot], -low[pivot]];
    const inverse = residuePower(-residues[pivot] || NaN, -1);
    this.put(row, column, [-1, 0]);
    const columns = [];
    for (let c = 0; c < width; c++) if (this.at(row, c) !== 0) columns.push(c);
    for (const c of columns) {
      this.put(row, c, divide(this.wide(row, c), divisor), residue(residues[row * width + c] * inverse));
    }
    for (let other = first; other <= this.spare; other++) {
      const at = other * width + column;
      if (other === row || high[at] === 0) continue;
      const factor = high[at];
      const factorLow = low[at];
      const factorResidue = residues[at];
      high[at] = low[at] = residues[at] = 0;
      this.addMultiple(other, row, factor, factorLow, factorResidue, columns);
    }
    [this.basic[row], this.nonbasic[column]] = [this.nonbasic[column], this.basic[row]];
    this.onPivot?.();
  }

  private addMultiple(
    to: number,
    from: number,
    factor: number,
    factorLow: number,
    factorResidue: number,
    columns: number[],
  ): void {
    const { high, low, residues, width, cancellation } = this;
    for (let k = 0; k < columns.length; k++) {
      const source = from * width + columns[k];
      const target = to * width + columns[k];
      const old = high[target];
      const term = factor * high[source];
      const termLow = productError(factor, high[source], term) + factor * low[source] + factorLow * high[source];
      const rough = old + term;
      const taken = rough - old;
      const rest = old - (rough - taken) + (term - taken) + low[target] + termLow;
      const sum = rough + rest;
      const sumResidue = residue(residues[target] + factorResidue * residues[source]);
      const within = sumResidue === 0 ? TOLERANCE.provenCancellation : cancellation;
      const cancelled = Math.abs(sum) <= within * Math.abs(term);
      residues[target] = cancelled ? 0 : sumResidue;
      high[target] = cancelled ? 0 : sum;
      low[target] = cancelled ? 0 : rest - (sum - rough);
    }
  }

  /** Every quantity at the current vertex (for VALUE), or its rate of change as a column's quantity grows. */
  read(column: number): Float64Array {
    const values = new Float64Array(this.variables + this.constraints);
    this.basic.forEach((quantity, row) => (values[quantity] = this.at(row, column)));
    if (column !== VALUE) values[this.nonbasic[column]] = 1;
    return values;
  }

  /** The columns whose quantity passes a test. */
  columns(wanted: (quantity: number, column: number) => boolean): number[] {
    const columns = [];
    for (let c = VALUE + 1; c < this.width; c++) if (wanted(this.nonbasic[c], c)) columns.push(c);
    return columns;
  }

  /** The rows that hold a slack, which must not become negative. */
  slackRows(): number[] {
    const rows = [];
    for (let row = 0; row < this.constraints; row++) if (this.basic[row] >= this.variables) rows.push(row);
    return rows;
  }

  largestInRow(row: number, columns: number[]): number {
    return columns.reduce((largest, c) => Math.max(largest, Math.abs(this.at(row, c))), 0);
  }
}
