import { dot } from "../geometry/vector";
import { moveAlongPath } from "../solver/centre";
import { lift, objectiveAt } from "../solver/form";
import type { Iterate } from "../solver/recorder";
import type { Solution } from "./solve";

/** The central point for μ, as if it were an iterate. The problem must have a central path. */
export function beadAt({ analysis, scenario }: Solution, mu: number): Iterate {
  const { form, central } = analysis.barrier!;
  const { u, slack, multiplier } = moveAlongPath(form, central, mu);
  const [x, s] = scenario.side === "primal" ? [slack, multiplier] : [multiplier, slack];
  return { point: lift(form, u), objective: objectiveAt(form, u), x, s, gap: dot(x, s) };
}
