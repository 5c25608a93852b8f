export type Sense = "max" | "min";
export type Relation = "<=" | ">=" | "=";

/** Where a statement stands in the problem text: offsets [start, end), and the line of `start`, from 1. */
export interface Span {
  start: number;
  end: number;
  line: number;
  /** The wider offsets that take in the statement's bullet, numbering, label and trailing remark. */
  whole?: { start: number; end: number };
  /** For a statement with a count, as in `u <= 7, 12 times`. The count lies within `whole`. */
  times?: number;
  /** For the objective, the offsets of its "max" or "min". */
  sense?: { start: number; end: number };
}

/** coefficients · variables (relation) rhs, with one coefficient per variable of the problem. */
export interface Row {
  coefficients: number[];
  relation: Relation;
  rhs: number;
  label?: string;
}

export interface Objective {
  sense: Sense;
  coefficients: number[];
  constant: number;
}

/** A linear program. Bounds are ordinary constraints, so a variable that has none is free. */
export interface Program {
  /** In natural order by name: x2 before x10. */
  variables: string[];
  objective: Objective;
  /** In the order written. `u, v >= 0` and `0 <= u <= 4` are two constraints each. */
  constraints: Row[];
  title?: string;
}

/** Puts `text` in place of the offsets [start, end). */
export interface Splice {
  start: number;
  end: number;
  text: string;
}

/** A change to the problem text that one click makes. */
export interface Offer {
  label: string;
  /** The note that it answers. */
  note?: string;
  splices?: Splice[];
  /** Variables to bound below by zero. */
  nonNegative?: number[];
}

/** A program read from text, which remembers where each part was written. */
export interface Problem extends Program {
  /** `repeat` is a second statement of it, which asks for the other sense. */
  objective: Objective & { span: Span; repeat?: Span };
  /** Constraints that come from one statement share its span. `copy` counts those that a count makes of one, from 0. */
  constraints: (Row & { span: Span; copy?: number })[];
  /** What the reader assumed, in sentences for the user. */
  notes: string[];
  /** The readings that it passed over. */
  offers: Offer[];
  /** The notes on names that look mistyped. With any, the answer may be to another problem than was meant. */
  typos?: string[];
}

export type FunctionName = "sqrt" | "log" | "exp";

/** `at` is the offset in the text, for messages. */
export type Expression = { at: number } & (
  | { kind: "number"; value: number }
  | { kind: "name"; name: string }
  | { kind: "sum"; terms: { sign: 1 | -1; value: Expression }[] }
  | { kind: "product"; factors: { divide: boolean; value: Expression }[] }
  | { kind: "power"; base: Expression; exponent: Expression }
  | { kind: "call"; name: FunctionName; argument: Expression }
);
