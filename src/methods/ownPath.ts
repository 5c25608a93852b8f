import { compilePhi } from "../solver/customPhi";
import type { NewtonMethod } from "./method";

export const ownPath: NewtonMethod = {
  name: "Your path",
  sentence: "Newton’s method on your own way of writing xs = μ.",
  colour: { light: "#8b3fc4", dark: "#cf9bf7" },
  marker: { corners: 3, radius: 1.4 },
  hasGap: true,
  hasMultipliers: true,
  letter: "φ",
  formula: null,
  phiOf: (formula) => compilePhi(formula!),
  line: { name: "Newton", meets: [] },
};
