import { common } from "../rules/lengths/common";
import { LENGTH_RULES } from "../rules/list";
import { NO_PAIR } from "../solver/noIndex";
import { f, type Phi } from "../solver/phi";
import { run } from "../solver/run";
import type { Stepper, StepRule } from "../solver/stepper";
import { formatNumber } from "../words/format";
import type { Rival, RivalRun, RivalWording, StepAccount, StepFacts } from "./method";

const TO_THE_BOUNDARY: StepRule = { theta: 1, tau: 1 };

/** The gap after the stepper's direction, taken as far as keeps x and s from going negative. */
function predictedGap(stepper: Stepper): number {
  const { x, s, dx, ds } = stepper;
  stepper.chooseLengths(TO_THE_BOUNDARY);
  return x.reduce((sum, _, i) => sum + (x[i] + stepper.stepX * dx[i]) * (s[i] + stepper.stepS * ds[i]), 0);
}

function aim(stepper: Stepper, gap: number): number {
  const { dx, ds, form } = stepper;

  // Predictor: Newton's direction for xs = 0, and the gap that it would leave.
  stepper.mu = 0;
  const badPair = stepper.direction(f);
  if (badPair !== NO_PAIR) return badPair;
  const predicted = predictedGap(stepper);

  // Corrector: Newton's direction for xs + ΔxΔs = μ, with μ = (predicted/gap)³ · gap/n.
  const neglected = dx.map((change, i) => change * ds[i]);
  const corrected: Phi = (table) => {
    f(table);
    neglected.forEach((term, i) => (table.value[i] -= term));
  };
  stepper.mu = (Math.max(0, predicted / gap) ** 3 * gap) / form.n;
  return stepper.direction(corrected);
}

/** Enough to check on a calculator. */
const digits = (value: number): string => formatNumber(value, 5);

function explain({ form, iterate, step }: StepFacts, predictor: Stepper): StepAccount {
  predictor.mu = 0;
  predictor.direction(f);
  const [predicted, gap] = [Math.max(0, predictedGap(predictor)), iterate.gap].map(digits);
  const sigma = digits(step.mu / (iterate.gap / form.n));
  const lengths = ({ stepX, stepS }: Pick<Stepper, "stepX" | "stepS">): string =>
    `${digits(stepX)} in x and ${digits(stepS)} in s`;
  return {
    sentences: [
      `Predictor: Newton’s step for xs = 0. Taken in full or to the first zero, which is ${lengths(predictor)}, it would bring xᵗs from ${gap} to ${predicted}.`,
      `So it chooses σ = (${predicted} / ${gap})³ = ${sigma}, and the target is σ × ${gap} / ${form.n} = ${digits(step.mu)}.`,
      `Corrector: Newton’s step for that target, less the predictor’s Δx·Δs, which the linearisation leaves out.`,
    ],
    result: `The corrector is taken with the lengths ${lengths(step)}.`,
    columns: [
      { head: "Δx predictor", term: "predictor", values: predictor.dx },
      { head: "Δs predictor", term: "predictor", values: predictor.ds },
      { head: "Δx corrector", term: "corrector", values: step.dx, ahead: true },
      { head: "Δs corrector", term: "corrector", values: step.ds, ahead: true },
    ],
  };
}

export const runMehrotra: RivalRun = ({ stepper, start, settings, observer }) => {
  // It keeps to no neighbourhood, so of long steps it takes over only the one length for x and s.
  const lengths = LENGTH_RULES[settings.steps].neighbourhood ? common : LENGTH_RULES[settings.steps];
  const chooseLengths = (): void => lengths.choose(stepper, settings);
  return run(stepper, start, { aim, chooseLengths, mayOvershoot: lengths.mayOvershoot }, settings, observer);
};

export const mehrotra: Rival = {
  name: "Mehrotra",
  sentence: "Mehrotra’s method tries a step straight at xs = 0, and chooses its own σ by how far that gets.",
  colour: { light: "#c0287a", dark: "#ff86bf" },
  marker: { corners: 8, radius: 1.55, inner: 0.6 },
  hasGap: true,
  hasMultipliers: true,
  scalesBy: "pairs",
  startsAnywhere: true,
  lengths: "by-rule",
};

export const mehrotraWording: RivalWording = {
  explain,
};
