import { create } from "zustand";
import { checksum } from "../scenario/link/deflate";
import type { Numbers } from "../solution/check/arithmetic";
import { isFinished, mark, type Marks } from "../solution/check/marking";
import { type Question, questionOf } from "../solution/check/question";
import { useFinishedStep } from "./finishedStep";
import { recall, remember } from "./storage";

/** What the student has done on one step. It is no part of the link or of Undo. */
export interface AnswerSheet {
  /** By line: what the fields hold, and what they held when they were last checked. */
  typed: Record<string, string>;
  checked: Record<string, string>;
  /** The lines whose hint, and whose answer, was asked for. */
  hinted: string[];
  shown: string[];
  helped: boolean;
  finished: boolean;
  /** Whether it has ever been finished, so that doing it again is not counted twice. */
  counted: boolean;
}

const BLANK: AnswerSheet = {
  typed: {},
  checked: {},
  hinted: [],
  shown: [],
  helped: false,
  finished: false,
  counted: false,
};
const KEY = "newton-paths-answers";
const MOST_KEPT = 200;

type Sheets = Record<string, AnswerSheet | undefined>;

function isSheet({ typed, checked, hinted, shown }: AnswerSheet): boolean {
  const isText = (value: unknown): boolean => typeof value === "string";
  return [...Object.values(typed), ...Object.values(checked), ...hinted, ...shown].every(isText);
}

function stored(): Sheets {
  try {
    const sheets: Record<string, AnswerSheet> = JSON.parse(recall("localStorage", KEY) ?? "{}");
    return Object.fromEntries(Object.entries(sheets).filter(([, sheet]) => isSheet(sheet)));
  } catch {
    return {};
  }
}

export const useAnswerSheets = create<Sheets>(stored);

const hashOf = (numbers: number[]): string => checksum(numbers.map((value) => value.toPrecision(8)).join());

/** The same for one step of one problem, whatever the start and the settings. */
const prefixOf = ({ run, index, form }: Question): string =>
  `${run.method} ${index} ${hashOf([...form.A, form.c].flat())} `;

/** A step is known by its numbers, however its link is spelled. They are hashed, since they are the answer. */
function keyOf(question: Question): string {
  const lines = ["x", "s", "mu", "next-x", "next-y", "next-s"];
  return prefixOf(question) + hashOf(lines.flatMap((id) => question.exact[id] ?? []));
}

/** The sheet that was changed last, with its marks cleared. Correcting a given, such as τ, must not empty the fields. */
let carried = { prefix: "", sheet: BLANK };

export function sheetIn(sheets: Sheets, question: Question): AnswerSheet {
  return sheets[keyOf(question)] ?? (carried.prefix === prefixOf(question) ? carried.sheet : BLANK);
}

const sheetOf = (question: Question): AnswerSheet => sheetIn(useAnswerSheets.getState(), question);

function change(question: Question, part: Partial<AnswerSheet>): void {
  const [key, sheet] = [keyOf(question), { ...sheetOf(question), ...part }];
  carried = { prefix: prefixOf(question), sheet: { ...BLANK, typed: sheet.typed, helped: sheet.helped } };
  useAnswerSheets.setState({ [key]: sheet });
  // Another tab may have written since. The latest goes last, so that the oldest are the ones dropped.
  const others = Object.entries(stored()).filter(([each]) => each !== key);
  remember("localStorage", KEY, JSON.stringify(Object.fromEntries([...others.slice(1 - MOST_KEPT), [key, sheet]])));
}

/** The iterate as the student wrote it at the end of the step before, if they finished that. */
function ownStart({ solution, run, index }: Question): Numbers {
  const before = index > 0 && questionOf(solution, run, index - 1);
  if (!before || typeof before === "string" || !sheetOf(before).finished) return {};
  const marks = marksOf(before, sheetOf(before).checked);
  const right = ["x", "y", "s"].filter((letter) => marks[`next-${letter}`]?.verdict === "right");
  return Object.fromEntries(right.map((letter) => [letter, marks[`next-${letter}`]!.values!]));
}

/** The form and both pictures ask for the same marks. */
const marked = new WeakMap<AnswerSheet["checked"], Pick<Question, "run" | "letters"> & { marks: Marks }>();

export function marksOf(question: Question, checked: AnswerSheet["checked"]): Marks {
  const { run, letters } = question;
  if (Object.keys(checked).length === 0) return {};
  const known = marked.get(checked);
  if (known?.run === run && known.letters === letters) return known.marks;
  const marks = mark(question, checked, ownStart(question));
  marked.set(checked, { run, letters, marks });
  return marks;
}

export function typeAnswer(question: Question, id: string, text: string): void {
  change(question, { typed: { ...sheetOf(question).typed, [id]: text } });
}

export function checkAnswers(question: Question): Marks {
  const { typed, shown, helped, finished, counted } = sheetOf(question);
  const marks = marksOf(question, typed);
  const isDone = finished || isFinished(question, marks, shown);
  change(question, { checked: typed, finished: isDone, counted: counted || isDone });
  if (isDone && !counted) useFinishedStep.setState({ index: question.index, helped }, true);
  return marks;
}

/** Looking something up after the step is done is no help with it. */
export function noteHelp(question: Question): void {
  if (!sheetOf(question).finished) change(question, { helped: true });
}

/** A line's hint, and at the second asking its answer. */
export function askForHelp(question: Question, id: string): void {
  const { hinted, shown } = sheetOf(question);
  noteHelp(question);
  if (!hinted.includes(id)) return change(question, { hinted: [...hinted, id] });
  change(question, { shown: [...shown, id] });
  checkAnswers(question);
}

export function startAgain(question: Question): void {
  const { helped, counted } = sheetOf(question);
  change(question, { ...BLANK, helped, counted });
}

/** The finished steps that follow each other from this one on. */
export function finishedFrom({ solution, run, index }: Question): number[] {
  const indices: number[] = [];
  for (let k = index; ; k++) {
    const question = questionOf(solution, run, k);
    if (typeof question === "string" || !sheetOf(question).finished) return indices;
    indices.push(k);
  }
}
