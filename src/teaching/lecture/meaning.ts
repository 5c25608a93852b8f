import { readFormula } from "../../problem/formula";
import { readProblem } from "../../problem/read";
import type { Program, Row } from "../../problem/types";
import { compilePhi } from "../../solver/customPhi";
import { tabulate } from "../../solver/phi";

const isClose = (a: number, b: number): boolean => Object.is(a, b) || Math.abs(a - b) <= 1e-9 * Math.abs(a + b);
const allClose = (a: number[], b: number[]): boolean => a.length === b.length && a.every((v, i) => isClose(v, b[i]));

/** Text that cannot be read means nothing, and so is the same only as itself. */
function comparing(numbersOf: (text: string) => number[]): (a: string, b: string) => boolean {
  return (a, b) => {
    try {
      return a === b || allClose(numbersOf(a), numbersOf(b));
    } catch {
      return false;
    }
  };
}

/** Formulas are compared by their values, at points on both sides of the curve xs = μ. */
export const isSameFormula = comparing((text) => {
  const phi = compilePhi(readFormula(text));
  return [0.37, 2.9].flatMap((mu) => [...tabulate(phi, [0.3, 1.7, 5.3, 0.11], [0.7, 3.1, 0.23, 13], mu).value]);
});

/** A row as a·u ≤ k with ‖a‖ = 1, in these variables, with k last. An equality's first coefficient is made positive. */
function normalised({ coefficients, relation, rhs }: Row, own: string[], variables = own): number[] {
  const sign = { "<=": 1, ">=": -1, "=": Math.sign(coefficients.find(Boolean) ?? 1) }[relation];
  const scale = sign / (Math.hypot(...coefficients) || 1);
  return [...variables.map((name) => coefficients[own.indexOf(name)] ?? 0), rhs].map((value) => scale * value);
}

/** Problems are the same if their objectives are, and their constraints up to a factor each. */
export const isSameProblem = comparing((text) => {
  const { variables, objective, constraints } = readProblem(text);
  const rows = constraints.flatMap((row) => [Number(row.relation === "="), ...normalised(row, variables)]);
  return [Number(objective.sense === "max"), objective.constant, ...objective.coefficients, ...rows];
});

export const readWall = (inequality: string): Program => readProblem(`max 0\n${inequality}`);

/** Whether the inequality with this number is parallel to the given one, and leaves more room. */
export function isBeyond({ variables, constraints }: Program, number: number, given: Program): boolean {
  const row = constraints.filter(({ relation }) => relation !== "=")[number - 1];
  if (!row) return false;
  const [is, was] = [normalised(row, variables), normalised(given.constraints[0], given.variables, variables)];
  const [limit, oldLimit] = [is.pop()!, was.pop()!];
  return allClose(is, was) && limit > oldLimit && !isClose(limit, oldLimit);
}
