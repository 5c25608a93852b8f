import { mean, median } from "d3-array";
import { expect } from "vitest";
import { conclusionOf } from "../../../src/solution/experiments/conclusion";
import { growthSentence } from "../../../src/solution/experiments/growth";
import { failuresIn, performanceRatios } from "../../../src/solution/experiments/standings";
import { conduct } from "../../support/experiments";

// What each scene with an experiment says, held against its runs.

const claim =
  (change, check) =>
  ({ scenario }, _, view) =>
    check(conduct({ ...view, ...change }, scenario), () => conduct(view, scenario));
const expectAbout = (value, wanted) => expect(Math.abs(value / wanted - 1)).toBeLessThan(0.15);

export const simplex = {
  "Where simplex wins": claim({ sizes: "2,4,8,32" }, ({ steps, of }) => {
    for (const size of [2, 4, 8])
      expect(Math.max(...steps("simplex", size))).toBeLessThan(Math.min(...steps("primal-dual", size)));
    expect(failuresIn([...of("simplex").trials, ...of("primal-dual").trials])).toBe(0);
    const [pivots, newton] = ["simplex", "primal-dual"].map((id) => median(steps(id, 32)));
    expectAbout(pivots, 60);
    expectAbout(newton, 25);
    expect(pivots * 32 ** 2).toBeLessThan(newton * 32 ** 3);
  }),
  "Its worst case": claim({ family: "klee-minty" }, ({ experiment, steps }, before) => {
    expect(steps("simplex")).toEqual(experiment.sizes.map((n) => 2 ** n - 1));
    expect(steps("simplex", 10)).toEqual([1023]);
    expect(Math.max(...steps("primal-dual"))).toBeLessThan(25);
    const ordinary = before();
    const power = Math.log(median(ordinary.steps("simplex", 32)) / median(ordinary.steps("simplex", 4))) / Math.log(8);
    expectAbout(power, 1.25);
  }),
  "A guarantee": claim({ against: "short-steps,long-steps" }, ({ experiment, standings, steps }) => {
    expect(growthSentence(experiment, standings)).toMatch(/like √n for Short steps, and hardly grow for the others/);
    expectAbout(mean(steps("short-steps", 256)) / mean(steps("short-steps", 64)), 2);
    for (const count of steps("long-steps")) expect(Math.abs(count - 20)).toBeLessThanOrEqual(4);
  }),
  "Cheaper steps still": claim({ against: "pdhg" }, ({ steps }) => {
    expect(Math.min(...steps("pdhg"))).toBeGreaterThan(100);
    expect(Math.max(...steps("pdhg"))).toBeGreaterThan(1000);
  }),
  "So which is better?": claim({}, ({ of, steps }) => {
    const [ofSimplex, ofNewton] = performanceRatios([of("simplex"), of("primal-dual")]);
    expect(ofSimplex).toHaveLength(40);
    expect(ofSimplex.filter((ratio, k) => ratio < ofNewton[k])).toHaveLength(30);
    expect(Math.min(...steps("simplex", 32))).toBeGreaterThan(Math.max(...steps("primal-dual", 32)));
  }),
};

export const isItAnyGood = claim({ tune: true }, (tuned, before) => {
  const plain = before();
  const lead = ({ steps }) => mean(steps("primal-dual")) - mean(steps("custom"));
  expect(plain.steps("custom")).toHaveLength(24);
  expect(plain.steps("custom").filter((count, k) => count >= plain.steps("primal-dual")[k])).toEqual([]);
  expect(Math.round(lead(plain))).toBe(3);
  expect(Math.abs(lead(tuned))).toBeLessThan(0.5);
  expect(tuned.of("primal-dual").sigma).toBeLessThan(tuned.of("custom").sigma);
  expect(conclusionOf(tuned.experiment, tuned.standings)).toContain("within the spread");
});
