import { clamp, maxNorm } from "../../geometry/vector";
import type { Written } from "./readAnswer";

/** What the working itself may be out by, as a share of a line's largest entry. */
const NOISE = 1e-9;
/** The page writes a decimal with five digits, so nobody has more to start from. */
const MOST_DIGITS = 5;

/** The worth of a number's nth significant digit. */
const worthOfDigit = (value: number, n: number): number =>
  10 ** (Math.floor(Math.log10(Math.abs(value)) + NOISE) + 1 - n);

/** Whether `value` is what `truth` becomes when it is rounded to `unit`, or cut off there. */
function standsFor(value: number, truth: number, unit: number, noise: number): boolean {
  const short = (truth - value) * Math.sign(value || truth);
  return Math.abs(short) <= noise || (short >= -unit / 2 - noise && short < unit - noise);
}

/**
 * Which entries are right to the digits given, with at least `fewest`. Any value between those of the candidates
 * counts as true: they differ in how much of the student's own rounding they carry.
 */
export function rightEntries(answer: Written[], candidates: number[][], fewest = 2): boolean[] {
  const finite = candidates.filter((values) => values.every(Number.isFinite));
  if (finite.length === 0) return answer.map(() => false);
  const noise = NOISE * maxNorm(finite[0]);
  return answer.map(({ value, unit }, j) => {
    const all = finite.map((values) => values[j]);
    const truth = clamp(value, Math.min(...all), Math.max(...all));
    return standsFor(value, truth, fewest ? Math.min(unit, worthOfDigit(truth, fewest)) : unit, noise);
  });
}

/** The largest difference, as a share of the largest entry. */
export function errorOf(answer: Written[], truth: number[]): number {
  const difference = maxNorm(answer.map(({ value }, j) => value - truth[j]));
  return difference && difference / maxNorm(truth);
}

/** Whether it would be right if fewer than two digits were enough. A whole number must also be near. */
export function isRightButShort(answer: Written[], candidates: number[][]): boolean {
  const [strictly, loosely] = [rightEntries(answer, candidates), rightEntries(answer, candidates, 0)];
  const [truth] = candidates;
  const isNear = ({ value }: Written, j: number): boolean =>
    Math.abs(value - truth[j]) <= (value ? 0.1 * Math.abs(truth[j]) : 0.01 * maxNorm(truth));
  return answer.every((entry, j) => strictly[j] || (loosely[j] && (entry.decimal || isNear(entry, j))));
}

const [down, up] = [(value: number) => Math.floor(value + NOISE), (value: number) => Math.ceil(value - NOISE)];
/** To the nearest, cut off, and ways in which entries pull against each other. The last shrinks a 2 × 2 determinant. */
const TO_WHOLE: ((value: number, entry: number) => number)[] = [
  Math.round,
  down,
  (value, entry) => (entry % 2 ? up : down)(value),
  (value, entry) => (entry % 2 ? down : up)(value),
  (value, entry) => (entry % 3 ? up : down)(value),
];

/** The ways in which someone who wrote this answer may have written the lines before it. */
export function roundingsLike(answer: Written[]): ((value: number, entry: number) => number)[] {
  const decimals = answer.filter(({ decimal, unit }) => decimal && unit > 0);
  if (decimals.length === 0) return [];
  const finest = Math.min(...decimals.map(({ unit }) => unit));
  const most = Math.max(...decimals.map(({ value, unit }) => String(Math.round(Math.abs(value) / unit)).length));
  const byDigits = (value: number): number => worthOfDigit(value, clamp(most, 2, MOST_DIGITS));
  // Nobody works to a number of places that leaves fewer than two digits of the answer.
  const units = most < 2 || finest > 0.05 ? [byDigits] : [byDigits, (): number => finest];
  return units.flatMap((unitFor) =>
    TO_WHOLE.map(
      (whole) => (value: number, entry: number) =>
        value && Math.sign(value) * whole(Math.abs(value) / unitFor(value), entry) * unitFor(value),
    ),
  );
}

/** Which way the even and the odd entries of a line were rounded. */
export const LEANINGS = [
  [1, 1],
  [-1, -1],
  [1, -1],
  [-1, 1],
];

/** The farthest that a calculator's numbers can have been from these decimals. In (1.2, 0.267), 1.2 is 1.200. */
export function beforeRounding(answer: Written[], leaning: number[]): number[] {
  const isRounded = ({ decimal, value }: Written): boolean => decimal && value !== 0;
  const finest = Math.min(...answer.filter(isRounded).map(({ value, unit }) => Math.min(unit, worthOfDigit(value, 2))));
  return answer.map((entry, j) => entry.value + (isRounded(entry) ? (leaning[j % 2] * finest) / 2 : 0));
}
