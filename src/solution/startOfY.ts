import type { Program } from "../problem/types";
import type { Scenario } from "../scenario/scenario";
import { CAP } from "../solver/noIndex";
import { counted, formatList, formatNumber } from "../words/format";
import type { BarrierProblem } from "./analysis";
import { boundedVariable, dualResidual, type Equalities, fittedY, shortBy } from "./equalities";
import type { Replacement } from "./replacement";

/** Numbers that were typed to twelve digits fit. */
const FITS = 1e-12;

export function fitsDual(equalities: Equalities, y: ArrayLike<number>, multipliers: ArrayLike<number>): boolean {
  return dualResidual(equalities, y, multipliers, FITS).every((value) => value === 0);
}

/** The y that fits the multipliers if one does, and otherwise 0. */
export function automaticY(
  equalities: Equalities | null,
  multipliers: Float64Array,
  knownToFit: boolean,
): Float64Array {
  if (!equalities) return new Float64Array();
  const y = fittedY(equalities, multipliers);
  return knownToFit || fitsDual(equalities, y, multipliers) ? y : y.fill(0);
}

/** The multipliers that y leaves, where each is that of one variable's only bound, as in standard form. */
function multipliersLeftBy(equalities: Equalities, pairs: number[], y: number[]): number[] | null {
  const { rows, tight, costs, sense } = equalities;
  const bounds = equalities.pairs.filter((_, i) => pairs[i] !== CAP);
  const variables = bounds.map(boundedVariable);
  if (variables.includes(undefined) || new Set(variables).size < variables.length) return null;
  return (variables as number[]).map((j, i) => {
    const column = rows.slice(tight).map(({ normal }) => normal[j]);
    return shortBy(costs[j], column, y) / (sense * bounds[i].normal[j]) + 0;
  });
}

export interface GivenY {
  /** One number for each equality, or null if none can be used. */
  y: number[] | null;
  /** The scenario's own, or those that follow from y alone. */
  multipliers: number[] | null;
  replaced: Replacement[];
}

export function givenY({ variables }: Program, { equalities, form }: BarrierProblem, scenario: Scenario): GivenY {
  const { y: typed, multipliers, infeasible, side } = scenario;
  if (!typed) return { y: null, multipliers, replaced: [] };
  const count = equalities ? equalities.rows.length - equalities.tight : 0;
  if (!equalities || ![1, count].includes(typed.length)) {
    const note = equalities
      ? `y has ${counted(typed.length, "value")} for ${count} ${count === 1 ? "equality" : "equalities"}, so an automatic one is used.`
      : "y belongs to equalities, and this problem has none, so it is not used.";
    return { y: null, multipliers, replaced: [{ part: "y", fault: "count", note, keepable: false }] };
  }
  const y = Array.from({ length: count }, (_, i) => typed[i] ?? typed[0]);
  const left = multipliers ? null : multipliersLeftBy(equalities, form.pairs, y);
  if (!left) return { y, multipliers, replaced: [] };
  if (left.every((value) => value > 0)) return { y, multipliers: form.cap ? null : left, replaced: [] };

  const letter = side === "primal" ? "s" : "x";
  const named = left.flatMap((value, i) =>
    value > 0 ? [] : `${letter} = ${formatNumber(value, 6)} for ${variables[boundedVariable(equalities.pairs[i])!]}`,
  );
  const instead = infeasible ? `an automatic ${letter} is used` : `an automatic y and ${letter} are used`;
  const note = `This y gives ${formatList(named)}. Every ${letter} must be positive, so ${instead}.`;
  return {
    y: infeasible ? y : null,
    multipliers,
    replaced: [{ part: "y", fault: "not-positive", note, keepable: false }],
  };
}
