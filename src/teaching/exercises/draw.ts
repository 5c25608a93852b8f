import { dot } from "../../geometry/vector";
import { type Random, wholeNumber } from "../../solution/experiments/seeded";
import type { Fraction } from "./fraction";
import type { Givens } from "./kinds/kind";

// Seeds rest on every number in this file, and on the order of the draws.

const SIGMAS = [2, 4, 5, 10].map((denominator): Fraction => [1, denominator]);
const TAUS = [4, 5, 10].map((denominator): Fraction => [denominator - 1, denominator]);

const oneOf = <T>(random: Random, options: T[]): T => options[wholeNumber(random, 0, options.length - 1)];

export const drawSigma = (random: Random): Fraction => oneOf(random, SIGMAS);
export const drawTau = (random: Random): Fraction => oneOf(random, TAUS);

export function drawVector(random: Random, length: number, least: number, most: number): number[] {
  return Array.from({ length }, () => wholeNumber(random, least, most));
}

/** x₃ and x₄ are slacks. One row is positive, which bounds the region, so a feasible problem has an optimum. */
export function drawMatrix(random: Random): number[][] {
  const rows = [drawVector(random, 2, 1, 4), drawVector(random, 2, -3, 4)];
  const [first, second] = wholeNumber(random, 0, 1) ? rows : rows.toReversed();
  return [
    [...first, 1, 0],
    [...second, 0, 1],
  ];
}

/** The slacks cost nothing. */
export const drawCosts = (random: Random): number[] => [...drawVector(random, 2, -9, 9), 0, 0];

export const rightSideFor = (A: number[][], x: number[]): number[] => A.map((row) => dot(row, x));

/** The start comes first, and b and c are made to fit it. y = −(s₃, s₄), so that the slacks cost nothing. */
export function drawFeasible(random: Random, most: { x: number; s: number }): Givens {
  const [A, x, s] = [drawMatrix(random), drawVector(random, 4, 1, most.x), drawVector(random, 4, 1, most.s)];
  const y = [-s[2], -s[3]];
  const c = s.map((slack, j) => A[0][j] * y[0] + A[1][j] * y[1] + slack);
  return { A, b: rightSideFor(A, x), c, x, tau: drawTau(random), dual: { y, s, sigma: drawSigma(random) } };
}
