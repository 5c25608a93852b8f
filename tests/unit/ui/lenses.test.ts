import { describe, expect, it } from "vitest";
import { contains, grow, sizeOf } from "../../../src/geometry/box";
import { HOME_CAMERA, planeProjection } from "../../../src/geometry/camera";
import { add, between, dot, norm, pixelDistance, scale, subtract } from "../../../src/geometry/vector";
import { dikinAxes } from "../../../src/solver/dikin";
import { rowOf } from "../../../src/solver/form";
import { EXAMPLES } from "../../../src/teaching/examples";
import { closeUpAt, frameBetween, stageOf } from "../../../src/ui/region/lens/closeUp";
import { scaledScene } from "../../../src/ui/region/lens/scaledScene";
import { scaledViewports } from "../../../src/ui/region/lens/scaledViewports";
import { lensOf, positionOf, shownRegion } from "../../../src/ui/region/shownRegion";
import { solveLink } from "../../support/programs";

const SIZE = { width: 480, height: 260 };

function shown(link) {
  const solution = solveLink(link);
  const region = shownRegion(solution.analysis, solution.scenario.side, [], solution.runs);
  const runOf = (method) => solution.runs.find((run) => run.method === method);
  return { solution, region, runOf, sceneOf: (method, step) => scaledScene(region, solution, runOf(method), step) };
}

const examples = () =>
  EXAMPLES.map(({ link }) => shown(link)).filter(
    ({ solution, region }) => solution.runs.length > 0 && lensOf(region, "scaled") === "scaled",
  );

describe("the rescaled view", () => {
  it("draws the Dikin ellipse as the unit circle, at every step of every example", () => {
    expect(examples().length).toBeGreaterThan(8);
    for (const { region, runOf, sceneOf } of examples()) {
      for (const [step, { x }] of runOf("primal-affine").iterates.entries()) {
        const scene = sceneOf("primal-affine", step);
        const axes = dikinAxes(region.form, x);
        const { plain, scaled } = scaledViewports(region, scene, HOME_CAMERA, SIZE);
        for (const angle of [0, 0.7, 2, 4]) {
          const rim = add(scale(axes[0], Math.cos(angle)), axes.at(-1), Math.sin(angle));
          expect(norm(scene.rescaling.forward(rim))).toBeCloseTo(1, 5);
          if (axes.length > 2) continue;
          const { x: across, y: down } = plain.projection.shift(rim);
          expect(Math.hypot(across, down)).toBeCloseTo(scaled.projection.units[0], 3);
        }
      }
    }
  });

  it("is the symmetric root of M, written out for each method and side", () => {
    const byX = (x) => 1 / x ** 2;
    const byS = (x, s, mu) => (s / mu) ** 2;
    const byBoth = (x, s, mu) => s / (x * mu);
    for (const [side, weights] of [
      ["primal", { "primal-affine": byX, "primal-dual": byBoth, "dual-affine": byS }],
      ["dual", { "primal-affine": byS, "primal-dual": byBoth, "dual-affine": byX }],
    ]) {
      const { region, runOf, sceneOf } = shown(`#start=4,0.5&mu0=10&side=${side}&v=1`);
      for (const [method, weight] of Object.entries(weights)) {
        const { x, s, step } = runOf(method).iterates[2];
        const [slack, multiplier] = side === "primal" ? [x, s] : [s, x];
        const { forward } = sceneOf(method, 2).rescaling;
        const direction = [0.3, -1];
        const product = region.form.pairs.reduce(
          (sum, _, i) => {
            const row = [...rowOf(region.form, i)];
            return add(sum, row, weight(slack[i], multiplier[i], step.mu) * dot(row, direction));
          },
          [0, 0],
        );
        expect(norm(subtract(forward(forward(direction)), product)) / norm(product)).toBeLessThan(1e-12);
        expect(forward([1, 0])[1]).toBeCloseTo(forward([0, 1])[0], 10);
      }
    }
  });

  it("shows every late step of primal-dual as the same step, past the digits of the point", () => {
    const { runOf, sceneOf } = shown("#start=4,0.5&mu0=10&tol=1e-15&v=1");
    const { iterates } = runOf("primal-dual");
    expect(iterates.length).toBeGreaterThan(25);
    for (let step = 14; step < iterates.length - 1; step++) {
      const scene = sceneOf("primal-dual", step);
      // Each of the two tight slacks falls by 1 − σ of itself, and its radius is √σ of itself.
      expect(norm(scene.place(iterates[step + 1]))).toBeCloseTo((Math.SQRT2 * 0.7) / Math.sqrt(0.3), 3);
    }
  });

  it("keeps the unit circle inside the walls between the steps", () => {
    const { sceneOf } = shown("#start=4,0.5&mu0=10&v=1");
    for (const position of [0.5, 3.25, 15.9]) {
      const distances = sceneOf("primal-affine", position).walls.map(({ normal, limit }) => limit / norm(normal));
      expect(distances.reduce((sum, distance) => sum + distance ** -2, 0)).toBeCloseTo(2, 9);
      expect(Math.min(...distances)).toBeGreaterThanOrEqual(1);
    }
  });

  it("leaves an infeasible iterate outside the true walls", () => {
    const { walls } = shown("#start=-2,7&infeasible=1&v=1").sceneOf("primal-dual", 0);
    expect(walls.filter(({ limit }) => limit < 0).map(({ constraint }) => constraint)).toEqual([0, 4]);
  });
});

