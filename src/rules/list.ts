import type { Phi } from "../solver/phi";
import type { Strategy } from "../solver/run";
import { common } from "./lengths/common";
import { full } from "./lengths/full";
import { separate } from "./lengths/separate";
import { wide } from "./lengths/wide";
import type { Neighbourhood, RuleSettings } from "./rule";
import { fixed } from "./targets/fixed";
import { gap } from "./targets/gap";
import { inner } from "./targets/inner";
import { short } from "./targets/short";

/** By their values of the link's keys `schedule` and `steps`. */
export const TARGET_RULES = { gap, fixed, short, inner };
export const LENGTH_RULES = { separate, common, wide, full };

export interface RunSettings extends RuleSettings {
  schedule: keyof typeof TARGET_RULES;
  steps: keyof typeof LENGTH_RULES;
}

/** Sets the target, or calls for a centring step where the length rule needs one. */
export function strategyFor(phi: Phi, settings: RunSettings): Strategy {
  const [target, lengths] = [TARGET_RULES[settings.schedule], LENGTH_RULES[settings.steps]];
  return {
    centres: target.holdsStill?.(settings),
    aimsAtZero: settings.sigma === 0 && target.sliders.includes("sigma"),
    mayOvershoot: lengths.mayOvershoot,
    aim(stepper, gap) {
      const centring = lengths.needsCentring?.(stepper, gap, settings);
      stepper.kind = centring ? "centring" : undefined;
      stepper.mu = centring ? gap / stepper.form.n : target.next(stepper, gap, settings);
      return stepper.direction(phi);
    },
    chooseLengths: (stepper) => (stepper.kind === "centring" ? separate : lengths).choose(stepper, settings),
  };
}

type RuleChoice = Pick<RunSettings, "schedule" | "steps" | "beta" | "gamma">;

/** The neighbourhood of the chosen rules, if they have one. */
export function neighbourhoodOf(settings: RuleChoice): Neighbourhood | undefined {
  const [target, lengths] = [TARGET_RULES[settings.schedule], LENGTH_RULES[settings.steps]];
  return lengths.neighbourhood?.(settings) ?? target.neighbourhood?.(settings);
}

/** The one to draw: that of the rules, or else N₂(β). */
export function shownNeighbourhood(settings: RuleChoice): Neighbourhood {
  return neighbourhoodOf(settings) ?? { kind: "narrow", beta: settings.beta };
}
