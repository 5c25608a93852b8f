import { describe, expect, test } from "vitest";
import { methodOf } from "../../../src/methods/list";
import { reportOf } from "../../../src/exports/report";
import { OPENING_SCENARIO } from "../../../src/scenario/scenario";
import { solve } from "../../../src/solution/solve";
import { splitDirection } from "../../../src/solver/directions";
import { closedFormula, solveTransposed } from "../../../src/solver/paper/formulas";
import published from "../../fixtures/cases/published.json";
import referenceRuns from "../../fixtures/cases/reference-runs.json";
import {
  program,
  randomPolygon,
  relativeError,
  runOf,
  solveLink,
  solveProgram,
  solveText,
} from "../../support/programs";
import { paperMatrices, printedFormula } from "../../support/printedFormulas";
import { seeded } from "../../support/random";

function randomPolytope(random, d) {
  const axis = (j, sign) => random.list(d, (k) => (k === j ? sign : 0));
  const cuts = random.list(random.whole(0, 4), () => [
    random.list(d, () => random.real(-1, 1)),
    "<=",
    random.real(1, 3),
  ]);
  const walls = random.list(2 * d, (i) => [axis(i >> 1, i % 2 ? 1 : -1), "<=", random.real(1, 4)]);
  const objective = random.list(d, () => random.real(-2, 2));
  return program("max", objective, [...cuts, ...walls]);
}

describe.each(["primal", "dual"])("side=%s", (side) => {
  test("the step equals equations 1.1–1.3, 3.1 and 3.2 in one to five dimensions", () => {
    const random = seeded(1);
    for (let trial = 0; trial < 100; trial++) {
      const settings = { side, sigma: random.real(0.3, 0.9), theta: random.real(0.3, 1), limit: 3 };
      const { analysis, runs } = solveProgram(randomPolytope(random, 1 + (trial % 5)), settings);
      const paper = paperMatrices(analysis, side);
      const ordered = (values) => paper.order.map((i) => values[i]);
      for (const { method, iterates } of runs) {
        expect(iterates).toHaveLength(4);
        for (const { x, s, step } of iterates.slice(0, 3)) {
          const { dx, ds } = printedFormula(method, paper, ordered(x), ordered(s), step.mu);
          expect(relativeError(ordered(step.dx), dx)).toBeLessThan(1e-8);
          expect(relativeError(ordered(step.ds), ds)).toBeLessThan(1e-8);
        }
      }
    }
  });

  test("every iterate is positive and feasible on both sides, under bold settings too", () => {
    const random = seeded(2);
    for (let trial = 0; trial < 100; trial++) {
      const polygon = randomPolygon(random);
      const settings = { side, sigma: random.real(0.05, 1), theta: random.real(0.2, 2), tau: random.real(0.5, 0.99) };
      for (const { iterates } of solveProgram(polygon, { ...settings, limit: 30 }).runs) {
        for (const { point, x, s } of iterates) {
          const [slacks, multipliers] = side === "primal" ? [x, s] : [s, x];
          const rows = polygon.constraints;
          const left = rows.map(({ coefficients: [a, b], rhs }) => rhs - a * point[0] - b * point[1]);
          const pull = [0, 1].map((j) => rows.reduce((sum, row, i) => sum + row.coefficients[j] * multipliers[i], 0));
          expect(Math.min(...x, ...s)).toBeGreaterThan(0);
          expect(relativeError(slacks, left)).toBeLessThan(1e-10);
          expect(relativeError(pull, polygon.objective.coefficients)).toBeLessThan(1e-9);
        }
      }
    }
  });
});

test.each(referenceRuns)("80-digit reference: $name", ({ link, runs }) => {
  const report = reportOf(solveLink(link));
  for (const { method, steps, iterates } of runs) {
    const run = runOf(report, method);
    expect(Math.abs(run.iterates.length - 1 - steps)).toBeLessThanOrEqual(1);
    iterates.forEach((wanted, k) => {
      for (const key in wanted) expect(relativeError(run.iterates[k][key], wanted[key]), key).toBeLessThan(1e-8);
    });
  }
});

test.each(published)("worked example: $source", ({ link, method, iterate, point, s = [], within }) => {
  const got = runOf(solveLink(link), method).iterates.at(iterate);
  point.forEach((value, j) => expect(Math.abs(got.point[j] - value)).toBeLessThanOrEqual(within));
  s.forEach((value, i) => expect(Math.abs(got.s[i] - value)).toBeLessThanOrEqual(within));
});

test("a problem with signed variables is shown as [G I]", () => {
  const { analysis, runs } = solve(OPENING_SCENARIO);
  const paper = paperMatrices(analysis, "primal");
  expect(relativeError(paper.A.getRow(1), [1, 3, 0, 1, 0, 0])).toBe(0);
  expect(relativeError(paper.b.to1DArray(), [8, 22, 19, 5])).toBe(0);
  expect(relativeError(paper.c.to1DArray(), [-2, -3, 0, 0, 0, 0])).toBe(0);
  const { s } = runs[0].iterates[0];
  const y = solveTransposed(
    paper.A.to2DArray(),
    paper.order.map((i, j) => paper.c.get(j, 0) - s[i]),
  );
  expect(
    relativeError(
      y,
      s.slice(0, 4).map((value) => -value),
    ),
  ).toBeLessThan(1e-12);
});

test("the closed formulas hold when A has no rows", () => {
  const { runs } = solveText("min x + 2y; x >= 0; y >= 0");
  for (const { method, iterates } of runs) {
    const { x, s, step } = iterates[0];
    const { dx } = closedFormula(methodOf(method).paper.closedFormula, [], [...x], [...s], step.mu);
    expect(relativeError(step.dx, dx)).toBeLessThan(1e-12);
  }
});

test("the descent and centring parts add up, and only descent depends on the objective", () => {
  const { analysis, startingPoint, runs } = solve(OPENING_SCENARIO);
  const { step } = runs[0].iterates[0];
  const { descent, centring } = splitDirection(
    analysis.barrier.form,
    "primal",
    startingPoint.start,
    methodOf("primal-affine").phiOf(),
    "x",
    step.mu,
  );
  expect(
    relativeError(
      descent.dx.map((value, i) => value + centring.dx[i]),
      step.dx,
    ),
  ).toBeLessThan(1e-12);
  const other = solve({ ...OPENING_SCENARIO, lp: OPENING_SCENARIO.lp.replace("2u + 3v", "u - v") });
  const parts = splitDirection(
    other.analysis.barrier.form,
    "primal",
    other.startingPoint.start,
    methodOf("primal-affine").phiOf(),
    "x",
    step.mu,
  );
  expect(relativeError(parts.centring.dx, centring.dx)).toBeLessThan(1e-12);
  expect(relativeError(parts.descent.dx, descent.dx)).toBeGreaterThan(0.1);
});
