import { expect } from "vitest";
import { constructionPoints, fullStep, iterationsAt } from "../../../src/solution/iteration";
import { paperForm } from "../../../src/solution/paperForm";
import { textbookForm } from "../../../src/solution/working/textbookForm";
import { stepsOf } from "../../../src/solution/summary";
import { stepInPaperForm } from "../../../src/solution/theorems";
import { distanceFromCentre, offCentre } from "../../../src/solver/measures";
import { tabulate } from "../../../src/solver/phi";
import { slackRadii } from "../../../src/solver/rescaling";
import { familyFormula } from "../../../src/teaching/phiPresets";
import { relativeError, runOf } from "../../support/programs";
import { isItAnyGood, simplex } from "./experimentClaims";

// What each scene says, held against its runs. Runs come in the order g, f, h, and pairs count from 0 here.

const counts = ({ runs }) => runs.map(stepsOf);
const last = (run) => run.iterates.at(-1);
const ofF = ({ runs }) => runs[1].iterates;
const steps = (iterates) => iterates.slice(0, -1).map(({ step }) => step);
const products = ({ x, s }) => [...x].map((value, i) => value * s[i]);
const rounded = (values, digits) => values.map((value) => Number(value.toFixed(digits)));
const distance = ({ point }, [u, v]) => Math.hypot(point[0] - u, point[1] - v);
const points = (run) => run.iterates.slice(0, 8).flatMap(({ point }) => [...point]);
const slacksAt = ([u, v]) => [8 + u - 2 * v, 22 - u - 3 * v, 19 - 2 * u - v, 5 - u + v, u, v];
const radii = (solution, step) =>
  iterationsAt(solution, step).map(({ phi, iterate, mu }) => slackRadii(phi, iterate, mu, "x"));

const expectSame = (a, b) => expect(relativeError(a, b)).toBeLessThan(1e-8);
const expectSamePath = (a, b) => expectSame(points(a), points(b));
const expectFalling = (values) => values.slice(1).forEach((value, k) => expect(value).toBeLessThan(values[k]));

/** The hexagon's dual constraints, written out. */
function expectDualFeasible(s) {
  expectSame([-s[0] + s[1] + 2 * s[2] + s[3] - s[4], 2 * s[0] + 3 * s[1] + s[2] - s[3] - s[5]], [2, 3]);
  expect(Math.min(...s)).toBeGreaterThan(0);
}

/** Newton's line for a pair: its slope, and how far a point is off it as a share of the terms. */
function lineOf({ phi, mu, iterate }, pair) {
  const { x, s, value, byX, byS } = tabulate(phi, [iterate.x[pair]], [iterate.s[pair]], mu);
  const height = (a) => s[0] - (value[0] + byX[0] * (a - x[0])) / byS[0];
  return { slope: -byX[0] / byS[0], height, off: ([a, b]) => Math.abs(height(a) - b) / s[0] };
}

function expectTangentChordTangent(solution, pair, step = 0) {
  const [g, f, h] = iterationsAt(solution, step);
  [g, h].forEach((iteration, k) => {
    const [x, s] = constructionPoints(iteration, pair)[k];
    expect(lineOf(iteration, pair).off([x, s])).toBeLessThan(1e-9);
    expectSame(lineOf(iteration, pair).slope, -s / x);
  });
  for (const point of constructionPoints(f, pair)) expect(lineOf(f, pair).off(point)).toBeLessThan(1e-9);
}

function runsIntoAWall(shown) {
  const taken = steps(ofF(shown));
  expect(taken.slice(0, 3)).toMatchObject([{ mu: 0, stepX: 1 }, { stepX: 1 }, { limitX: 2 }]);
  expect(ofF(shown)[2].x[2] + taken[2].dx[2]).toBeLessThan(0);
  expect(distance(ofF(shown)[3], [7, 5])).toBeGreaterThan(1);
}

function topTracesThePath(_, after) {
  const gaps = [10, 3, 1, 0.1].map((mu0) => {
    const { point } = last(after({ mu0 }).runs[1]);
    const barrier = ([u, v]) => slacksAt([u, v]).reduce((sum, x) => sum + mu0 * Math.log(x), 2 * u + 3 * v);
    for (const j of [0, 1]) {
      for (const by of [-1e-3, 1e-3]) expect(barrier(point.with(j, point[j] + by))).toBeLessThan(barrier(point));
    }
    expectDualFeasible(slacksAt(point).map((x) => mu0 / x));
    return distance({ point }, [7, 5]);
  });
  expectFalling(gaps);
  expect(gaps.at(-1)).toBeLessThan(0.1);
}

function aimsAtAShareOfTheMean(shown) {
  for (const iterate of ofF(shown).slice(0, 10)) {
    const { s, objective, gap, step } = iterate;
    expectSame(8 * s[0] + 22 * s[1] + 19 * s[2] + 5 * s[3] - objective, gap);
    expectSame(step.mu, (shown.scenario.sigma * products(iterate).reduce((a, b) => a + b)) / 6);
  }
}

function scalesInThreeWays(shown) {
  const [{ iterate, mu }] = iterationsAt(shown, 0);
  const [primal, dual] = [[...iterate.x], [...iterate.s].map((s) => mu / s)];
  expectSame(radii(shown, 0).flat(), [...primal, ...primal.map((x, i) => Math.sqrt(x * dual[i])), ...dual]);
}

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

