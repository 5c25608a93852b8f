import { Matrix, solve } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { dot } from "../../../src/geometry/vector";
import { PAPER_IDS } from "../../../src/methods/list";
import { readLink } from "../../../src/scenario/link/link";
import { stepSentence } from "../../../src/teaching/stepSentence";
import samples from "../../fixtures/links/fullSteps.json";
import {
  askHighs,
  program,
  randomPolygon,
  relativeError,
  runOf,
  solveLink,
  solveProgram,
  solveText,
} from "../../support/programs";
import { seeded } from "../../support/random";

const positive = (values) => values.every((value) => value > 0);

describe("full steps", () => {
  it("show the iterate that is not positive, and say which entry it is", () => {
    const solution = solveLink(
      "#lp=max 3x1+2x2;x1+x2+x3=8;2x1+x2+x4=12;x1,x2,x3,x4>=0&start=2,2,4,6&multipliers=1,1,2,1&sigma=0.05&steps=full&v=1",
    );
    const { iterates, outcome, reason } = runOf(solution, "primal-dual");
    expect([outcome, iterates.length]).toEqual(["overshot", 2]);
    expect(relativeError(iterates[1].s, [-727 / 1200, -23 / 96, 169 / 150, 507 / 800])).toBeLessThan(1e-12);
    expect(reason).toContain("the multiplier s of pair 1 to −0.606");
  });

  it("have the length θ, and end at the first iterate that is not positive and at no other", () => {
    const random = seeded(41);
    const outcomes = new Set();
    for (let trial = 0; trial < 40; trial++) {
      const [theta, sigma, side] = [random.pick([0.3, 1, 1.5]), random.real(0, 1), random.pick(["primal", "dual"])];
      const settings = { steps: "full", theta, sigma, side, compare: ["mehrotra"] };
      const solution = solveProgram(randomPolygon(random), settings);
      for (const method of [...PAPER_IDS, "mehrotra"]) {
        const { iterates, outcome, reason } = runOf(solution, method);
        const last = iterates.at(-1);
        for (const { x, s, step } of iterates.slice(0, -1)) {
          expect([step.stepX, step.stepS, positive(x), positive(s)]).toEqual([theta, theta, true, true]);
        }
        expect(outcome === "overshot").toBe(!positive(last.x) || !positive(last.s));
        const [, letter, label] = /([xs]) of pair (\d+) to/.exec(reason) ?? [];
        if (outcome === "overshot") expect(last[letter][label - 1]).toBeLessThanOrEqual(0);
        outcomes.add(outcome);
      }
    }
    expect([...outcomes]).toEqual(expect.arrayContaining(["overshot", "converged"]));
  });

  it("blame the step also where there is no optimum", () => {
    const solution = solveText("max u;u<=1;u>=2", { steps: "full", infeasible: true });
    expect(runOf(solution, "primal-dual").reason).toContain("not positive");
  });
});

describe("affine scaling in standard form", () => {
  const random = seeded(42);
  const cases = random.list(20, () => {
    const n = random.whole(4, 6);
    const [x, c] = [random.list(n, () => random.real(0.5, 3)), random.list(n, () => random.real(-3, 3))];
    const A = random.list(2, () => random.list(n, () => random.real(0.2, 3)));
    const signs = x.map((_, j) => [x.map((_, k) => Number(j === k)), ">=", 0]);
    return { A, c, x, lp: program("min", c, [...A.map((row) => [row, "=", dot(row, x)]), ...signs]) };
  });

  /** r = c − Aᵗy, for y = (AX²Aᵗ)⁻¹AX²c. */
  function reducedCosts(A, c, x) {
    const scaled = new Matrix(A.map((row) => row.map((entry, j) => entry * x[j] ** 2)));
    const y = solve(scaled.mmul(new Matrix(A).transpose()), scaled.mmul(Matrix.columnVector(c))).to1DArray();
    return c.map((cost, j) => cost - y[0] * A[0][j] - y[1] * A[1][j]);
  }

  it.each([
    ["dikin", { tau: 0.5 }, (norm) => 0.5 / norm, "τ = 0.5 of the way"],
    ["dikin", { steps: "full" }, (norm) => 1 / norm, "θ = 1 of the way"],
    ["affine-scaling", { steps: "full", theta: 0.05 }, () => 0.05, "θ = 0.05"],
  ])("%s with %j steps along −X²r by its formula", (method, settings, lengthOf, words) => {
    for (const { A, c, x: start, lp } of cases) {
      const solution = solveProgram(lp, { start, compare: [method], ...settings });
      const run = runOf(solution, method);
      let x = start;
      for (const step of [1, 2]) {
        const r = reducedCosts(A, c, x);
        const length = lengthOf(Math.hypot(...x.map((value, j) => value * r[j])));
        x = x.map((value, j) => value - length * value ** 2 * r[j]);
        expect(relativeError(run.iterates[step].point, x)).toBeLessThan(1e-9);
      }
      expect(stepSentence(solution, run, 0)).toContain(words);
    }
  });

  it("dikin reaches HiGHS's optimum", () => {
    for (const { x, lp } of cases) {
      const { outcome, iterates } = runOf(solveProgram(lp, { start: x, compare: ["dikin"] }), "dikin");
      expect(outcome).toBe("converged");
      expect(iterates.at(-1).objective).toBeCloseTo(askHighs(lp).optimum, 5);
    }
  });

  it.each(["dikin", "affine-scaling"])("%s ends where too long a step leaves the region", (method) => {
    const { x, lp } = cases[0];
    const run = runOf(solveProgram(lp, { start: x, compare: [method], steps: "full", theta: 50 }), method);
    expect([run.outcome, run.iterates.length, positive(run.iterates[1].point)]).toEqual(["overshot", 2, false]);
  });
});

it.each(samples)("a link opens as it always has: $about", ({ link, scenario, view }) => {
  expect(readLink(link)).toMatchObject({ scenario, view, notes: [] });
});
