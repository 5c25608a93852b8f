import { expect } from "vitest";
import { constructionPoints, iterationsAt } from "../../../src/solution/iteration";
import { stepsOf } from "../../../src/solution/summary";
import { tabulate } from "../../../src/solver/phi";
import { slackRadii } from "../../../src/solver/rescaling";
import { relativeError } from "../../support/programs";

// Runs come in the order g, f, h, and pairs count from 0 here.

export const counts = ({ runs }) => runs.map(stepsOf);
export const last = (run) => run.iterates.at(-1);
export const ofF = ({ runs }) => runs[1].iterates;
export const steps = (iterates) => iterates.slice(0, -1).map(({ step }) => step);
export const products = ({ x, s }) => [...x].map((value, i) => value * s[i]);
export const rounded = (values, digits) => values.map((value) => Number(value.toFixed(digits)));
export const distance = ({ point }, [u, v]) => Math.hypot(point[0] - u, point[1] - v);
export const points = (run) => run.iterates.slice(0, 8).flatMap(({ point }) => [...point]);
export const slacksAt = ([u, v]) => [8 + u - 2 * v, 22 - u - 3 * v, 19 - 2 * u - v, 5 - u + v, u, v];
export const radii = (solution, step) =>
  iterationsAt(solution, step).map(({ phi, iterate, mu }) => slackRadii(phi, iterate, mu, "x"));

export const expectSame = (a, b) => expect(relativeError(a, b)).toBeLessThan(1e-8);
export const expectSamePath = (a, b) => expectSame(points(a), points(b));
export const expectFalling = (values) => values.slice(1).forEach((value, k) => expect(value).toBeLessThan(values[k]));

/** The hexagon's dual constraints, written out. */
export function expectDualFeasible(s) {
  expectSame([-s[0] + s[1] + 2 * s[2] + s[3] - s[4], 2 * s[0] + 3 * s[1] + s[2] - s[3] - s[5]], [2, 3]);
  expect(Math.min(...s)).toBeGreaterThan(0);
}

/** Newton's line for a pair: its slope, and how far a point is off it as a share of the terms. */
export function lineOf({ phi, mu, iterate }, pair) {
  const { x, s, value, byX, byS } = tabulate(phi, [iterate.x[pair]], [iterate.s[pair]], mu);
  const height = (a) => s[0] - (value[0] + byX[0] * (a - x[0])) / byS[0];
  return { slope: -byX[0] / byS[0], height, off: ([a, b]) => Math.abs(height(a) - b) / s[0] };
}

export function expectTangentChordTangent(solution, pair, step = 0) {
  const [g, f, h] = iterationsAt(solution, step);
  [g, h].forEach((iteration, k) => {
    const [x, s] = constructionPoints(iteration, pair)[k];
    expect(lineOf(iteration, pair).off([x, s])).toBeLessThan(1e-9);
    expectSame(lineOf(iteration, pair).slope, -s / x);
  });
  for (const point of constructionPoints(f, pair)) expect(lineOf(f, pair).off(point)).toBeLessThan(1e-9);
}

export function runsIntoAWall(shown) {
  const taken = steps(ofF(shown));
  expect(taken.slice(0, 3)).toMatchObject([{ mu: 0, stepX: 1 }, { stepX: 1 }, { limitX: 2 }]);
  expect(ofF(shown)[2].x[2] + taken[2].dx[2]).toBeLessThan(0);
  expect(distance(ofF(shown)[3], [7, 5])).toBeGreaterThan(1);
}

/** The central point for μ, and the walls' pushes μ/x there. */
export function centreFor(after, mu0) {
  const { point } = ofF(after({ start: "path", mu0 }))[0];
  return { point, pushes: slacksAt(point).map((x) => mu0 / x) };
}

export function lowestPointTracesThePath(_, after) {
  const distances = [10, 3, 0.5, 0.1].map((mu) => {
    const { point, pushes } = centreFor(after, mu);
    const cost = ([u, v]) => slacksAt([u, v]).reduce((sum, x) => sum - mu * Math.log(x), -2 * u - 3 * v);
    for (const j of [0, 1]) {
      for (const by of [-1e-3, 1e-3]) expect(cost(point.with(j, point[j] + by))).toBeGreaterThan(cost(point));
    }
    // Positive pushes also mean that the point touches no wall.
    expectDualFeasible(pushes);
    return distance({ point }, [7, 5]);
  });
  expectFalling(distances);
  expect(distances.at(-1)).toBeLessThan(0.1);
}

export function twoPushesLast(shown, after) {
  lowestPointTracesThePath(shown, after);
  expect(centreFor(after, 0.1).pushes.map((push) => push > 0.1)).toEqual([false, true, true, false, false, false]);
  expect(rounded(centreFor(after, 1e-4).pushes, 3)).toEqual([0, 0.8, 0.6, 0, 0, 0]);
}

export function aimsAtAShareOfTheMean(shown) {
  for (const iterate of ofF(shown).slice(0, 10)) {
    const { s, objective, gap, step } = iterate;
    expectSame(8 * s[0] + 22 * s[1] + 19 * s[2] + 5 * s[3] - objective, gap);
    expectSame(step.mu, (shown.scenario.sigma * products(iterate).reduce((a, b) => a + b)) / 6);
  }
}

export function scalesInThreeWays(shown) {
  const [{ iterate, mu }] = iterationsAt(shown, 0);
  const [primal, dual] = [[...iterate.x], [...iterate.s].map((s) => mu / s)];
  expectSame(radii(shown, 0).flat(), [...primal, ...primal.map((x, i) => Math.sqrt(x * dual[i])), ...dual]);
}
