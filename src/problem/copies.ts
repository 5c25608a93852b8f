import type { Problem } from "./types";

/** The first and the last of the constraints that a count makes of one, as in `u <= 7, 12 times`. */
export function copiesOf({ constraints }: Problem, constraint: number): [first: number, last: number] {
  const { copy = 0, span } = constraints[constraint] ?? {};
  return [constraint - copy, constraint - copy + (span?.times ?? 1) - 1];
}
