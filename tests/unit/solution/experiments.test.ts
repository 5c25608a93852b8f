import { mean } from "d3-array";
import { describe, expect, it } from "vitest";
import { experimentCsv, experimentJson } from "../../../src/exports/experiment";
import { RIVAL_IDS } from "../../../src/methods/list";
import { readProblem } from "../../../src/problem/read";
import { readLink } from "../../../src/scenario/link/link";
import { conclusionOf } from "../../../src/solution/experiments/conclusion";
import { readExperiment } from "../../../src/solution/experiments/experiment";
import { FAMILIES, FAMILY_IDS } from "../../../src/solution/experiments/families/list";
import { fairnessNotes } from "../../../src/solution/experiments/fairness";
import { growthSentence, spreadsOf } from "../../../src/solution/experiments/growth";
import { performanceRatios } from "../../../src/solution/experiments/standings";
import { problemOf } from "../../../src/solution/experiments/trials";
import { mapJobFor } from "../../../src/solution/maps";
import { strideNote } from "../../../src/solution/stride";
import { conductLink } from "../../support/experiments";
import { askHighs, runOf, solveLink, totalStepsOf } from "../../support/programs";

function read(keys) {
  const { view, scenario } = readLink(`#${keys}&v=1`);
  return readExperiment(view, scenario);
}
const reportOf = ({ experiment, standings }) => JSON.parse([...experimentJson(experiment, standings)].join(""));

describe("every run repeats from its own link", () => {
  it.each([
    `family=random&sizes=2,5&instances=1&limit=300&against=short-steps,long-steps,${RIVAL_IDS}`,
    "family=polygon&sizes=3,60&instances=2&phis=1-sqrt(t)|log(t)&against=simplex,ellipsoid&tune=1&tau=0.99",
    "family=klee-minty&sizes=3,9&compare=simplex&rule=bland&side=dual&schedule=inner&mu0=50&slacks=1",
    "family=random&sizes=4&instances=2&schedule=short&start=path&compare=karmarkar",
  ])("%s", (keys) => {
    const conducted = conductLink(keys);
    const { sizes, instances, contenders } = conducted.experiment;
    const { runs } = reportOf(conducted);
    expect(runs).toHaveLength(sizes.length * instances * contenders.length);
    for (const { link, method, steps, outcome } of runs) {
      const again = runOf(solveLink(link), method);
      expect([method, totalStepsOf(again), again.outcome]).toEqual([method, steps, outcome]);
    }
  });
});

describe("a family", () => {
  it.each(FAMILY_IDS)("%s has an optimum at every size, which HiGHS and the runs agree on", (family) => {
    const conducted = conductLink(`family=${family}&sizes=${FAMILIES[family].sizes.least},4,7&instances=4&against=`);
    for (const { link } of reportOf(conducted).runs.filter(({ method }) => method === "primal-dual")) {
      const solution = solveLink(link);
      const { status, optimum } = askHighs(solution.analysis.problem);
      expect(status).toBe("optimal");
      expect(runOf(solution, "primal-dual").iterates.at(-1).objective / optimum).toBeCloseTo(1, 6);
    }
  });

  it("gives a problem by its seed alone, the same in every release", () => {
    const text = (keys, size = 2) => problemOf(read(keys), { size, instance: 2 }).lp;
    expect(text("seed=7")).toBe(text("seed=7&sizes=2,50&instances=3"));
    expect(text("seed=7")).not.toBe(text("seed=8"));
    expect([text("seed=7"), text("family=polygon", 3)]).toMatchInlineSnapshot(`
      [
        "max 8x1 + 2x2
      8x1 + 2x2 <= 30
      7x1 + 7x2 <= 56
      x1, x2 >= 0",
        "max -0.962944u + 0.269701v
      -0.816722u - 0.577031v <= 10
      0.796641u - 0.604453v <= 10
      -0.187401u + 0.982284v <= 10",
      ]
    `);
  });

  it("of Klee and Minty takes simplex 2ⁿ − 1 pivots", () => {
    const { steps, experiment, standings } = conductLink("family=klee-minty&sizes=1,2,3,4,5,8,11,12&compare=simplex");
    expect(steps("simplex")).toEqual([1, 3, 7, 15, 31, 255, 2047, 4095]);
    expect(growthSentence(experiment, standings)).toContain("double with each variable for Simplex");
  });

  it("is still said to double where the largest cube passes the step limit", () => {
    const { experiment, standings } = conductLink("family=klee-minty&sizes=3,4,5,9&compare=simplex&limit=100");
    expect(growthSentence(experiment, standings)).toContain(
      "double with each variable until the run fails for Simplex",
    );
  });
});

