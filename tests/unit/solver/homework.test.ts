import { describe, expect, it } from "vitest";
import { reportOf } from "../../../src/exports/report";
import { dot } from "../../../src/geometry/vector";
import { PAPER_IDS, RIVAL_IDS, RIVAL_WORDINGS } from "../../../src/methods/list";
import { dualOf } from "../../../src/problem/dual";
import { printProblem } from "../../../src/problem/printProblem";
import { shownNeighbourhood } from "../../../src/rules/list";
import { fittedObjective, movedWalls } from "../../../src/solution/movedWalls";
import { tubeOf, tubeTestFor } from "../../../src/solution/tube";
import { convexHull } from "../../../src/geometry/hull";
import { coordinatesOf, slacksAt } from "../../../src/solver/form";
import { Stepper } from "../../../src/solver/stepper";
import {
  askHighs,
  program,
  randomAwkwardProgram,
  randomPolygon,
  runOf,
  solveLink,
  solveProgram,
  solveText,
} from "../../support/programs";
import { seeded } from "../../support/random";

const polygons = (seed, count) => {
  const random = seeded(seed);
  return random.list(count, () => ({ polygon: randomPolygon(random), random }));
};
const ratios = ({ x, s, gap }) => [...x].map((value, i) => (value * s[i] * x.length) / gap);
const offPath = (iterate) => Math.hypot(...ratios(iterate).map((ratio) => ratio - 1));

describe("an infeasible start", () => {
  it("shrinks each residual by exactly 1 − α, and reaches HiGHS's optimum", () => {
    let compared = 0;
    for (const [k, { polygon, random }] of polygons(1, 30).entries()) {
      const side = k % 2 ? "dual" : "primal";
      const start = random.list(2, () => random.real(-30, 30));
      const settings = { infeasible: true, start, side, slacks: [2], multipliers: [3], phi: "sqrt(mu) - sqrt(x*s)" };
      const { runs } = solveProgram(polygon, { ...settings, compare: ["mehrotra", "predictor-corrector"], limit: 500 });
      const rows = polygon.constraints;
      // From the problem as written, with nothing of the solver's.
      const residualsOf = ({ point, x, s }) => {
        const [z, y] = side === "primal" ? [x, s] : [s, x];
        return [
          rows.map(({ coefficients, rhs }, i) => rhs - dot(coefficients, point) - z[i]),
          polygon.objective.coefficients.map((w, j) =>
            rows.reduce((rest, row, i) => rest - row.coefficients[j] * y[i], w),
          ),
        ];
      };
      for (const { method, iterates, outcome } of runs) {
        expect([...iterates[0].point]).toEqual(start);
        iterates.slice(0, 5).forEach((iterate, step) => {
          if (!iterate.step) return;
          const { stepX, stepS } = iterate.step;
          const lengths = side === "primal" ? [stepX, stepS] : [stepS, stepX];
          const [now, next] = [iterate, iterates[step + 1]].map(residualsOf);
          now.forEach((entries, which) =>
            entries.forEach((entry, i) => expect(next[which][i]).toBeCloseTo((1 - lengths[which]) * entry, 9)),
          );
          expect(iterate.residuals[side]).toBeCloseTo(Math.hypot(...now[0]), 9);
          compared++;
        });
        if (method === "primal-dual" || method === "mehrotra") expect(outcome).toBe("converged");
        if (outcome === "converged") expect(iterates.at(-1).objective).toBeCloseTo(askHighs(polygon).optimum, 5);
      }
    }
    expect(compared).toBeGreaterThan(800);
  });

  it("keeps a point that misses the equalities, as the textbooks do", () => {
    const lp = "min -2x1 + x2;x1 - x2 + x3 = 15;x2 + x4 = 15;x1, x2, x3, x4 >= 0";
    const solution = solveText(lp, { infeasible: true, start: [1, 1, 1, 1], multipliers: [1], sigma: 1, tau: 0.99 });
    const [first, second] = runOf(solution, "primal-dual").iterates;
    expect([...first.point, first.objective]).toEqual([1, 1, 1, 1, -1]);
    [10.4, 3.8, 8.4, 11.2].forEach((value, j) => expect(second.point[j]).toBeCloseTo(value, 9));
  });

  it("lies inside its moved walls, and its multipliers fit the drawn objective", () => {
    const solution = solveLink("#start=-2,7&mu0=10&infeasible=1&multipliers=1&theta=0.5&v=1");
    const { iterates } = runOf(solution, "primal-dual");
    expect(fittedObjective(solution, iterates[0])).toEqual([2, 4]);
    const [before, after] = iterates.map((iterate) => movedWalls(solution, iterate));
    solution.analysis.region.halfspaces.forEach(({ limit }, i) => {
      expect(after[i].limit - limit).toBeCloseTo((1 - iterates[0].step.stepX) * (before[i].limit - limit), 10);
    });
    expect(before[4].limit).toBeGreaterThan(2);
  });

  it("is replaced in a link without the key, and flagged", () => {
    const { startingPoint } = solveLink("#start=10,10&multipliers=1,1,1,1,1,1&v=1");
    expect(startingPoint.replaced).toMatchObject([
      { part: "start", keepable: true },
      { part: "multipliers", keepable: true },
    ]);
  });

  it.each([
    [
      "max 2u + v;u + 2v <= 8;2u + v <= 8;u + v >= 7;u, v >= 0",
      /No point is feasible.*multipliers of pairs 1, 2 and 3 grew/,
    ],
    ["max 2u + v;-u + v <= 3;u - 3v <= 4;u, v >= 0", /No multipliers are feasible.*slacks of pairs .* grew/],
  ])("says what diverges on %s", (lp, reason) => {
    expect(solveText(lp).runs).toEqual([]);
    expect(runOf(solveText(lp, { infeasible: true }), "primal-dual").reason).toMatch(reason);
  });

  it("never converges where HiGHS finds no optimum, whatever the tolerance", () => {
    const random = seeded(2);
    let runs = 0;
    for (const each of random.list(150, () => randomAwkwardProgram(random))) {
      const solution = solveProgram(each, { infeasible: true, tol: 0.5, compare: RIVAL_IDS });
      if (askHighs(each).status === "optimal") continue;
      for (const { outcome, reason } of solution.runs) {
        expect(outcome).not.toBe("converged");
        expect(reason).not.toMatch(/undefined|NaN|Infinity/);
        runs++;
      }
    }
    expect(runs).toBeGreaterThan(100);
  });
});

