import { shortBy } from "./equalities";
import { isPaired, ofPaired, type TextbookForm } from "./working/textbookForm";

/** The paper's min cᵗx, Ax = b, x ≥ 0, with A of full row rank. It is the user's own wherever that has this form. */
export interface PaperForm {
  A: number[][];
  b: number[];
  c: number[];
  /** The pair that each column stands for. */
  order: number[];
  /** The rows of `source` that are left. Each keeps its y, but for the sign of a maximum's. */
  rows: number[];
  source: TextbookForm;
}

/** Leaves out the rows that follow from others, and solves one more row for each free variable. */
export function paperForm(source: TextbookForm): PaperForm {
  const { A, b, c, sign, columns } = source;
  let rows = A.flatMap((row, index) => (source.rows[index].idle ? [] : { index, entries: [...row, b[index]] }));
  let costs = [...c.map((cost) => sign * cost + 0), 0];
  columns.forEach((column, j) => {
    if (isPaired(column) || column.idle) return;
    const pivot = rows.reduce((best, row) => (Math.abs(row.entries[j]) > Math.abs(best.entries[j]) ? row : best));
    const without = (entries: number[]): number[] =>
      entries.map((entry, k) => shortBy(entry, [entries[j] / pivot.entries[j]], [pivot.entries[k]]));
    rows = rows.filter((row) => row !== pivot).map((row) => ({ ...row, entries: without(row.entries) }));
    costs = without(costs);
  });
  return {
    A: rows.map(({ entries }) => ofPaired(source, entries.slice(0, -1))),
    b: rows.map(({ entries }) => entries.at(-1)!),
    c: ofPaired(source, costs.slice(0, -1)),
    order: columns.flatMap(({ pair }) => pair ?? []),
    rows: rows.map(({ index }) => index),
    source,
  };
}
