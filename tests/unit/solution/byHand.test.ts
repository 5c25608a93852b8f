import { expect, test } from "vitest";
import { iterationsAt } from "../../../src/solution/iteration";
import { agree, sharedDigits, stepInPaperForm } from "../../../src/solution/theorems";
import { paperForm } from "../../../src/solution/paperForm";
import { textbookForm } from "../../../src/solution/working/textbookForm";
import { PHI_PRESETS } from "../../../src/teaching/phiPresets";
import { targetInWords } from "../../../src/solution/working/target";
import { relativeError, runOf, solveLink } from "../../support/programs";

test.each(["start=10,10&infeasible=1", "sigma=0", "start=4,0.1&steps=wide&gamma=0.3", "schedule=inner"])(
  "formula 1.3 holds at every feasible iterate of %s",
  (link) => {
    const solution = solveLink(`#${link}&v=1`);
    const paper = paperForm(textbookForm(solution.analysis, "primal"));
    const steps = runOf(solution, "primal-dual").iterates.map((_, k) =>
      stepInPaperForm(solution, paper, iterationsAt(solution, k)[1]),
    );
    const feasible = steps.filter((step) => step?.feasible);
    expect(feasible.length).toBeGreaterThan(5);
    expect(feasible.filter((step) => !agree(step))).toEqual([]);
  },
);

test("an entry is printed only to the digits that the two evaluations share", () => {
  expect([sharedDigits(0, 0), sharedDigits(1, 1 + 1e-9), sharedDigits(1, 1.002), sharedDigits(1e-30, -1e-31)]).toEqual([
    5, 5, 2, 0,
  ]);
});

test.each([
  ["sigma=0.5", "μ = σm = 0.5 × 11.386 = 5.6931"],
  ["sigma=0.5&schedule=fixed", "σ times the one before, or μ₀ at first: 0.5 × 10 = 5"],
  ["sigma=1&schedule=fixed", "The target is given: μ = 10"],
  ["schedule=short", "(1 − 0.4/√6) × m = 9.5269"],
  ["schedule=inner", "above β = 0.4, so the target stays"],
  ["schedule=inner&beta=0.9&start=path&sigma=0.5", "within β = 0.9, so the target becomes σμ = 0.5 × 10 = 5"],
  ["steps=wide&gamma=0.5", "only centres: the target is μ = m = 11.386"],
])("the first target under %s", (link, words) => {
  const solution = solveLink(`#${link.includes("start") ? "" : "start=4,0.5&"}mu0=10&${link}&v=1`);
  const [first] = solution.runs[1].iterates;
  expect(targetInWords(first, first.step, 10, solution.scenario)).toContain(words);
});

test.each(PHI_PRESETS)("the direction $name reaches the optimum", ({ formula }) => {
  for (const start of ["", "start=4,0.5&mu0=10&"]) {
    const { outcome, iterates } = runOf(solveLink(`#${start}phi=${encodeURIComponent(formula)}&v=1`), "custom");
    expect(outcome).toBe("converged");
    expect(relativeError(iterates.at(-1).point, [7, 5])).toBeLessThan(1e-6);
  }
});
