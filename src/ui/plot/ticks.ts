import { ticks, tickStep } from "d3-array";
import { formatNumber, powerOfTen } from "../../words/format";

export interface Ticks {
  values: number[];
  labels: string[];
  /** What the labels leave out, to follow the axis's name: " − 7 (×10⁻⁵)". */
  factored: string;
  /** The power of ten in that. */
  exponent?: number;
}

/** More would make a tall panel a ruler. */
const MOST_TICKS = 10;

/** The number with the fewest digits in a range, or as near it as the range is long. */
function roundestNear(low: number, high: number): number {
  const middle = (low + high) / 2;
  const roundings = Array.from({ length: 16 }, (_, k) => Number(middle.toPrecision(k + 1)));
  return roundings.find((value) => Math.abs(value - middle) <= 1.5 * (high - low)) ?? middle;
}

/** Labels stay short at any scale and any zoom, by leaving out a power of ten and, if need be, a common part. */
export function linearTicks(
  low: number,
  high: number,
  count: number,
  outliers: number[] = [],
  sharedExponent = 0,
): Ticks {
  // One tick alone gives no scale.
  const wanted = [Math.max(2, Math.min(count, MOST_TICKS)), 3].find((each) => ticks(low, high, each).length > 1) ?? 4;
  const values = ticks(low, high, wanted);
  const step = tickStep(low, high, wanted);
  const crowded = Math.max(Math.abs(low), Math.abs(high)) > 2000 * step;
  const base = crowded ? roundestNear(low, high) : 0;
  const largest = Math.max(step, ...values.map((value) => Math.abs(value - base)));
  const own = largest < 0.02 || largest >= 1e4 ? Math.floor(Math.log10(largest) + 1e-9) : 0;
  // Two axes of one scale would otherwise differ tenfold where one reaches just past a power.
  const exponent = own && sharedExponent === own - 1 ? sharedExponent : own;
  const labels = values.map((value) => formatNumber((Math.round((value - base) / step) * step) / 10 ** exponent, 5));
  const shift = base ? ` ${base > 0 ? "−" : "+"} ${formatNumber(Math.abs(base), 14)}` : "";
  labels.push(...outliers.map((value) => formatNumber(value / 10 ** exponent)));
  return {
    values: [...values, ...outliers],
    labels,
    exponent,
    factored: shift + (exponent ? ` (×${powerOfTen(exponent)})` : ""),
  };
}
