import { renderToString } from "katex";
import { describe, expect, it } from "vitest";
import { isFinished, mark } from "../../../src/solution/check/marking";
import { ownStepOf } from "../../../src/solution/check/ownStep";
import { canBeChecked, questionOf } from "../../../src/solution/check/question";
import { readAnswer } from "../../../src/solution/check/readAnswer";
import { currentMu } from "../../../src/solution/currentMu";
import { withheld } from "../../../src/solution/withheld";
import { writtenNumbers } from "../../../src/solution/working/written";
import { randomAwkwardProgram, runOf, solveLink, solveProgram } from "../../support/programs";
import { seeded } from "../../support/random";

// Δy = (32/5, 46/5), Δx = (47/5, 14/5, 37/5, 51/5), Δs = −Δx, α_x = 1 and α_s = 33/340.
const HOMEWORK =
  "#lp=min -2x1+x2;x1-x2+x3=15;x2+x4=15;x1,x2,x3,x4>=0&start=1,1,1,1&multipliers=1&y=0&infeasible=1&sigma=1&tau=0.99&compare=simplex,dikin&v=1";
const solution = solveLink(HOMEWORK);
const question = questionOf(solution, runOf(solution, "primal-dual"), 0);
const markOf = (id, text) => mark(question, { [id]: text })[id];

describe("reading", () => {
  it.each([
    "32/5, 46/5",
    "(6.4, 9.2)ᵗ",
    "6,4; 9,2",
    "6,4 9,2",
    "Δy = [6.4 9.2]'",
    "Δy ≈ (6.40, 9.20)",
    "6.4\t9.2",
    "[[6.4], [9.2]]",
    "array([6.4, 9.2])",
    "{32/5, 46/5}",
    "\\begin{pmatrix}\\frac{32}{5}\\\\\\frac{46}{5}\\end{pmatrix}",
    "(32/5, 46/5) = (6.4, 9.2)",
  ])("takes %s", (text) => expect(markOf("dy", text).verdict).toBe("right"));

  it.each([
    ["6.4", "Needs 2 numbers, but has 1."],
    ["1 2 3", "Needs 2 numbers, but has 3."],
    ["6.4, nine", "“nine” is not a number."],
    ["1/0, 2", "“1/0” is not a number."],
    ["6.4,, 9.2", "A number is missing."],
  ])("gives %s a message, and no cross", (text, says) =>
    expect(markOf("dy", text)).toEqual({ verdict: "unread", says }),
  );

  it("takes a matrix row by row, and 0 or e for a whole vector", () => {
    const typed = { "normal-matrix": "[[3, -1], [-1, 2]]", "centring-residual": "0", scaling: "e" };
    expect(Object.values(mark(question, typed)).map(({ verdict }) => verdict)).toEqual(["right", "right", "right"]);
  });

  it("knows the worth of the last digit", () => {
    const units = readAnswer("2.50 120 1/3 1.2e-3 7", 5).map(({ unit }) => unit);
    [0.01, 10, 0, 1e-4, 1].forEach((unit, j) => expect(units[j]).toBeCloseTo(unit, 12));
  });
});

it.each([
  ["33/340", "right"],
  ["0,097", "right"],
  ["0.0971", "right"],
  ["0.0970", "right"],
  ["9.7e-2", "right"],
  ["9.7×10⁻²", "right"],
  ["9.7*10^(-2)", "right"],
  ["0.1", "unsure"],
  ["0.09", "unsure"],
  ["0.080", "wrong"],
  ["0.0972", "wrong"],
  ["0.5", "wrong"],
  ["0.2", "wrong"],
  ["33/341", "wrong"],
  ["5/51", "wrong"],
])("marks the length %s as %s", (text, verdict) => expect(markOf("length-s", text).verdict).toBe(verdict));

it("points to the entry whose sign or size is off", () => {
  expect(markOf("dx", "9.4 -2.8 7.4 10.2").says).toBe("A sign: look at entry 2 again.");
  expect(markOf("dx", "9.4 2.8 5 10.2").says).toBe("Not right: look at entry 3 again.");
});

it("is finished by the new iterate, once nothing above it is wrong", () => {
  const last = { "next-x": "10.4 3.8 8.4 11.2", "next-s": "0.088 0.73 0.28 0.01" };
  expect(isFinished(question, mark(question, last), [])).toBe(true);
  expect(isFinished(question, mark(question, { "next-x": last["next-x"] }), [])).toBe(false);
  expect(isFinished(question, mark(question, { ...last, mu: "2" }), [])).toBe(false);
  expect(isFinished(question, mark(question, { ...last, mu: "2" }), ["mu"])).toBe(true);
});

