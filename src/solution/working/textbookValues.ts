import { maxNorm } from "../../geometry/vector";
import { solveTransposed } from "../../solver/paper/formulas";
import type { Iterate } from "../../solver/recorder";
import { TOLERANCE } from "../../solver/tolerances";
import { shortBy } from "../equalities";
import type { Solution } from "../solve";
import { type Part, type TextbookForm, transposed } from "./textbookForm";

/** x and s by column and y by row. A free column's s is 0. */
export interface Triple {
  x: number[];
  y: number[];
  s: number[];
}

export interface TextbookIterate extends Triple {
  /** b − Ax and c − Aᵗy − sign · s. An entry that is only rounding is zero. */
  primal: number[];
  dual: number[];
}

/**
 * Changes that are only rounding become zero, since two evaluations of a zero would share no digit. Such a change is
 * too small to alter its value, and is far below the largest one unless that is as idle.
 */
export function withoutSpecks(changes: ArrayLike<number>, values: ArrayLike<number>): number[] {
  const all = Array.from(changes);
  const isIdle = (change: number, i: number): boolean => Math.abs(change) <= TOLERANCE.residual * Math.abs(values[i]);
  const least = all.every(isIdle)
    ? Infinity
    : TOLERANCE.residual * all.reduce((most, change) => Math.max(most, Math.abs(change)), 0);
  return all.map((change, i) => (isIdle(change, i) && Math.abs(change) <= least ? 0 : change));
}

/** Fills in the factors that are not known, so that Σ factorᵢ · vectorᵢ = target. An idle part's is 0. */
function completed(known: (number | undefined)[], parts: Part[], vectors: number[][], target: number[]): number[] {
  const values = known.map((value) => value ?? 0);
  const open = [...known.keys()].filter((i) => known[i] === undefined && !parts[i].idle);
  if (open.length === 0) return values;
  const left = target.map((wanted, j) =>
    shortBy(
      wanted,
      vectors.map((each) => each[j]),
      values,
    ),
  );
  const found = solveTransposed(
    open.map((i) => vectors[i]),
    left,
  );
  const least = TOLERANCE.residual * maxNorm(found);
  open.forEach((i, k) => (values[i] = Math.abs(found[k]) > least ? found[k] : 0));
  return values;
}

/** The runs' values that are the form's x and s, which swap if the form takes the other side. */
function halves<T>({ scenario }: Solution, form: TextbookForm, x: T, s: T): [T, T] {
  return form.side === scenario.side ? [x, s] : [s, x];
}

/** What the runs hold of the form's x, y and s, or of their changes. */
function recorded(
  { analysis }: Solution,
  { A, rows, columns, sign, side }: TextbookForm,
  [ofX, ofS]: ArrayLike<number>[],
  ofEqualities?: ArrayLike<number>,
  point?: ArrayLike<number>,
): { x: (number | undefined)[]; y: (number | undefined)[]; s: number[] } {
  const scale = side === "dual" ? analysis.barrier!.form.sense : 1;
  const own = ({ variable, equality }: Part): number | undefined =>
    equality === undefined
      ? variable === undefined
        ? undefined
        : point?.[variable]
      : ofEqualities && scale * ofEqualities[equality] + 0;
  // A slack's column costs nothing and has one entry, ±1, so it says what its row's y is.
  const ofRow = (pair: number, i: number): number =>
    0 - sign * A[i][columns.findIndex((column) => column.pair === pair)] * ofS[pair];
  return {
    x: columns.map((column) => (column.pair === undefined ? own(column) : ofX[column.pair])),
    y: rows.map((row, i) => (row.pair === undefined ? own(row) : ofRow(row.pair, i))),
    s: columns.map(({ pair }) => (pair === undefined ? 0 : ofS[pair])),
  };
}

function solved(form: TextbookForm, known: ReturnType<typeof recorded>, b: number[], c: number[]): Triple {
  const { A, rows, columns, sign } = form;
  const { s } = known;
  const y = completed(
    known.y,
    rows,
    A,
    c.map((cost, j) => cost - sign * s[j]),
  );
  return { x: completed(known.x, columns, transposed(form), b), y, s };
}

export function textbookIterate(solution: Solution, form: TextbookForm, iterate: Iterate): TextbookIterate {
  const { A, b, c, sign } = form;
  const known = recorded(solution, form, halves(solution, form, iterate.x, iterate.s), iterate.y, iterate.point);
  const { x, y, s } = solved(form, known, b, c);
  const [missesB, missesC] = halves(solution, form, iterate.residuals?.primal, iterate.residuals?.dual);
  return {
    ...{ x, y, s },
    primal: A.map((row, i) => (missesB ? shortBy(b[i], row, x) : 0)),
    dual: transposed(form).map((column, j) => (missesC ? shortBy(c[j], column, y, sign * s[j]) : 0)),
  };
}

/** Δx, Δy and Δs of the step that leaves an iterate. */
export function textbookStep(solution: Solution, form: TextbookForm, iterate: Iterate, at: TextbookIterate): Triple {
  const { dx, ds, dy } = iterate.step!;
  const changes = halves(solution, form, withoutSpecks(dx, iterate.x), withoutSpecks(ds, iterate.s));
  const known = recorded(
    solution,
    form,
    changes,
    dy &&
      withoutSpecks(
        dy,
        Array.from(dy, () => Math.max(...iterate.y!.map(Math.abs), ...dy.map(Math.abs))),
      ),
  );
  return solved(form, known, at.primal, at.dual);
}
