import { TARGET_RULES } from "../../rules/list";
import type { Scenario } from "../../scenario/scenario";
import { distanceFromCentre } from "../../solver/measures";
import type { Iterate, Step } from "../../solver/recorder";
import { counted, formatNumber } from "../../words/format";
import type { Run } from "../runs";
import type { Solution } from "../solve";
import { scalar, type Stage } from "./description";

const number = (value: number): string => formatNumber(value, 5);

/** How a step's μ comes about, where m is the mean of xs. `last` is the target before it, which is μ₀ at first. */
export function targetInWords({ x, s, gap, residuals }: Iterate, step: Step, last: number, scenario: Scenario): string {
  const { sigma, beta, gamma } = scenario;
  const rule = TARGET_RULES[scenario.schedule];
  const [mean, mu] = [gap / x.length, number(step.mu)];
  if (step.kind === "centring") {
    const only = residuals?.primal || residuals?.dual ? "" : "only ";
    return `A product xs is below γm = ${number(gamma * mean)}, so this step ${only}centres: the target is μ = m = ${mu}.`;
  }
  if (rule.promisedRate) {
    return `Short steps on ${counted(x.length, "pair")} aim at μ = (1 − 0.4/√${x.length}) × m = ${mu}.`;
  }
  const cut = (from: number): string => `${number(sigma)} × ${number(from)} = ${mu}`;
  if (rule.hasInnerSteps) {
    if (last === 0) return "No positive xs is near μ = 0, so the target stays.";
    const distance = distanceFromCentre(x, s, last);
    const place = `For μ = ${number(last)} so far, ‖xs/μ − 1‖₂ = ${number(distance)}`;
    return distance <= beta
      ? `${place} is within β = ${number(beta)}, so the target becomes σμ = ${cut(last)}.`
      : `${place} is above β = ${number(beta)}, so the target stays.`;
  }
  if (rule.holdsStill?.({ ...scenario, mu0: last })) return `The target is given: μ = ${mu}.`;
  return rule.arithmetic[1] === "mean"
    ? `The target is μ = σm = ${cut(mean)}.`
    : `The target μ is σ times the one before, or μ₀ at first: ${cut(last)}.`;
}

export function targetStage({ scenario, startingPoint }: Solution, { iterates }: Run, index: number): Stage {
  const iterate = iterates[index];
  const { x, gap, step } = iterate;
  const last = iterates[index - 1]?.step!.mu ?? startingPoint!.mu0;
  const { promisedRate, arithmetic } = TARGET_RULES[scenario.schedule];
  const byRule = promisedRate
    ? `(1 - 0.4/\\sqrt{${x.length}})\\,m`
    : arithmetic[1] === "mean"
      ? "\\sigma m"
      : undefined;
  return {
    id: "target",
    title: "Target",
    lines: [
      { id: "mean", name: "Mean product", symbol: "m", formula: `{x^ts/${x.length}}`, value: scalar(gap / x.length) },
      {
        id: "mu",
        name: "Target",
        symbol: "\\mu",
        formula: step!.kind === "centring" ? "m" : byRule,
        value: scalar(step!.mu),
        given: !byRule,
      },
    ],
    notes: [targetInWords(iterate, step!, last, scenario)],
  };
}
