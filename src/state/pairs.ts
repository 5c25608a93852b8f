import { isNewton } from "../methods/list";
import type { View } from "../scenario/view";
import type { Analysis } from "../solution/analysis";
import { axesOf, opensOnAllPairs } from "../solution/manyPairs";
import type { Solution } from "../solution/solve";
import { CAP, NO_PAIR } from "../solver/noIndex";
import { getState, setView, type State } from "./store";

/** A pair's number in a link: that of its inequality, and 0 for the cap. */
function pairNumber(analysis: Analysis, constraint: number): number {
  return constraint === CAP ? 0 : Number(analysis.labels[constraint]);
}

/** The pair that tells most: one that a failure is laid on, or that grows without end, or else a tight one. */
function tellingPair({ analysis: { diagnosis, barrier }, runs, scenario }: Solution): number {
  const drawn = runs.filter(({ method }) => isNewton(method));
  const pairs = barrier?.form.pairs ?? [];
  if (diagnosis.status !== "optimal") {
    const ends = drawn.map(({ iterates }) => iterates.at(-1)!);
    const sizes = pairs.map((_, i) => Math.max(...ends.flatMap(({ x, s }) => [x[i], s[i]])));
    return sizes.indexOf(Math.max(...sizes));
  }
  // With σ = 0, a method that has no direction lacks it at every pair alike.
  const failed = drawn.find(
    ({ blamed, outcome }) => blamed !== NO_PAIR && (scenario.sigma > 0 || outcome !== "breakdown"),
  );
  return failed?.blamed ?? pairs.findIndex((constraint) => diagnosis.face.slack[constraint] === 0);
}

/** Which pair the view means, by position. */
export function chosenPair(solution: Solution, pair: View["pair"]): number | "all" {
  const { analysis } = solution;
  if (pair === "all" || opensOnAllPairs(analysis, pair) || !analysis.barrier) return "all";
  const asked = analysis.barrier.form.pairs.findIndex((constraint) => pairNumber(analysis, constraint) === pair);
  return asked >= 0 ? asked : Math.max(0, tellingPair(solution));
}

/** The bead is about all the pairs at once, until one is asked for. */
export function askedPair({ view }: State): View["pair"] {
  return view.pair ?? (view.hide.includes("all") ? "all" : null);
}

export function hasLogAxes({ solution, view }: State): boolean {
  return solution !== null && axesOf(solution.analysis, view) === "log";
}

/** The constraint of the selected pair, if one is selected. */
export function selectedConstraint(state: State): number | undefined {
  const { solution } = state;
  const pair = solution ? chosenPair(solution, askedPair(state)) : "all";
  return pair === "all" ? undefined : solution?.analysis.barrier?.form.pairs[pair];
}

export function selectConstraint(constraint: number): void {
  const analysis = getState().solution?.analysis;
  if (analysis?.barrier?.form.pairs.includes(constraint)) setView({ pair: pairNumber(analysis, constraint) });
}
