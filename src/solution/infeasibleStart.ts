import { dot } from "../geometry/vector";
import type { Program } from "../problem/types";
import type { Scenario } from "../scenario/scenario";
import { coordinatesOf, type InequalityForm, lift, type PrimalDual, slacksAt } from "../solver/form";
import { CAP } from "../solver/noIndex";
import { counted } from "../words/format";
import type { Replacement, StartPart } from "./replacement";

/** A slack that is left out is at least this share of the central point's. */
const LEAST_SHARE = 0.25;

/** Each pair's slack with the variables as they were typed, whether or not they satisfy the equalities. */
function ownSlacks({ constraints }: Program, form: InequalityForm, point: number[]): Float64Array {
  return slacksAt(form, coordinatesOf(form, point)).map((onEqualities, i) => {
    if (form.pairs[i] === CAP) return onEqualities;
    const { coefficients, relation, rhs } = constraints[form.pairs[i]];
    return (relation === ">=" ? -1 : 1) * (rhs - dot(coefficients, point));
  });
}

function perPair(given: number[] | null, part: StartPart, n: number, replaced: Replacement[]): Float64Array | null {
  if (!given) return null;
  if (given.length === 1 || given.length === n) return Float64Array.from({ length: n }, (_, i) => given[i] ?? given[0]);
  const note = `The ${part} have ${counted(given.length, "value")} for ${counted(n, "pair")}, so automatic ones are used.`;
  replaced.push({ part, fault: "count", note, keepable: false });
  return null;
}

export interface InfeasibleStart {
  start: PrimalDual;
  /** What the typed point has beyond the point with the same u that satisfies the equalities. */
  offset: Float64Array;
}

/** The start just as it is given. `central` supplies what is left out. */
export function infeasibleStart(
  program: Program,
  form: InequalityForm,
  point: number[],
  { slacks, multipliers }: Scenario,
  central: PrimalDual,
  replaced: Replacement[],
): InfeasibleStart {
  const u = coordinatesOf(form, point);
  const own = ownSlacks(program, form, point);
  const usual = own.every((z) => z > 0) ? own : own.map((z, i) => Math.max(z, LEAST_SHARE * central.slack[i]));
  const slack = perPair(slacks, "slacks", form.n, replaced) ?? usual;
  const multiplier = perPair(multipliers, "multipliers", form.n, replaced) ?? central.multiplier;
  return { start: { u, slack, multiplier }, offset: lift(form, u).map((value, j) => point[j] - value) };
}
