import { expect, it } from "vitest";
import { OPENING_SCENARIO } from "../../../src/scenario/scenario";
import { solve } from "../../../src/solution/solve";
import { layOut, pixelsOf } from "../../../src/ui/charts/layout";
import { MEASURES } from "../../../src/ui/charts/list";
import { bandOf } from "../../../src/ui/plot/band";
import { seeded } from "../../support/random";
import { alternateMarkers, interleave } from "../../../src/ui/charts/interleave";

const SIZE = { width: 380, height: 260 };
const KLEE_MINTY = "max 100a+10b+c\na<=1\n20a+b<=100\n200a+20b+c<=10000\na,b,c>=0";

function plot(chart, settings, upTo = Infinity) {
  const solution = solve({ ...OPENING_SCENARIO, ...settings });
  const runs = solution.runs.filter((run) => MEASURES[chart].covers(run, solution));
  return MEASURES[chart].plot({ solution, runs, method: "primal-dual", upTo });
}

it("simplex's last pivot is drawn, at a tick marked 0, and its line is not called a duality gap", () => {
  const plotted = plot("gap", { lp: KLEE_MINTY, start: null, mu0: null, compare: ["simplex"] });
  const { values, name } = plotted.series.at(-1);
  expect(values).toEqual([10000, 9900, 9100, 9000, 1000, 900, 100, 0]);
  expect([name, plotted.title].join()).not.toContain("duality");
  expect(plotted.key[0].text).toBe("Simplex: objective’s error, not a gap");

  const layout = layOut([plotted], SIZE, Infinity);
  const lowestGap = Math.max(...pixelsOf(plotted.series[0].values, layout).map(({ y }) => y));
  const { y } = pixelsOf(values, layout).at(-1);
  expect(y).toBeGreaterThan(lowestGap + 10);
  expect(y).toBeLessThan(layout.area.height);
  expect(layout.up.ticks.labels.at(-1)).toBe("0");
});

it("lines that coincide share the way between them, and a line on its own is whole", () => {
  const line = (y) => Array.from({ length: 11 }, (_, k) => ({ x: 27 * k, y: y + 5 * k }));
  const lines = [line(0), line(0.4), line(0), line(50)];
  const width = (points) => points.slice(1).reduce((sum, { x }, k) => sum + (x - points[k].x || 0), 0);
  expect(interleave(lines).map((points) => Math.round(width(points)))).toEqual([90, 90, 90, 270]);
  expect(alternateMarkers(lines).map(({ length }) => length)).toEqual([4, 4, 3, 11]);
});

it.each(["gap", "lengths"])("while the %s chart is revealed, its axes do not depend on what comes later", (chart) => {
  const axes = (limit) => {
    const { across, up } = layOut([plot(chart, { limit, theta: 1.5 }, 3)], SIZE, 3);
    return [across.ticks, up.ticks, across.place(3), up.place(1)];
  };
  expect(axes(200)).toEqual(axes(3));
});

it("the band of N₂(β) holds every pair of every iterate in it, and is no wider than that needs", () => {
  const random = seeded(5);
  const iterateOf = (x) => ({ x, s: x.map(() => 1), gap: x.reduce((sum, value) => sum + value) });
  for (const n of [2, 3, 6, 20]) {
    const { ends, holds } = bandOf({ kind: "narrow", beta: 0.4 }, n);
    const inside = random
      .list(400, () => iterateOf(random.list(n, () => random.whole(1000, 1000 + Math.round(4000 / n)))))
      .filter(holds);
    expect(inside.length).toBeGreaterThan(20);
    const ratios = inside.flatMap(({ x, gap }) => x.map((value) => (n * value) / gap));
    expect(ratios.filter((ratio) => ratio < ends[0] || ratio > ends[1])).toEqual([]);
    const withFirstAt = (ratio) => iterateOf([ratio, ...Array(n - 1).fill((n - ratio) / (n - 1))]);
    expect([ends[0], ends[1], ends[0] - 1e-3, ends[1] + 1e-3].map(withFirstAt).map(holds)).toEqual([
      true,
      true,
      false,
      false,
    ]);
  }
  expect(bandOf({ kind: "narrow", beta: 0.4 }, 4).holds(iterateOf([0.7, 0.7, 1.3, 1.3]))).toBe(false);
});

it("short steps keep under their bound, which primal-dual meets, and their products in the band", () => {
  const short = { schedule: "short", start: "path" };
  const { series, guide } = plot("gap", short);
  expect(guide.values[10]).toBeCloseTo(60 * (1 - 0.4 / Math.sqrt(6)) ** 10, 6);
  for (const { values } of series) expect(values.every((gap, k) => gap <= 1.000001 * guide.values[k])).toBe(true);
  expect(series[1].values[50] / guide.values[50]).toBeCloseTo(1, 6);

  const { series: pairs, band, key } = plot("products", short);
  expect(pairs).toHaveLength(6);
  expect(pairs.flatMap(({ values }) => values).every((ratio) => ratio > band[0] && ratio < band[1])).toBe(true);
  expect(key[1].text).toMatch(/^Primal-dual has (\d+) of \1 iterates/);
});

it("an infeasible start has its residuals charted, and its xᵗs is not called a duality gap", () => {
  const outside = { infeasible: true, start: [10, 10], multipliers: [1], theta: 0.5 };
  const [primal, dual] = plot("residuals", outside).series.slice(2, 4);
  const { stepX, stepS } = primal.run.iterates[0].step;
  expect(primal.values[1] / primal.values[0]).toBeCloseTo(1 - stepX, 9);
  expect(dual.values[1] / dual.values[0]).toBeCloseTo(1 - stepS, 9);
  expect(plot("gap", outside).title).toBe("xᵗs");
  expect(plot("gap", { infeasible: true }).title).toBe("duality gap");
});

it("the barrier method has as many outer iterations as it has targets", () => {
  const { series, key } = plot("barrier", { schedule: "inner" });
  const { values } = series[0];
  const outer = 1 + Math.round(Math.log(values.at(-1) / 10) / Math.log(0.3));
  expect(key[1].text).toBe(`Primal-affine: ${outer} outer, ${values.length - 1} inner`);
  expect(values.length - 1).toBeGreaterThan(outer);
});

it("the potential is Karmarkar's alone, and begins at its formula's value", () => {
  const { series } = plot("potential", { compare: ["karmarkar", "ellipsoid"] });
  expect(series).toHaveLength(1);
  expect(series[0].values[0]).toBeCloseTo(Math.log(19.5 ** 6 / (11 * 16.5 * 10.5 * 1.5 * 4 * 0.5)), 9);
});
