import { drawCosts, drawMatrix, drawSigma, drawTau, drawVector } from "../draw";
import type { Kind } from "./kind";
import { primalDual } from "./primalDual";

const ONES = [1, 1, 1, 1];

export const infeasible: Kind = {
  ...primalDual,
  name: "Infeasible start",
  infeasible: true,
  draw: (random) => ({
    A: drawMatrix(random),
    // With b > 0 the region has an interior, next to x₁ = x₂ = 0.
    b: drawVector(random, 2, 2, 12),
    c: drawCosts(random),
    x: ONES,
    tau: drawTau(random),
    dual: { y: [0, 0], s: ONES, sigma: drawSigma(random) },
  }),
};
