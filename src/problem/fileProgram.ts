import { checkCount } from "./checkLimits";
import { quote, type Source } from "./source";
import { addInto, checkFinite, single, type Linear } from "./text/linear";
import type { Sense } from "./types";

/** Solvers write these, or more, for "no bound" on a variable and on a row. */
export const INFINITE_BOUND = 1e20;
export const INFINITE_SIDE = 1e30;

export interface Column {
  /** Absent until the file gives one; the default is 0. */
  lower?: number;
  upper?: number;
  integer?: boolean;
  at: number;
}

/** lower ≤ terms ≤ upper, where a side may be infinite. */
export interface FileRow {
  name?: string;
  terms: Linear;
  lower: number;
  upper: number;
  at: number;
}

/** A program as a file or another tool's notation states it: under its own names, with bounds apart from rows. */
export class FileProgram {
  readonly source: Source;
  readonly columns = new Map<string, Column>();
  readonly rows: FileRow[] = [];
  readonly objective: Linear = new Map();
  /** What a name in the file stands for, where our own export had to replace it. */
  readonly aliases = new Map<string, string>();
  sense: Sense = "min";
  title?: string;

  constructor(source: Source) {
    this.source = source;
  }

  column(name: string, at: number): Column {
    let column = this.columns.get(name);
    if (!column) {
      // One more than the limit may be the variable that carries the objective's constant.
      checkCount("variables", this.columns.size, () => this.source.place(at));
      this.columns.set(name, (column = { at }));
    }
    return column;
  }

  addRow(row: FileRow): FileRow {
    // Which rows are equalities is known only at the end, when the exact limits are checked.
    checkCount("inequalities", this.rows.length / 3, () => this.source.place(row.at));
    this.rows.push(row);
    return row;
  }

  addTerm(terms: Linear, name: string, value: number, at: number): void {
    addInto(terms, checkFinite(single(name, value), this.source, at), 1);
  }

  refuse(what: string, at: number): never {
    this.source.refuse("unsupported", `${what} are not supported: only linear programs can be read.`, at);
  }

  expected(what: string, found: string | undefined, at: number): never {
    this.source.fail(`Expected ${what}, but ${found === undefined ? "nothing follows" : `found ${quote(found)}`}.`, at);
  }
}
