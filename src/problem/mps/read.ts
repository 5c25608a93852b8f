import { InputError } from "../inputError";
import { FileProgram, type FileRow } from "../fileProgram";
import { quote, Source } from "../source";
import { CONSTANT } from "../text/linear";
import { readCards, REFUSED, type Card, type Field } from "./cards";

interface MpsRow {
  type: string;
  row: FileRow;
  rhs: number;
  range?: number;
}

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)([ed][-+]?\d+)?$/i;
const INFINITY = /^[-+]?inf(inity)?$/i;
/** A name indented this far is in fixed MPS's second name field, or a little short of it, so the first is blank. */
const SECOND_NAME_COLUMN = 12;

class MpsReader {
  readonly program: FileProgram;
  private readonly rows = new Map<string, MpsRow>();
  /** The first set of right-hand sides, of ranges and of bounds. Any other is an alternative to it. */
  private readonly sets = new Map<string, string>();
  private objectiveName?: string;
  private objective?: MpsRow;
  private lastColumn?: Field;
  private inIntegers = false;
  private hasSense = false;

  constructor(text: string) {
    this.program = new FileProgram(new Source(text));
  }

  read(isFixed: boolean): FileProgram {
    const { program } = this;
    const { source } = program;
    let section = "";
    for (const card of readCards(source.text, isFixed)) {
      const refused = REFUSED.get(card.heading ? "" : section);
      if (refused) program.refuse(refused, card.at);
      if (section === "ENDATA" && !REFUSED.has(card.heading ?? "")) {
        source.noteOn(card.at, card.end, "comes after ENDATA, and is not part of the problem");
      } else if (card.heading) {
        section = card.heading;
        if (card.fields.length > 0 && /^(NAME|OBJ)/.test(section)) this.readData(section, card);
      } else this.readData(section, card);
    }
    if (section !== "ENDATA")
      source.refuse(
        "truncated",
        "Expected ENDATA, but the file ends. It may have been cut off.",
        source.text.trimEnd().length,
      );
    this.finish();
    return program;
  }

  private readData(section: string, card: Card): void {
    const { program } = this;
    const [first] = card.fields;
    if (!first) program.expected("fields in their columns", undefined, card.at);
    if (section === "NAME" && program.title === undefined)
      program.title = program.source.text.slice(first.at, card.end);
    else if (section === "OBJNAME") this.objectiveName = first.text;
    else if (section === "OBJSENSE") {
      if (!/^(max|min)/i.test(first.text)) program.expected("MAX or MIN", first.text, first.at);
      [program.sense, this.hasSense] = [/^max/i.test(first.text) ? "max" : "min", true];
    } else if (/^(ROWS|LAZYCONS|USERCUTS)$/.test(section)) this.readRow(this.withoutComment(card), card);
    else if (section === "COLUMNS") this.readColumn(this.withoutComment(card), card);
    else if (section === "RHS" || section === "RANGES") this.readSides(section, this.withoutComment(card), card);
    else if (section === "BOUNDS") this.readBound(this.withoutComment(card), card);
    else program.expected("a section such as NAME or ROWS", first.text, first.at);
  }

  private indentOf(at: number): number {
    return this.program.source.place(at).column - 1;
  }

  private withoutComment({ fields }: Card): Field[] {
    const isName = (text: string): boolean => this.rows.has(text) || this.program.columns.has(text);
    const comment = fields.findIndex(({ text }, i) => i > 1 && /^[$*]/.test(text) && !isName(text));
    return comment < 0 ? fields : fields.slice(0, comment);
  }

  private number(field: Field | undefined, card: Card): number {
    if (field && NUMBER.test(field.text)) return Number(field.text.replace(/d/i, "e"));
    if (field && INFINITY.test(field.text)) return field.text[0] === "-" ? -Infinity : Infinity;
    this.program.expected("a number", field?.text, field?.at ?? card.end);
  }

