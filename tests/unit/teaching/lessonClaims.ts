import { expect } from "vitest";
import { fullStep, iterationsAt } from "../../../src/solution/iteration";
import { paperForm } from "../../../src/solution/paperForm";
import { textbookForm } from "../../../src/solution/working/textbookForm";
import { stepsOf } from "../../../src/solution/summary";
import { stepInPaperForm } from "../../../src/solution/theorems";
import { distanceFromCentre } from "../../../src/solver/measures";
import { familyFormula } from "../../../src/teaching/phiPresets";
import { relativeError, runOf } from "../../support/programs";
import {
  aimsAtAShareOfTheMean,
  counts,
  distance,
  expectDualFeasible,
  expectFalling,
  expectSame,
  expectSamePath,
  expectTangentChordTangent,
  last,
  lineOf,
  lowestPointTracesThePath,
  ofF,
  points,
  products,
  rounded,
  runsIntoAWall,
  scalesInThreeWays,
  steps,
  twoPushesLast,
} from "./claimHelpers";
import { isItAnyGood, simplex } from "./experimentClaims";
import { start } from "./startClaims";

// What each scene says, held against its runs.

function matchesTheFormulas(shown) {
  const paper = paperForm(textbookForm(shown.analysis, "primal"));
  for (const iteration of iterationsAt(shown, 0)) {
    expect(Math.max(...Object.values(stepInPaperForm(shown, paper, iteration).differences))).toBeLessThan(1e-12);
  }
}

function mirrors(_, after) {
  const [primal, dual] = [after({ side: "primal" }), after({ side: "dual" })];
  [2, 1, 0].forEach((twin, k) => expectSamePath(primal.runs[k], dual.runs[twin]));
  expect(relativeError(points(primal.runs[0]), points(primal.runs[2]))).toBeGreaterThan(0.05);
}

function jams(shown, after) {
  expect(shown.runs[0]).toMatchObject({ outcome: "stalled", reason: expect.stringContaining("jammed") });
  expect(Math.min(...last(shown.runs[0]).s)).toBeLessThan(1e-8);
  const [freed] = after({ steps: "separate" }).runs;
  expect(freed.outcome).toBe("converged");
  expect(steps(freed.iterates).some(({ stepX, stepS }) => stepS < stepX / 2)).toBe(true);
}

/** The step of one method is the same when the other side's start is changed and the target is not. */
function expectBlind(shown, after, run, other, change) {
  const [first] = shown.runs[run].iterates;
  const [second] = after({ ...change, schedule: "fixed", sigma: first.step.mu / change.mu0 }).runs[run].iterates;
  const own = other === "s" ? "dx" : "ds";
  expect(relativeError(second[other], first[other])).toBeGreaterThan(0.1);
  expectSame(second.step[own], first.step[own]);
}

const barrier = {
  "Walls that push back": twoPushesLast,
  "All six pairs at once": ({ runs }) => {
    expect(new Set(runs.map(stepsOf)).size).toBeGreaterThan(1);
    for (const run of runs) {
      expect(rounded(products(last(run)), 4)).toEqual(Array(6).fill(10));
      expect(new Set(rounded([...last(run).x], 2)).size).toBe(6);
      expect(distance(last(run), last(runs[0]).point)).toBeLessThan(1e-6);
    }
  },
  "The barrier method": ({ runs }) => {
    const targets = steps(runs[0].iterates).map(({ mu }) => mu);
    expectSame(targets.slice(0, 5), [1, 1, 0.1, 0.1, 0.01]);
  },
};