describe("a fair comparison", () => {
  it("starts from the data, whatever the page's own start is", () => {
    const experiment = read("start=4,0.5&mu0=10&multipliers=1,2,3,4,5,6&y=3");
    expect(experiment).toEqual(read("lp=max u;u<=1"));
    const { lp, ...start } = problemOf(experiment, { size: 4, instance: 1 });
    const { objective, constraints } = readProblem(lp);
    const [slacks, multipliers] = [constraints.map(({ rhs }) => rhs), objective.coefficients].map((values) => [
      Math.max(...values),
    ]);
    expect(start).toMatchObject({ start: [1, 1, 1, 1], infeasible: true, mu0: 1, slacks, multipliers });
  });

  it("counts simplex's first phase, and names every head start", () => {
    const { of, experiment, standings } = conductLink("sizes=8&instances=2&limit=50&compare=simplex,karmarkar");
    for (const { firstPhase, steps } of of("simplex").trials) expect(firstPhase > 0 && steps > firstPhase).toBe(true);
    expect(fairnessNotes(experiment, standings).join(" ")).toMatch(
      /pivot is far cheaper.*Karmarkar is handed a point inside and the optimum’s value.*limit of 50 steps/,
    );
  });

  it("never takes a failure for a short run", () => {
    const { experiment, standings, of } = conductLink("sizes=2,3,4&instances=2&against=&phis=(mu-x*s)/x^2&tune=1");
    expect(of("custom").trials.filter(({ outcome }) => outcome === "converged")).toEqual([]);
    expect(performanceRatios(standings).at(-1)).toEqual(Array(6).fill(Infinity));
    expect(spreadsOf(of("custom")).map(({ median }) => median)).toEqual(Array(3).fill(Infinity));
    expect(conclusionOf(experiment, standings)).toMatch(/solves 6 of 6 problems and Your φ 0, so there are no steps/);
  });

  it("takes most of the lead of 1 − √t away once σ is tuned", () => {
    const [plain, tuned] = [0, 1].map((tune) => conductLink(`sizes=4,8,16&seed=2&phi=1-sqrt(t)&tune=${tune}`));
    const lead = ({ steps }) => mean(steps("primal-dual")) - mean(steps("custom"));
    expect(lead(plain)).toBeGreaterThan(2);
    expect(Math.abs(lead(tuned))).toBeLessThan(lead(plain) / 4);
    expect(reportOf(plain).conclusion).toMatch(
      /Your φ averages .* Your φ leads by more than .*, but σ has not been tuned\.$/,
    );
    expect(reportOf(tuned).conclusion).toContain("within the spread");
  });
});

describe("the conclusion", () => {
  const experiment = read("against=&tune=1");
  const standing = (name, counts) => ({
    ...{ ...experiment.contenders[1], name },
    trials: counts.map((steps) => ({ steps: Math.abs(steps), outcome: steps < 0 ? "stalled" : "converged" })),
  });
  const pair = (a, b) => [standing("A", a), standing("B", b)];

  it.each([
    [
      [9, 9, 9, 9, 9],
      [11, 12, 13, 12, 12],
      "A averages 9.0 steps and B 12.0: A leads by more than the spread of ±0.7 on",
    ],
    [[9, 9, 9, 9, 9], [8, 8, 8, 8, 18], "B 10.0 (wins: 1 to 4): the difference is within the spread of ±4.5"],
    [[9, 9, 9, 9, 9], [9, 9, 9, 9, 9], "neither is clearly faster"],
    [[9, 9], [20, 20], "too few problems"],
    [[9, 9, 9, 9, 9, 9], [5, 5, 5, 5, 5, -1], "A solves 6 of 6 problems and B 5; where both do, B averages 5.0"],
  ])("of %j against %j", (a, b, words) => expect(conclusionOf(experiment, pair(a, b))).toContain(words));

  it("rests on ratios to the fewest steps", () => {
    expect(performanceRatios(pair([10, 30, -2, 0], [20, 10, -3, 4]))).toEqual([
      [1, 3, Infinity, 1],
      [2, 1, Infinity, 4],
    ]);
  });
});

it.each([
  ["family=cube", /family must be one of random, klee-minty, polygon, not “cube”/],
  ["sizes=2,101", /limit of 100 variables, not “101”/],
  ["family=polygon&sizes=2", /from 3 to the limit of 500 sides/],
  ["sizes=2.5", /whole numbers/],
  ["instances=0", /from 1 to the limit of 100/],
  ["against=newton", /against must be a list of short-steps/],
  ["phis=t-1|t-1|t-1|t-1|t-1", /5 formulas for φ, and the limit is 4/],
  ["phis=t-1|x", /Your φ₂: φ must vanish/],
  ["instances=100&tune=1", /16,000 runs, and the limit is 10,000/],
])("an experiment with %s is refused", (keys, message) => expect(() => read(keys)).toThrow(message));

it("the CSV has a line for each run, and keeps a formula as text", () => {
  const { experiment, standings } = conductLink("sizes=2&instances=1&phi=-1+t");
  const lines = [...experimentCsv(experiment, standings)];
  expect(lines).toHaveLength(5);
  expect(lines[4]).toMatch(/^2,1,custom,\d+,converged,custom,0,0.3,'-1\+t,"#lp=.*v=1"\n$/);
});

describe("the map of winners", () => {
  function noteFor(keys) {
    const pauses = strideNote(mapJobFor(solveLink(`#start=4,0.5&mu0=10&${keys}&v=1`), "winner"));
    for (let next = pauses.next(); ; next = pauses.next()) if (next.done) return next.value;
  }

  it("says that 1 − √t wins by a longer stride", () => {
    expect(noteFor("phi=1-sqrt(t)")).toMatch(/^Your path wins by a longer stride: Primal-dual does as well with σ = 0/);
  });

  it.each(["", "phi=1-t", "phi=1-sqrt(t)&schedule=short&limit=2000"])("does not say so with %s", (keys) => {
    expect(noteFor(keys)).toBeNull();
  });
});
