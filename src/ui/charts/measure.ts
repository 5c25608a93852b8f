import type { MethodId } from "../../methods/list";
import type { Layer } from "../../scenario/view";
import type { Run } from "../../solution/runs";
import type { Solution } from "../../solution/solve";
import type { TermId } from "../../teaching/glossary/glossary";

/** One line of a chart, with a value for each iterate. NaN leaves a hole. */
export interface Series {
  run: Run;
  /** What a value is, for the tooltip. */
  name: string;
  values: number[];
  /** Dashed, with hollow markers. */
  second?: boolean;
  /** For one line of many: the constraint that it belongs to. */
  constraint?: number;
  /** Holds each value until the next step. */
  stairs?: boolean;
}

/** What the lines are read against. */
export interface Guide {
  term: TermId;
  values: number[];
  stairs?: boolean;
}

/** A line of the key under a chart. It stays in Present and in exports, so caveats belong here. */
export interface KeyEntry {
  sample?: "solid" | "dashed" | "guide" | "band";
  text: string;
  /** By default, that of the measure. */
  term?: TermId;
}

export interface Plotted {
  title: string;
  /** What the axis shows, if not the measure's own term. */
  term?: TermId;
  log: boolean;
  series: Series[];
  guide?: Guide;
  /** A shaded range of values, which may have no top. */
  band?: [low: number, high: number];
  /** Values that the axis holds whatever the lines do. */
  holds?: number[];
  /** Whether a value belongs to the step that leaves an iterate, and so is not known on reaching it. */
  ofSteps?: boolean;
  key: KeyEntry[];
}

/** What a chart is asked to draw. */
export interface Subject {
  solution: Solution;
  /** Those that are not hidden. */
  runs: Run[];
  /** The method to follow, where a chart has room for only one. */
  method: MethodId;
  /** The last step that may be told of. */
  upTo: number;
}

export interface Measure {
  name: string;
  term: TermId;
  /** Which runs it can say anything about. */
  covers(run: Run, solution: Solution): boolean;
  /** Whether it is listed without being asked for. By default it is, once it covers a run. */
  offered?(solution: Solution, layers: Layer[]): boolean;
  /** Whether it shows one method at a time. */
  single?: boolean;
  /** It is given only the runs that it covers, and at least one. */
  plot(subject: Subject): Plotted;
}
