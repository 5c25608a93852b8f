import { NO_PAIR } from "../../solver/noIndex";
import type { LengthRule } from "../rule";

/** Both move by θ, with no ratio test. */
export const full: LengthRule = {
  name: "θ, whatever it crosses",
  sliders: ["theta"],
  mayOvershoot: true,
  choose(stepper, { theta }) {
    stepper.stepX = stepper.stepS = theta;
    stepper.limitX = stepper.limitS = stepper.edge = NO_PAIR;
  },
};
