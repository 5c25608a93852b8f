import { maxNorm } from "../geometry/vector";
import type { Offer, Program } from "../problem/types";
import { diagnose, type Optimal } from "../solver/diagnose";
import { formatList } from "./format";

const FREE = "Variables are free unless you bound them";
/** The end of the sampled path is not quite optimal, so this share of the problem's size counts as zero there. */
const PATH_END_NOISE = 1e-6;

/** The variables whose sign the text leaves open: they have no lower bound, and no upper bound at or below zero. */
function unsignedVariables({ variables, constraints }: Program): number[] {
  const signed = new Set<number>();
  for (const { coefficients, relation, rhs } of constraints) {
    const variable = coefficients.findIndex(Boolean);
    if (variable < 0 || variable !== coefficients.findLastIndex(Boolean)) continue;
    const isUpperBound = relation === (coefficients[variable] > 0 ? "<=" : ">=");
    if (!isUpperBound || rhs / coefficients[variable] <= 0) signed.add(variable);
  }
  return [...variables.keys()].filter((variable) => !signed.has(variable));
}

const namesOf = ({ variables }: Program, chosen: number[]): string => formatList(chosen.map((j) => variables[j]));

function signOffer(program: Program, nonNegative: number[], note: string): Offer[] {
  return [{ label: `Add ${namesOf(program, nonNegative)} ≥ 0`, note, nonNegative }];
}

/** Offers ≥ 0 if that gives an unbounded problem an optimum. */
export function signsForUnbounded(program: Program): Offer[] {
  const unsigned = unsignedVariables(program);
  if (unsigned.length === 0) return [];
  const signs = unsigned.map((variable) => ({
    coefficients: program.variables.map((_, each) => Number(each === variable)),
    relation: ">=" as const,
    rhs: 0,
  }));
  if (diagnose({ ...program, constraints: [...program.constraints, ...signs] }).status !== "optimal") return [];
  return signOffer(program, unsigned, `${FREE}. With ${namesOf(program, unsigned)} ≥ 0 there is an optimum.`);
}

/**
 * Offers ≥ 0 if a free variable ends negative. Whoever forgot one sign forgot them all, so all are offered.
 * `pathEnd` is given where many points are optimal, and the methods end elsewhere than at the vertex.
 */
export function signsForOptimum(
  program: Program,
  optimal: Optimal,
  isUnique: boolean,
  pathEnd?: Float64Array,
): Offer[] {
  const unsigned = unsignedVariables(program);
  const end = isUnique ? [] : [...(pathEnd ?? optimal.face.point)];
  const noise = PATH_END_NOISE * maxNorm([...end, ...optimal.interior.point]);
  const negative = unsigned.filter((j) => optimal.vertex.point[j] < 0 || end[j] < -noise);
  if (negative.length === 0) return [];
  const verb = negative.length > 1 ? "are" : "is";
  const where = isUnique ? "the optimum" : "some optimal points";
  const fact = `At ${where} ${namesOf(program, negative)} ${verb} negative.`;
  return signOffer(program, unsigned, `${fact} ${FREE}, as in ${program.variables[negative[0]]} ≥ 0.`);
}
