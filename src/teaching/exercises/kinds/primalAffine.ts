import { drawFeasible } from "../draw";
import { minus, over } from "../fraction";
import type { Kind } from "./kind";

export const primalAffine: Kind = {
  name: "Primal-affine",
  method: "primal-affine",
  step: "primal-affine step",
  rule: "Linearise $μ/xᵢ = sᵢ$",
  draw: (random) => drawFeasible(random, { x: 3, s: 4 }),
  // (μ/x²)Δx + Δs = μ/x − s
  equation: (x, s, mu) => ({ W: over([x * x, 1], mu), q: minus([x, 1], over([x * x * s, 1], mu)) }),
};
