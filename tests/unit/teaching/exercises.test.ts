import { createHash } from "node:crypto";
import { describe, expect, it } from "vitest";
import { openInput } from "../../../src/cli/openInput";
import { reportOf } from "../../../src/exports/report";
import { simpleFraction } from "../../../src/problem/numbers";
import { readLink, writeLink } from "../../../src/scenario/link/link";
import { solve } from "../../../src/solution/solve";
import { notesOf } from "../../../src/solution/summary";
import { workingOf } from "../../../src/solution/working/working";
import { exerciseOf, isUnchanged, scenarioOf } from "../../../src/teaching/exercises/exercise";
import { simpleFirstStep } from "../../../src/teaching/exercises/firstStep";
import { valueOf } from "../../../src/teaching/exercises/fraction";
import { KIND_IDS, KINDS } from "../../../src/teaching/exercises/kinds/list";
import { questionTextOf } from "../../../src/teaching/exercises/question";
import { foldSeed } from "../../../src/teaching/exercises/seed";
import { withExercise } from "../../../src/teaching/exercises/spellOut";
import { faultOf, setupOf } from "../../../src/teaching/lecture/lecture";
import samples from "../../fixtures/links/exercises.json";
import { runOf } from "../../support/programs";

const opened = (link) => withExercise(readLink(link));
const givens = ({ A, b, c, x, tau, dual }) => JSON.stringify([A, b, c, x, tau, dual?.y, dual?.s, dual?.sigma]);
const SEEDS = Array.from({ length: 200 }, (_, k) => String(2200 + k));
/** Of the givens for all those seeds. Like the sample links, these are never edited. */
const DIGESTS = {
  "primal-dual": "bb5c8db459d6efbf",
  "primal-affine": "97b76ab45e053cb0",
  "dual-affine": "6725997ebcef12fb",
  infeasible: "cd8d2d68b1f14572",
  "affine-scaling": "f6439af0301896e8",
};

describe.each(KIND_IDS)("200 seeds of %s", (kind) => {
  it("give an optimum, simple fractions, and different exercises that never change", () => {
    let draws = 0;
    const { draw, method } = KINDS[kind];
    KINDS[kind].draw = (random) => (draws++, draw(random));
    const exercises = SEEDS.map((seed) => exerciseOf(kind, seed));
    KINDS[kind].draw = draw;
    // The draws stand for the time, which would depend on the machine.
    expect(draws / SEEDS.length).toBeLessThan(5000);
    expect(new Set(exercises.map((each) => scenarioOf(each).lp)).size).toBeGreaterThanOrEqual(190);
    expect
      .soft(createHash("sha256").update(exercises.map(givens).join()).digest("hex").slice(0, 16))
      .toBe(DIGESTS[kind]);

    for (const exercise of exercises) {
      const solution = solve(scenarioOf(exercise));
      const run = runOf(solution, method);
      expect(solution.analysis.answer.kind).toBe("point");
      expect(solution.analysis.region.axes).toHaveLength(2);
      expect([run.outcome, ...notesOf(solution)]).toEqual(["converged"]);
      expect(solution.startingPoint.misfit).toEqual({ primal: kind === "infeasible", dual: kind === "infeasible" });

      const lines = workingOf(solution, run, 0).stages.flatMap((stage) => stage.lines);
      const worked = (id) => [lines.find((line) => line.id === id).value].flatMap((each) => each.values ?? each.value);
      const { mu, dx, dy, ds } = simpleFirstStep(KINDS[kind], exercise);
      const exact = exercise.dual ? { mu: [mu], dx, dy, ds } : { dx, y: dy, s: ds };
      for (const [id, fractions] of Object.entries(exact)) {
        expect(worked(id)).toEqual(fractions.map((each) => expect.closeTo(valueOf(each), 10)));
        for (const value of worked(id)) expect(simpleFraction(value, 20, 1e-12)).not.toBeNull();
      }
    }
  }, 60_000);
});

