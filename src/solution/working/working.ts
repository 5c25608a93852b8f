import { isNewton, methodOf } from "../../methods/list";
import type { Letters } from "../../scenario/letters";
import type { Run } from "../runs";
import type { Solution } from "../solve";
import { accountStages } from "./accountStages";
import { affineStages } from "./affineStages";
import { problemStage } from "./commonStages";
import type { Stage, Working } from "./description";
import { withLetters } from "./letters";
import { newtonStages } from "./newtonStages";
import { fitsOnAPage, textbookForm } from "./textbookForm";

/** The working of the step that leaves iterate `index` of a run. The last iterate has only its values. */
export function workingOf(solution: Solution, run: Run, index: number, letters: Letters = "x,y,s"): Working {
  const { analysis, scenario } = solution;
  const { method } = run;
  const { hasGap } = methodOf(method);
  const fits = fitsOnAPage(analysis);
  const isAffine = !isNewton(method) && methodOf(method).scalesBy === "slacks";
  const form = fits && (hasGap || isAffine) ? textbookForm(analysis, isAffine ? "primal" : scenario.side) : null;
  const stages =
    form && (isNewton(method) || isAffine)
      ? (isAffine ? affineStages : newtonStages)({ solution, run, index, form })
      : accountStages(solution, run, index, form, fits);
  const lettered = (stage: Stage): Stage => withLetters(stage, letters);
  return { method, index, problem: form && lettered(problemStage(solution, form)), stages: stages.map(lettered) };
}
