import { parse } from "csv-parse/sync";
import { decodeBytes } from "../problem/decode";
import { InputError } from "../problem/inputError";
import { shorten } from "../scenario/link/keys";
import { foldSeed, LONGEST_SEED } from "../teaching/exercises/seed";
import { type Row, seedColumns } from "./seedColumns";

export interface ClassList {
  seeds: string[];
  /** Where they were taken from, and what was left out. */
  notes: string[];
}

/** Each takes two pages of the solution sheet. */
const MOST_SEEDS = 2000;
const SUMMARY = /^(total|count|sum|average|generated|exported|printed|source|note|end of)\b.*[\d:]|^total$/i;

function textOf(bytes: Uint8Array): string {
  try {
    return decodeBytes(bytes);
  } catch (error) {
    if (error instanceof InputError && error.kind === "limit") throw new InputError("This list is longer than 1 MB.");
    throw new InputError("This class list is not text. From a spreadsheet, save it as CSV.");
  }
}

/** Spreadsheets keep 007 as text by writing ="007" or '007, and scripts write a column with gaps as 2207.0. */
function cellText(cell: string): string {
  return cell
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^="(.*)"$|^"(.*)"$/, "$1$2")
    .replace(/^'(?=[\d=+@-])/, "")
    .replace(/^(\d+)\.0$/, "$1");
}

function rowsBy(delimiter: string, text: string): Row[] {
  const options = { delimiter, relax_quotes: true, relax_column_count: true, ltrim: delimiter !== "\t", info: true };
  const records = parse(text, options) as unknown as { record: string[]; info: { lines: number } }[];
  return records
    .map(({ record, info }) => ({ line: info.lines, cells: record.map(cellText) }))
    .filter(({ cells }) => cells.some(foldSeed) && !/^(#\s+\D|sep=|```|[-=_ ]{3,}$)/i.test(cells.join(" ")));
}

/** By the first separator that splits half of the lines. A comma is last, since a name may hold one. */
function rowsOf(text: string): Row[] {
  const lines = text.split("\n").filter((line) => line.trim());
  const outsideQuotes = lines.map((line) => line.replace(/"[^"]*"/g, ""));
  const splits = (mark: string): boolean =>
    2 * outsideQuotes.filter((line) => line.includes(mark)).length >= lines.length;
  const trimmed = text.replace(/[ \t]+$/gm, "").replace(/" +(?=[,;|])/g, '"');
  try {
    return rowsBy([..."\t;|,"].find(splits) ?? "\0", trimmed);
  } catch {
    const odd = text.split("\n").findIndex((line) => line.split('"').length % 2 === 0);
    throw new InputError(
      `This class list has a quotation mark that is not closed${odd < 0 ? "" : `, on line ${odd + 1}`}.`,
    );
  }
}

function checkSeed(seed: string, line: number): void {
  if (seed.length > LONGEST_SEED) {
    throw new InputError(`Line ${line} has a seed of more than ${LONGEST_SEED} characters: “${shorten(seed)}”.`);
  }
  if (/^\d([.,]\d+)?E\+\d+$/i.test(seed)) {
    throw new InputError(
      `Line ${line} has ${seed}: a spreadsheet has rounded a long number. Format that column as text, and save it again.`,
    );
  }
}

/** `column` is the heads or numbers of the columns that hold the seeds, between commas. */
export function readClassList(bytes: Uint8Array, column?: string): ClassList {
  const all = rowsOf(textOf(bytes));
  // Numbers on one line are a list, and not one student's columns.
  const isOneLine = all.length === 1 && column === undefined && all[0].cells.every((cell) => !cell || /\d/.test(cell));
  const rows = isOneLine ? all[0].cells.filter(Boolean).map((cell) => ({ line: all[0].line, cells: [cell] })) : all;
  const { columns, body, header, notes } = seedColumns(rows, column);
  const seedOf = ({ cells }: Row): string =>
    columns
      .map((j) => cells[j] ?? "")
      .join(" ")
      .trim();

  const firstLines = new Map<string, number>();
  const seeds = body.flatMap((row) => {
    const [seed, { line, cells }] = [seedOf(row), row];
    const folded = foldSeed(seed);
    const leftOut = (reason: string): [] => (notes.push(`Line ${line} was left out: ${reason}.`), []);
    if (header && seed === seedOf(header)) return leftOut("it repeats the header");
    if (SUMMARY.test(cells.find(Boolean)!)) return leftOut(`“${shorten(cells.find(Boolean)!)}” is no student`);
    if (!folded) return leftOut("it has no seed");
    if (firstLines.has(folded)) return leftOut(`“${shorten(seed)}” is on line ${firstLines.get(folded)} too`);
    checkSeed(seed, line);
    firstLines.set(folded, line);
    return [seed];
  });
  if (seeds.length === 0) throw new InputError("This class list has no seeds. It needs a name or number on each line.");
  if (seeds.length > MOST_SEEDS) throw new InputError(`This class list has more than ${MOST_SEEDS} seeds. Split it.`);
  return { seeds, notes };
}
