import type { Phi } from "../solver/phi";
import type { NewtonMethod } from "./method";

/** g = μ/x − s */
const g: Phi = ({ mu, x, s, value, byX, byS }) => {
  for (let i = 0; i < x.length; i++) {
    const inverse = 1 / x[i];
    value[i] = mu * inverse - s[i];
    byX[i] = -mu * inverse * inverse;
    byS[i] = -1;
  }
};

export const primalAffine: NewtonMethod = {
  name: "Primal-affine",
  sentence: "Newton’s method on μ/x − s = 0. Its step in x is found from x and μ alone.",
  colour: { light: "#0a68b8", dark: "#62b2f8" },
  marker: { corners: 0, radius: 1 },
  hasGap: true,
  hasMultipliers: true,
  letter: "g",
  formula: { text: "μ/x − s", tex: "\\mu/x - s" },
  phiOf: () => g,
  line: { name: "tangent", meets: ["x"] },
  paper: {
    exponents: [1, 0],
    contour: (mu, level) => [0, level, mu],
    byHand: {
      left: "\\mu X^{-2}\\Delta x + \\Delta s",
      residual: "\\mu X^{-1}e - s",
      scaling: "X^2/\\mu",
      push: "Wr_C",
    },
    closedFormula({ A, At, D, s, e, v, overMu, minus, normalInverse }) {
      const N = normalInverse(D, D);
      // (1.1) Δx = −(1/μ)DPDc + DPe = DP(e − Ds/μ), since c = Aᵗy + s and PDAᵗ = 0. No large terms cancel in this one.
      const r = minus(e, overMu(D(s)));
      const projected = minus(r, D(At(N(A(D(r))))));
      // (3.1) Δy = (AD²Aᵗ)⁻¹AD(DZe − μe)
      return { dx: D(projected), dy: N(A(D(v))) };
    },
    own: ["1.1", ["\\Delta x = -\\tfrac1\\mu DPDc + DPe", "P = I - DA^t(AD^2A^t)^{-1}AD"]],
    evaluatedAs: ["\\Delta x = -DP(Ds/\\mu - e)", "PDA^t = 0"],
    oneSided: { uses: "x", supplied: ["3.1", ["\\Delta y = (AD^2A^t)^{-1}AD\\,(DZe - \\mu e)"]] },
    scaling: { tex: "D/\\sqrt\\mu", of: (x, _, mu) => x / Math.sqrt(mu) },
  },
};
