import { describe, expect, it } from "vitest";
import { csvLines } from "../../../src/exports/csv";
import { reportOf } from "../../../src/exports/report";
import { notesOf } from "../../../src/solution/summary";
import { program, runOf, solveLink, solveProgram } from "../../support/programs";
import { seeded } from "../../support/random";

const dot = (a, b) => a.reduce((sum, value, j) => sum + value * b[j], 0);
const times = (rows, vector) => rows.map((row) => dot(row, vector));
const transposed = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));
const plus = (a, b, share = 1) => Array.from(a, (value, i) => value + share * b[i]);
const expectSame = (a, b, within = 1e-8) => {
  expect(a.length).toBe(b.length);
  const size = 1 + Math.max(...[...b].map(Math.abs));
  expect(Math.max(...plus(a, b, -1).map(Math.abs)) / size).toBeLessThan(within);
};

/** Dense rows, some negated and some combinations of earlier ones, with a strictly feasible (x, y, s). */
function randomStandardForm(random) {
  const n = random.whole(3, 7);
  const A = [];
  const dependent = [];
  for (let rank = random.whole(1, n - 1); rank > 0; rank--) {
    A.push(random.list(n, () => random.pick([-1, 1]) * random.whole(10, 99)).map((value) => value / 10));
    dependent.push(false);
    if (!random.chance(0.3)) continue;
    A.push(
      plus(
        random.pick(A).map((value) => -2 * value),
        A.at(-1),
      ).map((value) => Number(value.toFixed(1))),
    );
    dependent.push(true);
  }
  const [x, s] = [0, 1].map(() => random.list(n, () => random.whole(1, 5)));
  const y = dependent.map((is) => (is ? 0 : random.whole(-3, 3)));
  const sense = random.pick(["min", "max"]);
  const sign = sense === "min" ? 1 : -1;
  const tidy = (values) => values.map((value) => Number(value.toFixed(1)));
  const [b, c] = [tidy(times(A, x)), tidy(plus(times(transposed(A), y), s, sign))];
  const signs = x.map((_, j) => [x.map((_, k) => Number(j === k)), ">=", 0]);
  return {
    A,
    b,
    c,
    x,
    y,
    s,
    sign,
    dependent,
    lp: program(sense, c, [...A.map((row, i) => [row, "=", b[i]]), ...signs]),
  };
}

/** The last block of Newton's system for one pair, as its two sides. */
const LAST_BLOCK = {
  "primal-affine": (x, s, dx, ds, mu) => [mu * dx + x * x * ds, mu * x - x * x * s],
  "primal-dual": (x, s, dx, ds, mu) => [s * dx + x * ds, mu - x * s],
  "dual-affine": (x, s, dx, ds, mu) => [s * s * dx + mu * ds, mu * s - s * s * x],
};

describe("for A as it was typed", () => {
  const random = seeded(20);
  const cases = random.list(80, (k) => {
    const made = randomStandardForm(random);
    const anywhere = {
      infeasible: true,
      start: made.x.map(() => 2),
      multipliers: [3],
      y: made.y.map(() => random.whole(-2, 2)),
    };
    const settings = k % 2 ? anywhere : { start: made.x, y: made.y };
    return { ...made, settings, solution: solveProgram(made.lp, { ...settings, compare: ["affine-scaling"] }) };
  });

  it("y and Δy solve the full Newton system, and the residuals are those of its rows", () => {
    expect(cases.filter(({ dependent }) => dependent.includes(true)).length).toBeGreaterThan(20);
    for (const { A, b, c, s: fitting, sign, dependent, settings, solution } of cases)
      for (const [method, lastBlock] of Object.entries(LAST_BLOCK)) {
        const { iterates } = runOf(solution, method);
        expect([...iterates[0].y]).toEqual(settings.y);
        if (!settings.infeasible) expectSame(iterates[0].s, fitting);
        iterates.slice(0, 6).forEach(({ x, y, s, residuals, step }, k) => {
          const primal = plus(b, times(A, x), -1);
          const dual = plus(plus(c, times(transposed(A), y), -1), s, -sign);
          expectSame([residuals?.primal ?? 0, residuals?.dual ?? 0], [Math.hypot(...primal), Math.hypot(...dual)]);
          expectSame(times(A, step.dx), primal);
          expectSame(plus(times(transposed(A), step.dy), step.ds, sign), dual);
          const sides = transposed([...x].map((_, j) => lastBlock(x[j], s[j], step.dx[j], step.ds[j], step.mu)));
          expectSame(sides[0], sides[1]);
          expectSame(iterates[k + 1].y, plus(y, step.dy, step.stepS));
          expect(step.dy.filter((change, i) => dependent[i] && change !== 0)).toHaveLength(0);
        });
      }
  });

  it("y tends to the prices", () => {
    const comparable = cases.filter(({ settings, dependent }) =>
      dependent.every((is, i) => !is || settings.y[i] === 0),
    );
    expect(comparable.length).toBeGreaterThan(50);
    for (const { A, solution } of comparable)
      for (const method of ["primal-dual", "affine-scaling"]) {
        const prices = solution.analysis.prices.values.slice(0, A.length);
        expectSame(runOf(solution, method).iterates.at(-1).y, prices, 1e-4);
      }
  });
});

