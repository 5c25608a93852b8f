import { editProblem } from "./edit";
import { InputError } from "./inputError";
import { compareNames, nameKey } from "./names";
import { printProblem } from "./printProblem";
import { readProblem } from "./read";
import type { Problem, Program, Row } from "./types";

/** A problem rewritten with slack variables. */
export interface SlackRewrite {
  text: string;
  problem: Problem;
  /** The new variables' names, by the constraint whose slack each is. */
  names: Map<number, string>;
  /** For each of the new constraints, the old one that it comes from. A slack variable's sign comes from its row. */
  sources: number[];
}

/** The variable of a row that says x ≥ 0, or −1. */
export function signedVariable({ coefficients, relation, rhs }: Row): number {
  const j = coefficients.findIndex(Boolean);
  const isSign = rhs === 0 && relation !== "=" && coefficients[j] === (relation === ">=" ? 1 : -1);
  return isSign && j === coefficients.findLastIndex(Boolean) ? j : -1;
}

/** The inequalities that standard form has no room for: all but each variable's first x ≥ 0. */
export function rowsNeedingSlacks({ constraints }: Program): number[] {
  const signed = constraints.map(signedVariable);
  const isSign = (i: number): boolean => signed[i] >= 0 && signed.indexOf(signed[i]) === i;
  return [...constraints.keys()].filter((i) => constraints[i].relation !== "=" && !isSign(i));
}

/** x3, x4, … after x1 and x2, and else w1, w2, …. Names that sort last leave the picture on the user's variables. */
function slackNames(variables: string[], count: number): string[] {
  const numbered = (stem: string, first = 1): string[] => Array.from({ length: count }, (_, k) => stem + (first + k));
  const stemOf = (name: string): string | undefined => /^(\p{L}+)\d{1,6}$/u.exec(name)?.[1];
  const last = variables.at(-1)!;
  const stem = stemOf(last);
  if (stem && variables.every((name) => stemOf(name) === stem)) {
    return numbered(stem, Number(last.slice(stem.length)) + 1);
  }
  const isUnused = (letters: string): boolean => !variables.some((name) => stemOf(nameKey(name)) === letters);
  let spare = "slack";
  while (!isUnused(spare)) spare += "s";
  return numbered(["w", "z"].find((each) => isUnused(each) && compareNames(`${each}1`, last) > 0) ?? spare);
}

/** What a program says, whatever the order of its variables. */
function meaningOf({ variables, objective, constraints }: Program): string {
  const terms = (coefficients: number[]): string[] =>
    coefficients.flatMap((value, j) => (value ? `${value} ${nameKey(variables[j])}` : [])).sort();
  const rows = constraints.map(({ coefficients, relation, rhs }) => [terms(coefficients), relation, rhs]);
  return JSON.stringify([variables.length, objective.sense, objective.constant, terms(objective.coefficients), rows]);
}

function readIfItMeans(text: string, wanted: Program): Problem | null {
  try {
    const problem = readProblem(text);
    return meaningOf(problem) === meaningOf(wanted) ? problem : null;
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/**
 * Makes each of `rows` an equality: aᵗx + w = b for ≤, and aᵗx − w = b for ≥, with w ≥ 0. Labels, comments and layout
 * stay. A free variable stays free, since splitting it in two would leave no central path.
 * Throws an InputError if the result is beyond the limits.
 */
export function addSlackVariables(text: string, old: Problem, rows: number[]): SlackRewrite {
  const added = slackNames(old.variables, rows.length);
  const padded = <T extends { coefficients: number[] }>(row: T): T => ({
    ...row,
    coefficients: [...row.coefficients, ...added.map(() => 0)],
  });
  const wider: Problem = {
    ...old,
    variables: [...old.variables, ...added],
    objective: padded(old.objective),
    constraints: old.constraints.map(padded),
  };
  const column = (k: number): number => old.variables.length + k;
  const signs = added.map((_, k): Row => {
    return { coefficients: wider.variables.map((_, j) => Number(j === column(k))), relation: ">=", rhs: 0 };
  });
  const rewritten = wider.constraints.map((row, i): Row => {
    if (!rows.includes(i)) return row;
    const coefficients = row.coefficients.with(column(rows.indexOf(i)), row.relation === "<=" ? 1 : -1);
    return { ...row, coefficients, relation: "=" };
  });
  const wanted: Program = { ...wider, constraints: [...rewritten, ...signs] };

  // Signs are written out again, or "x >= 0" would come to cover the new variables. Theirs join a closing list.
  const changed = [...rewritten.keys()].filter((i) => old.constraints[i].relation !== "=");
  const replace = new Map(changed.map((i): [number, Row[]] => [i, [{ ...rewritten[i], label: undefined }]]));
  const joins = signedVariable(rewritten.at(-1)!) >= 0 && !rewritten.at(-1)!.label;
  if (joins) replace.get(rewritten.length - 1)!.push(...signs);
  const edited = editProblem(text, wider, { replace, append: joins ? [] : signs });

  const inPlace = readIfItMeans(edited, wanted);
  const result = inPlace ? edited : printProblem(wanted);
  return {
    text: result,
    problem: inPlace ?? readProblem(result),
    names: new Map(rows.map((row, k) => [row, added[k]])),
    sources: [...old.constraints.keys(), ...rows],
  };
}
