import type { Vector } from "../../geometry/vector";
import { isNewton, methodOf } from "../../methods/list";
import { tabulate } from "../../solver/phi";
import type { Iterate } from "../../solver/recorder";
import { formatList } from "../../words/format";
import { pairLabel } from "../summary";
import { nameOfHalf } from "../working/commonStages";
import { proseInLetters } from "../working/letters";
import { isPaired } from "../working/textbookForm";
import { moved, type Numbers, overColumns } from "./arithmetic";
import type { Marks } from "./marking";
import type { Question } from "./question";

/** Where a step ends, as an iterate holds it. What the student has not said is missing. */
export type End = Partial<Record<keyof Pick<Iterate, "point" | "x" | "s">, Vector>>;

/** The student's step, from their own numbers alone. */
export interface OwnStep {
  /** The end of their direction, and their new iterate. */
  full: End;
  taken: End;
  /** What is wrong with it that a picture shows, and a pair that shows it. */
  fault?: { says: string; pair: number };
}

/** A full step misses Newton's line if it leaves this share of the equation's largest term. Less could be rounding. */
const MISS = 0.1;

function endOf({ solution, run, index, form, exact }: Question, { x, y, s }: Partial<Numbers>): End {
  const { columns, rows, side } = form;
  const iterate = run.iterates[index];
  const byPair = (values?: number[]): Vector | undefined =>
    values && Array.from(iterate.x, (_, pair) => values[columns.findIndex((column) => column.pair === pair)]);
  const [parts, from, to] = side === "primal" ? [columns, exact.x, x] : [rows, exact.y, y];
  const point = to && Array.from(iterate.point, (_, j) => to[parts.findIndex(({ variable }) => variable === j)]);
  // Where an infeasible start's slacks are not its point's own, x is not the point, and cannot be drawn as one.
  const isPoint = parts.every(
    ({ variable }, k) =>
      variable === undefined || Math.abs(from[k] - iterate.point[variable]) <= 1e-6 * (1 + Math.abs(from[k])),
  );
  const halves = [byPair(x), byPair(s && overColumns(form, s))];
  const [ofX, ofS] = side === solution.scenario.side ? halves : halves.toReversed();
  return { point: isPoint ? point : undefined, x: ofX, s: ofS };
}

function crossing(question: Question, next: Partial<Numbers>): OwnStep["fault"] {
  const { solution, form, exact } = question;
  const paired = form.columns.filter(isPaired);
  for (const letter of ["x", "s"] as const) {
    const parts = letter === "x" ? form.columns : paired;
    const j = parts.findIndex(
      (part, k) => isPaired(part) && next[letter] && next[letter][k] <= 0 && exact[`next-${letter}`][k] > 0,
    );
    if (j < 0) continue;
    const pair = parts[j].pair!;
    const [name, below] = [nameOfHalf(solution, form, letter, pair), next[letter]![j] < 0];
    const place = (letter === "x") === (form.side === "primal") ? "the region" : "the multipliers’ region";
    const what = below ? `leaves ${place}: ${name} is negative` : `ends on the boundary of ${place}: ${name} is 0`;
    return { pair, says: `Your step ${what}.` };
  }
}

function missing({ solution, run, index }: Question, full: End): OwnStep["fault"] {
  if (!isNewton(run.method) || !full.x || !full.s) return undefined;
  const { x, s, step } = run.iterates[index];
  const { value, byX, byS } = tabulate(methodOf(run.method).phiOf(solution.formula), x, s, step!.mu);
  const pairs = [...x.keys()].filter((i) => {
    const terms = [value[i], byX[i] * (full.x![i] - x[i]), byS[i] * (full.s![i] - s[i])];
    return (
      Math.abs(terms[0] + terms[1] + terms[2]) > MISS * Math.max(...terms.map(Math.abs), 1e-9 * Math.abs(byX[i] * x[i]))
    );
  });
  if (pairs.length === 0) return undefined;
  const labels = formatList(pairs.map((pair) => pairLabel(solution.analysis, pair)));
  return {
    pair: pairs[0],
    says: `Your full step misses Newton’s line for ${pairs.length > 1 ? "pairs" : "pair"} ${labels}.`,
  };
}

export function ownStepOf(question: Question, marks: Marks): OwnStep {
  const { exact, letters, run } = question;
  const [full, next]: Partial<Numbers>[] = [{}, {}];
  for (const letter of isNewton(run.method) ? ["x", "y", "s"] : ["x"]) {
    const [change, length] = [marks[`d${letter}`]?.values, marks[letter === "x" ? "length-x" : "length-s"]?.values];
    full[letter] = change && moved(exact[letter], [1], change);
    next[letter] = marks[`next-${letter}`]?.values ?? (change && length && moved(exact[letter], length, change));
  }
  const step = { full: endOf(question, full), taken: endOf(question, next) };
  const isAmiss = (...ids: string[]): boolean => ids.some((id) => marks[id] && marks[id].verdict !== "right");
  const fault =
    (isAmiss(...Object.keys(marks)) && crossing(question, next)) ||
    (isAmiss("dx", "ds") && missing(question, step.full));
  return fault ? { ...step, fault: { ...fault, says: proseInLetters(fault.says, letters) } } : step;
}
