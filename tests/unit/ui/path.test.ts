import { describe, expect, it } from "vitest";
import { boxAt } from "../../../src/geometry/box";
import { planeProjection } from "../../../src/geometry/camera";
import { pixelDistance } from "../../../src/geometry/vector";
import { readLink } from "../../../src/scenario/link/link";
import { beadAt } from "../../../src/solution/bead";
import { currentMu } from "../../../src/solution/currentMu";
import { drawnNeighbourhoods } from "../../../src/solution/neighbourhoods";
import { shownRuns } from "../../../src/solution/summary";
import { holds, readCondition } from "../../../src/teaching/lecture/condition";
import { decadesOf, muAfterKey, muNearest } from "../../../src/ui/bead/sliding";
import { isInSight, pathOnScreen, pathPixelAt } from "../../../src/ui/region/pathOnScreen";
import { centralPointAt, shownRegion } from "../../../src/ui/region/shownRegion";
import { solveLink, solveText } from "../../support/programs";

const hexagon = solveLink("#start=4,0.5&mu0=10&compare=predictor-corrector&v=1");
const viewOf = (keys) => readLink(`#${keys}&v=1`).view;

function viewportOf({ analysis }, middle, times) {
  const projection = planeProjection(boxAt(middle, [10 / times, 10 / times]), 500, 500);
  return { region: shownRegion(analysis, "primal", [], []), projection, width: 500, height: 500 };
}

/** In degrees, between pieces of at least two pixels. */
function sharpestTurn(viewport) {
  const points = [];
  for (const point of pathOnScreen(viewport))
    if (isInSight(viewport, point) && (!points[0] || pixelDistance(point, points.at(-1)) > 2)) points.push(point);
  expect(points.length).toBeGreaterThan(10);
  const angles = points.slice(1).map((to, k) => Math.atan2(to.y - points[k].y, to.x - points[k].x));
  return Math.max(...angles.slice(1).map((angle, k) => (Math.acos(Math.cos(angle - angles[k])) * 180) / Math.PI));
}

describe("the drawn path", () => {
  it.each([
    "max u + v; u + v <= 9; u <= 7; v <= 7; u, v >= 0",
    "max u + v; u + v <= 9; u <= 7; v <= 6; u, v >= 0",
    "max u + 3v; -u + 2v <= 8; u + 3v <= 22; 2u + v <= 19; u - v <= 5; u, v >= 0",
    "max 0.3u + 0.7v; 0.3u + 0.7v <= 4.1; u <= 7; v <= 5; u, v >= 0",
  ])("runs straight into an optimal edge at every magnification: %s", (text) => {
    const solution = solveText(text);
    const end = centralPointAt(solution.analysis.region, Number.MIN_VALUE);
    for (let power = 4; power <= 10; power++)
      expect(sharpestTurn(viewportOf(solution, end, 10 ** power))).toBeLessThan(1);
  });

  it("ends at the analytic centre of that edge", () => {
    // On u + v = 9 the slope of the sum of the other four slacks' logarithms is zero there.
    const [u, v] = centralPointAt(
      solveText("max u + v; u + v <= 9; u <= 7; v <= 6; u, v >= 0").analysis.region,
      1e-300,
    );
    expect(1 / u - 1 / (7 - u) - 1 / v + 1 / (6 - v)).toBeCloseTo(0, 8);
    expect(u + v).toBeCloseTo(9, 9);
  });

  it("shows no corners in a magnified bend", () => {
    const { region } = hexagon.analysis;
    for (const k of [...region.path.mu.keys()].filter((each) => Math.abs(Math.log(region.path.mu[each])) < 0.5))
      expect(sharpestTurn(viewportOf(hexagon, centralPointAt(region, region.path.mu[k]), 1000))).toBeLessThan(0.1);
  });

  it("passes through the exact central points between its samples", () => {
    for (const mu of [77, 3, 0.7, 1e-3]) {
      const [drawn, exact] = [centralPointAt(hexagon.analysis.region, mu), beadAt(hexagon, mu).point];
      expect(Math.hypot(drawn[0] - exact[0], drawn[1] - exact[1])).toBeLessThan(1e-4);
    }
  });
});

describe("the path alone", () => {
  it("needs hide=all: a list that names every run still shows them all", () => {
    expect(shownRuns(hexagon.runs, viewOf("hide=all").hide)).toEqual([]);
    expect(shownRuns(hexagon.runs, viewOf(`hide=${hexagon.runs.map((run) => run.method)}`).hide)).toHaveLength(4);
  });

  it("makes the bead's μ the current one, which a scene can wait for", () => {
    expect(["hide=all", "hide=all&mu=0.2"].map((keys) => currentMu(hexagon, viewOf(keys)))).toEqual([10, 0.2]);
    expect(currentMu(hexagon, viewOf("mu=0.2&step=2"))).toBe(hexagon.runs[0].iterates[2].step.mu);
    const isDone = (keys) => holds(readCondition("mu <= 0.3"), { solution: hexagon, view: viewOf(keys), lastStep: 0 });
    expect(["hide=all", "hide=all&mu=0.2"].map(isDone)).toEqual([false, true]);
  });

  it("has a bead that follows the pointer and the arrow keys", () => {
    const viewport = viewportOf(hexagon, [4, 3], 1);
    for (const mu of [30, 3, 0.5]) expect(muNearest(viewport, pathPixelAt(viewport, mu))).toBe(mu);
    expect([1, -1].map((x) => muAfterKey(viewport, 10, { x, y: 0 }))).toEqual([7.9, 13]);
    const [low, high] = decadesOf(hexagon.analysis).map((power) => pathPixelAt(viewport, 10 ** power));
    expect(pixelDistance(low, viewport.projection.toPixel([7, 5]))).toBeLessThan(1);
    expect(pixelDistance(high, viewport.projection.toPixel(hexagon.analysis.region.centre))).toBeLessThan(3);
  });
});

it("gives Mizuno–Todd–Ye both its tubes, unless the chosen method's rule has one", () => {
  const widths = (settings, runs, method) =>
    drawnNeighbourhoods({ ...hexagon.scenario, beta: 0.4, ...settings }, runs, method).map(({ beta }) => beta);
  expect(widths({}, hexagon.runs, "primal-dual")).toEqual([0.5, 0.25]);
  expect(widths({}, hexagon.runs.slice(0, 3), "primal-dual")).toEqual([0.4]);
  expect(widths({ schedule: "short" }, hexagon.runs, "primal-dual")).toEqual([0.4]);
  expect(widths({ schedule: "short" }, hexagon.runs, "predictor-corrector")).toEqual([0.5, 0.25]);
});
