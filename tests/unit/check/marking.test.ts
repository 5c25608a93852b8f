import { describe, expect, it } from "vitest";
import { isFinished, mark } from "../../../src/solution/check/marking";
import { questionOf } from "../../../src/solution/check/question";
import { solve } from "../../../src/solution/solve";
import { exerciseOf, scenarioOf } from "../../../src/teaching/exercises/exercise";
import { KINDS } from "../../../src/teaching/exercises/kinds/list";
import { runOf, solveLink } from "../../support/programs";
import { HANDS, workByHand } from "../../support/student";

const SEEDS = Number(process.env.SEEDS ?? 8);

const casesOf = (kind, method = KINDS[kind].method) =>
  Array.from({ length: SEEDS }, (_, seed) => {
    const exercise = exerciseOf(kind, String(seed));
    const scenario = scenarioOf(exercise);
    const solution = solve({ ...scenario, compare: method === "dikin" ? [method] : scenario.compare });
    const givens = { ...exercise, ...exercise.dual, method, sigma: scenario.sigma, tau: scenario.tau };
    const step = (index) => questionOf(solution, runOf(solution, method), index);
    return { name: `${kind} ${seed}`, givens, question: step(0), step };
  });
const CASES = [
  ...Object.keys(KINDS).map((kind) => [kind, casesOf(kind)]),
  ["dikin", casesOf("affine-scaling", "dikin")],
];

/** How much of the paper is typed in. */
const FILLINGS = {
  "every line": () => true,
  "the main lines": ({ minor }) => !minor,
  "the last lines": ({ line }) => line.id.startsWith("next"),
};
const filled = (question, texts, filling) =>
  Object.fromEntries(question.blanks.filter(FILLINGS[filling]).map(({ line }) => [line.id, texts[line.id]]));
const verdictsOf = (marks) => Object.values(marks).map(({ verdict }) => verdict);
const firstFault = (marks) => JSON.stringify(Object.entries(marks).find(([, { verdict }]) => verdict === "wrong"));
/** Rounding, or the slip, has made the matrix singular or left no ratio. */
const brokeDown = (texts) => /NaN|Infinity/.test(Object.values(texts).join());
const numbersIn = (text) => text.split(",").map(Number);

const ROUGH = {
  "2 digits": HANDS.rounded(2),
  "3 digits": HANDS.rounded(3),
  "4 digits": HANDS.rounded(4),
  "3 digits, cut off": HANDS.truncated(3),
  "2 digits, cut off": HANDS.truncated(2),
  "2 places": HANDS.places(2),
  "3 places": HANDS.places(3),
};

