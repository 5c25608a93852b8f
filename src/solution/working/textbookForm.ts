import { writtenOrder } from "../../problem/writtenOrder";
import { CAP } from "../../solver/noIndex";
import type { Side } from "../../solver/stepper";
import { eliminate, equalitiesOf } from "../../solver/tableau/feasible";
import { Tableau } from "../../solver/tableau/tableau";
import { labelOf } from "../../words/labels";
import type { Analysis } from "../analysis";
import { pairRows, signPairs } from "../equalities";
import type { Entry } from "./description";

/** A row or a column of A, and what it stands for in the user's problem. */
export interface Part extends Entry {
  variable?: number;
  /** For a column, the pair that holds its x and s; one with none is free. For a row, the pair of its slack. */
  pair?: number;
  /** Its place among the typed equalities. An inequality that is tight everywhere is an equality with no place. */
  equality?: number;
  /** Whether it follows from others, so that its number does not move. */
  idle?: boolean;
}

/** Ax = b with x ≥ 0 but for the free columns, and Aᵗy + sign · s = c. Typed rows keep their order and signs. */
export interface TextbookForm {
  A: number[][];
  b: number[];
  c: number[];
  /** 1 for a minimum and −1 for a maximum. */
  sign: 1 | -1;
  side: Side;
  rows: Part[];
  columns: Part[];
}

/** Past this the matrices are too slow to work through between two frames. */
export function fitsOnAPage({ problem, barrier }: Analysis): boolean {
  return barrier!.form.n <= 64 && problem.variables.length <= 96 && problem.constraints.length <= 128;
}

/** What the runs take as equalities, and the variables that they hold still. */
function fixedParts(analysis: Analysis): { equalities: Part[]; held: number[] } {
  const { problem, diagnosis, barrier } = analysis;
  const { tight, lines } = diagnosis.status === "optimal" && !barrier!.standsIn ? diagnosis : { tight: [], lines: [] };
  const typed = equalitiesOf(problem);
  const all = [...tight, ...typed];
  const { dependent } = all.length > 0 ? eliminate(new Tableau(problem), all) : { dependent: all };
  const equalities = all.map((constraint, i) => ({
    name: `constraint ${labelOf(analysis, constraint)}`,
    constraint,
    equality: i < tight.length ? undefined : i - tight.length,
    idle: dependent.includes(constraint),
  }));
  return { equalities, held: lines.map(({ variable }) => variable) };
}

function pairPart(analysis: Analysis, pair: number): Part {
  const constraint = analysis.barrier!.form.pairs[pair];
  return { name: constraint === CAP ? "the cap" : `constraint ${labelOf(analysis, constraint)}`, constraint, pair };
}

/** The cap comes last. */
const asTyped = (a: Part, b: Part): number =>
  Number(a.constraint === CAP) - Number(b.constraint === CAP) || a.constraint! - b.constraint!;

/** x is the user's variables, and then a slack for each inequality that is more than a sign. */
function primalForm(analysis: Analysis): TextbookForm {
  const { problem } = analysis;
  const { form } = analysis.barrier!;
  const { equalities, held } = fixedParts(analysis);
  const pairs = pairRows(problem, form);
  const signs = signPairs(pairs, problem.variables.length);
  const slacked = [...pairs.keys()].filter((pair) => !signs.includes(pair)).map((pair) => pairPart(analysis, pair));
  const rows = [...equalities, ...slacked].sort(asTyped);
  const typed = rows.map(({ constraint, pair }) =>
    constraint === CAP
      ? { coefficients: pairs[pair!].normal, relation: "<=", rhs: pairs[pair!].limit }
      : problem.constraints[constraint!],
  );
  const order = writtenOrder(problem);
  const variables = order.map((variable): Part => {
    const [name, pair] = [problem.variables[variable], signs[variable]];
    return { ...(pair !== undefined && pairPart(analysis, pair)), name, variable, idle: held.includes(variable) };
  });
  return {
    A: typed.map(({ coefficients, relation }, i) => [
      ...order.map((j) => coefficients[j]),
      ...slacked.map((part) => (part !== rows[i] ? 0 : relation === ">=" ? -1 : 1)),
    ]),
    b: typed.map(({ rhs }) => rhs),
    c: [...order.map((j) => problem.objective.coefficients[j]), ...slacked.map(() => 0)],
    sign: form.sense > 0 ? -1 : 1,
    side: "primal",
    rows,
    columns: [
      ...variables,
      ...slacked.map((part) => ({ ...part, name: `slack ${labelOf(analysis, part.constraint!)}` })),
    ],
  };
}

/** The user's problem is the dual: y is its point, s its slacks and x its multipliers. */
function dualForm(analysis: Analysis): TextbookForm {
  const { problem } = analysis;
  const { form } = analysis.barrier!;
  const { equalities, held } = fixedParts(analysis);
  const pairs = pairRows(problem, form);
  const columns = [...equalities, ...pairs.map((_, pair) => pairPart(analysis, pair))].sort(asTyped);
  const typed = columns.map(({ constraint, pair }) => {
    if (pair !== undefined) return pairs[pair];
    const { coefficients, rhs } = problem.constraints[constraint!];
    return { normal: coefficients, limit: rhs };
  });
  return {
    A: problem.variables.map((_, j) => typed.map(({ normal }) => normal[j])),
    b: problem.objective.coefficients.map((cost) => form.sense * cost + 0),
    c: typed.map(({ limit }) => limit),
    sign: 1,
    side: "dual",
    rows: problem.variables.map((name, variable) => ({ name, variable, idle: held.includes(variable) })),
    columns,
  };
}

const made = new WeakMap<Analysis, Partial<Record<Side, TextbookForm>>>();

export function textbookForm(analysis: Analysis, side: Side): TextbookForm {
  if (!made.has(analysis)) made.set(analysis, {});
  return (made.get(analysis)![side] ??= (side === "primal" ? primalForm : dualForm)(analysis));
}

export const isPaired = ({ pair }: Part): boolean => pair !== undefined;

/** The entries of a vector over all columns that belong to those with a pair. */
export function ofPaired<T>({ columns }: TextbookForm, values: T[]): T[] {
  return values.filter((_, j) => isPaired(columns[j]));
}

export function transposed({ A, columns }: TextbookForm): number[][] {
  return columns.map((_, j) => A.map((row) => row[j]));
}
