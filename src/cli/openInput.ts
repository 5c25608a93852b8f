import { createReadStream, existsSync } from "node:fs";
import { InputError } from "../problem/inputError";
import { readKey, SCENARIO_KEYS, VIEW_KEYS } from "../scenario/link/keys";
import { type Opened, readLink } from "../scenario/link/link";
import { MOST_BYTES_READ, openFile } from "../scenario/open";
import { DEFAULT_SCENARIO, type Scenario } from "../scenario/scenario";
import type { View } from "../scenario/view";
import { withExercise } from "../teaching/exercises/spellOut";
import { sceneToSolve } from "./sceneToSolve";

export type Flags = Record<string, unknown>;

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export async function readStart(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      if ((length += chunk.length) > MOST_BYTES_READ) break;
    }
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read ${path}: ${FILE_FAULTS[code] ?? message}.`);
  }
  return Buffer.concat(chunks);
}

async function open(input: string): Promise<Opened> {
  const isLink = /#|^(lp|z|v)=|&v=|^https?:\/\//.test(input) && !existsSync(input);
  return isLink ? readLink(input) : openFile(await readStart(input), input);
}

/** `--exercise` and `--seed` choose another exercise, also in place of one that is spelled out. */
function withItsExercise(opened: Opened, flags: Flags): Opened {
  const own = { exercise: opened.view.exercise, seed: opened.view.exercise ? opened.view.seed : "" };
  const { exercise = own.exercise, seed = own.seed } = flags as Partial<typeof own>;
  const isAnother = exercise !== own.exercise || seed !== own.seed;
  if (!exercise || !(isAnother || opened.besideExercise)) return opened;
  const { besideExercise = [] } = opened;
  const scenario = opened.besideExercise ? opened.scenario : DEFAULT_SCENARIO;
  const whole = withExercise({ ...opened, scenario, view: { ...opened.view, exercise, seed }, besideExercise });
  if (whole.besideExercise) throw new InputError("An exercise needs a seed, such as a student’s number: add --seed.");
  return whole;
}

/** A file, a link or nothing, with the flags that are keys of the link laid over it. */
export async function openInput(input: string | undefined, flags: Flags): Promise<Opened> {
  const opened = withItsExercise(sceneToSolve(await open(input ?? "#v=1"), flags.scene as string | undefined), flags);
  const [scenario, view] = [{ ...opened.scenario }, { ...opened.view }];
  for (const [name, text] of Object.entries(flags)) {
    if (typeof text !== "string") continue;
    if (name in SCENARIO_KEYS)
      Object.assign(scenario, { [name]: readKey(SCENARIO_KEYS, name as keyof Scenario, text) });
    else if (name in VIEW_KEYS) Object.assign(view, { [name]: readKey(VIEW_KEYS, name as keyof View, text) });
  }
  return { ...opened, scenario, view };
}
