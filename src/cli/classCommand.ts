import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { classAnswers } from "../exports/classAnswers";
import { type Assignment, classQuestions, classSolutions, isPrintable } from "../exports/classSheets";
import { InputError, messageOf } from "../problem/inputError";
import { readKey, shorten, VIEW_KEYS } from "../scenario/link/keys";
import { DEFAULT_VIEW, type View } from "../scenario/view";
import { solve } from "../solution/solve";
import { exerciseOf, scenarioOf, viewOf } from "../teaching/exercises/exercise";
import { KIND_IDS, type KindId, readKind } from "../teaching/exercises/kinds/list";
import { counted, withoutControls } from "../words/format";
import { readClassList } from "./classList";
import { type Flags, readStart } from "./openInput";

const STYLE_FLAGS = ["letters", "decimals", "title"] as const;
const FILES = { "questions.tex": classQuestions, "solutions.tex": classSolutions, "answers.csv": classAnswers };

export function assignmentOf(kind: KindId, seed: string, style: Partial<View> = {}): Assignment {
  const exercise = exerciseOf(kind, seed);
  // The step that is asked for, and one more so that the run does not end with it.
  const solution = solve({ ...scenarioOf(exercise), limit: 2 });
  return { exercise, solution, view: { ...DEFAULT_VIEW, ...viewOf(exercise), ...style } };
}

function notesOn(assignments: Assignment[]): string[] {
  const firstWith = new Map<string, string>();
  return assignments.flatMap(({ exercise: { seed, ...givens } }, k) => {
    const twin = firstWith.get(JSON.stringify(givens));
    firstWith.set(JSON.stringify(givens), twin ?? seed);
    return [
      ...(twin ? [`“${shorten(seed)}” happens to get the same exercise as “${shorten(twin)}”.`] : []),
      ...(isPrintable(seed)
        ? []
        : [`No. ${k + 1}, “${shorten(seed)}”, has letters that the sheets give by their codes.`]),
    ];
  });
}

export async function classCommand(inputs: string[], flags: Flags): Promise<void> {
  const { exercise, column, out = ".", ...others } = flags as Partial<Record<string, string>>;
  if (inputs.length !== 1) throw new InputError("class takes one class list. See newton-paths --help.");
  if (exercise === undefined) throw new InputError(`class needs --exercise, one of ${KIND_IDS.join(", ")}.`);
  const stray = Object.keys(others).find((name) => !STYLE_FLAGS.some((flag) => flag === name));
  if (stray) throw new InputError(`--${stray} does not go with class, whose seeds decide the exercises.`);
  const kind = readKind(exercise);
  const given = STYLE_FLAGS.filter((name) => others[name] !== undefined);
  const style = Object.fromEntries(given.map((name) => [name, readKey(VIEW_KEYS, name, others[name]!)]));

  const { seeds, notes } = readClassList(await readStart(inputs[0]), column);
  const assignments = seeds.map((seed) => assignmentOf(kind, seed, style));
  const files = Object.entries(FILES).map(([name, write]) => [join(out, `${kind}-${name}`), write(assignments)]);
  if (files.some(([path]) => resolve(path) === resolve(inputs[0]))) {
    throw new InputError(`The class list ${inputs[0]} would be written over. Choose another folder with --out.`);
  }
  try {
    mkdirSync(out, { recursive: true });
    for (const [path, text] of files) writeFileSync(path, text);
  } catch (error) {
    throw new InputError(`Cannot write to ${out}: ${messageOf(error)}`);
  }
  for (const note of [...notes, ...notesOn(assignments)]) console.error(withoutControls(note));
  const range = [...new Set([seeds[0], seeds.at(-1)!])].map((seed) => `“${shorten(seed)}”`).join(" to ");
  console.log(
    [`${counted(seeds.length, "exercise")}, for ${range}:`, ...files.map(([path]) => path)]
      .map(withoutControls)
      .join("\n"),
  );
}
