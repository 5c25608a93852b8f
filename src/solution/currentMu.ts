import { clamp } from "../geometry/vector";
import type { View } from "../scenario/view";
import { iterationsAt } from "./iteration";
import type { Run } from "./runs";
import type { Solution } from "./solve";
import { ofChosen, shownRuns, stepsOf } from "./summary";

/** The bead's μ, kept to the part of the path that is known. It starts at μ₀. Undefined where there is no path. */
export function beadMu({ analysis, startingPoint }: Solution, asked: number | null): number | undefined {
  const known = analysis.region.path?.mu;
  return known && clamp(asked ?? startingPoint!.mu0, known.at(-1)!, known[0]);
}

/**
 * The μ that the pictures are about: the bead's while the path stands alone, and else the chosen method's target.
 * A method that aims at no μ leaves it to the first that does. It may be 0. `runs` are those that a picture draws.
 */
export function currentMu(
  solution: Solution,
  { hide, method, step, mu }: Pick<View, "hide" | "method" | "step" | "mu">,
  runs: Run[] = shownRuns(solution.runs, hide),
): number | undefined {
  const run = ofChosen(runs, method);
  if (!run) return beadMu(solution, mu);
  const iterations = iterationsAt(solution, step).filter((each) => runs.includes(each.run));
  const own = iterations.find((each) => each.run === run);
  return own?.mu ?? (run.iterates[Math.min(step, stepsOf(run))].step?.mu || iterations[0]?.mu);
}
