import type { Phi } from "../solver/phi";
import type { NewtonMethod } from "./method";

/** h = μ/s − x */
const h: Phi = ({ mu, x, s, value, byX, byS }) => {
  for (let i = 0; i < x.length; i++) {
    const inverse = 1 / s[i];
    value[i] = mu * inverse - x[i];
    byX[i] = -1;
    byS[i] = -mu * inverse * inverse;
  }
};

export const dualAffine: NewtonMethod = {
  name: "Dual-affine",
  sentence: "Newton’s method on μ/s − x = 0. Its step in s is found from s and μ alone.",
  colour: { light: "#bd4b05", dark: "#ff9a55" },
  marker: { corners: 4, radius: 1.25, turn: 0.5 },
  hasGap: true,
  hasMultipliers: true,
  letter: "h",
  formula: { text: "μ/s − x", tex: "\\mu/s - x" },
  phiOf: () => h,
  line: { name: "tangent", meets: ["s"] },
  paper: {
    exponents: [0, 1],
    contour: (mu, level) => [level, 0, mu],
    byHand: {
      left: "\\Delta x + \\mu S^{-2}\\Delta s",
      residual: "\\mu S^{-1}e - x",
      scaling: "\\mu S^{-2}",
      push: "r_C",
    },
    closedFormula({ A, At, Zi, x, e, v, overMu, minus, normalInverse }) {
      const N = normalInverse(Zi, Zi);
      return {
        // (1.2) Δy = (AZ⁻²Aᵗ)⁻¹(b/μ − AZ⁻¹e), with Ax for b, so that no large terms cancel.
        dy: N(A(minus(overMu(x), Zi(e)))),
        // (3.2) Δx = −[Z⁻¹ − Z⁻²Aᵗ(AZ⁻²Aᵗ)⁻¹AZ⁻¹](DZe − μe)
        dx: minus(Zi(Zi(At(N(A(Zi(v)))))), Zi(v)),
      };
    },
    own: ["1.2", ["\\Delta y = \\tfrac1\\mu (AZ^{-2}A^t)^{-1}b - (AZ^{-2}A^t)^{-1}AZ^{-1}e"]],
    evaluatedAs: ["\\Delta y = (AZ^{-2}A^t)^{-1}A(x/\\mu - Z^{-1}e)", "b = Ax"],
    oneSided: {
      uses: "s",
      supplied: ["3.2", ["\\Delta x = -[Z^{-1} - Z^{-2}A^t(AZ^{-2}A^t)^{-1}AZ^{-1}]\\,v", "v = DZe - \\mu e"]],
    },
    scaling: { tex: "\\sqrt\\mu\\,Z^{-1}", of: (_, s, mu) => Math.sqrt(mu) / s },
  },
};
