import { drawFeasible } from "../draw";
import { minus, over } from "../fraction";
import type { Kind } from "./kind";

export const dualAffine: Kind = {
  name: "Dual-affine",
  method: "dual-affine",
  step: "dual-affine step",
  rule: "Linearise $μ/sᵢ = xᵢ$",
  draw: (random) => drawFeasible(random, { x: 4, s: 2 }),
  // Δx + (μ/s²)Δs = μ/s − x
  equation: (x, s, mu) => ({ W: over(mu, [s * s, 1]), q: minus(over(mu, [s, 1]), [x, 1]) }),
};