describe("a seed", () => {
  it.each(samples)("gives what it always has: $link", ({ link, scenario, method }) => {
    expect(opened(link)).toMatchObject({ scenario, view: { method, check: true, tab: "step" }, notes: [] });
  });

  it.each([
    ["josé núñez", [" José\u00a0 NÚÑEZ\t", "Jose\u0301 Nu\u0301n\u0303ez", "\ufeffjosé núñez\u200b"]],
    ["o'brien-lee", ["O’Brien‑Lee", "O´BRIEN–LEE"]],
    ["2207", ["２２０７"]],
    ["strauss", ["Strauß", "STRAUẞ"]],
    ["ismail isik", ["İsmail Isık"]],
    ["οδος", ["ΟΔΟΣ", "οδοσ"]],
  ])("is %s however it is typed", (folded, spellings) => {
    for (const spelling of spellings) {
      expect(foldSeed(spelling)).toBe(folded);
      expect(givens(exerciseOf("infeasible", spelling))).toBe(givens(exerciseOf("infeasible", folded)));
    }
  });

  it("is text, whose zeros and accents count", () => {
    const seeds = ["7", "007", "7.0", "jose", "josé", "李明", "😀"];
    expect(new Set(seeds.map((seed) => givens(exerciseOf("infeasible", seed)))).size).toBe(seeds.length);
  });
});

describe("an exercise's link", () => {
  const LINK = "#exercise=primal-dual&seed=2207&v=1";

  it("is spelled out in the report, and opens the same from there", () => {
    const { scenario, view } = opened(LINK);
    const report = reportOf(solve(scenario), view);
    const again = readLink(report.link);
    expect(again.view).toEqual(view);
    expect(isUnchanged(exerciseOf("primal-dual", "2207"), again.scenario)).toBe(true);
    expect(reportOf(solve(again.scenario)).runs).toEqual(report.runs);
  });

  it("yields to its other keys, and keeps a setting that was put back to its default", () => {
    const { scenario, view } = opened(LINK.replace("&v", "&sigma=0.3&check=0&v"));
    expect([scenario.sigma, view.check]).toEqual([0.3, false]);
    expect(opened(writeLink(scenario, view))).toMatchObject({ scenario, view });
    expect(isUnchanged(exerciseOf("primal-dual", "2207"), scenario)).toBe(false);
  });

  it("tells no seed from the seed 1, also when it is written again", () => {
    for (const link of ["#exercise=infeasible&v=1", "#seed=1&exercise=infeasible&v=1"]) {
      const { scenario, view } = readLink(link);
      expect(writeLink(scenario, view)).toBe(link);
    }
    expect(opened("#exercise=infeasible&seed=%20&v=1").view.check).toBe(false);
  });

  it("is a lecture's scene, and names the kinds if it has none of them", () => {
    expect(setupOf({ link: LINK })).toEqual(opened(LINK));
    const scenes = [{ title: "", link: "#exercise=simplex&seed=1&v=1" }];
    expect(faultOf({ scenes }, 0)).toMatch(/no exercise “simplex”.*primal-dual/);
  });

  it("takes its kind and seed from the command's flags, and needs a seed there", async () => {
    const { scenario, view } = opened(LINK);
    const other = opened("#exercise=primal-dual&seed=5&v=1").scenario;
    expect((await openInput(undefined, { exercise: "primal-dual", seed: "2207" })).scenario).toEqual(scenario);
    expect((await openInput(writeLink(scenario, view), { seed: "5" })).scenario).toEqual(other);
    await expect(openInput("#exercise=primal-dual&v=1", {})).rejects.toThrow(/--seed/);
  });
});

it("words the question in the book's letters", () => {
  const { problem, task, asks } = questionTextOf(exerciseOf("primal-dual", "2207"), "x,λ,s");
  expect(problem).toBe("Minimise $−3x₁ − 9x₂$ subject to $3x₁ + 2x₂ + x₃ = 18$, $−x₁ + 3x₂ + x₄ = 9$ and $x ≥ 0$.");
  expect(task).toContain("from $x = (3, 3, 3, 3)$, $λ = (−2, −2)$, $s = (1, 1, 2, 2)$");
  expect(asks).toContain("$Δλ$");
});
