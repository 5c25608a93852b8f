import { describe, expect, it } from "vitest";
import {
  blockSize,
  CELL,
  cellChange,
  cellSolver,
  coarseToFine,
  MAP_SIZE,
  mapJobFor,
  mapsFor,
  startsOutside,
} from "../../../src/solution/maps";
import { OPENING_SCENARIO } from "../../../src/scenario/scenario";
import { solve } from "../../../src/solution/solve";
import { stepsOf } from "../../../src/solution/summary";
import { seeded } from "../../support/random";

const SCENARIOS = [
  OPENING_SCENARIO,
  { ...OPENING_SCENARIO, steps: "common", side: "dual", phi: "log(mu/(x*s))" },
  {
    ...OPENING_SCENARIO,
    lp: "min -3a-2b\n2a+b+c=10\na+2b+d=11\na,b,c,d>=0",
    start: null,
    mu0: null,
    schedule: "fixed",
  },
  { ...OPENING_SCENARIO, schedule: "short", start: "path" },
  { ...OPENING_SCENARIO, steps: "wide", start: "path" },
  { ...OPENING_SCENARIO, schedule: "inner" },
  { ...OPENING_SCENARIO, infeasible: true, start: [10, 10], multipliers: [1] },
  // y alone gives the multipliers, whatever the start.
  ...[false, true].map((infeasible) => ({
    ...OPENING_SCENARIO,
    lp: "min -3a-2b\n2a+b+c=10\na+2b+d=11\na,b,c,d>=0",
    start: [1, 1, 7, 8],
    y: [-900, -0.001],
    infeasible,
  })),
  // Capped, so that a start may move the cap.
  { ...OPENING_SCENARIO, lp: "min v\nu,v>=0", start: null, mu0: null },
  { ...OPENING_SCENARIO, lp: "min u+v\nu+v>=2\nu-v<=3", start: [-40, 50], schedule: "fixed", mu0: null },
];

function cellFor(run) {
  if (run.outcome === "converged" || run.outcome === "centred") return stepsOf(run);
  return run.outcome === "step-limit" ? CELL.overLimit : CELL.failed;
}

describe.each(SCENARIOS.map((scenario, k) => [k, scenario]))("scenario %i", (_, scenario) => {
  const solution = solve(scenario);
  it.each(mapsFor(solution).filter((kind) => kind !== "winner"))(
    "has in its %s map what ordinary runs give",
    (kind) => {
      const job = mapJobFor(solution, kind);
      const solveCell = cellSolver(job);
      const random = seeded(11);
      const cells = random.list(40, () => random.whole(0, MAP_SIZE ** 2 - 1));
      for (const cell of cells) {
        const ordinary = solve({ ...scenario, ...cellChange(job, cell) }, solution);
        expect(solveCell(cell)).toEqual(ordinary.runs.map(cellFor));
        expect(ordinary.startingPoint.notes.join()).not.toContain("moved inside");
      }
      if (kind === "start") expect(new Set(cells.map((cell) => startsOutside(job, cell))).size).toBe(2);
    },
  );
});

it.each([
  [{}, "sigma-theta sigma-tau theta-tau"],
  [{ schedule: "short", start: "path" }, "theta-tau"],
  [{ steps: "wide", start: "path" }, "sigma-theta sigma-gamma gamma-theta"],
  [{ schedule: "inner" }, "sigma-theta sigma-tau theta-tau sigma-beta beta-theta"],
])("with %o the maps are over the settings that the rule reads", (settings, kinds) => {
  expect(mapsFor(solve({ ...OPENING_SCENARIO, ...settings })).join(" ")).toBe(`${kinds} start winner`);
});

it("a start beyond the cap of an open region is not taken for infeasible", () => {
  const job = mapJobFor(solve({ ...OPENING_SCENARIO, lp: "min v\nu,v>=0", start: null, mu0: null }), "start");
  const cells = coarseToFine().slice(0, 256);
  for (const cell of cells) expect(startsOutside(job, cell)).toBe(Math.min(...cellChange(job, cell).start) <= 0);
  expect(cells.some((cell) => cellChange(job, cell).start[0] > job.form.cap.room)).toBe(true);
});

it("under bold settings the start matters to the primal-affine method, and hardly to the dual-affine", () => {
  const job = mapJobFor(solve({ ...OPENING_SCENARIO, sigma: 0.05, tau: 0.99 }), "start");
  const cells = coarseToFine()
    .filter((cell) => !startsOutside(job, cell))
    .map(cellSolver(job))
    .filter(([steps]) => steps >= 0);
  const range = (k) => [Math.min, Math.max].map((pick) => pick(...cells.map((values) => values[k])));
  expect(range(0)[1]).toBeGreaterThanOrEqual(2 * range(0)[0]);
  expect(range(2)[1] - range(2)[0]).toBeLessThanOrEqual(1);
});

it("the first 16 cells cover the whole map", () => {
  expect(new Set(coarseToFine().slice(0, 16).map(blockSize))).toEqual(new Set([16]));
  expect(new Set(coarseToFine()).size).toBe(MAP_SIZE ** 2);
});
