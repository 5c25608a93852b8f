import { checkNesting } from "../checkLimits";
import { FileProgram } from "../fileProgram";
import { quote, Source } from "../source";

export interface Token {
  kind: "name" | "keyword" | "number" | "string" | "symbol" | "end";
  text: string;
  at: number;
  /** Whether a blank or a comment comes before it. */
  isSpaced: boolean;
  startsLine: boolean;
}

/** How a notation spells its words. No pattern may have a capturing group. */
export interface Lexicon {
  comment: RegExp;
  name?: RegExp;
  keyword?: RegExp;
  string?: RegExp;
  ignoresCase?: boolean;
}

const NAME = /[\p{L}_][\p{L}\d_]*/u;
const NUMBER = /(?:\d+(?:_\d{3})*(?:\.(?!\.\.)\d*)?|\.\d+)(?:[eE][-+]?\d+)?/;
const SYMBOL = /[<>=:]=|=[<>]|&&|\|\||->|\*\*|\/\/|\.[*/']|\\\[\w+\]|[^]/;
const NOTHING = /(?!)/;
const KINDS = ["keyword", "name", "number", "string", "symbol"] as const;
/** What slides and word processors make of the plain signs. Full-width signs are normalised. */
const TYPESET: Record<string, string> = { "−": "-", "–": "-", "×": "*", "∗": "*", "≤": "<=", "≥": ">=", "’": "'" };
/** Elements that a script may compute. The largest problem allowed has 600,000. */
const MOST_WORK = 5e6;

/** Web pages indent code with no-break spaces. */
export const withPlainSpaces = (text: string): string => text.replace(/\p{Zs}/gu, " ");

function tokenize(text: string, lexicon: Lexicon): Token[] {
  const { comment, keyword = NOTHING, name = NAME, string = NOTHING, ignoresCase } = lexicon;
  const groups = [keyword, name, NUMBER, string, SYMBOL].map(({ source }) => `(${source})`);
  const pattern = new RegExp(
    String.raw`[\s\u200b]+|${comment.source}|${groups.join("|")}`,
    ignoresCase ? "gmui" : "gmu",
  );
  const tokens: Token[] = [];
  let [isSpaced, startsLine] = [false, true];
  for (const match of text.matchAll(pattern)) {
    const [word] = match;
    const kind = KINDS[match.indexOf(word, 1) - 1];
    if (kind)
      tokens.push({
        kind,
        text: kind === "symbol" ? (TYPESET[word] ?? word.normalize("NFKC")) : word,
        at: match.index,
        isSpaced,
        startsLine,
      });
    // A comment that takes its own line break with it continues the line.
    [isSpaced, startsLine] = [!kind, !kind && (startsLine || (!word.trim() && word.includes("\n")))];
  }
  return [...tokens, { kind: "end", text: "", at: text.trimEnd().length, isSpaced: true, startsLine: true }];
}

/** A position in a text's tokens, and the program that is being read from them. */
export class Scanner {
  readonly program: FileProgram;
  readonly source: Source;
  readonly tokens: Token[];
  position = 0;
  private readonly ignoresCase: boolean;
  private readonly spellings = new Map<string, string>();
  private depth = 0;
  private work = 0;

  constructor(text: string, lexicon: Lexicon) {
    this.source = new Source(text);
    this.program = new FileProgram(this.source);
    this.tokens = tokenize(withPlainSpaces(text), lexicon);
    this.ignoresCase = lexicon.ignoresCase ?? false;
  }

  get token(): Token {
    return this.peek(0);
  }

  get isDone(): boolean {
    return this.token.kind === "end";
  }

  peek(ahead: number): Token {
    return this.tokens[Math.max(0, Math.min(this.position + ahead, this.tokens.length - 1))];
  }

  next(): Token {
    const { token } = this;
    if (!this.isDone) this.position++;
    return token;
  }

  /** Where case is ignored, `words` are in lower case. */
  at(...words: string[]): boolean {
    return words.includes(this.ignoresCase ? this.token.text.toLowerCase() : this.token.text);
  }

  take(...words: string[]): Token | null {
    return this.at(...words) ? this.next() : null;
  }

  expect(word: string): Token {
    return this.take(word) ?? this.expected(quote(word));
  }

  name(): Token {
    return this.token.kind === "name" ? this.next() : this.expected("a name");
  }

  /** Registers a variable, and gives its first spelling where case is ignored. */
  variable({ text, at }: Token): string {
    const key = this.ignoresCase ? text.toLowerCase() : text;
    if (!this.spellings.has(key)) this.spellings.set(key, text);
    const name = this.spellings.get(key)!;
    if (name !== text) this.source.note("Names that differ only in case are one variable.");
    this.program.column(name, at);
    return name;
  }

  /** The items up to `closer`, with commas between them. */
  list<T>(closer: string, readItem: () => T): T[] {
    const items: T[] = [];
    while (!this.take(closer)) {
      items.push(readItem());
      if (!this.take(",") && !this.at(closer)) this.expected(`“,” or ${quote(closer)}`);
    }
    return items;
  }

  skipPast(word: string): void {
    while (!this.isDone && !this.take(word)) this.next();
  }

  nested<T>(read: () => T): T {
    try {
      checkNesting(++this.depth, () => this.source.place(this.token.at));
      return read();
    } finally {
      this.depth--;
    }
  }

  /** Call before making `count` elements, so that a short script cannot ask for endless work. */
  spend(count: number): void {
    if (!(this.work + count <= MOST_WORK))
      this.source.refuse("limit", "These arrays are over the limit of what a problem can hold.", this.token.at);
    this.work += count;
  }

  fail(cause: string, { at }: { at: number } = this.token): never {
    return this.source.fail(cause, at);
  }

  unsupported(cause: string, { at }: { at: number } = this.token): never {
    return this.source.refuse("unsupported", cause, at);
  }

  expected(what: string): never {
    return this.program.expected(what, this.isDone ? undefined : this.token.text, this.token.at);
  }
}
