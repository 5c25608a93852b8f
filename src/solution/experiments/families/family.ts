import type { Program } from "../../../problem/types";
import type { Random } from "../seeded";

/** Problems of one kind, in many sizes. */
export interface Family {
  name: string;
  /** One sentence on how its problems are made. */
  sentence: string;
  /** What a size counts, in the singular. */
  unit: string;
  sizes: { usual: number[]; least: number; most: number };
  /** Whether one size has many problems. */
  isRandom: boolean;
  /** The problem must have an optimum, and must not be made from it. */
  problem(size: number, random: Random): Program;
}

/** max cᵗx over these rows and x ≥ 0, in the variables x1, x2, … */
export function overPositiveVariables(coefficients: number[], rows: Program["constraints"]): Program {
  const signs = coefficients.map((_, j) => ({
    coefficients: coefficients.map((_, k) => Number(j === k)),
    relation: ">=" as const,
    rhs: 0,
  }));
  return {
    variables: coefficients.map((_, j) => `x${j + 1}`),
    objective: { sense: "max", coefficients, constant: 0 },
    constraints: [...rows, ...signs],
  };
}