describe("a close-up", () => {
  const planes = () => [
    ...examples().filter(({ region }) => region.axes.length === 2),
    shown("#start=4,0.5&mu0=10&theta=0.1&compare=ellipsoid,karmarkar&v=1"),
    shown("#start=-2,7&infeasible=1&v=1"),
  ];

  it("has the followed step in sight and at least 36 pixels long, and the moving iterate in sight", () => {
    let closeUps = 0;
    for (const { solution, region } of planes()) {
      const whole = grow(region.box, 1.24);
      const stage = stageOf(whole, planeProjection(whole, SIZE.width, SIZE.height), 0.62);
      const routes = solution.runs.map(({ iterates }) => {
        const points = iterates.map((iterate) => positionOf(region, iterate));
        return { points, goal: points.at(-1) };
      });
      for (const route of routes) {
        const frameAt = (step) => closeUpAt(stage, [route, ...routes], step) ?? whole;
        expect(frameAt(0)).toBe(whole);
        for (let step = 1; step < route.points.length - 1; step++) {
          const [frame, next, ends] = [frameAt(step), frameAt(step + 1), route.points.slice(step, step + 2)];
          if (norm(subtract(...ends)) < 1e-10) continue;
          const { toPixel } = planeProjection(frame, SIZE.width, SIZE.height);
          expect(ends.every((end) => contains(frame, end))).toBe(true);
          expect(pixelDistance(...ends.map(toPixel))).toBeGreaterThan(35.9);
          const isEven = Math.abs(Math.log(sizeOf(frame)[0] / sizeOf(next)[0])) < Math.log(15);
          if (isEven && step + 2 < route.points.length)
            expect(contains(frameBetween(frame, next, 0.4), between(...ends, 0.4))).toBe(true);
          closeUps += Number(frame !== whole);
        }
      }
    }
    expect(closeUps).toBeGreaterThan(500);
  });
});

it("Follow draws back to hold the region and an iterate that has overshot it", () => {
  const whole = { low: [0, 0], high: [8, 6] };
  const stage = stageOf(whole, planeProjection(whole, SIZE.width, SIZE.height), 0.7);
  const goal = [30, -2];
  const routes = [{ points: [[4, 1], goal], goal, overshot: true }];
  expect(closeUpAt(stage, routes, 0)).toBe(null);
  expect([goal, whole.low, whole.high].every((point) => contains(closeUpAt(stage, routes, 1), point))).toBe(true);
});
