import { describe, expect, it } from "vitest";
import { contains, grow } from "../../../src/geometry/box";
import { HOME_CAMERA } from "../../../src/geometry/camera";
import { add, between, dot, norm, subtract } from "../../../src/geometry/vector";
import { EXAMPLES } from "../../../src/teaching/examples";
import { needOf } from "../../../src/ui/region/lens/LensNote";
import { barrierRings } from "../../../src/ui/region/overlays/BarrierLevels";
import { lensOf, positionOf, shownDualRegion, shownRegion } from "../../../src/ui/region/shownRegion";
import { fitSolid } from "../../../src/ui/region/solid/fitting";
import { bowlOf, bowlSceneAt, modelledRun, ringOf, runsOnBowl } from "../../../src/ui/region/surface/bowlScene";
import { gapScene } from "../../../src/ui/region/surface/gapScene";
import { bowlNote } from "../../../src/ui/region/surface/notes";
import { floorViewport, prismOver } from "../../../src/ui/region/surface/viewports";
import { solveLink } from "../../support/programs";

const SQUARE = "#lp=max 2u + 3v;u <= 1;v <= 1;u, v >= 0";
const CUBE = "#lp=max u + 2v + 3w;u <= 6;v <= 6;w <= 6;u, v, w >= 0&v=1";
const OPEN = "#lp=min 3u + 2v;2u + v >= 8;u + 2v >= 7;u, v >= 0&start=9,1.5";
const MUS = [100, 10, 1, 0.1, 1e-3, 1e-6];

function subjectOf(link, view = {}) {
  const solution = solveLink(link);
  const region = shownRegion(solution.analysis, solution.scenario.side, [], solution.runs);
  return { region, solution, runs: solution.runs, method: "primal-affine", mu: null, reveal: false, ...view };
}

const examplesWith = (keys) =>
  EXAMPLES.map(({ link }) => subjectOf(link.replace("&v=1", `${keys}&v=1`))).filter(
    ({ region }) => lensOf(region, "surface") === "surface",
  );
const examples = examplesWith("");

const wallsOf = ({ halfspaces, cap }) => (cap ? [...halfspaces, cap] : halfspaces);
const slacksOf = (region, point) => wallsOf(region).map(({ normal, limit }) => limit - dot(normal, point));

/** The textbook's formula over μ, from the picture's own walls. */
const barrier = (region, mu, point) =>
  -dot(region.ascent, point) / mu - slacksOf(region, point).reduce((sum, slack) => sum + Math.log(slack), 0);

describe("the bowl's lowest point", () => {
  it("is the square's central point, by the quadratic formula", () => {
    const { region } = subjectOf(`${SQUARE}&v=1`);
    // c/μ + 1/t − 1/(1 − t) = 0
    const central = (c, mu) => (c - 2 * mu + Math.sqrt(c * c + 4 * mu * mu)) / (2 * c);
    for (const mu of MUS) {
      const { lowest } = bowlOf(region, mu);
      [2, 3].forEach((c, j) => expect((1 - lowest[j]) / (1 - central(c, mu))).toBeCloseTo(1, 7));
    }
  });

  it("is where pushes of μ/slack cancel the objective, in every example", () => {
    expect(examples.length).toBeGreaterThan(6);
    for (const { region } of examples) {
      for (const mu of MUS) {
        const slacks = slacksOf(region, bowlOf(region, mu).lowest);
        const pushes = wallsOf(region).reduce((sum, { normal }, i) => add(sum, normal, mu / slacks[i]), [0, 0]);
        expect(norm(subtract(pushes, region.ascent)) / norm(region.ascent)).toBeLessThan(1e-6);
      }
    }
  });

  it("is inside every ring, and a ring is at its height", () => {
    for (const { region } of examples) {
      for (const mu of MUS) {
        const bowl = bowlOf(region, mu);
        for (const height of [0.1, 2]) {
          const ring = ringOf(bowl, height);
          expect(ring.length).toBeGreaterThan(20);
          const level = barrier(region, mu, bowl.lowest) + height;
          expect(Math.max(...ring.map((point) => Math.abs(barrier(region, mu, point) - level)))).toBeLessThan(
            0.02 * height,
          );
          const turns = ring.map((point, k) => {
            const [a, b] = [point, ring.at(k - 1)].map((each) => subtract(each, bowl.lowest));
            return Math.sign(a[0] * b[1] - a[1] * b[0]);
          });
          expect(new Set(turns).size).toBe(1);
        }
      }
    }
  });
});

it("the rim reaches every corner when μ is small", () => {
  for (const subject of examples.filter(({ region }) => region.rays.length === 0 && region.vertices.length < 10)) {
    const { bowl, top } = bowlSceneAt({ ...subject, runs: [], mu: 1e-6 }, 0);
    const rim = ringOf(bowl, top);
    const size = norm(subtract(subject.region.box.high, subject.region.box.low));
    for (const { point } of subject.region.vertices)
      expect(Math.min(...rim.map((each) => norm(subtract(each, point)))) / size).toBeLessThan(0.01);
  }
});

