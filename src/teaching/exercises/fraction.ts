import { gcd } from "../../problem/numbers";

/** In lowest terms, with a positive denominator. An exercise's numbers are small, so a double holds both exactly. */
export type Fraction = readonly [numerator: number, denominator: number];

export function fraction(numerator: number, denominator = 1): Fraction {
  const divisor = gcd(numerator, denominator) * Math.sign(denominator);
  return [numerator / divisor, denominator / divisor];
}

export const plus = ([a, b]: Fraction, [c, d]: Fraction): Fraction => fraction(a * d + c * b, b * d);
export const minus = (first: Fraction, [c, d]: Fraction): Fraction => plus(first, [-c, d]);
export const times = ([a, b]: Fraction, [c, d]: Fraction): Fraction => fraction(a * c, b * d);
export const over = (first: Fraction, [c, d]: Fraction): Fraction => times(first, [d, c]);

/** Negative if the first is the smaller, as `sort` wants it. */
export const compare = ([a, b]: Fraction, [c, d]: Fraction): number => a * d - c * b;

export const valueOf = ([numerator, denominator]: Fraction): number => numerator / denominator;

/** Σ wholes[j] · values[j] */
export function weighted(wholes: number[], values: Fraction[]): Fraction {
  return values.reduce((sum, value, j) => plus(sum, times([wholes[j], 1], value)), [0, 1]);
}
