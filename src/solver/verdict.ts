import type { Conflict } from "./conflict";

/** A point in the user's variables, with the slack of each constraint. */
export interface Witness {
  point: Float64Array;
  slack: Float64Array;
}

/** A direction in which the region holds whole lines, and the variable that measures the position along them. */
export interface Line {
  variable: number;
  direction: Float64Array;
}

export interface Optimal {
  status: "optimal";
  optimum: number;
  vertex: Witness;
  /** Where the optimal points lead from the vertex. For an optimal edge: its other end, or its direction. */
  across: { vertex: Float64Array } | { ray: Float64Array };
  /** A solution of the dual, by constraint: how fast the objective worsens as each slack grows from the vertex. */
  multipliers: Float64Array;
  /** Slacks are zero here only for the inequalities in `tight`, and for equalities. */
  interior: Witness;
  /** How far the objective at `interior` is from the optimum. */
  interiorGap: number;
  /** Inside the set of optimal points. Its zero slacks are zero at every optimal point. */
  face: Witness;
  /** Inequalities that are tight everywhere. */
  tight: number[];
  /** Equalities that follow from the others. */
  dependent: number[];
  lines: Line[];
  /** Inequalities whose slack grows without limit among the optimal points. */
  growing: number[];
  /** Whether the region is bounded, its lines apart. */
  bounded: boolean;
}

export type Verdict =
  | Optimal
  | { status: "infeasible"; conflict: Conflict }
  | { status: "unbounded"; point: Float64Array; ray: Float64Array };