const curve = {
  "The full step and the step taken": (shown) => {
    const iterations = iterationsAt(shown, 0);
    for (const each of iterations) expect(lineOf(each, 1).off(fullStep(each, 1))).toBeLessThan(1e-7);
    const { step } = iterations[2].iterate;
    expect(fullStep(iterations[2], 1)[1]).toBeLessThan(0);
    expect(step.stepS).toBeLessThan(0.5 * step.stepX);
    expect(shown.runs[2].iterates[1].s[1]).toBeGreaterThan(0);
  },
  "From the other side of the curve": (shown) => {
    const [{ iterate, mu }] = iterationsAt(shown, 0);
    expectFalling([products(iterate)[1], mu, products(iterate)[5]]);
    expectTangentChordTangent(shown, 5);
  },
  "Three lines become one": (shown) => {
    const spread = (step) => {
      const slopes = iterationsAt(shown, step).map((iteration) => -lineOf(iteration, 1).slope);
      return Math.max(...slopes) / Math.min(...slopes);
    };
    expect(spread(0)).toBeGreaterThan(2);
    expect(spread(8)).toBeLessThan(1.1);
  },
};

const missing = {
  "Prices for free": (shown, after) => {
    expectBlind(shown, after, 0, "s", { mu0: 20 });
    expect(fullStep(iterationsAt(shown, 0)[0], 5)[1]).toBeLessThan(0);
  },
  "The estimate improves": ({ runs }) => {
    const positive = runs[0].iterates.slice(0, -1).map(({ x, s, step }, k) => {
      const estimate = [...s].map((value, i) => value + step.ds[i]);
      expect(estimate.map((value) => value < 0)).toEqual([...x].map((value, i) => step.dx[i] > value));
      if (k >= 2) expectDualFeasible(estimate);
      return Math.min(...estimate) > 0;
    });
    expect(positive.lastIndexOf(false)).toBe(1);
  },
  "The same, in formulas": (shown, after) => {
    expectBlind(shown, after, 2, "x", { start: [2, 2], mu0: 10 });
    matchesTheFormulas(shown);
  },
};

const mirror = {
  "Swap the letters": mirrors,
  "The prices have a region too": ({ analysis, runs }) => {
    expect(analysis.dualRegion.axes).toHaveLength(2);
    expect(analysis.dualRegion.path).not.toBeNull();
    for (const { iterates } of runs) {
      const dual = iterates.map(({ s }) => 10 * s[0] + 11 * s[1]);
      iterates.forEach(({ objective, gap }, k) => expect(dual[k] - objective).toBeCloseTo(gap, 9));
      expectFalling(iterates.map(({ gap }) => gap));
      expect(Math.min(...dual)).toBeGreaterThan(17);
      expect(rounded([dual.at(-1), iterates.at(-1).objective], 5)).toEqual([17, 17]);
    }
  },
};

const lengths = {
  "A share of Newton’s step": (shown, after) => {
    expect(Math.min(...counts(shown))).toBeGreaterThan(60);
    expect(Math.max(...counts(after({ theta: 1 })))).toBeLessThan(20);
  },
  "Stopping before the wall": (shown, after) => {
    for (const { iterates } of shown.runs) {
      const cut = steps(iterates).filter(({ stepX, stepS }) => Math.min(stepX, stepS) < 1);
      expect(cut.length).toBeGreaterThan(0.9 * steps(iterates).length);
      const shares = iterates.slice(1).flatMap(({ x }, k) => [...x].map((value, i) => value / iterates[k].x[i]));
      expect(Math.min(...shares)).toBeCloseTo(0.5, 6);
    }
    counts(after({ tau: 0.9 })).forEach((count, k) => expect(count).toBeLessThan(counts(shown)[k]));
  },
  Jamming: jams,
};

const neighbourhoods = {
  "Short steps in a narrow tube": (shown) => {
    expect(counts(shown)[1]).toBe(108);
    for (const { x, s, gap } of ofF(shown)) expect(distanceFromCentre(x, s, gap / 6)).toBeLessThan(0.4);
    steps(ofF(shown)).forEach(({ stepX, stepS }, k) => {
      expect([stepX, stepS]).toEqual([1, 1]);
      expect(ofF(shown)[k + 1].gap / ofF(shown)[k].gap).toBeCloseTo(1 - 0.4 / Math.sqrt(6), 6);
    });
  },
  "Long steps in a wide one": (shown) => {
    const least = ofF(shown).map((iterate) => Math.min(...products(iterate)) / (iterate.gap / 6));
    expect(rounded(least.slice(1, 5), 6)).toEqual([0.1, 0.1, 0.1, 0.1]);
    expect(steps(ofF(shown)).map(({ stepX }) => stepX === 1)).toEqual([
      ...Array(4).fill(false),
      ...Array(6).fill(true),
    ]);
  },
  "Stuck at the edge": (shown, after) => {
    expect(shown.runs.map(({ outcome }) => outcome)).toEqual(Array(3).fill("converged"));
    const narrow = after({ gamma: 0.5 });
    expect(narrow.runs.map(({ outcome }) => outcome)).toEqual(["stalled", "converged", "stalled"]);
    expect([counts(narrow)[0], counts(narrow)[2]]).toEqual([2, 2]);
    const { x, s, step } = ofF(narrow)[2];
    const rates = [...x].map((value, i) => value * step.ds[i] + s[i] * step.dx[i]);
    expectSame(
      rates,
      products({ x, s }).map((product) => step.mu - product),
    );
  },
};

