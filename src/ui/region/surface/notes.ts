import { methodOf, nameOf } from "../../../methods/list";
import { stepsOf } from "../../../solution/summary";
import { formatList, formatNumber } from "../../../words/format";
import { type BowlScene, hasOwnSlacks, heightOver, modelledRun, pointAt } from "./bowlScene";
import type { Subject } from "./scene";

/** Why something that the bowl usually shows is missing at this step. The first reason is enough. */
export function bowlNote(subject: Subject, scene: BowlScene | null, step: number): string | undefined {
  if (!scene) return "Rounding hides the barrier for this μ.";
  const { region, runs, reveal } = subject;
  const { mu, bowl, model } = scene;
  if (mu === 0) return "With no μ to aim at there is no barrier, only the objective’s slope.";
  if (mu < bowl.mu) return `μ = ${formatNumber(mu)} is too small to draw, so this is the last bowl that can be.`;
  const outside = runs.filter(
    (run) => methodOf(run.method).walksEdges || heightOver(bowl, pointAt(region, run, step)) === Infinity,
  );
  if (outside.length > 0)
    return `On the floor: ${formatList(outside.map(({ method }) => nameOf(method)))}. The barrier is finite only inside the walls.`;
  if (model)
    return model.lowestHeight < scene.bottom ? "The model’s lowest point is far outside the picture." : undefined;
  const run = modelledRun(subject);
  if (!run || reveal || step >= stepsOf(run)) return undefined;
  return hasOwnSlacks(subject, run, step)
    ? `Choose ${nameOf(run.method)} under View to see its quadratic model.`
    : "There is no quadratic model until the slacks are those of the point.";
}

export function gapNote({ runs }: Subject): string | undefined {
  const gapless = runs.filter(({ method }) => !methodOf(method).hasGap).map(({ method }) => nameOf(method));
  return gapless.length > 0 ? `On the floor, with no duality gap: ${formatList(gapless)}.` : undefined;
}
