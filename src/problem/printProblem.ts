import { doubtfulNames } from "./names";
import { printObjectiveBody, printRow } from "./print";
import type { Program, Row } from "./types";

/** The variable of an unlabelled `v >= 0` or `v <= 0`, or -1. */
function signedVariable({ coefficients, relation, rhs, label }: Row): number {
  if (label || rhs !== 0 || relation === "=") return -1;
  const j = coefficients.indexOf(1);
  return coefficients.every((coefficient, k) => k === j || coefficient === 0) ? j : -1;
}

/** One statement for each row, but one for each run of like sign constraints. */
export function printStatements(rows: Row[], variables: string[]): string[] {
  const signed = rows.map(signedVariable);
  const statements: string[] = [];
  let names = "";
  rows.forEach((row, i) => {
    if (signed[i] >= 0 && signed[i + 1] >= 0 && rows[i + 1].relation === row.relation) {
      names += `${variables[signed[i]]}, `;
    } else {
      statements.push(names + printRow(row, variables));
      names = "";
    }
  });
  return statements;
}

/** The variables that have no coefficient in any of these rows. */
export function unusedVariables(rows: { coefficients: number[] }[], variables: string[]): number[] {
  return variables.flatMap((_, j) => (rows.some((row) => row.coefficients[j] !== 0) ? [] : [j]));
}

/** The same, where a row that comes more than twice in succession is written once, with its count. */
function printCounted(rows: Row[], variables: string[]): string[] {
  const texts = rows.map((row) => printRow(row, variables));
  const statements: string[] = [];
  let done = 0;
  for (let first = 0, end = 0; first < rows.length; first = end) {
    while (texts[end] === texts[first]) end++;
    if (end - first <= 2) continue;
    statements.push(...printStatements(rows.slice(done, first), variables), `${texts[first]}, ${end - first} times`);
    done = end;
  }
  return [...statements, ...printStatements(rows.slice(done), variables)];
}

export function printProblem({ variables, objective, constraints, title }: Program): string {
  const unused = unusedVariables([objective, ...constraints], variables);
  const doubtful = doubtfulNames(variables, objective.coefficients);
  return [
    ...(title ? [`Title: ${title.replace(/[\s;]+/g, " ")}`] : []),
    `${objective.sense} ${printObjectiveBody(objective, variables, unused)}`,
    ...printCounted(constraints, variables),
    ...(doubtful.length > 0 ? [`var ${doubtful.join(", ")}`] : []),
  ].join("\n");
}
