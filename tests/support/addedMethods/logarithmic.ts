import type { NewtonMethod } from "../../../src/methods/method";

export const logarithmic: NewtonMethod = {
  name: "Logarithmic",
  sentence: "Newton’s method on log(μ/xs) = 0.",
  colour: { light: "#123456", dark: "#abcdef" },
  marker: { corners: 5, radius: 1.3 },
  hasGap: true,
  hasMultipliers: true,
  letter: "k",
  formula: { text: "log(μ/xs)", tex: "\\log(\\mu/xs)" },
  phiOf:
    () =>
    ({ mu, x, s, value, byX, byS }) =>
      x.forEach((_, i) => ([value[i], byX[i], byS[i]] = [Math.log(mu / (x[i] * s[i])), -1 / x[i], -1 / s[i]])),
  line: { name: "Newton", meets: [] },
};
