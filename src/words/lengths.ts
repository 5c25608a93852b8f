import type { Step } from "../solver/recorder";
import { formatNumber } from "./format";

/** For one of x and s: the longest step that keeps it positive, the pair that sets it, and the length taken. */
export interface RatioTest {
  letter: "x" | "s";
  /** −value/change for each pair, and Infinity for one that does not fall. */
  ratios: number[];
  longest: number;
  pair: number;
  length: number;
}

export function ratioTests(
  x: ArrayLike<number>,
  s: ArrayLike<number>,
  step: Pick<Step, "stepX" | "stepS"> & Record<"dx" | "ds", ArrayLike<number>>,
): RatioTest[] {
  const test = (
    letter: "x" | "s",
    values: ArrayLike<number>,
    changes: ArrayLike<number>,
    length: number,
  ): RatioTest => {
    const ratios = Array.from(changes, (change, i) => (change < 0 ? -values[i] / change : Infinity));
    const longest = ratios.reduce((least, ratio) => Math.min(least, ratio));
    return { letter, ratios, longest, pair: ratios.indexOf(longest), length };
  };
  return [test("x", x, step.dx, step.stepX), test("s", s, step.ds, step.stepS)];
}

export interface LengthContext {
  theta: number;
  tau: number;
  /** The label of the pair that the step takes to the edge of a neighbourhood, if any. */
  edge?: string;
  /** "the slack of constraint 2", say. */
  nameOf(letter: "x" | "s", pair: number): string;
}

const same = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-12 * a;

/** Why x and s moved as far as they did. Each reason is checked on the numbers, so it holds under any rule. */
export function lengthsInWords(tests: RatioTest[], { theta, tau, edge, nameOf }: LengthContext): string[] {
  const blocked = ({ length, longest }: RatioTest): boolean => same(length, tau * longest);
  const reasonFor = (own: RatioTest, other: RatioTest): string => {
    if (edge) return `the longest that keeps pair ${edge} in the neighbourhood`;
    if (blocked(own)) {
      const product = `${formatNumber(tau, 6)} × ${formatNumber(own.longest, 5)}`;
      return `τ of the way (${product}) to where ${nameOf(own.letter, own.pair)} would reach 0`;
    }
    if (own.length === theta && theta >= own.longest) {
      return `all of θ, though ${nameOf(own.letter, own.pair)} reaches 0 at ${formatNumber(own.longest, 5)}`;
    }
    if (own.length === theta) return "all that θ allows";
    if (own.length === other.length && blocked(other)) return `that of ${other.letter}, since the two share one length`;
    return "just short of where a value would reach 0";
  };
  const [ofX, ofS] = tests;
  const reasons = [reasonFor(ofX, ofS), reasonFor(ofS, ofX)];
  if (reasons[0] === reasons[1]) return [`Both lengths are ${formatNumber(ofX.length, 5)}, ${reasons[0]}.`];
  return tests.map(({ letter, length }, k) => `The length in ${letter} is ${formatNumber(length, 5)}, ${reasons[k]}.`);
}