describe("the model's lowest point", () => {
  /** The slacks there are the run's own z + Δz. */
  function expectFullSteps(subject, method) {
    const { region } = subject;
    const run = modelledRun(subject);
    expect(run.method).toBe(method);
    run.iterates.slice(0, -1).forEach((iterate, step) => {
      const { bowl, model } = bowlSceneAt({ ...subject, method }, step);
      if (iterate.step.mu < 1e-6) return;
      const [z, dz] = [iterate[region.slacks], iterate.step[`d${region.slacks}`]];
      const drawn = slacksOf(region, add(bowl.lowest, model.lowest));
      z.forEach((value, i) =>
        expect(Math.abs(drawn[i] - value - dz[i]) / (value + Math.abs(dz[i]))).toBeLessThan(1e-5),
      );
    });
  }

  it.each([
    ["primal", "primal-affine"],
    ["dual", "dual-affine"],
  ])("is the full step, with the side %s", (side, method) => {
    for (const subject of examplesWith(`&side=${side}`)) expectFullSteps(subject, method);
  });

  it("is the other method's in the multipliers' region", () => {
    const subject = subjectOf(`${SQUARE}&start=0.3,0.2&v=1`);
    expectFullSteps({ ...subject, region: shownDualRegion(subject.solution.analysis, "primal") }, "dual-affine");
  });

  it("is as low as Taylor's formula says, by differences of the barrier", () => {
    const subject = subjectOf("#start=4,0.5&mu0=10&v=1");
    const { bowl, model } = bowlSceneAt(subject, 1);
    const [from, to] = [model.touches, model.lowest].map((offset) => add(bowl.lowest, offset));
    const [back, here, on] = [-1e-4, 0, 1e-4].map((t) => barrier(subject.region, bowl.mu, between(from, to, t)));
    const taylor = here + (on - back) / 2e-4 + (on - 2 * here + back) / 2e-8;
    expect(model.lowestHeight).toBeCloseTo(taylor - barrier(subject.region, bowl.mu, bowl.lowest), 4);
  });

  it("is kept back by Reveal, with the next iterate", () => {
    const subject = subjectOf("#v=1", { reveal: true });
    const scene = bowlSceneAt(subject, 2);
    expect(scene.model).toBeNull();
    expect(runsOnBowl(subject, scene, 2).map(({ points }) => points.length)).toEqual([3, 3, 3]);
  });
});

it("the chosen iterate is on the bowl and over the floor, at every step", () => {
  for (const subject of examples) {
    const { region, runs } = subject;
    runs[0].iterates.forEach((iterate, step) => {
      const scene = bowlSceneAt(subject, step);
      const [point, height] = [positionOf(region, iterate), runsOnBowl(subject, scene, step)[0].points[step][2]];
      expect(contains(grow(scene.floor, 1.001), point)).toBe(true);
      expect(height).toBeLessThan(scene.top);
      if (scene.mu > 1e-6)
        expect(height).toBeCloseTo(barrier(region, scene.mu, point) - barrier(region, scene.mu, scene.bowl.lowest), 4);
    });
  }
});

it("the gap lifts a run by log xᵗs, and leaves simplex on the floor", () => {
  const subject = subjectOf("#compare=simplex&v=1");
  const { runs, bottom, top } = gapScene(subject, 1);
  expect(runs.at(-1).points).toEqual([]);
  runs[0].run.iterates.forEach(({ x, s }, k) => {
    const height = runs[0].points[k][2];
    expect(10 ** height / dot(x, s)).toBeCloseTo(1, 9);
    expect(bottom <= height && height <= top).toBe(true);
  });
});

it("a drag on the floor moves a point as far as the pointer went", () => {
  const { region } = subjectOf("#v=1");
  const size = { width: 500, height: 400 };
  const { projection } = floorViewport(fitSolid(prismOver(region, region.box, size), HOME_CAMERA, size), region.box);
  const [from, to] = [[3, 2], add([3, 2], projection.unshift({ x: 30, y: -7 }))].map(projection.toPixel);
  expect([to.x - from.x, to.y - from.y]).toEqual([expect.closeTo(30), expect.closeTo(-7)]);
});

it("a solid's rings are level, and lie on one level surface of its barrier", () => {
  const { region } = subjectOf(CUBE);
  for (const mu of MUS) {
    const central = [1, 2, 3].map((c) => (6 * c - 2 * mu + Math.sqrt(36 * c * c + 4 * mu * mu)) / (2 * c));
    const rings = barrierRings(region, mu);
    expect(rings).toHaveLength(11);
    for (const ring of rings) {
      for (const point of ring) {
        expect(point[2]).toBeCloseTo(ring[0][2], 9);
        expect(barrier(region, mu, point) - barrier(region, mu, central)).toBeCloseTo(2, 1);
      }
    }
  }
});

describe("what does not apply says why", () => {
  it.each([
    [CUBE, /two dimensions.*Layers has the barrier/],
    ["#lp=max u;u <= 1;u >= 0&v=1", /two dimensions/],
    ["#lp=max u + v;u - v <= 1;u, v >= 0&v=1", /is unbounded/],
    ["#lp=max u + v;u + v <= -1;u, v >= 0&v=1", /is infeasible/],
    ["#lp=max u;u + v <= 2;u + v >= 2;u, v >= 0&v=1", /with an inside/],
    ["#lp=max u + v;u + v <= 2;u + v >= 0&v=1", /no whole line/],
  ])("the lens, for %s", (link, reason) => {
    const { region } = subjectOf(link);
    expect(lensOf(region, "surface")).toBe("follow");
    expect(needOf(region, "surface")).toMatch(reason);
  });

  it.each([
    ["#v=1", 0, /^$/],
    ["#sigma=0&v=1", 1, /no barrier/],
    ["#infeasible=1&start=9,7&v=1", 0, /finite only inside/],
    ["#infeasible=1&start=4,3&slacks=1&v=1", 0, /until the slacks are those of the point/],
    ["#side=dual&v=1", 2, /Choose Dual-affine/],
    [`${OPEN}&sigma=0.01&v=1`, 0, /lowest point is far outside/],
  ])("the bowl, for %s", (link, step, reason) => {
    const subject = subjectOf(link);
    expect(bowlNote(subject, bowlSceneAt(subject, step), step) ?? "").toMatch(reason);
  });

  it("the barrier layer", () => {
    expect(barrierRings(subjectOf(CUBE).region, 0)).toMatch(/no barrier/);
  });
});
