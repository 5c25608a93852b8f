import type { Program } from "../problem/types";
import { findVertex } from "./tableau/feasible";

export interface Conflict {
  constraints: number[];
  /** Whether it is proved that no set with fewer members conflicts. None can be left out of this one either way. */
  smallest: boolean;
}

/** The search is exponential, so it stops after about this many tableau operations. */
const BUDGET = 4e6;

function* subsets(count: number, size: number, from = 0): Generator<number[]> {
  if (size === 0) yield [];
  else
    for (let i = from; i <= count - size; i++) for (const rest of subsets(count, size - 1, i + 1)) yield [i, ...rest];
}

/** Looks for a conflicting set with fewer members than a known one. */
export function smallestConflict(program: Program, known: number[]): Conflict {
  let work = 0;
  for (let size = 1; size < known.length; size++) {
    for (const subset of subsets(program.constraints.length, size)) {
      work += 200 + size ** 2 * program.variables.length;
      if (work > BUDGET) return { constraints: known, smallest: false };
      const constraints = subset.map((i) => program.constraints[i]);
      if (findVertex({ ...program, constraints }).conflict) return { constraints: subset, smallest: true };
    }
  }
  return { constraints: known, smallest: true };
}
