import { LENGTH_RULES } from "../rules/list";
import { NO_PAIR } from "../solver/noIndex";
import { formatNumber } from "../words/format";
import type { Rival, RivalRun, RivalWording, StepFacts } from "./method";
import { descend, type DescentLength, explainDescent } from "./scaledDescent";

/** ‖Z⁻¹Δz‖₂, which is ‖Zr‖₂. It is 1 on the edge of the Dikin ellipsoid. */
function scaledNorm(slack: Float64Array, change: Float64Array): number {
  return Math.hypot(...change.map((value, i) => value / slack[i]));
}

/** z − τZ²r/‖Zr‖. Full steps put θ for τ, so that θ = 1 is Dikin's own step, to the very edge. */
const withinEllipsoid: DescentLength = ({ slack, dSlack }, { tau, theta, steps }) => [
  (LENGTH_RULES[steps].mayOvershoot ? theta : tau) / scaledNorm(slack, dSlack),
  NO_PAIR,
];

function howFar({ iterate, step, slacks, tau }: StepFacts): string {
  const share = formatNumber(step.stepX * scaledNorm(iterate[slacks], slacks === "x" ? step.dx : step.ds));
  return `${share === formatNumber(tau) ? "τ" : "θ"} = ${share} of the way to the edge of the Dikin ellipsoid`;
}

export const runDikin: RivalRun = (request) => descend(request, withinEllipsoid);

export const dikin: Rival = {
  name: "Dikin",
  sentence: "Dikin’s method is affine scaling with short steps, measured by the ellipsoid that fits round the iterate.",
  colour: { light: "#4338a8", dark: "#a9a6ff" },
  marker: { corners: 6, radius: 1.45, inner: 0.5, turn: 1 },
  hasGap: false,
  hasMultipliers: true,
  scalesBy: "slacks",
  startsInside: true,
  lengths: { tau: "τ of the way to the ellipsoid’s edge", theta: "θ of the way, with 1 for the edge" },
};

export const dikinWording: RivalWording = {
  explain: (facts) => explainDescent(facts, `It goes ${howFar(facts)}, where the scaled step has length 1.`),
  inBrief: (facts) => `aims at no μ. It heads the best way in its own scaling, ${howFar(facts)}`,
};
