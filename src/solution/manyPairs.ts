import type { View } from "../scenario/view";
import { CAP } from "../solver/noIndex";
import type { Analysis } from "./analysis";
import { isDrawable } from "./region";

/** Where the region cannot be drawn, one pair says little, so all are shown until one is asked for. */
export function opensOnAllPairs({ region }: Analysis, pair: View["pair"]): boolean {
  return pair === null && !isDrawable(region);
}

export function axesOf(analysis: Analysis, { pair, axes }: Pick<View, "pair" | "axes">): "linear" | "log" {
  return axes ?? (opensOnAllPairs(analysis, pair) ? "log" : "linear");
}

/**
 * For each pair, whether its constraint is tight at every optimal point. If it is not, its multiplier is 0 in every
 * optimal solution of the dual. No pair is both (Goldman and Tucker), even in a degenerate problem.
 */
export function tightPairs({ diagnosis, barrier }: Analysis): boolean[] | null {
  if (diagnosis.status !== "optimal" || !barrier) return null;
  return barrier.form.pairs.map((constraint) => constraint !== CAP && diagnosis.face.slack[constraint] === 0);
}
