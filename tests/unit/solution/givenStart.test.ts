import { describe, expect, it } from "vitest";
import { aimingAt, choosingLength, choosingTarget } from "../../../src/scenario/wording";
import { givenFor, giving, startVectors } from "../../../src/solution/givenStart";
import { solve } from "../../../src/solution/solve";
import { misfitNote, statementOf } from "../../../src/ui/givens/statement";
import { runOf, solveText } from "../../support/programs";

const STANDARD = "min 3x2-x3+4x4;x1+2x2+x3+3x4=7;2x1+x2+3x3+x4=7;x1,x2,x3,x4>=0";
const vectorOf = (solution, name) => startVectors(solution).find(({ letter, part }) => (letter ?? part) === name);
const changed = (solution, change) => solve({ ...solution.scenario, ...change });
const give = (solution, given) =>
  Object.entries(given).reduce(
    (now, [name, values]) => changed(now, giving(now.analysis, now.scenario, vectorOf(now, name), values)),
    solution,
  );

describe("giving a start", () => {
  it("takes y alone, and stays feasible", () => {
    const solution = give(solveText(STANDARD), { x: [1, 1, 1, 1], y: [1, -1] });
    expect(solution.scenario.infeasible).toBe(false);
    expect(vectorOf(solution, "s").used).toEqual([1, 2, 1, 2]);
    expect(misfitNote(solution, "primal-dual", "x,y,s")).toBe(null);
  });

  it("takes s by variable, in whatever order the signs were typed", () => {
    const solution = give(solveText(STANDARD.replace("x1,x2,x3,x4", "x2,x3,x4,x1")), { s: [1, 2, 1, 2] });
    expect(solution.scenario).toMatchObject({ multipliers: [2, 1, 2, 1], infeasible: false });
    expect(givenFor(vectorOf(solution, "s"), solution.scenario)).toEqual([1, 2, 1, 2]);
  });

  it.each([
    [{ x: [2, 1, 1, 1] }, "the primal side: Ax ≠ b."],
    [{ y: [0, 0], s: [1, 2, 1, 2] }, "the dual side: Aᵗy + s ≠ c."],
    [{ x: [2, 1, 1, 1], s: [1, 1, 1, 1] }, "both sides"],
  ])("keeps %j, names the side, and is feasible again once that is taken back", (given, side) => {
    const solution = give(solveText(STANDARD), given);
    expect(misfitNote(solution, "primal-dual", "x,y,s")).toContain(side);
    for (const [name, values] of Object.entries(given)) expect(vectorOf(solution, name).used).toEqual(values);
    const emptied = give(solution, Object.fromEntries(Object.keys(given).map((name) => [name, null])));
    expect(emptied.scenario).toEqual(solveText(STANDARD).scenario);
  });

  it("starts the runs where there is no optimum, or only one point", () => {
    for (const lp of ["min -x1;x1-x2=1;x1,x2>=0", "min x1;x1=2;x2=3;x1,x2>=0"]) {
      const solution = solveText(lp);
      expect(runOf(give(solution, { x: [1, 1], s: [1, 1] }), "primal-dual").iterates.length).toBeGreaterThan(1);
    }
  });
});

describe("an exercise's wording", () => {
  const given = give(solveText(STANDARD), { x: [1, 1, 1, 1], y: [1, -1] });
  const steps = (change) => runOf(changed(given, change), "primal-dual").iterates.map(({ step }) => step);

  it("aims first at a given μ, whatever follows", () => {
    const targets = (change) => [0, 1].map((k) => steps(change)[k].mu);
    expect(targets(choosingTarget("fixed", given.scenario, 2))).toEqual([2, 2]);
    expect(targets(aimingAt(2, 0.25))).toEqual([2, 0.5]);
  });

  it("takes the book's letters", () => {
    expect(statementOf(given, "primal-dual", "x,λ,s")).toContain("λ = (1, −1)");
  });

  it("leaves no fixed θ behind as a cap", () => {
    const fixed = { ...given.scenario, ...choosingLength("theta", given.scenario) };
    expect([steps(fixed)[0].stepX, steps(choosingLength("common", fixed))[0].stepX]).toEqual([0.5, 1]);
  });

  it.each([
    [{}, "primal-dual", "x = e, y = (1, −1) · μ = 0.3 × mean xs · τ = 0.9"],
    [{ mu0: 2, steps: "full" }, "primal-dual", "x = e, y = (1, −1) · μ = 0.3 × mean xs, not μ₀ · the full step"],
    [aimingAt(2, 1 / 3), "dual-affine", "x = e, y = (1, −1) · μ = 2, then × 1/3 · τ = 0.9"],
    [{ compare: ["dikin"], tau: 0.5 }, "dikin", "x = e · τ = 0.5"],
  ])("is stated in a line: %j", (change, method, line) => {
    expect(statementOf(changed(given, change), method, "x,y,s")).toBe(line);
  });
});
