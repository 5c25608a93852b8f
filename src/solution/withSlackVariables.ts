import { trim } from "../geometry/tidy";
import { dot } from "../geometry/vector";
import { addSlackVariables, rowsNeedingSlacks } from "../problem/slackVariables";
import type { Scenario } from "../scenario/scenario";
import type { Analysis } from "./analysis";
import type { Solution } from "./solve";

/** A limit too far away to matter would swamp an equality, so it stays as it is. */
export function rowsToRewrite({ problem, diagnosis }: Analysis): number[] {
  return rowsNeedingSlacks(problem).filter((row) => !diagnosis.far.includes(row));
}

export interface Rewritten {
  change: Partial<Scenario>;
  /** For each old inequality's number, the new one's. */
  numbers: Map<number, number>;
  /** Why the runs may differ after all. */
  note?: string;
}

const CAP_MOVES = "With slack variables the cap is set anew, so the runs may differ from the earlier ones.";

/**
 * The same problem with slack variables, and the same first iterate in its new terms. Newton's method does not depend
 * on the coordinates, so the runs stay. Throws an InputError if the result is beyond the limits.
 */
export function withSlackVariables({ scenario, analysis, startingPoint, runs }: Solution): Rewritten {
  const { problem: old, barrier, labels } = analysis;
  const { text: lp, problem, names, sources } = addSlackVariables(analysis.text, old, rowsToRewrite(analysis));
  const inequalities = sources.filter((_, i) => problem.constraints[i].relation !== "=");
  const numbers = new Map(inequalities.map((source, k) => [Number(labels[source]), k + 1]));
  const nothingGiven = { start: null, slacks: null, multipliers: null, y: null };
  if (!barrier || !startingPoint || (barrier.form.d === 0 && !barrier.standsIn)) {
    return { change: { lp, ...nothingGiven }, numbers };
  }

  const { pairs, cap, sense } = barrier.form;
  const { slack, multiplier } = startingPoint.start;
  const order = inequalities.map((source) => pairs.indexOf(source)).filter((pair) => pair >= 0);
  const reordered = (values: Float64Array): number[] =>
    [...order, ...(cap ? [order.length] : [])].map((i) => values[i]);
  const signOf = (row: number): number => (old.constraints[row].relation === ">=" ? -1 : 1);

  const { point } = runs[0].iterates[0];
  const ownSlack = (row: number): number =>
    signOf(row) * (old.constraints[row].rhs - dot(old.constraints[row].coefficients, point));
  const values = new Map(old.variables.map((name, j) => [name, point[j]]));
  names.forEach((name, row) => values.set(name, slack[pairs.indexOf(row)] ?? ownSlack(row)));
  const start = problem.variables.map((name) => trim(values.get(name)!, 15));
  // A slack variable holds its own row's slack. Only the signs of the old ones, or the cap, may need another.
  const isApart = (row: number, pair: number): boolean =>
    !names.has(row) && (row < 0 || Math.abs(ownSlack(row) / slack[pair] - 1) > 1e-12);

  const typed = labels.filter((label) => label.startsWith("E"));
  const y = sources
    .filter((_, i) => problem.constraints[i].relation === "=")
    .map((row) =>
      names.has(row)
        ? sense * signOf(row) * (multiplier[pairs.indexOf(row)] ?? 0)
        : startingPoint.y[typed.indexOf(labels[row])],
    );
  const hasOwnDual = scenario.multipliers || scenario.y || barrier.standsIn;
  const change: Partial<Scenario> = {
    lp,
    mu0: startingPoint.mu0,
    start: scenario.start === "path" && !scenario.slacks && !barrier.standsIn ? "path" : start,
    slacks: scenario.infeasible && pairs.some(isApart) ? reordered(slack) : null,
    multipliers: hasOwnDual ? reordered(multiplier) : null,
    y: hasOwnDual && scenario.infeasible ? y : null,
  };
  return { change, numbers, note: cap && CAP_MOVES };
}
