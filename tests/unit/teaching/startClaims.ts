import { expect } from "vitest";
import { iterationsAt } from "../../../src/solution/iteration";
import {
  aimsAtAShareOfTheMean,
  centreFor,
  counts,
  distance,
  expectDualFeasible,
  expectFalling,
  expectSame,
  expectTangentChordTangent,
  last,
  lineOf,
  lowestPointTracesThePath,
  ofF,
  products,
  radii,
  rounded,
  runsIntoAWall,
  scalesInThreeWays,
  slacksAt,
  steps,
} from "./claimHelpers";

const percents = (taken) => taken.map(({ stepX }) => Math.round(100 * stepX));

/** What each scene of Start here says, held against its runs. */
export const start = {
  "The optimum and its prices": (shown, after) => {
    const moved = (limit) => after({ lp: shown.scenario.lp.replace("22", limit) });
    expect(rounded([...last(shown.runs[1]).s], 5)).toEqual([0, 0.8, 0.6, 0, 0, 0]);
    expect(moved("23").analysis.diagnosis.optimum).toBeCloseTo(29.8, 9);
    for (const limit of ["27.1", "28"]) expect(last(moved(limit).runs[1]).s[1]).toBeLessThan(1e-6);
    for (const { runs } of [shown, moved("28")]) expect(Math.max(...products(last(runs[1])))).toBeLessThan(1e-6);
  },
  "Aim straight at xs = 0": runsIntoAWall,
  "A start beside a wall": (shown) => {
    const iterates = ofF(shown).slice(0, 4);
    expect([products(iterates[0])[5].toFixed(2), products(iterates[0])[1].toFixed(0)]).toEqual(["0.02", "14"]);
    for (const { s } of iterates) expectDualFeasible(s);
    expect(percents(steps(iterates))).toEqual([8, 5, 9]);
    for (const { x, s, step } of iterates.slice(0, 3)) {
      expect(step.limitS).toBe(5);
      expect(s[5] + (step.stepS / 0.99) * step.ds[5]).toBeCloseTo(0, 9);
      expect(x[5] * s[5]).toBeLessThan(Math.min(...products({ x, s }).slice(0, 5)) / 10);
    }
  },
  "The barrier": lowestPointTracesThePath,
  "A start on the path": (shown, after) => {
    const [first] = ofF(shown);
    expectSame(first.s, centreFor(after, 4).pushes);
    expectDualFeasible(first.s);
    expectSame(products(first), Array(6).fill(4));
    expect(percents(steps(ofF(shown)).slice(0, 3))).toEqual([81, 87, 90]);
  },
  "Lower μ, and step again": (shown, after) => {
    const [near, far] = [after({ sigma: 0.1 }), after({ sigma: 0.8 })];
    aimsAtAShareOfTheMean(near);
    expectFalling(ofF(near).map(({ gap }) => gap));
    expect([counts(shown)[1], counts(near)[1]]).toEqual([17, 12]);
    // Wherever the task counts as done, the prediction holds.
    for (let k = 10; k <= 20; k++) expect(counts(after({ sigma: k / 100 }))[1]).toBeLessThan(17);
    const shareOfMean = (iterate) => products(iterate)[5] / (iterate.gap / 6);
    expect(shareOfMean(ofF(shown)[5])).toBeLessThan(0.01);
    expect(shareOfMean(ofF(near)[6])).toBeGreaterThan(0.5);
    const shortest = (solution) => Math.min(...percents(steps(ofF(solution))));
    expect(shortest(shown)).toBeLessThan(2);
    for (const solution of [near, far]) expect(shortest(solution)).toBeGreaterThan(45);
    for (let k = 31; k < 100; k += 4) expect(counts(after({ sigma: k / 100 }))[1]).toBeGreaterThan(17);
  },
  "Newton’s line for one wall": (shown) => {
    const [, { iterate, mu }] = iterationsAt(shown, 0);
    expect(products(iterate)[1]).toBeGreaterThan(mu);
    expect(products(iterate)[5]).toBeLessThan(mu);
    for (const pair of [1, 5]) expectTangentChordTangent(shown, pair);
  },
  "Why g gives a tangent": (shown) => {
    const [g, , h] = iterationsAt(shown, 0);
    for (const pair of [1, 5]) {
      const [x, s] = [g.iterate.x[pair], g.iterate.s[pair]];
      expectSame([lineOf(g, pair).height(x), lineOf(g, pair).slope], [g.mu / x, -g.mu / x ** 2]);
      expectSame([lineOf(h, pair).height(h.mu / s), lineOf(h, pair).slope], [s, -(s ** 2) / h.mu]);
    }
    expect(g.mu / g.iterate.x[5]).toBeGreaterThan(g.iterate.s[5]);
  },
  "What “affine” means": (shown) => {
    for (const step of [0, 5]) expectSame(radii(shown, step)[0], shown.runs[0].iterates[step].x);
    expect(distance(shown.runs[0].iterates[5], [7, 5])).toBeLessThan(0.1);
    // Steepest descent: along any way, the scaled product with the step is how fast the bowl falls, over μ.
    for (const { x, step } of shown.runs[0].iterates.slice(0, 6)) {
      for (const way of [
        [1, 0],
        [0, 1],
      ]) {
        const relative = slacksAt(way).map((slack, i) => (slack - slacksAt([0, 0])[i]) / x[i]);
        const fall = relative.reduce((sum, change) => sum + change, (2 * way[0] + 3 * way[1]) / step.mu);
        expectSame(
          relative.reduce((sum, change, i) => sum + (change * step.dx[i]) / x[i], 0),
          fall,
        );
      }
    }
  },
  "Three methods, one idea": (shown) => {
    scalesInThreeWays(shown);
    const spread = ([g, ...others]) => Math.max(...others.flatMap((r) => r.map((v, i) => Math.abs(v / g[i] - 1))));
    expect(spread(radii(shown, 0))).toBeGreaterThan(1);
    expect(spread(radii(shown, 8))).toBeLessThan(0.1);
    for (const run of shown.runs) expect(rounded(products(last(run)), 4)).toEqual(Array(6).fill(10));
  },
};