describe("a guarded iterate", () => {
  /** Whether a point is in one of the convex stretches that the page fills. */
  const isDrawn = (sections, [a, b]) =>
    sections.slice(1).some((section, k) => {
      const hull = convexHull([...sections[k], ...section]);
      return (
        hull.length > 2 &&
        hull.every(([x, y], i) => (x - hull.at(i - 1)[0]) * (b - y) >= (y - hull.at(i - 1)[1]) * (a - x))
      );
    });

  it.each([
    [{ schedule: "short" }, (iterate) => offPath(iterate) <= 0.4 && (iterate.step?.stepX ?? 1) === 1],
    [{ steps: "wide", gamma: 0.2 }, (iterate) => Math.min(...ratios(iterate)) >= 0.2 * (1 - 1e-9)],
  ])("stays in its neighbourhood and in the tube, with %j", (rule, isGuarded) => {
    for (const { polygon } of polygons(3, 12)) {
      const { runs, analysis, scenario } = solveProgram(polygon, { ...rule, start: "path", limit: 400 });
      const neighbourhood = shownNeighbourhood(scenario);
      const holds = tubeTestFor(analysis.barrier.form, neighbourhood);
      const sections = tubeOf(analysis.region, neighbourhood);
      expect(runs[1].outcome).toBe("converged");
      for (const { iterates } of runs) {
        expect(iterates.every(isGuarded)).toBe(true);
        const visible = iterates.filter(({ gap }) => gap > 1e-5 * iterates[0].gap);
        // Long steps end on the neighbourhood's edge, and so may end on the tube's, which is drawn by chords.
        const [onEdge, offEdge] = [1 - 1e-9, 1.1].map((factor) =>
          tubeTestFor(analysis.barrier.form, { ...neighbourhood, gamma: 0.2 * factor }),
        );
        expect(visible.every(({ x }) => onEdge(x))).toBe(true);
        const clear = visible.filter(({ x }) => offEdge(x));
        expect(clear.filter(({ point }) => !isDrawn(sections, point))).toEqual([]);
      }
      expect(holds(analysis.barrier.central.slack)).toBe(true);
    }
  });

  it("is in the wide tube just where HiGHS finds multipliers for it", () => {
    const verdicts = [];
    for (const { polygon, random } of polygons(4, 60)) {
      const { form } = solveProgram(polygon, { limit: 0 }).analysis.barrier;
      const slack = slacksAt(
        form,
        random.list(2, () => random.real(3.5, 6.5)),
      );
      if (!slack.every((z) => z > 0)) continue;
      const z = [...slack];
      const balances = [0, 1].map((j) => [z.map((_, i) => form.G[2 * i + j]), "=", form.w[j]]);
      const floors = z.map((_, i) => [z.map((each, k) => (k === i ? each : 0) - (0.6 * each) / z.length), ">=", 0]);
      const exists = askHighs(program("min", z, [...balances, ...floors])).status === "optimal";
      expect(tubeTestFor(form, { kind: "wide", gamma: 0.6 })(slack)).toBe(exists);
      verdicts.push(exists);
    }
    expect(new Set(verdicts).size).toBe(2);
  });

  it("has a narrow tube whose edge is where the best multipliers are β from the path", () => {
    // In a triangle the multipliers form a line, (1 + t, 2 + t, t) here, which can simply be searched.
    const { analysis } = solveText("max u + 2v;u <= 4;v <= 3;u + v >= 1");
    const edge = tubeOf(analysis.region, { kind: "narrow", beta: 0.4 }).slice(8, 40).flat();
    for (const [u, v] of edge) {
      const x = [4 - u, 3 - v, u + v - 1];
      const distances = Array.from({ length: 4000 }, (_, k) => {
        const s = [1, 2, 0].map((base) => base + 10 ** (k / 400 - 5));
        return offPath({ x, s, gap: dot(x, s) });
      });
      expect(Math.min(...distances)).toBeCloseTo(0.4, 2);
    }
    expect(edge.length).toBe(64);
  });

  it("of the predictor–corrector alternates between the two neighbourhoods", () => {
    for (const { polygon } of polygons(5, 20)) {
      const { iterates } = runOf(
        solveProgram(polygon, { start: "path", compare: ["predictor-corrector"] }),
        "predictor-corrector",
      );
      iterates.slice(1, 8).forEach((iterate, k) => {
        if (iterates[k].step.kind === "predictor" && iterate.gap > 1e-7) expect(offPath(iterate)).toBeCloseTo(0.5, 5);
        else if (iterate.step) expect(offPath(iterate)).toBeLessThanOrEqual(0.5 + 1e-6);
      });
    }
  });
});

