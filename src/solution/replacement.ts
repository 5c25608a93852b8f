export type StartPart = "start" | "slacks" | "multipliers" | "y";

/** Something that was given for the start, and is not used as it was given. */
export interface Replacement {
  part: StartPart;
  /** It has the wrong number of values, leaves a multiplier that is not positive, or does not satisfy the equations. */
  fault: "count" | "not-positive" | "misfit";
  note: string;
  /** Whether an infeasible start would keep it. */
  keepable: boolean;
}
