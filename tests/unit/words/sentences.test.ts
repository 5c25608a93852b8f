import { describe, expect, it } from "vitest";
import { reportOf } from "../../../src/exports/report";
import { textLines } from "../../../src/exports/terminal";
import { methodOf, RIVAL_IDS } from "../../../src/methods/list";
import { notesOf, outcomeInBrief, stepsOf } from "../../../src/solution/summary";
import { stepSentence } from "../../../src/teaching/stepSentence";
import { gap } from "../../../src/ui/charts/measures/gap";
import { describeIterate } from "../../../src/ui/plot/pointing";
import { targetInWords } from "../../../src/solution/working/target";
import { runOf, solveLink } from "../../support/programs";

const solved = (keys) => solveLink(`#${keys}&v=1`);
const reasonOf = (keys, method) => runOf(solved(keys), method).reason;
const GAPLESS = RIVAL_IDS.filter((id) => !methodOf(id).hasGap);
const POINT = "lp=max u+v;u+v<=0;u,v>=0";

describe.each(GAPLESS)("%s, which has no gap,", (method) => {
  it.each(["mu0=10", "limit=1", POINT])("is not said to have one with %s", (keys) => {
    const solution = solved(`${keys}&compare=${method}`);
    const run = runOf(solution, method);
    const table = [...textLines(reportOf(solution))].join("").split(`\n${method}:`)[1];
    expect([run.reason, ...describeIterate(run, 0), table].join(" ")).not.toMatch(/gap|\bmu\b/);
  });
});

describe("why a run stopped", () => {
  it("blames σ = 1 only where the rule reads σ and the target is met", () => {
    const { reason, iterates } = runOf(solved("sigma=1"), "primal-affine");
    expect(reason).toBe("It met its target, and σ = 1 sets no lower one, so it stopped moving.");
    // On the way there the target does fall.
    expect(iterates.at(-2).step.mu).toBeLessThan(0.7 * iterates[0].step.mu);
    for (const keys of ["schedule=short&start=path", "schedule=gap"])
      for (const run of solved(`sigma=1&theta=1e-14&compare=mehrotra&${keys}`).runs)
        expect(run.reason).not.toContain("σ");
  });

  it("says that a value sank only if it did", () => {
    const edge = "lp=max u+v;u+v<=9;u<=7;v<=7;u,v>=0&compare=mehrotra&phi=t-sqrt(t)";
    const runs = ["tol=1e-17", "steps=common", "theta=2&infeasible=1&slacks=1&multipliers=1"].flatMap(
      (keys) => solved(`${edge}&${keys}`).runs,
    );
    const sunk = runs.flatMap(({ reason, iterates }) => {
      const [, letter, pair] = /([xs]) of pair (\d) sank/.exec(reason) ?? [];
      return letter ? iterates.at(-1)[letter][pair - 1] / iterates[0][letter][pair - 1] : [];
    });
    expect(sunk.length).toBeGreaterThan(0);
    expect(Math.max(...sunk)).toBeLessThan(0.01);
  });

  it("names what diverged when both sides are infeasible", () => {
    const keys = "lp=max u+v;u-v<=-1;v-u<=-1;u,v>=0&infeasible=1&sigma=1&schedule=fixed";
    const { outcome, reason, iterates } = runOf(solved(keys), "dual-affine");
    expect(outcome).toBe("diverged");
    expect(reason).toContain("the slacks of pairs 3 and 4 grew");
    expect(iterates.at(-1).x[2]).toBeGreaterThan(1e7);
  });

  it("counts the pivots of simplex as pivots", () => {
    expect(reasonOf("limit=1&compare=simplex", "simplex")).toBe("It had not converged after 1 pivot.");
  });

  it("is kept back until the last step is revealed", () => {
    const run = runOf(solved("steps=common"), "primal-affine");
    expect(outcomeInBrief(run, stepsOf(run) - 1)).toBe("under way");
    expect(outcomeInBrief(run, stepsOf(run))).toMatch(/^stalled at/);
  });
});

describe("an infeasible iterate", () => {
  const outside = "infeasible=1&start=10,10&slacks=1&multipliers=1,1,1,1,1,0.01&steps=wide";

  it.each([outside, "lp=max u;u<=1;u>=2&infeasible=1"])("is not near the path, nor only centred, with %s", (keys) => {
    const solution = solved(`${keys}&compare=predictor-corrector`);
    const told = solution.runs.flatMap((run) =>
      run.iterates.flatMap(({ step, residuals }, k) =>
        step?.kind && residuals.primal > 0 ? stepSentence(solution, run, k) : [],
      ),
    );
    expect(told.length).toBeGreaterThan(1);
    expect(told.join(" ")).not.toMatch(/the path|only centres/);
  });

  it("has xᵗs and no gap in its tooltip, and is not only centred in This step", () => {
    const { runs, scenario } = solved(outside);
    const [first] = runs[0].iterates;
    expect(describeIterate(runs[0], 0).at(-1)).toBe("objective 50, xᵗs 5.01");
    expect(targetInWords(first, first.step, 1, scenario)).toContain("so this step centres");
  });
});

it("This step words a single pair, and a target of zero", () => {
  const told = (keys, k, last) => {
    const solution = solved(keys);
    const iterate = runOf(solution, "primal-dual").iterates[k];
    return targetInWords(iterate, iterate.step, last, solution.scenario);
  };
  expect(told("lp=min u;u>=1&schedule=short", 0, 1)).toContain("on 1 pair aim");
  expect(told("sigma=0&schedule=inner", 3, 0)).toBe("No positive xs is near μ = 0, so the target stays.");
});

describe("the notes on the start", () => {
  it("do not call slacks wrong that are right, or that nothing reads", () => {
    const square = "lp=max u+v;0<=u<=2;0<=v<=2&start=1,1";
    expect(notesOf(solved(`${square}&slacks=1`))).toEqual([]);
    expect(notesOf(solved(`${square}&slacks=2`))).toHaveLength(1);
    expect(notesOf(solved(`${square}&slacks=1,1`))).toHaveLength(1);
    expect(solved(`${POINT}&infeasible=1&slacks=1`).startingPoint.replaced).toEqual([]);
  });

  it.each(RIVAL_IDS)("say that the start was moved for %s just if it was", (method) => {
    const solution = solved(`infeasible=1&start=10,10&compare=${method}`);
    const moved = String(runOf(solution, method).iterates[0].point) !== "10,10" && !methodOf(method).walksEdges;
    expect(notesOf(solution)).toEqual(moved ? [`The start was moved inside for ${methodOf(method).name}.`] : []);
  });
});

it("the short-step bound is not claimed for a φ that breaks it", () => {
  const solution = solved("schedule=short&start=path&phi=t^2-t");
  const { guide, series, key } = gap.plot({ solution, runs: solution.runs, method: "custom", upTo: Infinity });
  const breaks = series.map(({ values }) => values.some((value, k) => value > 1.001 * guide.values[k]));
  expect(breaks).toEqual([false, false, false, true]);
  expect(key[0].text).toContain("of g, f and h");
});
