import { type MethodId, methodOf } from "../methods/list";
import { trim } from "../geometry/tidy";
import { counted } from "../words/format";
import { labelOf } from "../words/labels";
import type { Analysis } from "./analysis";
import type { Run } from "./runs";
import type { Scenario } from "../scenario/scenario";
import type { View } from "../scenario/view";
import type { Solution } from "./solve";
import { unequalStartNotes } from "./unequalStarts";

const NO_RUNS: Run[] = [];

export function notesOf({ analysis, startingPoint, runs }: Solution): string[] {
  return [
    ...analysis.problem.notes,
    ...analysis.notes,
    ...(startingPoint?.notes ?? []),
    ...unequalStartNotes(analysis, runs),
  ];
}

/** The constraints that cannot hold together, or none. */
export function conflictOf({ diagnosis }: Analysis): number[] {
  return diagnosis.status === "infeasible" ? diagnosis.conflict.constraints : [];
}

/** The label of a pair, by its position in the runs. */
export function pairLabel(analysis: Analysis, pair: number): string {
  return labelOf(analysis, analysis.barrier!.form.pairs[pair]);
}

/** Whether the methods can move: the region has room, or an infeasible start heads for its only point. */
export function hasSteps({ barrier }: Analysis): boolean {
  return barrier !== null && (barrier.form.d > 0 || barrier.standsIn === true);
}

export function stepsOf(run: Run): number {
  return run.iterates.length - 1;
}

/** The runs that `hide` does not name. If it names every one, as when the one shown alone no longer runs, all are. */
export function listedRuns(runs: Run[], hide: View["hide"]): Run[] {
  const shown = runs.filter(({ method }) => !hide.includes(method));
  return shown.length > 0 && shown.length < runs.length ? shown : runs;
}

/** The runs that are drawn. Files keep the listed ones even while the path stands alone. */
export function shownRuns(runs: Run[], hide: View["hide"]): Run[] {
  return hide.includes("all") ? NO_RUNS : listedRuns(runs, hide);
}

/** The run or iteration of the chosen method, or else the first, if there is one. */
export function ofChosen<T extends { method: MethodId }>(all: T[], chosen: MethodId): T {
  return all.find(({ method }) => method === chosen) ?? all[0];
}

export function lastStepOf({ runs }: Solution): number {
  return Math.max(0, ...runs.map(stepsOf));
}

/** Where the runs began, without rounding noise, for a sketch to keep as its start. */
export function tidyStartOf({ runs }: Solution): number[] | null {
  return runs[0] ? [...runs[0].iterates[0].point].map((value) => trim(value)) : null;
}

/** "17 steps", "2 + 3 pivots" with a first phase, or "stalled at 31". An end beyond the `last` step that may be told of is kept back. */
export function outcomeInBrief(run: Run, last = Infinity): string {
  const steps = stepsOf(run);
  if (steps > last || run.outcome === "under-way") return "under way";
  const noun = methodOf(run.method).stepNoun ?? "step";
  if (run.outcome === "converged")
    return run.firstPhase ? `${run.firstPhase} + ${steps} ${noun}s` : counted(steps, noun);
  if (run.outcome === "centred") return `centred, ${counted(steps, "step")}`;
  return run.outcome === "step-limit" ? `step limit at ${steps}` : `${run.outcome} at ${steps}`;
}

/** The scenario with the automatic start and μ₀ of a sketch written in, so that its link does not rest on them. */
export function spelledOut({ scenario, analysis, startingPoint, runs }: Solution): Scenario {
  if (!startingPoint || analysis.region.axes.length > 3 || analysis.barrier?.form.d === 0) return scenario;
  // A start also moves the cap, if there is one, so there the automatic start is left to be found again.
  const capped = analysis.region.cap !== null;
  return {
    ...scenario,
    start: scenario.start ?? (capped ? null : [...runs[0].iterates[0].point]),
    mu0: startingPoint.mu0,
  };
}
