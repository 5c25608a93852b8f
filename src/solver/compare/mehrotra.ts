import { f, type Phi } from "../phi";
import type { Aim } from "../run";
import { NO_PAIR, type StepRule } from "../stepper";

const TO_THE_BOUNDARY: StepRule = { theta: 1, tau: 1, steps: "separate" };

/** Mehrotra's predictor–corrector, which chooses its own σ at every step. */
export const mehrotraAim: Aim = (stepper, gap) => {
  const { x, s, dx, ds, form } = stepper;

  // Predictor: Newton's direction for xs = 0, and the gap that it would leave.
  stepper.mu = 0;
  const badPair = stepper.direction(f);
  if (badPair !== NO_PAIR) return badPair;
  stepper.chooseLengths(TO_THE_BOUNDARY);
  const predicted = x.reduce((sum, _, i) => sum + (x[i] + stepper.stepX * dx[i]) * (s[i] + stepper.stepS * ds[i]), 0);

  // Corrector: Newton's direction for xs + ΔxΔs = μ, with μ = (predicted/gap)³ · gap/n.
  const neglected = dx.map((change, i) => change * ds[i]);
  const corrected: Phi = (table) => {
    f(table);
    neglected.forEach((term, i) => (table.value[i] -= term));
  };
  stepper.mu = (Math.max(0, predicted / gap) ** 3 * gap) / form.n;
  return stepper.direction(corrected);
};