const residuals = (solution) => ofF(solution).map(({ residuals }) => residuals.primal);

const outside = {
  "Move the walls out": (shown) => expect(rounded(residuals(shown).slice(0, 4), 1)).toEqual([6.4, 3.2, 1.6, 0.8]),
  "One full step is enough": (shown, after) => {
    expect(residuals(shown)[5]).toBeGreaterThan(0.1);
    expect(Math.max(...residuals(after({ theta: 1 })).slice(1))).toBeLessThan(1e-12);
  },
  "When there is no inside": (shown) => {
    expect(shown.analysis.diagnosis.conflict.constraints).toEqual([0, 1, 2]);
    expect(rounded(residuals(shown).slice(4), 2)).toEqual([1.67, 1.67, 1.67]);
    expect([...last(shown.runs[1]).s].map((price) => price > 1e6)).toEqual([true, true, true, false, false]);
  },
};

const invent = {
  "Between the three": (shown, after) => {
    expect(shown.scenario.phi).toBe(familyFormula(0.5, 0.5));
    expect(runOf(shown, "custom").outcome).toBe("converged");
    expectSamePath(runOf(after({ phi: familyFormula(1, 0) }), "custom"), shown.runs[0]);
  },
  "Square roots": (shown, after) => {
    const [, chord, , own] = iterationsAt(shown, 0).map((iteration) => lineOf(iteration, 1));
    expectSame(own.slope, chord.slope);
    expect(own.height(1)).toBeLessThan(chord.height(1));
    expect(counts(shown)[3]).toBeLessThan(Math.min(...counts(shown).slice(0, 3)));
    expectSamePath(runOf(after({ phi: "x - mu/s" }), "custom"), shown.runs[2]);
  },
  "A function that fails": (shown, after) => {
    expect(runOf(shown, "custom")).toMatchObject({ outcome: "breakdown", reason: expect.stringMatching(/pair \d/) });
    expect(counts(shown)[3]).toBe(0);
    expect(lineOf(iterationsAt(shown, 0)[3], 1).slope).toBeGreaterThan(0);
    const mended = after({ phi: shown.scenario.phi.replace("^2", "") });
    expect(runOf(mended, "custom").outcome).toBe("converged");
    expectSamePath(runOf(mended, "custom"), shown.runs[0]);
  },
};

const classPlan = {
  "The barrier": lowestPointTracesThePath,
  "Aim straight at the optimum": runsIntoAWall,
  "The central path": twoPushesLast,
  "Lower μ, and step again": aimsAtAShareOfTheMean,
  "Tangent, chord, tangent": (shown) => expectTangentChordTangent(shown, 1),
  "Three scalings": scalesInThreeWays,
  "The classical formulas": matchesTheFormulas,
  "The mirror image": mirrors,
  Jamming: jams,
  "A method of your own": (shown) => expect(runOf(shown, "custom").outcome).toBe("converged"),
};

/** By lesson and scene. Each gets the scene's solution, and a way to solve it with other settings. */
export const CLAIMS = {
  start,
  barrier,
  curve,
  missing,
  mirror,
  lengths,
  neighbourhoods,
  outside,
  simplex,
  invent: { ...invent, "Is it any good?": isItAnyGood },
  class: classPlan,
};
