import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { expect, it } from "vitest";
import { askHighs, randomPolygon, relativeError, runOf, solveLink, solveProgram } from "../../support/programs";
import { seeded } from "../../support/random";

it("PDHG takes the textbook's steps, with both sizes 0.9/‖G‖₂", () => {
  const G = new Matrix([
    [-1, 2],
    [1, 3],
    [2, 1],
    [1, -1],
    [-1, 0],
    [0, -1],
  ]);
  const [k, w] = [
    [8, 22, 19, 5, 0, 0],
    [2, 3],
  ].map((values) => Matrix.columnVector(values));
  const eta = 0.9 / new SingularValueDecomposition(G).norm2;
  const { iterates } = runOf(solveLink("#start=4,0.5&mu0=10&compare=pdhg&limit=60&v=1"), "pdhg");
  let [u, multipliers] = [[4, 0.5], [...iterates[0].s]].map((values) => Matrix.columnVector(values));
  expect(iterates).toHaveLength(61);
  for (const { point, s } of iterates) {
    expect(relativeError([...point, ...s], [...u.to1DArray(), ...multipliers.to1DArray()])).toBeLessThan(1e-9);
    const next = Matrix.sub(w, G.transpose().mmul(multipliers)).mul(eta).add(u);
    const moved = G.mmul(Matrix.mul(next, 2).sub(u)).sub(k).mul(eta).add(multipliers);
    [u, multipliers] = [next, Matrix.columnVector(moved.to1DArray().map((value) => Math.max(0, value)))];
  }
});

it("PDHG converges only at the optimum, and otherwise runs out of steps", () => {
  const random = seeded(5);
  const outcomes = random.list(20, () => {
    const polygon = randomPolygon(random, 5);
    const { outcome, iterates } = runOf(solveProgram(polygon, { compare: ["pdhg"], limit: 5000 }), "pdhg");
    if (outcome === "converged") expect(iterates.at(-1).objective).toBeCloseTo(askHighs(polygon).optimum, 4);
    else expect(outcome).toBe("step-limit");
    return outcome;
  });
  expect(outcomes.filter((outcome) => outcome === "converged").length).toBeGreaterThan(10);
});