const start = {
  "The optimum and its prices": (shown, after) => {
    expect(rounded([...last(shown.runs[1]).s], 5)).toEqual([0, 0.8, 0.6, 0, 0, 0]);
    expect(Math.max(...products(last(shown.runs[1])))).toBeLessThan(1e-6);
    expect(after({ lp: shown.scenario.lp.replace("22", "23") }).analysis.diagnosis.optimum).toBeCloseTo(29.8, 9);
  },
  "Aim straight at xs = 0": runsIntoAWall,
  "A start beside a wall": (shown) => {
    const [first, ...later] = ofF(shown);
    expect([products(first)[5].toFixed(2), products(first)[1].toFixed(0)]).toEqual(["0.02", "14"]);
    expect(Math.abs(first.gap - 24)).toBeLessThan(1);
    const taken = steps(ofF(shown)).slice(0, 3);
    expect(taken.map(({ stepX }) => Math.round(100 * stepX))).toEqual([8, 5, 9]);
    expect(taken.map(({ limitS }) => limitS)).toEqual([5, 5, 5]);
    expect(counts(shown)[1]).toBe(12);
    expect(products(later[2]).map((product) => product < 1e-3)).toEqual([false, false, false, false, false, true]);
  },
  "So aim for xs = μ": (shown, after) => {
    for (const mu0 of [10, 0.1]) {
      const [first] = ofF(after({ mu0 }));
      expectSame([...products(first), first.gap], [...Array(6).fill(mu0), 6 * mu0]);
    }
    topTracesThePath(shown, after);
  },
  "A start on the path": (shown) => {
    expectSame(products(ofF(shown)[0]), Array(6).fill(4));
    const taken = steps(ofF(shown)).slice(0, 3);
    expect(taken.map(({ stepX }) => Math.round(100 * stepX))).toEqual([81, 87, 90]);
    expect(counts(shown)[1]).toBe(6);
    expect(Math.max(...products(ofF(shown)[1])) / Math.min(...products(ofF(shown)[1]))).toBeGreaterThan(10);
  },
  "Lower μ, and step again": (shown, after) => {
    aimsAtAShareOfTheMean(shown);
    const bold = after({ sigma: 0.3 });
    expect(counts(shown)[1]).toBeGreaterThan(80);
    expect(counts(bold)[1]).toBe(17);
    const off = (solution) => ofF(solution).map(({ x, s, gap }) => offCentre(x, s, gap / 6));
    expect(Math.max(...off(shown).slice(3))).toBeLessThan(0.1);
    expect(off(bold)[3]).toBeGreaterThan(0.3);
    expect(after({ sigma: 0 }).runs[1].outcome).toBe("converged");
    const growing = (sigma) => {
      const [{ x, s, step }] = ofF(after({ start: [4, 0.1], mu0: 1, sigma }));
      return [...x.keys()].filter((i) => x[i] * step.ds[i] + s[i] * step.dx[i] > 0);
    };
    expect(growing(0)).toEqual([]);
    expect(growing(0.3)).toContain(5);
  },
  "Newton’s line": (shown) => [1, 2].forEach((pair) => expectTangentChordTangent(shown, pair)),
  "Three ways to write one curve": (shown) => {
    for (const step of [0, 1, 2, 3]) expectTangentChordTangent(shown, 1, step);
    shown.runs.forEach((run, k) => {
      expect(distance(run.iterates[1], shown.runs[(k + 1) % 3].iterates[1].point)).toBeGreaterThan(0.3);
      expect(distance(last(run), [7, 5])).toBeLessThan(1e-6);
    });
  },
  "What “affine” means": (shown) => {
    for (const step of [0, 5]) expectSame(radii(shown, step)[0], shown.runs[0].iterates[step].x);
    expect(distance(shown.runs[0].iterates[5], [7, 5])).toBeLessThan(0.1);
    // Steepest ascent: along any way, the scaled product with the step is the slope of objective/μ + Σ log x.
    for (const { x, step } of shown.runs[0].iterates.slice(0, 6)) {
      for (const way of [
        [1, 0],
        [0, 1],
      ]) {
        const relative = slacksAt(way).map((slack, i) => (slack - slacksAt([0, 0])[i]) / x[i]);
        const slope = relative.reduce((sum, change) => sum + change, (2 * way[0] + 3 * way[1]) / step.mu);
        expectSame(
          relative.reduce((sum, change, i) => sum + (change * step.dx[i]) / x[i], 0),
          slope,
        );
      }
    }
  },
  "Each method has its own scaling": (shown) => {
    scalesInThreeWays(shown);
    const spread = ([g, ...others]) => Math.max(...others.flatMap((r) => r.map((v, i) => Math.abs(v / g[i] - 1))));
    expect(spread(radii(shown, 0))).toBeGreaterThan(1);
    const [own, ...others] = radii(shown, 0);
    for (const radius of others) expect(radius.some((value, i) => value > own[i])).toBe(true);
    expect(spread(radii(shown, 8))).toBeLessThan(0.1);
  },
};

const barrier = {
  "Walls that push back": topTracesThePath,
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
  "Corners or the middle": ({ runs }) => {
    const touches = ({ point }) => Math.min(...slacksAt(point)) < 1e-12;
    expect(runs.map(({ iterates }) => iterates.filter(touches).length)).toEqual([0, 0, 0, runs[3].iterates.length]);
  },
  "Aim straight at the optimum": runsIntoAWall,
  "The central path": topTracesThePath,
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