it("draws the student's own numbers, and says what the picture shows", () => {
  const own = (typed) => ownStepOf(question, mark(question, typed));
  expect(own({})).toEqual({ full: {}, taken: {} });
  expect(own({ "next-x": "-1 2 3 4" })).toMatchObject({
    taken: { point: [-1, 2, 3, 4] },
    fault: { says: "Your step leaves the region: x₁ is negative." },
  });
  const ds = "-9.4 -2.8 -7.4 -10.2";
  expect(own({ dx: "9.4 2.8 5 10.2", ds }).fault.says).toBe("Your full step misses Newton’s line for pair 3.");
  expect(own({ dx: "9.4 2.8 7.4 10.2", ds }).fault).toBeUndefined();
});

it("takes any Δy that solves the system where a row is repeated", () => {
  const twice = solveLink(HOMEWORK.replace("x2+x4=15;", "x2+x4=15;2x2+2x4=30;"));
  const asked = questionOf(twice, runOf(twice, "primal-dual"), 0);
  const verdicts = ["6.4 9.2 0", "6.4 0 4.6", "6.4 9.2 1"].map((dy) => mark(asked, { dy }).dy.verdict);
  expect(verdicts).toEqual(["right", "right", "wrong"]);
});

it("says why a step cannot be checked", () => {
  const run = runOf(solution, "primal-dual");
  expect(questionOf(solution, runOf(solution, "simplex"), 0)).toMatch(/^Simplex’s steps cannot be checked/);
  expect(questionOf(solution, run, run.iterates.length - 1)).toMatch(/^The run ends here/);
});

it("keeps the step, its target and its estimates from the page", () => {
  for (const method of ["primal-dual", "dikin"]) {
    const known = withheld(solution, runOf(solution, method), 1);
    const [{ iterates }] = known.runs;
    expect(known.runs).toHaveLength(1);
    expect(iterates.map(({ step }) => Boolean(step))).toEqual([true, false]);
    expect(currentMu(known, { hide: [], method, step: 1, mu: null })).toBeUndefined();
    expect(iterates[1].s.some(Boolean)).toBe(method !== "dikin");
  }
});

it("repeats the working by its rules, and takes the page's own answers as right, on awkward problems", () => {
  const random = seeded(21);
  let asked = 0;
  for (let trial = 0; trial < 60; trial++) {
    const settings = {
      side: random.pick(["primal", "dual"]),
      infeasible: random.chance(0.4),
      schedule: random.pick(["gap", "fixed", "short", "inner"]),
      steps: random.pick(["separate", "common", "wide", "full"]),
      theta: random.pick([1, 0.7]),
      phi: "sqrt(mu) - sqrt(x s)",
      compare: ["affine-scaling", "dikin"],
      limit: 12,
    };
    const solved = solveProgram(randomAwkwardProgram(random), settings);
    for (const run of solved.runs.filter(({ method }) => canBeChecked(method))) {
      for (const index of [0, random.whole(1, 11)].filter((k) => run.iterates[k]?.step)) {
        const each = questionOf(solved, run, index, random.pick(["x,y,s", "x,λ,s", "x,y,z"]));
        const where = `${trial} ${run.method} ${index}`;
        const size = Math.max(1, ...Object.values(each.exact).flat().filter(Number.isFinite).map(Math.abs));
        // With rows that follow from others, y is not unique.
        if (index === 0 && !each.form.rows.some(({ idle }) => idle))
          for (const [id, drift] of Object.entries(each.drift))
            expect(Math.max(0, ...drift.map(Math.abs)), `${where} ${id}`).toBeLessThan(1e-7 * size);
        const typed = each.blanks.map(({ line }) => [line.id, writtenNumbers(line, trial % 2 === 0)[0].join("; ")]);
        const marks = mark(each, Object.fromEntries(typed));
        expect(isFinished(each, marks, []), `${where} ${JSON.stringify([typed, marks])}`).toBe(true);
        for (const { line, hint } of each.blanks) {
          expect(hint.formulas.length > 0 || hint.words, `${where} ${line.id}`).toBeTruthy();
          if (trial < 10) hint.formulas.forEach((tex) => renderToString(tex));
        }
        asked++;
      }
    }
  }
  expect(asked).toBeGreaterThan(120);
});
