import type { MethodId } from "../../methods/list";
import type { ColumnTerm } from "../../methods/method";

/** What one number of a vector belongs to. Its name may be the user's own text. */
export interface Entry {
  name: string;
  constraint?: number;
}

export type Value =
  | { kind: "number"; value: number }
  /** A point is written with its entries' names. In a vector of ratios, Infinity stands where there is none. */
  | { kind: "vector" | "diagonal" | "point"; values: number[]; entries: Entry[]; marked?: number }
  | { kind: "names"; entries: Entry[] }
  | { kind: "matrix"; rows: number[][] }
  /** A row for each pair, in the order of the runs. */
  | { kind: "pairs"; labels: string[]; columns: { head: string; term?: ColumnTerm; values: number[] }[] };

/** symbol = formula = value, with any of the three left out. Symbols and formulas are TeX, and never a user's text. */
export interface Line {
  /** Unique within one step's working, and the same for every problem: "mu", "dy", "length-x", "next-s". */
  id: string;
  name: string;
  symbol?: string;
  formula?: string;
  value?: Value;
  /** Whether the user may have typed it, so that 0.03 is not turned into 3/100. */
  given?: boolean;
  /** Whether all that follows rests on it. */
  key?: boolean;
}

export interface Stage {
  id: string;
  title: string;
  lines: Line[];
  /** Plain sentences, which hold none of the user's text. */
  notes: string[];
  /** Whether it tells where the step ends. */
  ahead?: boolean;
}

/** One step of one method as it is worked on paper. The page and the solution sheet are both written from it. */
export interface Working {
  method: MethodId;
  /** The iterate that the step leaves. */
  index: number;
  /** The same for every step. Null where the method works on no matrices, or they are too large. */
  problem: Stage | null;
  stages: Stage[];
}

export const scalar = (value: number): Value => ({ kind: "number", value });
export const vector = (values: number[], entries: Entry[]): Value => ({ kind: "vector", values, entries });

/** Larger matrices are named but not printed. */
const MOST = { rows: 12, columns: 16 };

export function matrix(rows: number[][]): Value | undefined {
  return rows.length > 0 && rows.length <= MOST.rows && rows[0].length <= MOST.columns
    ? { kind: "matrix", rows }
    : undefined;
}
