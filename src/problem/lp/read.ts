import { FileProgram } from "../fileProgram";
import { quote, Source } from "../source";
import { coefficientOf, CONSTANT, firstVariable, type Linear } from "../text/linear";
import type { Relation } from "../types";
import { lpLexer, type LpToken } from "./lex";

const INFINITY = /^inf(inity)?$/i;
const TITLE = /^\\\*? ?Problem(?: name)?: *(.*)/im;
const ALIAS = /^\\ (\w+) stands for (.+)$/gm;

type Limits = { lower?: number; upper?: number };

function limit(limits: Limits, relation: Relation, value: number, valueIsFirst: boolean): void {
  if (relation === "=" || (relation === "<=") === valueIsFirst) limits.lower = value;
  if (relation === "=" || (relation === ">=") === valueIsFirst) limits.upper = value;
}

const STATES_SOMETHING = /[<>=≤≥]|\b(free|gin|int|bin|slb|sub|bound|gen|unrestricted|non-?neg|positive)/i;

class LpReader {
  readonly program: FileProgram;
  private readonly lex: () => LpToken | null;
  private token: LpToken | null;

  constructor(source: Source) {
    this.program = new FileProgram(source);
    this.lex = lpLexer(source);
    this.token = this.lex();
  }

  read(): void {
    const { program } = this;
    const sense = this.take("section") ?? this.expected("Maximize or Minimize");
    program.sense = sense.section === "max" ? "max" : "min";
    if (this.token && /^multi-objectives/i.test(this.ahead())) program.refuse("Multiple objectives", this.token.at);
    this.take("label");
    this.readSum(program.objective, true);
    while (this.token) {
      const { section, text, at } = this.take("section") ?? this.expected("+, - or a section such as Subject To");
      if (section === "end") {
        if (!this.token) return;
        const { source } = this.program;
        // A remark may follow, but not what could be a constraint or a declaration that came too late.
        if (STATES_SOMETHING.test(source.text.slice(this.token.at))) this.expected("nothing after End");
        return source.noteOn(this.token.at, source.text.trimEnd().length, "comes after End, and is left out");
      }
      while (this.token && !this.at("section")) {
        if (section === "rows") this.readRow();
        else if (section === "bounds") this.readBound();
        else if (section !== "refused") this.readInteger(section === "binary");
        else if (/^semi/i.test(text)) program.refuse("Semi-continuous variables", at);
        else program.refuse(/^sos/i.test(text) ? "SOS constraints" : `${quote(text)} sections`, at);
      }
    }
    program.source.note("The file has no End line, so it may have been cut off.");
  }

  private at(kind: LpToken["kind"]): boolean {
    return this.token?.kind === kind;
  }

  private ahead(): string {
    const at = this.token?.at ?? Infinity;
    return this.program.source.text.slice(at, at + 60);
  }

  /** GLPK lets a variable be called inf. Only before a relation, and if none is, does the word open a range. */
  private atInfiniteSide(): boolean {
    return /^inf(inity)?\s*[<>=≤≥]/i.test(this.ahead()) && !this.program.columns.has(this.token!.text);
  }

  private take(kind: LpToken["kind"]): LpToken | null {
    const { token } = this;
    if (token?.kind !== kind) return null;
    this.token = this.lex();
    return token;
  }

