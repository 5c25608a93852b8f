import type { Place } from "../problem/inputError";
import type { Offer } from "../problem/types";
import type { Opened } from "../scenario/link/link";
import type { Analysis } from "../solution/analysis";
import type { Solution } from "../solution/solve";

export interface Failure {
  message: string;
  place?: Place;
  offers?: Offer[];
  /** Whether the solving was broken off, with nothing known against the text. */
  stopped?: boolean;
}

export interface FileAnswer {
  opened: Opened | null;
  /** The mistake in a text, which is then opened as it was written. */
  failure?: Failure;
}

export type SolverMessage =
  | { kind: "progress"; doing: string }
  | { kind: "failed"; failure: Failure }
  /** The page already has the scenario, and the analysis too if it is left out. */
  | { kind: "solved"; solution: Omit<Solution, "analysis" | "scenario">; analysis?: Analysis };