  private *entries(fields: Field[], card: Card): Generator<[MpsRow, number, number]> {
    if (fields.length === 0) this.program.expected("a row's name and a number", undefined, card.end);
    for (let i = 0; i < fields.length; i += 2) {
      const row = this.rows.get(fields[i].text);
      if (!row) this.program.expected("a name from the ROWS section", fields[i].text, fields[i].at);
      yield [row, this.number(fields[i + 1], card), fields[i + 1].at];
    }
  }

  private isFirstSet(section: string, set: Field | undefined): boolean {
    if (!set) return true;
    if (!this.sets.has(section)) this.sets.set(section, set.text);
    if (this.sets.get(section) === set.text) return true;
    this.program.source.note(
      `The file has several sets of ${section}. Only the first, ${quote(this.sets.get(section)!)}, is used.`,
    );
    return false;
  }

  private readRow([kind, name, extra]: Field[], card: Card): void {
    const { program } = this;
    const type = kind.text.toUpperCase();
    if (!/^[NLGE]$/.test(type)) program.expected("a row type: N, L, G or E", kind.text, kind.at);
    if (!name) program.expected("the row's name", undefined, card.end);
    if (extra && type === "N" && card.fields.length === 6) program.refuse("Multiple objectives", card.at);
    if (extra) program.expected("the end of the line", extra.text, extra.at);
    if (this.rows.has(name.text)) program.source.fail(`There is already a row called ${quote(name.text)}.`, name.at);
    const isObjective = type === "N" && !this.objective && name.text === (this.objectiveName ?? name.text);
    const terms = isObjective ? program.objective : new Map();
    const entry = { type, rhs: 0, row: { name: name.text, terms, lower: -Infinity, upper: Infinity, at: name.at } };
    this.rows.set(name.text, entry);
    if (isObjective) this.objective = entry;
    else if (type !== "N") program.addRow(entry.row);
    else
      program.source.noteOn(
        name.at,
        name.at + name.text.length,
        "is a free row besides the objective, and is left out",
      );
  }

  private readColumn(fields: Field[], card: Card): void {
    const { program } = this;
    if (
      fields.some(({ text }, i) => /^'MARKER'$/i.test(text) || (i === 1 && text === "MARKER" && !this.rows.has(text)))
    ) {
      const marker = fields[fields.length - 1];
      if (/SOS/i.test(marker.text)) program.refuse("SOS constraints", marker.at);
      if (!/^'?INT(ORG|END)'?$/i.test(marker.text)) program.expected("'INTORG' or 'INTEND'", marker.text, marker.at);
      this.inIntegers = /ORG/i.test(marker.text);
      return;
    }
    // A blank name, in the columns where it would stand, goes on with the same variable.
    const isBlank =
      fields.length % 2 === 0 && this.indentOf(card.at) >= SECOND_NAME_COLUMN && this.lastColumn !== undefined;
    const name = (this.lastColumn = isBlank ? this.lastColumn! : fields[0]);
    program.column(name.text, name.at).integer ||= this.inIntegers;
    for (const [{ row }, value, at] of this.entries(fields.slice(isBlank ? 0 : 1), card)) {
      if (row.terms.has(name.text)) program.source.noteOn(card.at, card.end, "repeats an entry, and the two are added");
      program.addTerm(row.terms, name.text, value, at);
    }
  }

  private readSides(section: string, fields: Field[], card: Card): void {
    const hasSet = fields.length % 2 === 1 || !this.rows.has(fields[0].text);
    const entries = [...this.entries(fields.slice(hasSet ? 1 : 0), card)];
    if (!this.isFirstSet(section, hasSet ? fields[0] : undefined)) return;
    for (const [entry, value, at] of entries) {
      if (section === "RANGES") entry.range = value;
      else if (entry !== this.objective) entry.rhs = value;
      else {
        this.program.addTerm(this.program.objective, CONSTANT, -value, at);
        if (value !== 0) this.program.source.note("The objective row's right-hand side is read as minus its constant.");
      }
    }
  }

