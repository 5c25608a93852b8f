import { LENGTH_RULES } from "../rules/list";
import { NO_PAIR } from "../solver/noIndex";
import { formatNumber } from "../words/format";
import type { Rival, RivalRun, RivalWording, StepFacts } from "./method";
import { descend, type DescentLength, explainDescent } from "./scaledDescent";

/** τ of the way to the first wall, or θ where the rule takes no notice of walls. */
const towardsWall: DescentLength = ({ slack, dSlack }, { tau, theta, steps }) => {
  if (LENGTH_RULES[steps].mayOvershoot) return [theta, NO_PAIR];
  let [length, blocker] = [Infinity, NO_PAIR];
  dSlack.forEach((change, i) => {
    if (change < 0 && (-tau * slack[i]) / change < length) [length, blocker] = [(-tau * slack[i]) / change, i];
  });
  return [length, blocker];
};

function howFar({ step, pairLabels, tau }: StepFacts, wall: string): string {
  const blocker = Math.max(step.limitX, step.limitS);
  return blocker === NO_PAIR
    ? `with the fixed length θ = ${formatNumber(step.stepX)}`
    : `τ = ${formatNumber(tau)} of the way to ${wall} ${pairLabels[blocker]}`;
}

export const runAffineScaling: RivalRun = (request) => descend(request, towardsWall);

export const affineScaling: Rival = {
  name: "Affine scaling",
  sentence: "Affine scaling is the barrier method with no centring, so it hugs the walls.",
  colour: { light: "#7d6500", dark: "#e2c94e" },
  marker: { corners: 3, radius: 1.4, turn: 0.5 },
  hasGap: false,
  hasMultipliers: true,
  scalesBy: "slacks",
  startsInside: true,
  lengths: { tau: "τ of the way to the first wall", theta: "a fixed θ" },
};

export const affineScalingWording: RivalWording = {
  explain: (facts) => explainDescent(facts, `It goes ${howFar(facts, "the first wall, that of pair")}.`),
  inBrief: (facts) => `aims at no μ. It heads the best way in its own scaling, ${howFar(facts, "wall")}`,
};
