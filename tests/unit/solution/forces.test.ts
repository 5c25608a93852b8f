import { describe, expect, it } from "vitest";
import { orbitProjection, HOME_CAMERA, planeProjection } from "../../../src/geometry/camera";
import { norm, pixelDistance } from "../../../src/geometry/vector";
import { beadAt } from "../../../src/solution/bead";
import { isFlat, leftOpen, pushesOf, totalForce } from "../../../src/solution/forces";
import { EXAMPLES, HEXAGON } from "../../../src/teaching/examples";
import { headToTail } from "../../../src/ui/forces/chain";
import { arrowOf } from "../../../src/ui/forces/useBalance";
import { randomAwkwardProgram, randomPolygon, runOf, solveLink, solveProgram, solveText } from "../../support/programs";
import { seeded } from "../../support/random";

const hexagon = (settings) => solveText(HEXAGON.join(";"), settings);

/** The most that any iterate leaves open, as a share of all its forces or those of the first. */
function openShare(analysis, region, strengths) {
  const all = strengths.map((each) => pushesOf(analysis, region, each));
  const sizeOf = (pushes) => Math.max(totalForce(region, pushes), totalForce(region, all[0]));
  return Math.max(...all.map((pushes) => norm(leftOpen(region, pushes)) / sizeOf(pushes)));
}

describe("the walls' pushes", () => {
  it("sum to minus the objective at every feasible iterate, in both regions", () => {
    const random = seeded(23);
    const compare = ["mehrotra", "predictor-corrector"];
    const solutions = [
      ...EXAMPLES.map(({ link }) => solveLink(link)),
      ...random.list(20, () => solveProgram(randomPolygon(random), { compare, side: random.pick(["primal", "dual"]) })),
      ...random.list(150, () => solveProgram(randomAwkwardProgram(random))),
    ];
    let checked = 0;
    for (const { analysis, runs, scenario } of solutions) {
      const { region, dualRegion } = analysis;
      if (!region.path || region.axes.length > 3 || isFlat(analysis, region)) continue;
      for (const { iterates } of runs.filter((run) => run.method !== "simplex")) {
        const [slack, multiplier] = [...(scenario.side === "primal" ? "xs" : "sx")].map((key) =>
          iterates.map((each) => each[key]),
        );
        expect(openShare(analysis, region, multiplier), analysis.text).toBeLessThan(1e-9);
        if (dualRegion && !isFlat(analysis, dualRegion))
          expect(openShare(analysis, dualRegion, slack), analysis.text).toBeLessThan(1e-9);
        checked += iterates.length;
      }
    }
    expect(checked).toBeGreaterThan(2000);
  });

  it("are μ over the slack at the bead, and all but the tight walls' fade along the path", () => {
    const solution = hexagon();
    const { analysis } = solution;
    const at = (mu) => pushesOf(analysis, analysis.region, beadAt(solution, mu).s);
    const [u, v] = beadAt(solution, 3).point;
    const wall2 = 3 / (22 - u - 3 * v);
    expect(at(3)[1].force).toEqual([expect.closeTo(-wall2, 10), expect.closeTo(-3 * wall2, 10)]);
    expect(at(1e-6).map(({ strength }) => strength)).toEqual(
      [0, 0.8, 0.6, 0, 0, 0].map((each) => expect.closeTo(each, 5)),
    );
  });

  it("leave open an infeasible start's residual, which each step closes by its length", () => {
    const solution = hexagon({ start: [10, 1], infeasible: true, multipliers: [1], theta: 0.5 });
    const { analysis } = solution;
    const { iterates } = runOf(solution, "primal-dual");
    const gaps = iterates.map(({ s }) => leftOpen(analysis.region, pushesOf(analysis, analysis.region, s)));
    // The rows sum to (2, 4), and the objective is (2, 3).
    expect(gaps[0]).toEqual([0, -1]);
    for (let k = 1; k < 10; k++) expect(gaps[k][1]).toBeCloseTo((1 - iterates[k - 1].step.stepS) * gaps[k - 1][1], 10);
  });

  it("of a repeated constraint are one", () => {
    const solution = solveText("max u + v; u <= 6; v <= 6; u, v >= 0; u <= 7, 12 times");
    const { s, point } = beadAt(solution, 1);
    const pushes = pushesOf(solution.analysis, solution.analysis.region, s);
    expect(pushes).toHaveLength(5);
    expect(pushes[4].strength).toBeCloseTo(12 / (7 - point[0]), 10);
  });

  it("are drawn square to their walls, in a chain that closes, whatever the axes' units", () => {
    const stretched = planeProjection({ low: [0, 0], high: [1, 100] }, 400, 300);
    const [push, along] = [arrowOf(stretched, [1, 3]), stretched.shift([3, -1])];
    expect(push.x * along.x + push.y * along.y).toBeCloseTo(0, 10);
    const turned = orbitProjection({ low: [0, 0, 0], high: [1, 100, 5] }, HOME_CAMERA, 400, 300);
    const forces = [
      [1, 2, 3],
      [-1, 0, 0],
      [0, 0, -3],
      [0, -2, 0],
    ].map((force) => arrowOf(turned, force));
    const links = headToTail(forces[0], forces.slice(1));
    for (const { to } of links) expect(links.filter(({ from }) => pixelDistance(from, to) < 1e-12)).toHaveLength(1);
  });
});
