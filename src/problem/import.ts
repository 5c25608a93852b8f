import { checkTextSize } from "./checkLimits";
import { toProgram } from "./convert";
import { cleanLineEndings } from "./decode";
import { InputError } from "./inputError";
import { nameKey } from "./names";
import { NOTATIONS } from "./notations/list";
import type { Notation } from "./notations/notation";
import { withPlainSpaces } from "./notations/scanner";
import { printProblem } from "./printProblem";
import { readProblem } from "./read";
import type { Program, Row } from "./types";

interface Imported {
  text: string;
  notes: string[];
}

const AS_TYPED = "so it is read as typed text: variables are free unless bounded.";

function attempt<T>(read: () => T): T | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** A program's mathematics, whatever the order and the labels of its rows. */
function essence({ variables, objective: { sense, coefficients, constant }, constraints }: Program): string {
  const rows = constraints.map((row) => `${row.coefficients} ${row.relation} ${row.rhs}`).sort();
  return JSON.stringify([variables.map(nameKey), sense, coefficients, constant, rows]);
}

/** Where every variable is ≥ 0 in so many words, no notation's default can have been lost. */
function statesEverySign({ variables, constraints }: Program): boolean {
  const isSign = ({ coefficients, relation, rhs }: Row, j: number): boolean =>
    relation === ">=" && rhs === 0 && coefficients.every((value, k) => value === Number(k === j));
  return variables.every((_, j) => constraints.some((row) => isSign(row, j)));
}

function convert(text: string, extension: string, notation: Notation): Imported {
  const file = notation.read(text, extension);
  const program = toProgram(file);
  const typed = notation.keepsText && attempt(() => readProblem(text));
  if (typed && !(typed instanceof InputError) && essence(typed) === essence(program)) return { text, notes: [] };
  const printed = printProblem(program);
  checkTextSize(printed);
  return { text: printed, notes: file.source.notes };
}

/** Text that only resembles a notation. If it is not typed text either, the reader that got furthest says why. */
function asTyped(text: string, notation: Notation, error: InputError, isLpFile: boolean): Imported {
  const typed = attempt(() => readProblem(text));
  if (typed instanceof InputError) throw (typed.place?.line ?? 0) > (error.place?.line ?? Infinity) ? typed : error;
  if (statesEverySign(typed) && !isLpFile) return { text, notes: [] };
  return { text, notes: [`This does not fit ${notation.name}, ${AS_TYPED} (${error.message})`] };
}

/** Chats and forums put code between lines of backticks. Those lines go blank, so that line numbers hold. */
export function withoutFence(text: string): string {
  return /^\s*(```|~~~)/.test(text) ? text.replace(/^[ \t]*(```+|~~~+)[\w+-]*[ \t]*$/gm, "") : text;
}

/** Ordinary problem text for what a user opens or pastes. Typed text comes back as it is. */
export function importText(written: string, fileName = ""): Imported {
  checkTextSize(written);
  const text = cleanLineEndings(written);
  const code = withoutFence(text);
  const spaced = withPlainSpaces(code);
  const extension = /\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? "";
  let miss: [Notation, InputError] | undefined;
  for (const notation of NOTATIONS) {
    if (!notation.recognises(spaced, extension)) continue;
    const result = attempt(() => convert(code, extension, notation));
    if (!(result instanceof InputError)) return result;
    if (!notation.resemblesTyped || result.kind !== "mistake") throw result;
    miss ??= [notation, result];
  }
  if (miss) return asTyped(code, ...miss, extension === "lp");
  return { text, notes: extension === "lp" ? [`This is not in the CPLEX LP format, ${AS_TYPED}`] : [] };
}
