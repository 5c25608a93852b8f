import { drawCosts, drawMatrix, drawTau, drawVector, rightSideFor } from "../draw";
import type { Kind } from "./kind";

export const affineScaling: Kind = {
  name: "Affine scaling",
  method: "affine-scaling",
  step: "step of affine scaling",
  rule: "Use $Δx = −X²s$, where $s$ holds the reduced costs",
  draw(random) {
    const [A, x] = [drawMatrix(random), drawVector(random, 4, 1, 4)];
    return { A, b: rightSideFor(A, x), c: drawCosts(random), x, tau: drawTau(random) };
  },
  // From y = s = 0, Δy is the dual estimate and Δs holds the reduced costs: Δx = −x²Δs.
  equation: (x) => ({ W: [x * x, 1], q: [0, 1] }),
};
