import { simpleFraction } from "../problem/numbers";
import { formatNumber } from "./format";

/** Past these, a fraction is no help to someone who works by hand. */
const LARGEST = { numerator: 99_999, denominator: 9_999 };
/** What a solved system loses to rounding. Of numbers near 1, about one in 10,000 is this close to such a fraction. */
const CLOSE = 1e-12;

/** Enough digits to follow a step on a calculator, and all of them if there are only a few more. */
export function decimal(value: number): string {
  if (value === Infinity) return "∞";
  const exact = formatNumber(value, 7);
  return exact === formatNumber(value, 13) ? exact : formatNumber(value, 5);
}

function fraction(value: number): string | null {
  if (value === Infinity || Number.isInteger(value)) return decimal(value);
  const found = simpleFraction(value, LARGEST.denominator, CLOSE);
  if (!found || Math.abs(found[0]) > LARGEST.numerator) return null;
  return formatNumber(found[0], 7) + (found[1] === 1 ? "" : `/${found[1]}`);
}

export const endsSoon = (value: number): boolean =>
  value === Infinity || formatNumber(value, 5) === formatNumber(value, 13);

/** As fractions if every one is simple, since one fraction among rounded decimals would be a coincidence. */
export function figures(values: number[], asFractions: boolean): string[] {
  const fractions = asFractions ? values.map(fraction) : [null];
  return fractions.every((each) => each !== null) ? fractions : values.map(decimal);
}
