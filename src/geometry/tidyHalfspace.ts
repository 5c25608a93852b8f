import { gcd, simpleFraction } from "../problem/numbers";
import type { Halfspace } from "./halfspace";
import { decade, roundTo, trim } from "./tidy";
import { dot, maxNorm, norm, type Vector } from "./vector";

/** The same direction in whole numbers with no common factor, if there are small ones. */
function wholeMultiple(direction: Vector): Vector | null {
  const largest = maxNorm(direction);
  let common = 1;
  for (const value of direction) {
    const fraction = Math.abs(value) < 1e-12 * largest ? [0, 1] : simpleFraction(value / largest, 2000, 1e-9);
    if (!fraction) return null;
    common *= fraction[1] / gcd(common, fraction[1]);
  }
  return common > 2000 ? null : direction.map((value) => Math.round((value / largest) * common) + 0);
}

/** Coefficients per grid cell back to coefficients per unit, with the smallest factor kept at 1. */
function perUnit(perCell: Vector, grid: Vector): Vector {
  const coarsest = Math.max(...grid.filter((_, j) => perCell[j] !== 0));
  return perCell.map((value, j) => trim((value * coarsest) / grid[j]));
}

/** The same halfspace in small whole numbers where that is exact, and otherwise in short decimals. */
export function tidyHalfspace({ normal, limit, constraint }: Halfspace, grid: Vector): Halfspace {
  const perCell = normal.map((value, j) => value * grid[j]);
  const largest = maxNorm(perCell);
  const whole = wholeMultiple(perCell);
  const tidy = perUnit(whole ?? perCell.map((value) => roundTo(value / largest, 1e-6)), grid);
  const cell = norm(tidy.map((value, j) => value * grid[j]));
  const exact = (limit * dot(tidy, normal)) / dot(normal, normal);
  const shortest = roundTo(exact, decade(cell) * 1e-5);
  // A limit such as 22/3 is cleared of its denominator, so that the line still passes through its vertices.
  const fraction = whole && Math.abs(shortest - exact) > 1e-9 * cell && simpleFraction(exact, 200, 1e-9);
  if (!fraction) return { normal: tidy, limit: shortest, constraint };
  return { normal: tidy.map((value) => trim(value * fraction[1])), limit: fraction[0], constraint };
}

/** The smallest whole coefficients per grid cell that point within `degrees` of a normal. */
export function snapNormal(normal: Vector, grid: Vector, degrees: number): Vector {
  const perCell = normal.map((value, j) => value * grid[j]);
  const largest = maxNorm(perCell);
  if (largest === 0) return normal;
  for (let size = 1; ; size++) {
    const whole = perCell.map((value) => Math.round((value / largest) * size) + 0);
    const cosine = dot(whole, perCell) / (norm(whole) * norm(perCell));
    if (cosine >= Math.cos((degrees * Math.PI) / 180) || size >= 1000) return perUnit(whole, grid);
  }
}

/** The spacing of the right-hand sides that a dragged constraint stops at. */
export function limitQuantum(normal: Vector, grid: Vector): number {
  return decade(Math.max(...normal.map((value, j) => Math.abs(value * grid[j]))));
}