describe.each(CASES)("%s", { timeout: 120_000 }, (_, cases) => {
  it("takes exact working, and each exact line rounded or cut off, as right", () => {
    for (const { name, givens, question } of cases) {
      const exact = workByHand(givens);
      for (const hand of [HANDS.rounded(7), HANDS.rounded(2), HANDS.truncated(2), HANDS.rounded(5)]) {
        const texts = Object.fromEntries(
          Object.entries(exact).map(([id, text]) => [
            id,
            numbersIn(text)
              .map((value) => hand(Number(value.toPrecision(12))))
              .join(", "),
          ]),
        );
        for (const filling of Object.keys(FILLINGS)) {
          const marks = mark(question, filled(question, texts, filling));
          expect(
            isFinished(question, marks, []),
            `${name}, ${filling}: ${JSON.stringify(Object.entries(marks).find(([, { verdict }]) => verdict !== "right"))}`,
          ).toBe(true);
        }
      }
    }
  });

  it("never marks a line wrong for rounding that was carried forward", () => {
    const faults = [];
    for (const { name, givens, question } of cases) {
      for (const [how, hand] of Object.entries(ROUGH)) {
        const texts = workByHand(givens, hand);
        if (brokeDown(texts)) continue;
        for (const filling of Object.keys(FILLINGS)) {
          const marks = mark(question, filled(question, texts, filling));
          const mustFinish = how.includes("digits") && filling === "every line";
          if (verdictsOf(marks).includes("wrong") || (mustFinish && !isFinished(question, marks, [])))
            faults.push(`${name}, ${how}, ${filling}: ${firstFault(marks)}`);
        }
      }
    }
    expect(faults).toEqual([]);
  });

  it("lets the next step start from the student's own rounded iterate", () => {
    for (const { name, givens, step } of cases) {
      const first = workByHand(givens, HANDS.rounded(3));
      const ends = ["x", "y", "s"].filter((letter) => first[`next-${letter}`]);
      const start = Object.fromEntries(ends.map((letter) => [letter, numbersIn(first[`next-${letter}`])]));
      const question = step(1);
      const texts = workByHand({ ...givens, ...start }, HANDS.rounded(3));
      if (brokeDown(texts)) continue;
      for (const filling of Object.keys(FILLINGS))
        expect(
          firstFault(mark(question, filled(question, texts, filling), start)),
          `${name}, ${filling}`,
        ).toBeUndefined();
    }
  });

  it("names each usual slip at its first line, and lets the later lines follow", () => {
    const faults = [];
    const seen = new Set();
    for (const { name, givens, question } of cases) {
      const others = ["primal-dual", "primal-affine", "dual-affine"].filter((method) => method !== givens.method);
      const slips = givens.s
        ? [
            ...["dy", "ds", "dx"].map((sign) => ({ sign })),
            ...[{ sigma: true }, { tau: true }, { ratio: true }, { lengths: true }],
            ...[{ residual: "primal" }, { residual: "dual" }, ...others.map((method) => ({ method }))],
          ]
        : [{ sign: "s" }, { sign: "dx" }, { tau: true }, { ratio: true }, { method: true }];
      const right = workByHand(givens);
      for (const slip of slips) {
        const [kind] = Object.keys(slip);
        const texts = workByHand(givens, HANDS.rounded(6), slip);
        const differs = (id) =>
          numbersIn(texts[id]).some((value, j) => Math.abs(value - numbersIn(right[id])[j]) > 1e-3);
        for (const filling of Object.keys(FILLINGS)) {
          const typed = filled(question, texts, filling);
          const first = Object.keys(typed).find(differs);
          if (!first || brokeDown(texts)) continue;
          const marks = mark(question, typed);
          const wrong = Object.keys(marks).filter((id) => marks[id].verdict === "wrong");
          seen.add(kind);
          const isAlone = wrong.length === 1 || kind === "ratio";
          if (wrong[0] !== first || !marks[first].slips?.includes(kind) || !isAlone)
            faults.push(
              `${name}, ${JSON.stringify(slip)}, ${filling}: ${first} ${marks[first].verdict} ${marks[first].slips}; ${wrong}`,
            );
        }
      }
    }
    expect(faults).toEqual([]);
    expect(seen.size).toBeGreaterThanOrEqual(3);
  });

  it("does not let a number pass that is out by a twentieth", () => {
    for (const { name, givens, question } of cases) {
      const right = workByHand(givens);
      for (const { line } of question.blanks.filter(({ minor }) => !minor)) {
        const text = numbersIn(right[line.id]).map((value) => (1.05 * value).toPrecision(4));
        expect(mark(question, { [line.id]: text.join(" ") })[line.id].verdict, `${name}, ${line.id}`).not.toBe("right");
      }
    }
  });
});

it("lets a line follow from a wrong one that was written rounded, and carried forward unrounded", () => {
  const solution = solve(scenarioOf(exerciseOf("primal-dual", "739921")));
  const question = questionOf(solution, runOf(solution, "primal-dual"), 0);
  const verdicts = (ds) => verdictsOf(mark(question, { dy: "-1.2, -0.267", ds }));
  expect(verdicts("1.867, 2, 1.2, 0.267")).toEqual(["wrong", "follows"]);
  expect(verdicts("1.877, 2, 1.2, 0.267")).toEqual(["wrong", "wrong"]);
});

it("lets an exact 0 follow from a rounded length that goes all the way to the boundary", () => {
  const link =
    "#lp=min -2x1+x2;x1-x2+x3=15;x2+x4=15;x1,x2,x3,x4>=0&infeasible=1&start=1,1,1,1&multipliers=1&y=0&sigma=1&v=1";
  const solution = solveLink(link);
  const question = questionOf(solution, runOf(solution, "primal-dual"), 0);
  const marks = mark(question, {
    mu: "1",
    dy: "6.4 9.2",
    ds: "-9.4 -2.8 -7.4 -10.2",
    "length-s": "0.098",
    "next-s": "0.078, 0.725, 0.275, 0",
  });
  expect(verdictsOf(marks)).toEqual(["right", "right", "right", "wrong", "follows"]);
});
