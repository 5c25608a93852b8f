const tex = String.raw;

/** Each method's φ, the paper's closed formula for its own step, and the one for the information it lacks. */
export const FORMULAS = {
  "primal-affine": {
    phi: tex`g(x,s) = \mu/x - s`,
    own: ["1.1", tex`\Delta x = -\tfrac1\mu DPDc + DPe,\quad P = I - DA^t(AD^2A^t)^{-1}AD`],
    missing: ["3.1", tex`\Delta y = (AD^2A^t)^{-1}AD\,(DZe - \mu e)`],
  },
  "primal-dual": {
    phi: tex`f(x,s) = \mu - xs`,
    own: [
      "1.3",
      tex`\Delta y = (AZ^{-1}DA^t)^{-1}AZ^{-1}v,\quad \Delta s = -A^t\Delta y,\quad \Delta x = -Z^{-1}(v + D\Delta s),\quad v = DZe - \mu e`,
    ],
    missing: null,
  },
  "dual-affine": {
    phi: tex`h(x,s) = \mu/s - x`,
    own: ["1.2", tex`\Delta y = \tfrac1\mu (AZ^{-2}A^t)^{-1}b - (AZ^{-2}A^t)^{-1}AZ^{-1}e`],
    missing: ["3.2", tex`\Delta x = -[Z^{-1} - Z^{-2}A^t(AZ^{-2}A^t)^{-1}AZ^{-1}]\,(DZe - \mu e)`],
  },
};