  private readBound([kind, ...fields]: Field[], card: Card): void {
    const { program } = this;
    const type = kind.text.toUpperCase();
    if (type === "SC" || type === "SI") program.refuse(`Semi-continuous variables (${type})`, kind.at);
    if (!/^(UP|LO|FX|UI|LI|FR|MI|PL|BV)$/.test(type))
      program.expected("a bound type such as UP, LO, FX or FR", kind.text, kind.at);
    if (fields.length === 0 || fields.length > 3)
      program.expected("a variable and its bound", fields[3]?.text, fields[3]?.at ?? card.end);
    const needsValue = !/FR|MI|PL|BV/.test(type);
    const isColumn = (i: number): boolean => program.columns.has(fields[i].text);
    // “BV 2 1” may name a set and a variable, or a variable and a value. A blank where the set would stand settles it.
    const isSetBlank = this.indentOf(fields[0].at) >= SECOND_NAME_COLUMN && NUMBER.test(fields.at(-1)!.text);
    const namesBoth = (): boolean => !needsValue && isColumn(1) && !isSetBlank;
    const hasSet = fields.length === 3 || (fields.length === 2 && (!isColumn(0) || namesBoth()));
    const [name, number] = fields.slice(hasSet ? 1 : 0);
    const value = needsValue || number ? this.number(number, card) : 0;
    if (!this.isFirstSet("BOUNDS", hasSet ? fields[0] : undefined)) return;
    const end = name.at + name.text.length;
    if (!program.columns.has(name.text)) program.source.noteOn(name.at, end, "has a bound but is in no row");
    const column = program.column(name.text, name.at);
    column.at = name.at;
    column.integer ||= /UI|LI|BV/.test(type);
    if (/UP|UI/.test(type) && value < 0 && column.lower === undefined) {
      column.lower = -Infinity;
      program.source.noteOn(name.at, end, "has a negative upper bound, so it has no lower bound");
    }
    if (/LO|LI|FX|BV/.test(type)) column.lower = needsValue ? value : 0;
    if (/UP|UI|FX|BV/.test(type)) column.upper = needsValue ? value : 1;
    if (/FR|MI/.test(type)) column.lower = -Infinity;
    if (/FR|PL/.test(type)) column.upper = Infinity;
  }

  private finish(): void {
    const { program } = this;
    const { source } = program;
    if (this.objectiveName !== undefined && this.objective?.row.name !== this.objectiveName) {
      throw new InputError(`OBJNAME names ${quote(this.objectiveName)}, which must be an N row that follows it.`);
    }
    if (!this.objective) source.note("The file has no objective row, so the objective is 0.");
    if (!this.hasSense && /^[ \t]*\*[ \t]*SENSE:[ \t]*Max/im.test(source.text)) {
      program.sense = "max";
      source.note("The objective is maximized, as the file's *SENSE:Maximize comment says.");
    }
    for (const { type, row, rhs, range } of this.rows.values()) {
      const width = Math.abs(range ?? (type === "E" ? 0 : Infinity));
      const reachesDown = type === "L" || (type === "E" && (range ?? 0) < 0);
      const far = width === Infinity ? (reachesDown ? -width : width) : reachesDown ? rhs - width : rhs + width;
      [row.lower, row.upper] = reachesDown ? [far, rhs] : [rhs, far];
    }
    for (const column of program.columns.values()) {
      if (!column.integer || column.lower !== undefined || column.upper !== undefined) continue;
      column.upper = 1;
      source.note("Integer variables without bounds lie between 0 and 1, as is usual in MPS.");
    }
  }
}

/** Reads free or fixed MPS. Where neither reading works, the error is from the one that got further. */
export function readMps(text: string): FileProgram {
  const errors: InputError[] = [];
  for (const isFixed of [false, true]) {
    try {
      return new MpsReader(text).read(isFixed);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error);
    }
  }
  const [free, fixed] = errors;
  throw (fixed.place?.line ?? 0) > (free.place?.line ?? Infinity) ? fixed : free;
}
