import type { Place } from "../problem/inputError";
import type { Model } from "../scenario/model";
import type { Solution } from "../scenario/solve";

export interface Failure {
  message: string;
  place?: Place;
}

export type SolverMessage =
  | { kind: "progress"; doing: string }
  | { kind: "failed"; failure: Failure }
  /** The page already has the scenario, and the model too if it is left out. */
  | { kind: "solved"; solution: Omit<Solution, "model" | "scenario">; model?: Model };
