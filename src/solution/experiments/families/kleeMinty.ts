import { range } from "d3-array";
import { type Family, overPositiveVariables } from "./family";

export const kleeMinty = {
  name: "Klee–Minty cubes",
  sentence: "A cube squashed so that Dantzig’s rule visits every corner.",
  unit: "variable",
  sizes: { usual: range(2, 11), least: 1, most: 20 },
  isRandom: false,
  // max Σ 2ⁿ⁻ʲxⱼ, where xᵢ + 2 Σ 2ⁱ⁻ʲxⱼ ≤ 5ⁱ over j < i
  problem: (size: number) =>
    overPositiveVariables(
      range(size).map((j) => 2 ** (size - 1 - j)),
      range(size).map((i) => ({
        coefficients: range(size).map((j) => (j < i ? 2 ** (i - j + 1) : Number(j === i))),
        relation: "<=",
        rhs: 5 ** (i + 1),
      })),
    ),
} satisfies Family;
