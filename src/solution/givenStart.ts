import { printRow } from "../problem/print";
import { signedVariable } from "../problem/slackVariables";
import type { Program } from "../problem/types";
import { writtenOrder } from "../problem/writtenOrder";
import type { Scenario } from "../scenario/scenario";
import { CAP } from "../solver/noIndex";
import { labelOf } from "../words/labels";
import type { Analysis } from "./analysis";
import type { StartPart } from "./replacement";
import type { Solution } from "./solve";
import { findStartingPoint } from "./startingPoint";

/** One vector of the start, as an exercise gives it. */
export interface StartVector {
  part: StartPart;
  /** Its letter, where the problem is in standard form or it is y. */
  letter?: "x" | "y" | "s";
  /** What each entry is called, and the row that it belongs to. */
  entries: { name: string; row?: string }[];
  /** Where each entry stands in the scenario's list. */
  order: number[];
  positive: boolean;
  /** The first iterate's, if anything runs. */
  used?: number[];
}

/** In standard form, the pair of each variable. */
function pairsByVariable(problem: Program, pairs: number[]): number[] | null {
  const signed = pairs.map((row) => (row === CAP ? -1 : signedVariable(problem.constraints[row])));
  const signs = problem.variables.map((_, j) => signed.indexOf(j));
  return signs.length === pairs.length && !signs.includes(-1) ? signs : null;
}

/** x, y and s in standard form. Otherwise the point, y for any equalities, and each pair's slack and multiplier. */
export function startVectors({ analysis, scenario, startingPoint, runs }: Solution): StartVector[] {
  const { problem, barrier } = analysis;
  const { variables, constraints } = problem;
  const rowsThat = (areEqualities: boolean): number[] =>
    [...constraints.keys()].filter((i) => (constraints[i].relation === "=") === areEqualities);
  const moves = barrier && (barrier.form.d > 0 || barrier.standsIn);
  // Where nothing runs, what is given is kept as an infeasible start, and that pairs every inequality.
  const paired = moves ? barrier.form.pairs : rowsThat(false);
  const signs = scenario.side === "primal" && rowsThat(true).length > 0 ? pairsByVariable(problem, paired) : null;
  const columns = signs ? writtenOrder(problem) : [...variables.keys()];
  const byVariable = columns.map((j) => ({ name: variables[j] }));
  const byRow = (rows: number[]): StartVector["entries"] =>
    rows.map((i) => ({ name: labelOf(analysis, i), row: i === CAP ? undefined : printRow(constraints[i], variables) }));
  const vector = (
    part: StartPart,
    entries: StartVector["entries"],
    values: Float64Array | undefined,
    letter?: StartVector["letter"] | null,
    order = [...entries.keys()],
  ): StartVector => {
    const positive = part !== "y" && (part !== "start" || signs !== null);
    return { part, letter: letter ?? undefined, entries, order, positive, used: values && order.map((i) => values[i]) };
  };

  const pairs = byRow(paired);
  const { slack, multiplier } = (moves && startingPoint?.start) || {};
  return [
    vector("start", byVariable, runs[0]?.iterates[0].point, signs && "x", columns),
    vector("y", byRow(rowsThat(true)), startingPoint?.y, "y"),
    ...(signs && !scenario.slacks ? [] : [vector("slacks", pairs, slack)]),
    signs
      ? vector(
          "multipliers",
          byVariable,
          multiplier,
          "s",
          columns.map((j) => signs[j]),
        )
      : vector("multipliers", pairs, multiplier),
  ].filter(({ entries }) => entries.length > 0);
}

/** What the scenario gives for this vector, in the order of its entries. A list of the wrong length is left as it is. */
export function givenFor({ part, order }: StartVector, scenario: Scenario): number[] | null {
  const given = scenario[part];
  if (!Array.isArray(given)) return null;
  return given.length === order.length ? order.map((i) => given[i]) : given;
}

/** The change that gives this vector, or takes it back. The start is infeasible just if all that is given needs that. */
export function giving(
  { problem, barrier, diagnosis }: Analysis,
  scenario: Scenario,
  { part, order }: StartVector,
  values: number[] | null,
): Partial<Scenario> {
  const change = { [part]: values && order.map((_, i) => values[order.indexOf(i)]) };
  if (!barrier || diagnosis.status !== "optimal") return { ...change, infeasible: true };
  const { replaced } = findStartingPoint(problem, barrier, { ...scenario, ...change, infeasible: false });
  return { ...change, infeasible: replaced.some(({ keepable }) => keepable) };
}
