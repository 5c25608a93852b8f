import { expect, it } from "vitest";
import { add, dot, scale } from "../../../src/geometry/vector";
import { OPENING_SCENARIO } from "../../../src/scenario/scenario";
import { solve } from "../../../src/solution/solve";
import { dikinAxes } from "../../../src/solver/dikin";
import { rowOf } from "../../../src/solver/form";

const { analysis, runs } = solve(OPENING_SCENARIO);
const { form } = analysis.barrier;

it("Dikin's ellipse is the unit ball of the barrier's Hessian, at late steps too", () => {
  for (const { x } of runs[0].iterates) {
    const [a, b] = dikinAxes(form, x);
    for (let angle = 0; angle < 6; angle++) {
      const rim = add(scale(a, Math.cos(angle)), b, Math.sin(angle));
      expect(x.reduce((sum, slack, i) => sum + (dot(rowOf(form, i), rim) / slack) ** 2, 0)).toBeCloseTo(1, 6);
    }
  }
});
