import { InputError } from "../problem/inputError";
import { shorten } from "../scenario/link/keys";
import { inTypedText } from "../scenario/open";
import { jsonPieces, type Report, reportOf, tablesReportOf } from "../exports/report";
import { type Solution, solve } from "../solution/solve";
import { csvLines } from "../exports/csv";
import { latexPieces } from "../exports/latex";
import { textLines } from "../exports/terminal";
import { methodOfSheet, readSheetSteps, SHEET_STEPS, solutionSheet } from "../exports/sheet";
import { DEFAULT_VIEW, type View } from "../scenario/view";
import { type Flags, openInput } from "./openInput";
import { print } from "./print";

const FORMATS: Record<string, (report: Report) => Iterable<string>> = {
  json: jsonPieces,
  csv: csvLines,
  latex: latexPieces,
};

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

export async function solveCommand(inputs: string[], flags: Flags): Promise<void> {
  if (inputs.length > 1) throw new InputError(`solve takes one file or link, but “${shorten(inputs[1])}” follows it.`);
  if (inputs.length === 0 && !flags.lp && !flags.exercise)
    throw new InputError("solve needs a file or a link. See newton-paths --help.");
  const formats = [...Object.keys(FORMATS), "sheet"].filter((name) => flags[name] !== undefined);
  if (formats.length > 1) throw new InputError(`Choose one of --${formats.join(" and --")}.`);

  const typed = inTypedText(await openInput(inputs[0], flags));
  const { view } = typed;
  const solution = solve(typed.scenario);
  if (solution.phiError) throw new InputError(`phi: ${solution.phiError}`);
  if (typeof flags.sheet === "string") return void process.stdout.write(sheetOf(solution, view, flags.sheet));
  const report = (flags.json || flags.csv ? reportOf : tablesReportOf)(solution, view, typed.notes);
  // CSV has no place for the verdict or the notes.
  if (flags.csv) console.error([report.verdict, ...report.notes].join("\n"));
  await print((FORMATS[formats[0]] ?? textLines)(report));
}
