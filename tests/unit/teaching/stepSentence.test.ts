import { describe, expect, it } from "vitest";
import { nameOf, RIVAL_IDS } from "../../../src/methods/list";
import { LENGTH_RULES, TARGET_RULES } from "../../../src/rules/list";
import { stepSentence } from "../../../src/teaching/stepSentence";
import { runOf, solveLink } from "../../support/programs";

const solved = (keys) => solveLink(`#start=4,0.5&mu0=10&limit=25&${keys}&v=1`);
const told = (keys, method, index, hideAhead) => {
  const solution = solved(keys);
  return stepSentence(solution, runOf(solution, method), index, hideAhead);
};

const NUMBER = "(−?(?:[\\d.]+×)?10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+|−?\\d+(?:\\.\\d+)?)";
const plain = (text, digits) => text.replace(/./g, (each) => (digits.includes(each) ? digits.indexOf(each) : each));
const numberOf = (text) =>
  Number(
    plain(text.replace(/^(−?)10(?=[⁻⁰¹²³⁴⁵⁶⁷⁸⁹])/, "$11×10"), "⁰¹²³⁴⁵⁶⁷⁸⁹")
      .replace("×10", "e")
      .replace(/[−⁻]/g, "-"),
  );
const numbersIn = (sentence, pattern) => sentence.match(pattern.replaceAll("#", NUMBER))?.slice(1).map(numberOf);
const expectNear = (said, value, share = 0.006) =>
  expect(Math.abs(said - value)).toBeLessThanOrEqual(share * Math.abs(value));

/** Reads the numbers back out of a sentence, and holds each against the iterates before and after the step. */
function check(sentence, { scenario, startingPoint }, { iterates }, k) {
  const [{ x, s, step }, next] = [iterates[k], iterates[k + 1]];
  const meanOf = (at) => at.x.reduce((sum, value, i) => sum + value * at.s[i], 0) / x.length;
  const last = iterates[k - 1]?.step.mu ?? startingPoint.mu0;

  expectNear(numbersIn(sentence, "= #(?: \\(μ₀.*?\\))?\\. It")[0], step.mu);
  const product = numbersIn(sentence, "= # × # = #");
  if (product) {
    expectNear(product[0] * product[1], step.mu, 0.012);
    expectNear(product[1], sentence.includes("× mean xs =") ? meanOf({ x, s }) : last);
    if (/(at|so) μ = σ/.test(sentence)) expect(product[0]).toBe(scenario.sigma);
  } else if (sentence.includes(" centres: ")) expectNear(step.mu, meanOf({ x, s }), 1e-9);
  else expect(step.mu).toBe(sentence.includes("keeps") ? last : 0);
  const nearness = numbersIn(sentence, "\\(# [≤>] #\\)");
  if (nearness) {
    expectNear(nearness[0], Math.hypot(...x.map((value, i) => (value * s[i]) / last - 1)), 0.05);
    expect(nearness[0] <= scenario.beta).toBe(!sentence.includes("not within"));
  }

  const words = sentence.replace("the full step", "100%");
  const lengths = scenario.side === "primal" ? [step.stepX, step.stepS] : [step.stepS, step.stepX];
  ["slacks", "multipliers"].forEach((role, j) =>
    expectNear(numbersIn(words, `(?:It takes|[Ii]ts ${role}(?: take)?) #%`)[0], 100 * lengths[j], 0.05),
  );
  const indexed = plain(sentence.split(". It")[1], "₀₁₂₃₄₅₆₇₈₉");
  const zeros = [...indexed.matchAll(/([xs])(\d+) = 0/g)];
  for (const [, letter, pair] of zeros)
    expectNear(next[letter][pair - 1], (1 - scenario.tau) * iterates[k][letter][pair - 1], 1e-6);
  const edge = indexed.match(/until x(\d+)/)?.[1];
  if (edge) expectNear(next.x[edge - 1] * next.s[edge - 1], scenario.gamma * meanOf(next), 1e-5);
  const cutShort = Math.min(...lengths) < scenario.theta && step.kind !== "predictor";
  expect(zeros.length > 0 || Boolean(edge) || sentence.includes("just short")).toBe(cutShort);
}

