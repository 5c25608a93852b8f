import { checkTextSize } from "./checkLimits";
import { toProgram } from "./convert";
import { cleanLineEndings } from "./decode";
import { detectFormat } from "./detect";
import { InputError } from "./inputError";
import { readLp } from "./lp/read";
import type { Model } from "./model";
import { readMps } from "./mps/read";
import { nameKey } from "./names";
import { printProblem } from "./print";
import { readProblem } from "./read";

export { decodeBytes } from "./decode";
export { detectFormat } from "./detect";

interface Imported {
  text: string;
  notes: string[];
}

const NOT_LP = "This is not in the CPLEX LP format, so it is read as typed text: variables are free unless bounded.";

function attempt<T>(read: () => T): T | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function convert(model: Model): Imported {
  const text = printProblem(toProgram(model));
  checkTextSize(text);
  return { text, notes: model.source.notes };
}

/** The LP format allows names such as `x,y`, `/2` and `(x`, which are likelier to be typed mathematics. */
function looksTyped(model: Model, isLpFile: boolean): boolean {
  const names = [...model.columns.keys()];
  const isOdd = (name: string): boolean =>
    !/^[\p{L}_][\p{L}\d_.#@$&~']*$/u.test(name.replace(/(?<=.)[([].*[)\]]/, "")) || name.endsWith(".");
  return names.some(isOdd) || (!isLpFile && new Set(names.map(nameKey)).size < names.length);
}

function importLp(text: string, isLpFile: boolean): Imported {
  const model = attempt(() => readLp(text));
  if (model instanceof InputError || looksTyped(model, isLpFile)) {
    // What the LP reader refuses by name or for its size is no better as typed text.
    if (model instanceof InputError && /not supported|limit of|cut off/.test(model.message)) throw model;
    const typed = attempt(() => readProblem(text));
    if (!(typed instanceof InputError))
      return { text, notes: [model instanceof InputError ? `${NOT_LP} (As LP: ${model.message})` : NOT_LP] };
    if (model instanceof InputError) {
      throw (typed.place?.line ?? 0) > (model.place?.line ?? Infinity) ? typed : model;
    }
    if (!isLpFile && [...model.columns.keys()].some((name) => /^[^\p{L}_]|,$/u.test(name))) throw typed;
  }
  return convert(model);
}

/** Ordinary problem text for what a user opens or pastes. Typed text comes back as it is. */
export function importText(text: string, fileName = ""): Imported {
  checkTextSize(text);
  const clean = cleanLineEndings(text);
  const isLpFile = /\.lp$/i.test(fileName);
  switch (detectFormat(clean, fileName)) {
    case "mps":
      return convert(readMps(clean));
    case "lp":
      return importLp(clean, isLpFile);
    case "text":
      return { text: clean, notes: isLpFile ? [NOT_LP] : [] };
  }
}