it("has only the primal-dual method aim at σ = 0, and the others say why", () => {
  const [primal, both, dual] = solveLink("#start=4,0.5&mu0=10&sigma=0&v=1").runs;
  expect(both.iterates[0].step.mu).toBe(0);
  expect(primal.reason).toMatch(/no longer depends on x/);
  expect(dual.reason).toMatch(/no longer depends on s/);
});

it("lays a jam on the multiplier that sank", () => {
  const { reason, blamed, iterates } = solveLink("#start=0.5,3.9&mu0=10&steps=common&v=1").runs[0];
  expect(reason).toContain(`the multiplier s of pair ${blamed + 1} sank`);
  expect(iterates.at(-1).s[blamed]).toBeLessThan(1e-9);
});

describe("every method to compare with", () => {
  it("reaches HiGHS's optimum, and explains each step in finite numbers", () => {
    const random = seeded(6);
    const programs = [
      ...polygons(6, 15).map(({ polygon }) => polygon),
      ...random.list(120, () => randomAwkwardProgram(random)),
    ];
    for (const each of programs) {
      const { status, optimum } = askHighs(each);
      if (status !== "optimal") continue;
      const { runs, analysis, scenario } = solveProgram(each, {
        // A first-order method may need any number of steps. It has a test of its own.
        compare: RIVAL_IDS.filter((id) => id !== "pdhg"),
        limit: 3000,
        tol: 1e-7,
        tau: 0.66,
      });
      const { form } = analysis.barrier;
      for (const { method, iterates, reason } of runs.slice(PAPER_IDS.length)) {
        const distance = Math.abs(iterates.at(-1).objective - optimum);
        expect(distance, `${method} on ${printProblem(each)}: ${reason}`).toBeLessThan(1e-5 * (1 + Math.abs(optimum)));
        const [iterate, next] = iterates;
        if (!next) continue;
        const facts = {
          form,
          ...scenario,
          slacks: "x",
          iterate,
          step: iterate.step,
          next,
          pairLabels: form.pairs.map(String),
        };
        const stepper = new Stepper(form, scenario.side).load({
          u: coordinatesOf(form, iterate.point),
          slack: iterate.x,
          multiplier: iterate.s,
        });
        expect(RIVAL_WORDINGS[method].explain(facts, stepper).sentences.join(" ")).not.toMatch(/undefined|NaN| –/);
      }
    }
  });

  it("lowers Karmarkar's potential by a fixed amount at each cautious step", () => {
    for (const { polygon } of polygons(7, 10)) {
      const { iterates } = runOf(solveProgram(polygon, { compare: ["karmarkar"], tau: 0.25 }), "karmarkar");
      const potentials = iterates.slice(0, 30).map(({ details }) => details.potential);
      potentials.slice(1).forEach((value, k) => expect(potentials[k] - value).toBeGreaterThan(0.125));
    }
  });

  it("keeps the optimum inside each ellipse", () => {
    const { iterates } = runOf(solveLink("#start=4,0.5&compare=ellipsoid&v=1"), "ellipsoid");
    for (const { point, details } of iterates.slice(0, 100)) {
      const [[a, c], [b, d]] = details.ellipsoid.axes;
      const [u, v] = [7 - point[0], 5 - point[1]];
      expect(Math.hypot(d * u - b * v, a * v - c * u) / Math.abs(a * d - b * c)).toBeLessThan(1);
    }
  });
});