const RULES = Object.keys(TARGET_RULES).flatMap((schedule) =>
  Object.keys(LENGTH_RULES).map((steps) => `schedule=${schedule}&steps=${steps}`),
);
const STATES = ["", "side=dual", "theta=0.5", "theta=1.6&tau=0.99", "sigma=0", "infeasible=1&slacks=1&multipliers=1"];

describe("the sentence about a step", () => {
  it.each(RULES)("has the run's own numbers under %s", (rules) => {
    for (const state of STATES) {
      const solution = solved(`${rules}&${state}&compare=mehrotra,predictor-corrector`);
      for (const run of solution.runs)
        run.iterates.slice(0, -1).forEach((_, k) => check(stepSentence(solution, run, k), solution, run, k));
    }
  });

  it("says why μ is not μ₀, but only where μ₀ had a part", () => {
    expect(told("", "primal-affine", 0)).toContain("0.3 × 11.4 = 3.42 (μ₀ only set the first multipliers).");
    expect(told("", "primal-affine", 1)).not.toContain("μ₀");
    expect(told("schedule=fixed", "primal-dual", 0)).toContain("μ = σ × μ₀ = 0.3 × 10 = 3.");
    expect(told("infeasible=1&multipliers=1", "primal-dual", 0)).not.toMatch(/μ₀ (only )?set/);
  });

  it("gives the reason of a run that has ended, while others go on", () => {
    const solution = solved("sigma=0");
    const run = runOf(solution, "primal-affine");
    expect(stepSentence(solution, run, 3)).toBe(`Primal-affine stopped at the start. ${run.reason}`);
    expect(told("", "dual-affine", 25)).toMatch(/^Dual-affine stopped after 1\d steps\. The duality gap is closed\.$/);
  });

  it("tells a pivot by its walls", () => {
    expect(told("compare=simplex", "simplex", 0)).toBe(
      "Simplex leaves wall 6, whose multiplier is negative, and follows an edge as far as wall 1. The objective goes from 0 to 12.",
    );
  });

  it.each(["", "lp=max u+v;u+v<=2;u+v>=3;u,v>=0&infeasible=1", "lp=min -u-v;u-v<=2;u,v>=0&infeasible=1"])(
    "is whole for every method, and under Reveal does not depend on what follows: %s",
    (keys) => {
      const solution = solved(`${keys}&compare=${RIVAL_IDS}`);
      expect(solution.runs.length).toBeGreaterThan(3);
      for (const run of solution.runs) {
        run.iterates.forEach((iterate, k) => {
          const sentence = stepSentence(solution, run, k);
          expect(sentence.startsWith(`${nameOf(run.method)} `)).toBe(true);
          expect(sentence).not.toMatch(/NaN|undefined|Infinity| –/);
          if (!iterate.step) return;
          const other = { ...iterate, step: { ...iterate.step, stepX: 0.123, stepS: 0.456, limitX: 0, limitS: 1 } };
          const changed = { ...run, reason: "", iterates: [...run.iterates.slice(0, k), other, run.iterates[0]] };
          expect(stepSentence(solution, changed, k, true)).toBe(stepSentence(solution, run, k, true));
        });
      }
    },
  );
});

it("says that a typed μ₀ is not the target, also where it has no say at all", () => {
  const told = (keys) => {
    const solution = solveLink(`#multipliers=1&infeasible=1&${keys}&v=1`);
    return stepSentence(solution, solution.runs[0], 0);
  };
  expect(told("mu0=2")).toContain("μ₀ is not the target");
  expect(told("")).not.toContain("μ₀");
});
