import { doubtfulNames } from "./names";
import { printObjectiveBody, printStatements, unusedVariables } from "./print";
import { applySplices, insertAfter, removeStatement, rewrite, type Splice } from "./splice";
import type { Objective, Problem, Row, Span } from "./types";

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

/** The constraints after the edit, gathered by the statement that they come from. */
function editStatements({ constraints }: Problem, { replace }: ProblemEdit): Statement[] {
  const statements: Statement[] = [];
  constraints.forEach((constraint, i) => {
    const { span, label } = constraint;
    if (statements.at(-1)?.span.start !== span.start) statements.push({ span, label, rows: [], changed: false });
    const statement = statements[statements.length - 1];
    const rows = replace?.get(i);
    statement.rows.push(...(rows ?? [{ ...constraint, label: undefined }]));
    statement.changed ||= rows !== undefined;
  });
  return statements;
}

/** The variables that the objective must name, with a 0 if need be, for the edited text to keep them. */
function variablesToKeep(text: string, problem: Problem, rows: Row[]): number[] {
  const { variables, objective } = problem;
  const unused = unusedVariables(rows, variables);
  // In "max z = x + z", z counts as a variable only while the objective has it.
  const head = text.slice(objective.span.whole?.start, objective.span.start).split(/[^\p{L}\d_]+/u);
  return variables.flatMap((name, j) => (unused.includes(j) || head.includes(name) ? [j] : []));
}

function objectiveSplices(text: string, problem: Problem, edit: ProblemEdit, rows: Row[]): Splice[] {
  const { span, sense } = problem.objective;
  const objective = edit.objective ?? problem.objective;
  const keep = variablesToKeep(text, problem, rows);
  const wasUnused = unusedVariables(problem.constraints, problem.variables);
  const loses = unusedVariables([objective, ...rows], problem.variables).some((j) => !wasUnused.includes(j));
  const isSame =
    objective.constant === problem.objective.constant &&
    objective.coefficients.every((value, j) => value === problem.objective.coefficients[j]);
  const splices: Splice[] = [];
  if (loses || !isSame) splices.push(rewrite(text, span, printObjectiveBody(objective, problem.variables, keep)));
  if (objective.sense !== sense && span.sense) {
    const { start, end } = span.sense;
    const swap = (word: string): string =>
      word === word.toUpperCase() ? objective.sense.toUpperCase() : word[0] + objective.sense.slice(1);
    const word = text.slice(start, end);
    splices.push({ start, end, text: /max|min/i.test(word) ? word.replace(/max|min/i, swap) : objective.sense });
  }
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
  const rows = [...statements.flatMap((statement) => statement.rows), ...appended];
  const splices = objectiveSplices(text, problem, edit, rows);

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
    if (rest.length > 0) splices.push(insertAfter(text, span, rest));
  }
  if (added.length > 0) {
    const [last, { span }] = [statements.at(-1)?.span, problem.objective];
    splices.push(insertAfter(text, last && last.start > span.start ? last : span, added));
  }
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
