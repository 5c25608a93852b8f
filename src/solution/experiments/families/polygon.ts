import { range } from "d3-array";
import type { Family } from "./family";

const RADIUS = 10;
/** A side strays by up to this share of the even spacing. Even a triangle's gaps then stay under a half turn. */
const STRAY = 0.4;

/** Rounded, since browsers differ in the last digits of a sine. */
function heading(turns: number): number[] {
  return [Math.cos, Math.sin].map((part) => Number(part(2 * Math.PI * turns).toFixed(6)) + 0);
}

export const polygon: Family = {
  name: "Polygons",
  sentence: "Sides that touch a circle at uneven angles, and an objective in any direction.",
  unit: "side",
  sizes: { usual: [4, 8, 16, 32, 64, 128, 256], least: 3, most: 500 },
  isRandom: true,
  problem(size, next) {
    const first = next();
    return {
      variables: ["u", "v"],
      objective: { sense: "max", coefficients: heading(next()), constant: 0 },
      constraints: range(size).map((side) => ({
        coefficients: heading(first + (side + STRAY * next()) / size),
        relation: "<=",
        rhs: RADIUS,
      })),
    };
  },
};
