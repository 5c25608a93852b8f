import type { Neighbourhood } from "../rules/rule";
import type { Expression } from "../problem/types";
import type { RunSettings } from "../rules/list";
import type { InequalityForm, PrimalDual } from "../solver/form";
import type { ClosedFormula } from "../solver/paper/terms";
import type { Phi } from "../solver/phi";
import type { Iterate, Step } from "../solver/recorder";
import type { Ending, Observer } from "../solver/run";
import type { Side, Stepper } from "../solver/stepper";

/** The glossary's terms that can head a column of a step's working. */
export type ColumnTerm = "slack" | "multiplier" | "estimate" | "product" | "newton" | "predictor" | "corrector";

/** Corners round a circle, from the top or `turn` corners past it. Every second one is pulled in to `inner`. */
export interface Marker {
  /** 0 for a disc. */
  corners: number;
  radius: number;
  turn?: number;
  inner?: number;
}

interface Description {
  name: string;
  /** One sentence for students. */
  sentence: string;
  /** For each theme. It must stand out enough for text, and not differ from another only as red from green. */
  colour: { light: string; dark: string };
  marker: Marker;
  /** What its steps are called, if not steps. */
  stepNoun?: string;
  /** Whether it goes from corner to corner. Its steps then get arrows and numbers. */
  walksEdges?: boolean;
  /** Whether xᵗs is a duality gap on the way. It is not where the multipliers are only estimates. */
  hasGap: boolean;
  /** If not, its multipliers are all zero and its gap is the objective's distance from the optimum. */
  hasMultipliers: boolean;
}

/** The number of one of the paper's equations, and its TeX, in pieces between which a line may break. */
export type Equation = [number: string, tex: string[]];

/** The last block of Newton's system in TeX, with X and S. It reads left = r_C, and so Δx = push − scaling · Δs. */
export interface HandFormulas {
  left: string;
  /** r_C, which is φ. */
  residual: string;
  scaling: string;
  push: string;
}

/** What the paper says about one of its three methods. */
export interface PaperFacts {
  /** Where φ stands in the family (μ − xs)/(xᵃsᵇ). */
  exponents: [a: number, b: number];
  /** The contour φ = level is the hyperbola (x + a)(s + b) = m. */
  contour(mu: number, level: number): [a: number, b: number, m: number];
  byHand: HandFormulas;
  closedFormula: ClosedFormula;
  own: Equation;
  /** If `own` would cancel large terms: the equal form that is evaluated, and why it is equal. Both are TeX. */
  evaluatedAs?: [form: string, because: string];
  /** If the classical method uses only one of x and s: which, and the formula for the other's step. */
  oneSided?: { uses: "x" | "s"; supplied: Equation };
  /** √W for one pair, as a matrix in TeX and as a number. */
  scaling: { tex: string; of(x: number, s: number, mu: number): number };
}

/** Newton's method on one way of writing xs = μ. It has pairs and directions, and so a contour panel and a map. */
export interface NewtonMethod extends Description {
  letter: string;
  /** Null if it is the user's, and then the method runs only when there is one. */
  formula: { text: string; tex: string } | null;
  phiOf(usersFormula: Expression | null): Phi;
  /** Newton's line, and where it meets xs = μ: at the iterate's x, at its s, or both. */
  line: { name: string; meets: ("x" | "s")[] };
  paper?: PaperFacts;
}

export interface RunRequest {
  stepper: Stepper;
  /** Strictly feasible, unless the method starts anywhere. */
  start: PrimalDual;
  /** The start of the Newton methods, which may be infeasible. */
  given: PrimalDual;
  /** An optimal point and the region's corners where they are known, in u. */
  landmarks: { points: Float64Array[]; bounded: boolean };
  settings: RunSettings;
  /** The chosen option of its own setting, if it has one. */
  option?: string;
  observer: Observer;
}

/** A rival's own iteration. `firstPhase` counts any pivots before its first iterate. */
export type RivalRun = (request: RunRequest) => Ending & { firstPhase?: number };

/** One step of a run, to be explained. */
export interface StepFacts {
  form: InequalityForm;
  side: Side;
  /** Which of an iterate's x and s holds the slacks. */
  slacks: "x" | "s";
  iterate: Iterate;
  step: Step;
  next: Iterate;
  pairLabels: string[];
  tau: number;
}

export interface StepAccount {
  sentences: string[];
  /** Where the step leads. Reveal keeps it back, and the columns that are `ahead`. */
  result?: string;
  /** Each has a value for every pair. */
  columns: { head: string; term?: ColumnTerm; values: Float64Array; ahead?: boolean }[];
}

/** A setting that only one rival reads. It becomes a key of the link, a flag of the command and a menu in the sidebar. */
export interface OwnSetting<Key extends string> {
  key: Key;
  label: string;
  /** The first is the default. */
  options: [value: string, name: string][];
}

/** A method to compare with, which has a `RivalRun` and a `RivalWording` beside it. */
export interface Rival<Key extends string = never> extends Description {
  setting?: OwnSetting<Key>;
  /** The neighbourhoods that it keeps to whatever the rules say, the widest first. */
  neighbourhoods?: Neighbourhood[];
  /** Whether it takes an infeasible start, and so can run where there is no optimum. */
  startsAnywhere?: boolean;
  /** Whether it begins at the start, which must then be strictly feasible. */
  startsInside?: boolean;
  /** If its steps have a linear scaling: by the sketch's slacks alone, or by the pairs as those of f do. */
  scalesBy?: "slacks" | "pairs";
  /** What an exercise may say of its length: any length rule, or what τ means, and θ if it takes full steps. */
  lengths?: "by-rule" | { tau: string; theta?: string };
}

/** What is said of a rival's steps. */
export interface RivalWording {
  /** `stepper` stands at the iterate, and is free for trying out a direction. */
  explain(facts: StepFacts, stepper: Stepper): StepAccount;
  /** For one whose steps aim at no μ: what this step does, as the words that follow the method's name. */
  inBrief?(facts: StepFacts): string;
}

export type Method = NewtonMethod | Rival<string>;
