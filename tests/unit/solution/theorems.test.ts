import { expect, test } from "vitest";
import { DEFAULT_SCENARIO } from "../../../src/scenario/scenario";
import { iterationsAt } from "../../../src/solution/iteration";
import { agree, stepInPaperForm } from "../../../src/solution/theorems";
import { paperForm } from "../../../src/solution/paperForm";
import { textbookForm } from "../../../src/solution/working/textbookForm";
import { lengthsInWords, ratioTests } from "../../../src/words/lengths";
import { randomPolygon, runOf, solveLink, solveProgram, solveText } from "../../support/programs";
import { seeded } from "../../support/random";

function everyStep(solution) {
  const paper = paperForm(textbookForm(solution.analysis, solution.scenario.side));
  return solution.runs.flatMap(({ method, iterates }) =>
    iterates.slice(0, -1).map((_, k) => {
      const iteration = iterationsAt(solution, k).find((each) => each.method === method);
      return { where: `${method}, step ${k}`, ...stepInPaperForm(solution, paper, iteration) };
    }),
  );
}

test.each(["primal", "dual"])("every entry of the formulas has Newton's five digits to the end, side=%s", (side) => {
  const steps = everyStep(solveLink(`#start=4,0.5&mu0=10&side=${side}&v=1`));
  expect(steps.length).toBeGreaterThan(45);
  for (const { where, newton, closed } of steps)
    for (const key of ["dx", "dy", "ds"])
      newton[key].forEach((value, i) => expect(Math.abs(closed[key][i] / value - 1), where).toBeLessThan(1e-6));
});

test.each(["primal", "dual"])("they agree on other problems too, side=%s", (side) => {
  const random = seeded(7);
  const solutions = [
    solveText("max x + y; x <= 1; y <= 1; x + y <= 2; x, y >= 0", { side }),
    solveText("max x + y; x + y <= 4; x <= 3; x, y >= 0", { side }),
    solveText("max x + 2y + 3z; x + y + z = 4; z <= 3; x, y, z >= 0", { side }),
    solveText("min a - 2b + 2c; -a - b - c = -6; a - b + 2c = 3; 2b - c = 3; a, b, c >= 0", { side }),
    ...random.list(10, () => solveProgram(randomPolygon(random), { side })),
  ];
  const failed = solutions.flatMap((solution, k) =>
    everyStep(solution)
      .filter((step) => !agree(step))
      .map(({ where, differences }) => [k, where, JSON.stringify(differences)].join()),
  );
  expect(failed).toEqual([]);
});

test("a length is put down to θ only if it is θ", () => {
  const said = (steps, k) => {
    const solution = solveLink(`#start=0.5,3.9&mu0=10&steps=${steps}&v=1`);
    const { x, s, step } = runOf(solution, "primal-affine").iterates[k];
    return lengthsInWords(ratioTests(x, s, step), { ...solution.scenario, nameOf: (letter, pair) => letter + pair });
  };
  expect(said("common", 3)).toEqual([
    expect.stringMatching(/^The length in x is 9\.7064×10⁻⁴, that of s, since the two share one length/),
    expect.stringMatching(/^The length in s is 9\.7064×10⁻⁴, τ of the way .* s4 would reach 0/),
  ]);
  expect(said("separate", 12)).toEqual([
    expect.stringContaining("τ of the way"),
    "The length in s is 1, all that θ allows.",
  ]);
});

test.each([
  ["mu/x - s", "primal-affine"],
  ["3*(s - mu/x)", "primal-affine"],
  ["(mu - x*s)/s", "dual-affine"],
  ["x*s/mu - 1", "primal-dual"],
  ["log(mu/(x*s))", undefined],
])("the theorems take φ = %s for %s", (phi, like) => {
  const [first] = everyStep(solveText(DEFAULT_SCENARIO.lp, { phi })).filter(({ where }) => where.startsWith("custom"));
  expect([first.like, agree(first)]).toEqual([like, like !== undefined]);
});
