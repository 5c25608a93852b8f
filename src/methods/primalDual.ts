import { f } from "../solver/phi";
import type { NewtonMethod } from "./method";

export const primalDual: NewtonMethod = {
  name: "Primal-dual",
  sentence: "Newton’s method on μ − xs = 0. It treats x and s alike.",
  colour: { light: "#007a58", dark: "#3fd0a0" },
  marker: { corners: 4, radius: 1.3 },
  hasGap: true,
  hasMultipliers: true,
  letter: "f",
  formula: { text: "μ − xs", tex: "\\mu - xs" },
  phiOf: () => f,
  line: { name: "chord", meets: ["x", "s"] },
  paper: {
    exponents: [0, 0],
    contour: (mu, level) => [0, 0, mu - level],
    byHand: { left: "S\\Delta x + X\\Delta s", residual: "\\mu e - XSe", scaling: "XS^{-1}", push: "S^{-1}r_C" },
    closedFormula({ A, At, D, Zi, v, minus, normalInverse }) {
      // (1.3b) Δy = (AZ⁻¹DAᵗ)⁻¹AZ⁻¹v
      const dy = normalInverse(Zi, D)(A(Zi(v)));
      // (1.3a) Δx = −[Z⁻¹ − Z⁻¹DAᵗ(AZ⁻¹DAᵗ)⁻¹AZ⁻¹]v
      return { dx: Zi(minus(D(At(dy)), v)), dy };
    },
    own: [
      "1.3",
      [
        "\\Delta y = (AZ^{-1}DA^t)^{-1}AZ^{-1}v",
        "\\Delta s = -A^t\\Delta y",
        "\\Delta x = -Z^{-1}(v + D\\Delta s)",
        "v = DZe - \\mu e",
      ],
    ],
    scaling: { tex: "Z^{-1/2}D^{1/2}", of: (x, s) => Math.sqrt(x / s) },
  },
};
