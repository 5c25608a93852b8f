import { InputError } from "../problem/inputError";
import { shorten } from "../scenario/link/keys";

/** A line of a class list that is not blank. */
export interface Row {
  line: number;
  cells: string[];
}

export interface SeedColumns {
  /** From 0. The cells of several are joined, as first and last names are. */
  columns: number[];
  header?: Row;
  body: Row[];
  notes: string[];
}

/** A title, a date and such may stand above the header. */
const MOST_ROWS_ABOVE = 10;

const plain = (head: string): string =>
  head
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\(.*\)|[^\p{L}\d]/gu, "");

const FIRST_NAME = /^(first|given|fore|vor)names?$|^(first|prenom)$/;
const LAST_NAME = /^(last|family|sur|nach)name$|^(last|apellidos?)$/;
/** The heads of a column of seeds, the likeliest first. */
const HEADS = [
  /^seeds?$/,
  /^(student|candidate|matric|matriculation|registration|roll|sisuser|id)(ids?|numbers?|num|no|nr)$|^(matrikel(nummer|nr)|matric(ule|ula|ola)?|studentnummer|numeroetudiant|sid|学号)$/,
  /^(ids?|userid|identifier)$/,
  /^(username|login|netid)$/,
  /^(full|student)?names?$|^(students?|nom|nombre|naam|姓名)$/,
  /^email(address)?$/,
  /^(numbers?|no|nr|nummer)$/,
];
const NAME_RANK = 4;

const isHead = (cell: string): boolean => [...HEADS, FIRST_NAME, LAST_NAME].some((head) => head.test(plain(cell)));
const hasDigit = (cell = ""): boolean => /\d/.test(cell);
const filled = ({ cells }: Row): number => cells.filter(Boolean).length;
const columnsIn = (rows: Row[]): number[] =>
  [...new Set(rows.flatMap(({ cells }) => [...cells.keys()].filter((j) => cells[j])))].sort((a, b) => a - b);

/** Where the table begins, and whether with a header: a row with a known or named head, or with words over numbers. */
function topOf(rows: Row[], named: string[]): { top: number; isHeader: boolean } {
  const usual = rows.map(filled).sort((a, b) => a - b)[rows.length >> 1];
  const isTitle = (row: Row): boolean => filled(row) === 1 && usual > 1;
  const above = rows.slice(0, MOST_ROWS_ABOVE + 1);
  const known = above.findIndex(
    (row) => !isTitle(row) && row.cells.some((cell) => cell && (isHead(cell) || named.includes(plain(cell)))),
  );
  if (known >= 0) return { top: known, isHeader: true };
  const top = Math.max(
    0,
    above.findIndex((row) => !isTitle(row)),
  );
  const rest = rows.slice(top + 1);
  const isNumber = (cell = ""): boolean => /^\p{L}{0,3}\d+\p{L}?$/u.test(cell);
  const overNumbers = (cell: string, j: number): boolean =>
    /\p{L}/u.test(cell) && !hasDigit(cell) && rest.length > 1 && rest.every(({ cells }) => isNumber(cells[j]));
  return { top, isHeader: rows[top]?.cells.some(overNumbers) ?? false };
}

/** 1, 2, 3 down a column only numbers the rows. */
const countsRows = (body: Row[], j: number): boolean =>
  body.length > 1 && body.every(({ cells }, k) => cells[j] === String(k + Number(body[0].cells[j] !== "0")));

function byHeads({ cells }: Row, columns: number[]): number[] | undefined {
  const headed = (head: RegExp): number[] => columns.filter((j) => head.test(plain(cells[j] ?? "")));
  const rank = HEADS.findIndex((head) => headed(head).length > 0);
  const [first, last] = [headed(FIRST_NAME), headed(LAST_NAME)];
  const names = [...first, ...(last.length > 0 ? last : headed(HEADS[NAME_RANK]))];
  if ((rank < 0 || rank >= NAME_RANK) && first.length === 1 && names.length === 2) return names;
  return rank >= 0 ? headed(HEADS[rank]).slice(0, 1) : undefined;
}

/** The only column with a number of three digits or more in every row, and hardly two alike. */
function byNumbers(body: Row[], columns: number[]): number[] | undefined {
  const found = columns.filter((j) => {
    const cells = body.map((row) => row.cells[j] ?? "");
    return cells.every((cell) => /^\p{L}{0,3}\d{3,}\p{L}?$/u.test(cell)) && 2 * new Set(cells).size > cells.length;
  });
  return found.length === 1 ? found : undefined;
}

/** Finds the header and the columns of seeds. Where several columns could be meant, it asks for `--column`. */
export function seedColumns(rows: Row[], asked?: string): SeedColumns {
  const isOneHead = rows.some(({ cells }) => asked !== undefined && cells.includes(asked));
  const wanted = asked === undefined ? [] : isOneHead ? [asked] : asked.split(",").map((part) => part.trim());
  const isNumbered = (part: string): boolean => /^\d+$/.test(part);
  const { top, isHeader } = topOf(rows, wanted.filter((part) => !isNumbered(part)).map(plain));
  const [header, body] = [isHeader ? rows[top] : undefined, rows.slice(top + Number(isHeader))];
  const used = columnsIn(body);
  const described = (j: number): string =>
    `${j + 1} (“${shorten(header?.cells[j] || body.find(({ cells }) => cells[j])!.cells[j])}”)`;
  const choices = `The columns are ${used.slice(0, 12).map(described).join(", ")}`;
  const find = (part: string): number => {
    const j = isNumbered(part) ? Number(part) - 1 : (header?.cells.map(plain).indexOf(plain(part)) ?? -1);
    if (!used.includes(j))
      throw new InputError(`This class list has no seeds in column “${shorten(part)}”. ${choices}.`);
    return j;
  };

  const candidates = used.length > 1 ? used.filter((j) => !countsRows(body, j)) : used;
  const guess = (): number[] | undefined =>
    (header && byHeads(header, candidates)) ?? (candidates.length <= 1 ? candidates : byNumbers(body, candidates));
  const columns = wanted.length > 0 && used.length > 0 ? wanted.map(find) : guess();
  if (!columns) {
    throw new InputError(
      `Which column has the seeds? ${choices}. Choose with --column 2, or join two with --column 2,1.`,
    );
  }
  const notes = rows.slice(0, top + Number(isHeader)).map((row) => {
    const what = row === header ? "the header" : "a title";
    return `Line ${row.line} was taken for ${what}: “${shorten(row.cells.filter(Boolean).join(", "))}”.`;
  });
  if (used.length > 1 && wanted.length === 0) {
    notes.push(`The seeds are from column ${columns.map(described).join(" and ")}. --column chooses another.`);
  }
  return { columns, header, body, notes };
}