const EXERCISE = "#lp=min -2x1+x2;x1-x2+x3=15;x2+x4=15;x1,x2,x3,x4>=0";
const startOf = (keys) => solveLink(`${EXERCISE}&${keys}&v=1`).startingPoint;

describe("a start with y", () => {
  it("names an s that is not positive, and a wrong count", () => {
    expect(startOf("y=0").replaced).toMatchObject([
      {
        part: "y",
        fault: "not-positive",
        note: expect.stringContaining("s = −2 for x1, s = 0 for x3 and s = 0 for x4"),
      },
    ]);
    expect(startOf("y=1,2,3&infeasible=1").replaced).toMatchObject([{ part: "y", fault: "count" }]);
  });

  it("is kept beside multipliers that it does not fit only by an infeasible start, which says what is missed", () => {
    const given = "start=10,5,10,10&multipliers=1,1,3,3&y=0";
    expect(startOf(given).replaced).toMatchObject([{ part: "y", keepable: true }]);
    expectSame(startOf(given).y, [-3, -3]);
    expect(startOf(`${given}&infeasible=1`)).toMatchObject({ replaced: [], misfit: { primal: false, dual: true } });
    expect(startOf("start=1,1,1,1&y=-3&infeasible=1").misfit).toEqual({ primal: true, dual: false });
  });

  it("gives the book's Δy in the report, and in the last columns of the CSV", () => {
    const solution = solveLink(`${EXERCISE}&start=1,1,1,1&multipliers=1&y=0&infeasible=1&sigma=1&v=1`);
    const lines = [...csvLines(reportOf(solution))].map((line) => line.trim().split(","));
    expect(lines[0].slice(-5)).toEqual(["dual residual", "y[E1]", "y[E2]", "dy[E1]", "dy[E2]"]);
    expectSame(
      lines
        .find(([method]) => method === "primal-dual")
        .slice(-4)
        .map(Number),
      [0, 0, 6.4, 9.2],
    );
  });
});

it.each([
  ["min x1;x1=2;x1>=0", "converged", [2]],
  ["min x1+3x2;x1+x2=2;x1-x2=2;x1,x2>=0", "converged", [2, 0]],
  ["min x1;x1=-2;x1>=0", expect.stringMatching(/diverged|stalled/), null],
])("an infeasible start runs where the equalities leave one point: %s", (lp, outcome, point) => {
  const solution = solveLink(`#lp=${lp}&slacks=1&multipliers=1&infeasible=1&compare=simplex,mehrotra&v=1`);
  const run = runOf(solution, "primal-dual");
  expect(run.outcome).toEqual(outcome);
  expect(run.iterates.length).toBeGreaterThan(2);
  if (point) expectSame(run.iterates.at(-1).x, point, 1e-6);
  expect(notesOf(solution).join()).not.toContain("each method starts at the optimum");
});

it("a run does not claim to have closed a residual that only y has", () => {
  const solution = solveLink("#lp=min x1+3x2;x1+x2=2;x1-x2=1;x1,x2>=0&start=1,1&y=0&multipliers=1&infeasible=1&v=1");
  const [short, full] = ["dual-affine", "primal-dual"].map((method) => runOf(solution, method));
  expect(short.iterates.at(-1).residuals.dual).toBeGreaterThan(0.01);
  expect(short.reason).toContain("too short to close the dual residual");
  expect([short.outcome, full.outcome]).toEqual(["stalled", "converged"]);
  expect(full.reason).toContain("both residuals are closed");
});
