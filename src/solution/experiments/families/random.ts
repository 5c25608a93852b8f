import { range } from "d3-array";
import { dot } from "../../../geometry/vector";
import { wholeNumber } from "../seeded";
import { type Family, overPositiveVariables } from "./family";

/** Every fourth row is a demand, which the origin fails, so that simplex needs its first phase. */
const isDemand = (row: number): boolean => row % 4 === 3;

export const random: Family = {
  name: "Random problems",
  sentence: "As many dense rows as variables, with coefficients from 1 to 9. Every fourth row is a demand.",
  unit: "variable",
  sizes: { usual: [2, 4, 8, 16, 32], least: 1, most: 100 },
  isRandom: true,
  problem(size, next) {
    const numbers = (least: number, most: number): number[] => range(size).map(() => wholeNumber(next, least, most));
    // The rows leave room round this point, so the region has an inside. No method is told of it.
    const point = numbers(1, 5);
    const rows = numbers(1, 4 * size).map((room, row) => {
      const coefficients = numbers(1, 9);
      const level = dot(coefficients, point);
      return isDemand(row)
        ? { coefficients, relation: ">=" as const, rhs: Math.max(1, level - room) }
        : { coefficients, relation: "<=" as const, rhs: level + room };
    });
    return overPositiveVariables(numbers(1, 9), rows);
  },
};
