import { dot } from "../geometry/vector";
import type { Program, Row } from "../problem/types";
import type { InequalityForm } from "../solver/form";
import { CAP } from "../solver/noIndex";
import { eliminate, equalitiesOf } from "../solver/tableau/feasible";
import { Tableau } from "../solver/tableau/tableau";
import { TOLERANCE } from "../solver/tolerances";

/** normal · point ≤ limit, or = limit, in the user's variables. */
export interface TypedRow {
  normal: number[];
  limit: number;
}

/**
 * What turns the solver's multipliers λ back into the user's y. With Ax = b as typed and each pair as gᵢx ≤ kᵢ,
 *
 *     Aᵗy + sense · Σ λᵢgᵢ = c,    where sense is 1 for a maximum and −1 for a minimum.
 */
export interface Equalities {
  /** Inequalities that are tight everywhere have no pair. They come first, and their y is never shown. */
  tight: number;
  rows: TypedRow[];
  /** For each row, how the point moves as its limit grows. It is zero for a row that follows from earlier ones. */
  rates: Float64Array[];
  /** Where each row's y stays if no equation decides it. */
  resting: number[];
  pairs: TypedRow[];
  /** See `signPairs`. */
  signs: (number | undefined)[];
  costs: number[];
  sense: 1 | -1;
}

function asUpperLimit({ coefficients, relation, rhs }: Row): TypedRow {
  return relation === ">="
    ? { normal: coefficients.map((value) => 0 - value), limit: 0 - rhs }
    : { normal: coefficients, limit: rhs };
}

/** Each pair's inequality in the user's variables. */
export function pairRows({ constraints, variables }: Program, { pairs, cap }: InequalityForm): TypedRow[] {
  return pairs.map((constraint) => {
    if (constraint !== CAP) return asUpperLimit(constraints[constraint]);
    const rows = cap!.constraints.map((each) => asUpperLimit(constraints[each]));
    const total = (of: (row: TypedRow) => number): number => dot(cap!.weights, rows.map(of));
    return {
      normal: variables.map((_, j) => 0 - total(({ normal }) => normal[j])),
      limit: cap!.room - total(({ limit }) => limit),
    };
  });
}

/** The one variable that a row is about, if it is a bound. */
export function boundedVariable({ normal }: TypedRow): number | undefined {
  const first = normal.findIndex((entry) => entry !== 0);
  return first >= 0 && first === normal.findLastIndex((entry) => entry !== 0) ? first : undefined;
}

/** For each variable, the pair that says it is not negative. That pair's slack is then the variable itself. */
export function signPairs(pairs: TypedRow[], variables: number): (number | undefined)[] {
  const found = new Array<number | undefined>(variables).fill(undefined);
  pairs.forEach((row, i) => {
    const j = boundedVariable(row);
    if (j !== undefined && row.normal[j] === -1 && row.limit === 0) found[j] ??= i;
  });
  return found;
}

/** Null for a problem with no equalities. `prices` matter only with `tight` inequalities, which leave y a choice. */
export function typedEqualities(
  program: Program,
  form: InequalityForm,
  tight: number[] = [],
  prices: number[] = [],
): Equalities | null {
  const typed = equalitiesOf(program);
  if (typed.length === 0) return null;
  const constraints = [...tight, ...typed];
  const tableau = new Tableau(program);
  eliminate(tableau, constraints);
  const rows = constraints.map((i) => ({
    normal: program.constraints[i].coefficients,
    limit: program.constraints[i].rhs,
  }));
  const rates = constraints.map((i) => {
    const column = tableau.nonbasic.indexOf(tableau.variables + i);
    if (column < 0) return new Float64Array(tableau.variables);
    const perSlack = tableau.read(column).slice(0, tableau.variables);
    return program.constraints[i].relation === ">=" ? perSlack : perSlack.map((rate) => 0 - rate);
  });
  const resting = constraints.map((i) => (tight.length > 0 ? prices[i] : 0));
  const costs = program.objective.coefficients;
  const pairs = pairRows(program, form);
  return {
    tight: tight.length,
    rows,
    rates,
    resting,
    pairs,
    signs: signPairs(pairs, costs.length),
    costs,
    sense: form.sense,
  };
}

/** A vector of sums, in which one that is only the rounding of its own terms counts as zero. */
class Sums {
  private readonly sum: Float64Array;
  private readonly size: Float64Array;

  constructor(first: ArrayLike<number>) {
    this.sum = Float64Array.from(first);
    this.size = this.sum.map(Math.abs);
  }

  subtract(factor: number, vector: ArrayLike<number>): void {
    for (let j = 0; j < vector.length; j++) {
      this.sum[j] -= factor * vector[j];
      this.size[j] += Math.abs(factor * vector[j]);
    }
  }

  values(tolerance: number): Float64Array {
    return this.sum.map((value, j) => (Math.abs(value) <= tolerance * this.size[j] ? 0 : value));
  }
}

/** wanted − row · values − slack, or zero if that is only rounding. */
export function shortBy(wanted: number, row: ArrayLike<number>, values: ArrayLike<number>, slack = 0): number {
  let [left, size] = [wanted - slack, Math.abs(wanted) + Math.abs(slack)];
  for (let j = 0; j < row.length; j++) {
    left -= row[j] * values[j];
    size += Math.abs(row[j] * values[j]);
  }
  return Math.abs(left) <= TOLERANCE.residual * size ? 0 : left;
}

/** c − Aᵗy − sense · Σ λᵢgᵢ, less what the tight inequalities can take up. */
export function dualResidual(
  { tight, rows, rates, pairs, costs, sense }: Equalities,
  y: ArrayLike<number>,
  multipliers: ArrayLike<number>,
  tolerance: number = TOLERANCE.residual,
): Float64Array {
  const sums = new Sums(costs);
  pairs.forEach(({ normal }, i) => sums.subtract(sense * multipliers[i], normal));
  for (let i = tight; i < rows.length; i++) sums.subtract(y[i - tight], rows[i].normal);
  const left = sums.values(0);
  for (let i = 0; i < tight; i++) sums.subtract(dot(rates[i], left), rows[i].normal);
  return sums.values(tolerance);
}

/** The Δy of AᵗΔy = target, if there is one. A row that follows from earlier ones gets 0. */
export function solveForY({ tight, rates }: Equalities, target: ArrayLike<number>): Float64Array {
  return Float64Array.from(rates.slice(tight), (rate) => 0 - shortBy(0, rate, target));
}

/** The y that goes with multipliers which satisfy the dual's equations. */
export function fittedY(equalities: Equalities, multipliers: ArrayLike<number>): Float64Array {
  const resting = equalities.resting.slice(equalities.tight);
  return solveForY(equalities, dualResidual(equalities, resting, multipliers, 0)).map((value, i) => value + resting[i]);
}
