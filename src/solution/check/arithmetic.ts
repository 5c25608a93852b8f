import { dot } from "../../geometry/vector";
import { solveTransposed } from "../../solver/paper/formulas";
import { isPaired, type TextbookForm } from "../working/textbookForm";

/** The numbers of a step's lines, by their ids in the working. A scalar has one, and a matrix goes row by row. */
export type Numbers = Record<string, number[]>;

/** How each line follows from those before it, in their order. They carry a student's own numbers forward. */
export type Rules = Record<string, (lines: Numbers) => number[]>;

export type SlipKind = "sign" | "sigma" | "tau" | "ratio" | "cap" | "lengths" | "residual" | "scaling" | "method";

/** A usual mistake, as the rules that it puts in place of the right ones. */
export interface Slip {
  kind: SlipKind;
  /** A sentence in x, y and s that holds no number of the answer. */
  says: string;
  rules: Rules;
}

export interface Arithmetic {
  rules: Rules;
  slips: Slip[];
}

export const negated = (values: number[]): number[] => values.map((value) => 0 - value);

export const moved = (from: number[], [length]: number[], change: number[]): number[] =>
  from.map((value, j) => value + length * change[j]);

/** Aᵗy */
export const byColumns = ({ A, columns }: TextbookForm, y: number[]): number[] =>
  columns.map((_, j) => A.reduce((sum, row, i) => sum + row[j] * y[i], 0));

export const byRows = ({ A }: TextbookForm, x: number[]): number[] => A.map((row) => dot(row, x));

export const ofFree = ({ columns }: TextbookForm, values: number[]): number[] =>
  values.filter((_, j) => !isPaired(columns[j]));

/** A vector over all columns, from its entries on those with a pair and those on the free ones. */
export function overColumns({ columns }: TextbookForm, paired: number[], free: number[] = []): number[] {
  let [p, f] = [0, 0];
  return columns.map((column) => (isPaired(column) ? paired[p++] : (free[f++] ?? 0)));
}

/** The unknowns of the normal equations: one for each row, and then Δx on the free columns. An idle one is 0. */
export function solveNormal(form: TextbookForm, matrix: number[], right: number[]): [number[], number[]] {
  const parts = [...form.rows, ...form.columns.filter((column) => !isPaired(column))];
  const open = [...parts.keys()].filter((k) => !parts[k].idle);
  const columns = open.map((k) => open.map((i) => matrix[i * parts.length + k]));
  const found = solveTransposed(
    columns,
    open.map((i) => right[i]),
  );
  const all = parts.map((_, k) => found[open.indexOf(k)] ?? 0);
  return [all.slice(0, form.rows.length), all.slice(form.rows.length)];
}

/** Where rows follow from others, y is not unique. This is the one with the same Aᵗy that has `chosen` on those rows. */
export function withIdleRowsOf(form: TextbookForm, y: number[], chosen: number[]): number[] {
  const { A, rows } = form;
  const open = [...rows.keys()].filter((i) => !rows[i].idle);
  if (open.length === rows.length) return y;
  const rest = y.map((value, i) => (rows[i].idle ? value - chosen[i] : value));
  const found = solveTransposed(
    open.map((i) => A[i]),
    byColumns(form, rest),
  );
  return chosen.map((value, i) => found[open.indexOf(i)] ?? value);
}

/** How far each value may go before it is 0. Infinity where it does not fall. */
export const ratiosOf = (values: number[], changes: number[]): number[] =>
  changes.map((change, j) => (change < 0 ? -values[j] / change : Infinity));

/** A sign lost in any one of these lines, each with what a sentence calls it. */
export function signSlips(rules: Rules, names: Record<string, string>): Slip[] {
  return Object.entries(names).map(([id, name]) => ({
    kind: "sign",
    says: `A sign: this is what comes out if ${name} has the opposite sign.`,
    rules: { [id]: (lines) => negated(rules[id](lines)) },
  }));
}

/** The ratio test, stopped by each entry in turn, whether it falls or rises. */
export function ratioSlips(
  id: string,
  count: number,
  ofLines: (lines: Numbers) => [values: number[], changes: number[]],
  lengthFor: (ratio: number) => number,
): Slip[] {
  return Array.from({ length: count }, (_, j) => ({
    kind: "ratio",
    says: "The wrong ratio blocks this step. Look only at the entries that fall, and take the least of their ratios.",
    rules: {
      [id]: (lines) => {
        const [values, changes] = ofLines(lines);
        return [lengthFor(Math.abs(values[j] / changes[j]))];
      },
    },
  }));
}
