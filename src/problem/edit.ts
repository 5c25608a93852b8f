import { doubtfulNames, nameKey } from "./names";
import { printObjectiveBody } from "./print";
import { printStatements, unusedVariables } from "./printProblem";
import { applySplices, insertAfter, removeStatement, rewrite, separate } from "./splice";
import { flipSense } from "./text/2-tokens/senses";
import type { Objective, Offer, Problem, Row, Span, Splice } from "./types";

export interface ProblemEdit {
  /** The rows that take each constraint's place. An empty list deletes it. */
  replace?: Map<number, Row[]>;
  append?: Row[];
  objective?: Objective;
}

interface Statement {
  span: Span;
  label?: string;
  rows: Row[];
  changed: boolean;
}

/** The constraints after the edit, gathered by the statement that they come from. Copies are edited as one. */
function editStatements({ constraints }: Problem, { replace }: ProblemEdit): Statement[] {
  const statements: Statement[] = [];
  constraints.forEach((constraint, i) => {
    const { span, label, copy } = constraint;
    if (copy) return;
    if (statements.at(-1)?.span.start !== span.start) statements.push({ span, label, rows: [], changed: false });
    const statement = statements[statements.length - 1];
    const asked = Array.from({ length: span.times ?? 1 }, (_, k) => replace?.get(i + k));
    const rows = asked.find((each) => each?.length) ?? asked[0];
    statement.rows.push(...(rows ?? [{ ...constraint, label: undefined }]));
    statement.changed ||= rows !== undefined;
  });
  return statements;
}

function wordsIn(text: string, start: number | undefined, end: number): string[] {
  const plain = text.slice(start, end).replace(/[{}[\]]/g, "");
  return (plain.normalize("NFKC").match(/\p{L}[\p{L}\d_']*/gu) ?? []).map(nameKey);
}

/** The variables that no row names. A statement such as `xi >= 0` bounds variables without naming them. */
function unnamedVariables(text: string, variables: string[], statements: Statement[], appended: Row[]): number[] {
  const naming = statements.flatMap(({ span, rows, changed }) => {
    if (changed) return rows;
    let words: Set<string> | undefined;
    return rows.filter(({ coefficients }) => {
      const j = coefficients.findIndex(Boolean);
      if (j < 0 || j !== coefficients.findLastIndex(Boolean)) return true;
      return (words ??= new Set(wordsIn(text, span.start, span.end))).has(nameKey(variables[j]));
    });
  });
  return unusedVariables([...naming, ...appended], variables);
}

function objectiveSplices(text: string, problem: Problem, edit: ProblemEdit, statements: Statement[]): Splice[] {
  const { variables, objective: old } = problem;
  const { span, sense } = old;
  const objective = edit.objective ?? old;
  const unnamed = unnamedVariables(text, variables, statements, edit.append ?? []);
  const written = wordsIn(text, span.start, span.end);
  const losesVariable = unnamed.some((j) => old.coefficients[j] === 0 && !written.includes(nameKey(variables[j])));
  const isSame =
    objective.constant === old.constant && objective.coefficients.every((value, j) => value === old.coefficients[j]);
  const splices: Splice[] = [];
  if (!isSame || (losesVariable && statements.some((statement) => statement.changed))) {
    // In "max z = x + z", z counts as a variable only while the objective has it.
    const head = wordsIn(text, span.whole?.start, span.start);
    const keep = variables.flatMap((name, j) =>
      unnamed.includes(j) || (head.includes(nameKey(name)) && written.includes(nameKey(name))) ? [j] : [],
    );
    // In "max profit 3x", only the number tells the name from the terms.
    const followsName = /(?<!\\\w*)\b\p{L}+\s+$/u.test(text.slice(span.sense?.end, span.start).slice(-40));
    splices.push(rewrite(text, span, (followsName ? "= " : "") + printObjectiveBody(objective, variables, keep)));
  }
  if (objective.sense !== sense && span.sense) splices.push(flipSense(text, span.sense, objective.sense));
  if (splices.length > 0 && old.repeat) splices.push(removeStatement(text, old.repeat));
  return splices;
}

/** A dash is a bullet only while the rest of the list says so, which an edit may change. A dot always is one. */
function bulletSplices(text: string, statements: Statement[]): Splice[] {
  return statements.flatMap(({ span: { start, whole }, rows }) =>
    rows.length > 0 && whole && whole.start < start && /^[-–—−]\s/.test(text.slice(whole.start, whole.start + 2))
      ? [{ start: whole.start, end: whole.start + 1, text: "•" }]
      : [],
  );
}

/** Changes the text as little as the edit allows. `problem` is what `text` reads as. */
export function editProblem(text: string, problem: Problem, edit: ProblemEdit): string {
  const { variables } = problem;
  const statements = editStatements(problem, edit);
  const appended = edit.append ?? [];
  const splices = objectiveSplices(text, problem, edit, statements);

  const added = printStatements(appended, variables);
  const doubtful = doubtfulNames(variables, (edit.objective ?? problem.objective).coefficients);
  const declared = [...text.matchAll(/\bvar ([^\n;]*)/g)].flatMap((match) => match[1].split(/[,\s]+/));
  const undeclared = doubtful.filter((name) => !declared.includes(name));
  if (undeclared.length > 0) added.push(`var ${undeclared.join(", ")}`);

  for (const { span, label, rows, changed } of statements) {
    if (!changed) continue;
    if (rows.length === 0) {
      splices.push(removeStatement(text, span));
      continue;
    }
    const [first, ...rest] = printStatements(
      label ? [{ ...rows[0], label: undefined }, ...rows.slice(1)] : rows,
      variables,
    );
    splices.push(rewrite(text, span, first));
    const count = span.times ? `, ${span.times} times` : "";
    if (rest.length > 0)
      splices.push(
        insertAfter(
          text,
          span,
          rest.map((each) => each + count),
        ),
      );
  }
  if (added.length > 0) {
    const [last, { span }] = [statements.findLast(({ rows }) => rows.length > 0)?.span, problem.objective];
    splices.push(insertAfter(text, last && last.start > span.start ? last : span, added));
  }
  statements.slice(1).forEach((second, i) => {
    const first = statements[i];
    if (first.changed || second.changed || added.length > 0) splices.push(...separate(text, first.span, second.span));
  });
  if (edit.replace?.size || added.length > 0) splices.push(...bulletSplices(text, statements));
  return applySplices(text, splices);
}

/** Appends `x, y >= 0` for these variables. */
export function addNonNegativity(text: string, problem: Problem, variableIndices: number[]): string {
  const append = variableIndices.map((index): Row => ({
    coefficients: problem.variables.map((_, j) => Number(j === index)),
    relation: ">=",
    rhs: 0,
  }));
  return editProblem(text, problem, { append });
}

/** The text with the offer taken up. `problem` is what `text` reads as, unless it was refused. */
export function acceptOffer(text: string, { splices = [], nonNegative }: Offer, problem?: Problem): string {
  return nonNegative && problem ? addNonNegativity(text, problem, nonNegative) : applySplices(text, splices);
}