  private expected(what: string): never {
    const { token } = this;
    const program: FileProgram = this.program;
    if (!token)
      program.source.refuse(
        "truncated",
        `Expected ${what}, but the file ends. It may have been cut off.`,
        program.source.text.trimEnd().length,
      );
    if (/^[[^*]$/.test(token.text)) program.refuse("Quadratic terms", token.at);
    if (token.text.endsWith("->")) program.refuse("Indicator constraints", token.at);
    if (token.kind === "label" && /^s[12]$/i.test(token.text)) program.refuse("SOS constraints", token.at);
    program.expected(what, token.text, token.at);
  }

  private readSigns(): number {
    let sign = 1;
    while (this.at("sign")) if (this.take("sign")!.text === "-") sign = -sign;
    return sign;
  }

  private readNumber(): number {
    const sign = this.readSigns();
    if (INFINITY.test(this.token?.text ?? "") && this.take("name")) return sign * Infinity;
    return sign * Number((this.take("number") ?? this.expected("a number")).text);
  }

  private readRelation(): Relation {
    const { text } = this.take("relation") ?? this.expected("+, -, <=, >= or =");
    return /[<≤]/.test(text) ? "<=" : /[>≥]/.test(text) ? ">=" : "=";
  }

  /** Adds terms to `terms`. An infinite constant is returned instead, since it can only be a range's first side. */
  private readSum(terms: Linear, crossesLines: boolean): number | undefined {
    if (!this.at("sign") && !this.at("number") && !this.at("name")) return;
    do {
      const sign = this.readSigns();
      const number = this.take("number");
      if (!number && terms !== this.program.objective && terms.size === 0 && this.atInfiniteSide()) {
        return sign * this.readNumber();
      }
      const isStarred = number && this.token?.text === "*" && this.take("other");
      const name = this.take("name");
      if (!name && (!number || isStarred)) this.expected("a number or a variable");
      if (name) this.program.column(name.text, name.at);
      this.program.addTerm(terms, name?.text ?? CONSTANT, sign * Number(number?.text ?? 1), (number ?? name)!.at);
    } while (this.at("sign") && (crossesLines || !this.token!.startsLine));
  }

  private readRow(): void {
    const { at } = this.token!;
    const name = this.take("label")?.text;
    const limits: Limits = {};
    let terms: Linear = new Map();
    const infinite = this.readSum(terms, true);
    const isLeadingNumber = infinite !== undefined || (terms.size > 0 && !firstVariable(terms));
    const relation = this.readRelation();
    if (isLeadingNumber) {
      limit(limits, relation, infinite ?? coefficientOf(terms, CONSTANT), true);
      if (this.readSum((terms = new Map()), name !== undefined) !== undefined || terms.size === 0)
        this.expected("a term");
      if (this.at("relation")) {
        const closingAt = this.token!.at;
        if (this.readRelation() !== relation || relation === "=") {
          this.program.source.fail("The signs of a range must point the same way.", closingAt);
        }
        limit(limits, relation, this.readNumber(), false);
      }
    } else limit(limits, relation, this.readNumber(), false);
    if (this.token && !this.token.startsLine && !this.at("label") && !this.at("section"))
      this.expected("the end of the constraint");
    const constant = coefficientOf(terms, CONSTANT);
    const [lower, upper] = [(limits.lower ?? -Infinity) - constant, (limits.upper ?? Infinity) - constant];
    this.program.addRow({ name, terms, lower, upper, at });
  }

  private readBound(): void {
    const limits: Limits = {};
    const hasLeadingNumber = !this.at("name") || this.atInfiniteSide();
    if (hasLeadingNumber) {
      const value = this.readNumber();
      limit(limits, this.readRelation(), value, true);
    }
    const name = this.take("name") ?? this.expected("a variable");
    if (/^free$/i.test(this.token?.text ?? "") && !hasLeadingNumber && this.take("name")) {
      [limits.lower, limits.upper] = [-Infinity, Infinity];
    } else if (this.at("relation")) limit(limits, this.readRelation(), this.readNumber(), false);
    else if (!hasLeadingNumber) this.expected("<=, >=, = or free");
    Object.assign(this.program.column(name.text, name.at), limits, { at: name.at });
  }

  private readInteger(isBinary: boolean): void {
    const name = this.take("name") ?? this.expected("a variable");
    const column = this.program.column(name.text, name.at);
    column.integer = true;
    if (isBinary) [column.lower, column.upper] = [Math.max(column.lower ?? 0, 0), Math.min(column.upper ?? 1, 1)];
  }
}

/** Reads the CPLEX LP format, where a variable is ≥ 0 unless its bounds say otherwise. */
export function readLp(text: string): FileProgram {
  const reader = new LpReader(new Source(text));
  reader.read();
  const { program } = reader;
  program.title = TITLE.exec(text)?.[1]
    .replace(/\*\\.*/, "")
    .trim();
  for (const [, name, meaning] of text.matchAll(ALIAS)) program.aliases.set(name, meaning.trim());
  for (const [name, { lower, upper = 0, at }] of program.columns) {
    if (lower === undefined && upper < 0) {
      program.source.noteOn(
        at,
        at + name.length,
        "has a negative upper bound, and keeps the LP format's lower bound of 0",
      );
    }
  }
  return program;
}
