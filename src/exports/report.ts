import type { Iterate } from "../solver/recorder";
import type { Side } from "../solver/stepper";
import { equalitiesOf } from "../solver/tableau/feasible";
import { writeLink } from "../scenario/link/link";
import { PRICES_NOT_UNIQUE } from "../words/prices";
import { labelOf } from "../words/labels";
import type { Answer } from "../solution/answer";
import { notesOf, listedRuns, spelledOut } from "../solution/summary";
import type { Solution } from "../solution/solve";
import type { View } from "../scenario/view";

/** Its vectors are the run's own. Copies of a long run's would fill the heap. */
export interface ReportIterate {
  point: Float64Array;
  objective: number;
  x: Float64Array;
  s: Float64Array;
  /** One for each equality as typed, if there are any and the method has multipliers. */
  y?: Float64Array;
  gap: number;
  /** The norms of the residuals, for an infeasible start. */
  residuals?: { primal: number; dual: number };
  potential?: number;
  mu?: number;
  dx?: Float64Array;
  ds?: Float64Array;
  dy?: Float64Array;
  stepX?: number;
  stepS?: number;
}

export interface Report {
  /** First, so that Open finds it without reading a long report to its end. */
  link: string;
  status: "optimal" | "infeasible" | "unbounded";
  optimum: number | null;
  verdict: string;
  variables: string[];
  /** The number of the inequality that each pair belongs to, or "cap". */
  pairs: string[];
  /** The label of the equality that each y belongs to, if there are any. */
  equalities?: string[];
  /** Whether the slacks are x (primal) or s (dual). */
  side: Side;
  /** The constraints that cannot hold together, if infeasible. */
  conflict?: string[];
  /** A feasible point and an improving direction, if unbounded. */
  ray?: { point: number[]; direction: number[] };
  /** If there is a feasible point: where the verdict holds. */
  answer?: { kind: Answer["kind"]; vectors: number[][] };
  /** By constraint, the rate at which the optimum changes as its right-hand side grows. */
  prices?: Record<string, number>;
  notes: string[];
  runs: { method: string; outcome: string; reason: string; firstPhase?: number; iterates: ReportIterate[] }[];
}

function reportIterate({ point, objective, x, y, s, gap, residuals, details, step }: Iterate): ReportIterate {
  const at = {
    point,
    objective,
    x,
    s,
    ...(y && { y }),
    gap,
    ...(residuals && { residuals }),
    ...(details?.potential !== undefined && { potential: details.potential }),
  };
  if (!step) return at;
  const { mu, dx, ds, dy, stepX, stepS } = step;
  return { ...at, mu, dx, ds, ...(dy && { dy }), stepX, stepS };
}

export function reportOf(solution: Solution, view?: View, earlierNotes: string[] = []): Report {
  const { analysis, runs } = solution;
  const { diagnosis, prices, answer } = analysis;
  const labelled = (constraints: number[]): string[] => constraints.map((constraint) => labelOf(analysis, constraint));
  return {
    link: writeLink(spelledOut(solution), view),
    status: diagnosis.status,
    optimum: diagnosis.status === "optimal" ? diagnosis.optimum : null,
    verdict: analysis.verdict,
    variables: analysis.problem.variables,
    pairs: labelled(analysis.barrier?.form.pairs ?? []),
    ...(analysis.barrier?.equalities && { equalities: labelled(equalitiesOf(analysis.problem)) }),
    side: solution.scenario.side,
    ...(diagnosis.status === "infeasible" && { conflict: labelled(diagnosis.conflict.constraints) }),
    ...(diagnosis.status === "unbounded" && { ray: { point: [...diagnosis.point], direction: [...diagnosis.ray] } }),
    ...(answer && { answer: { kind: answer.kind, vectors: answer.vectors.map((vector) => [...vector]) } }),
    ...(prices && { prices: Object.fromEntries(analysis.labels.map((label, i) => [label, prices.values[i]])) }),
    notes: [...earlierNotes, ...notesOf(solution), ...(prices?.unique === false ? [PRICES_NOT_UNIQUE] : [])],
    runs: runs.map(({ method, outcome, reason, firstPhase, iterates }) => ({
      method,
      outcome,
      reason,
      ...(firstPhase > 0 && { firstPhase }),
      iterates: iterates.map(reportIterate),
    })),
  };
}

/** For the tables that people read, which leave out hidden methods. */
export function tablesReportOf(solution: Solution, view?: View, earlierNotes?: string[]): Report {
  return reportOf({ ...solution, runs: listedRuns(solution.runs, view?.hide ?? []) }, view, earlierNotes);
}

const typedAsPlain = (_: string, value: unknown): unknown =>
  value instanceof Float64Array ? Array.from(value) : value;

/** The report as JSON with one iterate a line, in pieces: a long run is more than one string can hold. */
export function* jsonPieces({ runs, ...head }: Report): Generator<string> {
  const opened = (fields: object): string => JSON.stringify(fields).slice(0, -1);
  yield `${opened(head)},"runs":[`;
  for (const [r, { iterates, ...run }] of runs.entries()) {
    yield `${r ? "," : ""}\n${opened(run)},"iterates":[`;
    for (const [k, iterate] of iterates.entries()) yield `${k ? "," : ""}\n${JSON.stringify(iterate, typedAsPlain)}`;
    yield "]}";
  }
  yield "]}\n";
}
