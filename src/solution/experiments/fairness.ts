import { methodOf } from "../../methods/list";
import { formatList } from "../../words/format";
import { hasCheapSteps, headStartOf } from "./contenders";
import { type Experiment, stepLimitFor } from "./experiment";
import type { Standing } from "./standings";

function startNote({ settings: { start, slacks, multipliers, mu0 } }: Experiment): string {
  if (start === "path")
    return `Interior runs are handed the central point for μ₀ = ${mu0}, and finding it is not counted.`;
  if (!slacks && !multipliers) return "Interior runs start from the sizes of b and c alone, feasible or not.";
  const [ofSlacks, ofMultipliers] = [slacks ?? "the largest |b|", multipliers ?? "the largest |c|"];
  return `Interior runs start with each slack at ${ofSlacks} and each multiplier at ${ofMultipliers}, feasible or not.`;
}

/** What a reader must know to judge the counts. */
export function fairnessNotes(experiment: Experiment, standings: Standing[]): string[] {
  const walkers = standings.filter(({ method }) => methodOf(method).walksEdges);
  const cheap = standings.filter((each) => hasCheapSteps(each) && !walkers.includes(each)).map(({ name }) => name);
  const cutOff = standings.filter(({ trials }) => trials.some(({ outcome }) => outcome === "step-limit"));
  const limits = new Set(cutOff.map((each) => stepLimitFor(experiment, each).toLocaleString("en")));
  return [
    startNote(experiment),
    ...walkers.map(({ name }) => `${name}’s first phase counts, but a pivot is far cheaper than a Newton step.`),
    ...(cheap.length > 0 ? [`A step of ${formatList(cheap)} is far cheaper than Newton’s.`] : []),
    ...standings.flatMap((each) => (headStartOf(each) ? `${each.name} is handed ${headStartOf(each)}.` : [])),
    ...(limits.size > 0 ? [`A run that reaches its limit of ${[...limits].join(" or ")} steps has failed.`] : []),
  ];
}
