import { type MethodId, methodOf } from "../methods/list";
import type { Method } from "../methods/method";
import type { Report } from "./report";

export type ReportRun = Report["runs"][number];

export const methodOfRun = ({ method }: ReportRun): Method => methodOf(method as MethodId);

/** A page holds no more columns than this many variables need. */
export const MOST_VARIABLES = 4;

export function brief(value: number | undefined, digits: number): string {
  if (value === undefined) return "";
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && (Math.abs(rounded) < 1e-3 || Math.abs(rounded) >= 1e7)
    ? value.toExponential(2)
    : String(rounded);
}