describe("the prices", () => {
  const random = seeded(8);
  const solved = random
    .list(200, () => randomAwkwardProgram(random))
    .map((each) => solveProgram(each, { limit: 0 }))
    .filter(({ analysis }) => analysis.prices);

  it("are optimal for the dual, and unique just when HiGHS can move none of them", () => {
    for (const { analysis } of solved) {
      const { problem, prices, diagnosis } = analysis;
      const { constraints: rows, objective } = problem;
      const unit = (i) => rows.map((_, k) => Number(k === i));
      const dualRows = [
        ...objective.coefficients.map((cost, j) => [rows.map((row) => row.coefficients[j]), "=", cost]),
        [rows.map((row) => row.rhs), "=", diagnosis.optimum],
        ...rows.flatMap(({ relation }, i) =>
          relation === "=" ? [] : [[unit(i), (relation === "<=") === (objective.sense === "max") ? ">=" : "<=", 0]],
        ),
      ];
      for (const [coefficients, relation, rhs] of dualRows) {
        const excess = dot(coefficients, prices.values) - rhs;
        expect(relation === "=" ? Math.abs(excess) : relation === "<=" ? excess : -excess).toBeLessThan(1e-9);
      }
      const probe = rows.map(() => random.real(1, 2));
      const [least, most] = ["min", "max"].map((sense) => askHighs(program(sense, probe, dualRows)).optimum);
      expect(prices.unique).toBe(Math.abs(most - least) < 1e-6);
    }
    expect(new Set(solved.map(({ analysis }) => analysis.prices.unique)).size).toBe(2);
  });

  it("come with a dual that reads back and has the same optimum", () => {
    for (const { analysis } of solved) {
      const dual = dualOf(analysis.problem, analysis.labels);
      if (dual)
        expect(solveProgram(dual, { limit: 0 }).analysis.diagnosis.optimum).toBeCloseTo(analysis.diagnosis.optimum, 9);
    }
  });

  it("are reported by label, in the sign of the problem as written", () => {
    const lp = "min 4a + 3b + 9c;a + b + c = 10;2a + b >= 14;b <= 8;a, b, c >= 0";
    expect(reportOf(solveText(lp)).prices).toEqual({ E1: 2, 1: 1, 2: 0, 3: 0, 4: 0, 5: 7 });
  });
});
