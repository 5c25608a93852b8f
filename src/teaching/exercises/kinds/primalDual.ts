import { drawFeasible } from "../draw";
import { fraction, minus, over } from "../fraction";
import type { Kind } from "./kind";

export const primalDual: Kind = {
  name: "Primal-dual",
  method: "primal-dual",
  step: "primal-dual step",
  rule: "Linearise $xᵢsᵢ = μ$",
  draw: (random) => drawFeasible(random, { x: 4, s: 3 }),
  // sΔx + xΔs = μ − xs
  equation: (x, s, mu) => ({ W: fraction(x, s), q: minus(over(mu, [s, 1]), [x, 1]) }),
};
