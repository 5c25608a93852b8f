import { once } from "node:events";
import { createReadStream, existsSync } from "node:fs";
import { InputError } from "../problem/inputError";
import { readKey, SCENARIO_KEYS, shorten, VIEW_KEYS } from "../scenario/link/keys";
import { type Opened, readLink } from "../scenario/link/link";
import { inTypedText, MOST_BYTES_READ, openFile } from "../scenario/open";
import { jsonPieces, type Report, reportOf, tablesReportOf } from "../exports/report";
import type { Scenario } from "../scenario/scenario";
import { type Solution, solve } from "../solution/solve";
import { csvLines } from "../exports/csv";
import { latexPieces } from "../exports/latex";
import { textLines } from "../exports/terminal";
import { methodOfSheet, readSheetSteps, SHEET_STEPS, solutionSheet } from "../exports/sheet";
import { DEFAULT_VIEW, type View } from "../scenario/view";
import { sceneToSolve } from "./sceneToSolve";

const FORMATS: Record<string, (report: Report) => Iterable<string>> = {
  json: jsonPieces,
  csv: csvLines,
  latex: latexPieces,
};

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

async function readStart(path: string): Promise<Uint8Array> {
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

function sheetOf(solution: Solution, view: View, count: string): string {
  const steps = readSheetSteps(count);
  if (!steps) throw new InputError(`sheet must be ${SHEET_STEPS}, not “${shorten(count)}”.`);
  // The page would show another method, but here nobody would see that it had.
  const method = methodOfSheet(solution, view);
  if (method && method !== view.method && view.method !== DEFAULT_VIEW.method) {
    throw new InputError(`The method ${view.method} does not run or is hidden. See --compare, --phi and --hide.`);
  }
  return solutionSheet(solution, view, steps);
}

export async function solveCommand(inputs: string[], flags: Record<string, unknown>): Promise<void> {
  if (inputs.length > 1) throw new InputError(`solve takes one file or link, but “${shorten(inputs[1])}” follows it.`);
  if (inputs.length === 0 && !flags.lp) throw new InputError("solve needs a file or a link. See newton-paths --help.");
  const formats = [...Object.keys(FORMATS), "sheet"].filter((name) => flags[name] !== undefined);
  if (formats.length > 1) throw new InputError(`Choose one of --${formats.join(" and --")}.`);

  const opened = sceneToSolve(await open(inputs[0] ?? "#v=1"), flags.scene as string | undefined);
  const [scenario, view] = [{ ...opened.scenario }, { ...opened.view }];
  for (const [name, text] of Object.entries(flags)) {
    if (typeof text !== "string" || name === "scene" || name === "sheet") continue;
    if (name in SCENARIO_KEYS)
      Object.assign(scenario, { [name]: readKey(SCENARIO_KEYS, name as keyof Scenario, text) });
    else Object.assign(view, { [name]: readKey(VIEW_KEYS, name as keyof View, text) });
  }

  const typed = inTypedText({ ...opened, scenario });
  const solution = solve(typed.scenario);
  if (solution.phiError) throw new InputError(`phi: ${solution.phiError}`);
  if (typeof flags.sheet === "string") return void process.stdout.write(sheetOf(solution, view, flags.sheet));
  const report = (flags.json || flags.csv ? reportOf : tablesReportOf)(solution, view, typed.notes);
  // CSV has no place for the verdict or the notes.
  if (flags.csv) console.error([report.verdict, ...report.notes].join("\n"));
  for (const piece of (FORMATS[formats[0]] ?? textLines)(report)) {
    if (!process.stdout.write(piece)) await once(process.stdout, "drain");
  }
}
