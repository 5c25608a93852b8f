import { Marked, type MarkedToken, type Token, type TokenizerExtension } from "marked";

export interface FormulaToken {
  type: "formula";
  raw: string;
  text: string;
  display: boolean;
  /** The full stop or comma that follows it. */
  punctuation: string;
}

export type ProseToken = MarkedToken | FormulaToken;

/** As in Pandoc, "$5 and $6" are prices. */
const FORMULA = /\$\$([^$]{1,2000})\$\$|\$((?!\s)(?:\\.|[^$\\`]){1,1000})(?<!\s)\$(?!\d)/g;
const FORMULA_FIRST = new RegExp(`^(?:${FORMULA.source})([.,:;?!)]*)`);
const PRODUCT = /(?<=[\p{L}\d])\*+(?=[\p{L}\d])/gu;

const formula: TokenizerExtension = {
  name: "formula",
  level: "inline",
  start: (source) => source.indexOf("$"),
  tokenizer(source): FormulaToken | undefined {
    const [raw, display, inline, punctuation] = FORMULA_FIRST.exec(source) ?? [];
    return raw ? { type: "formula", raw, text: display ?? inline, display: !!display, punctuation } : undefined;
  },
};

const off = (): undefined => undefined;
const masked = (text: string): string => "a".repeat(text.length);

/** Markdown, less what would eat a piece of mathematics. A tokenizer that gives false leaves the job to marked. */
const markdown = new Marked({
  extensions: [formula],
  hooks: { emStrongMask: (source) => source.replace(FORMULA, masked).replace(PRODUCT, masked) },
  tokenizer: {
    ...{ html: off, tag: off, def: off, del: off, code: off, lheading: off },
    blockquote: (source) => (/^ *>[=\d]/.test(source) ? undefined : false),
    emStrong: (_source, _masked, before = "") => (/[\p{L}\d]/u.test(before) ? undefined : false),
  },
});

export function lexProse(text: string): Token[] {
  try {
    return markdown.lexer(text);
  } catch {
    // Thousands of nested quotes or lists overflow the stack.
    return [{ type: "text", raw: text, text }];
  }
}

export const lexLine = (text: string): Token[] => markdown.Lexer.lexInline(text, markdown.defaults);

/** Typesetting more than this would hold up the page. */
export const CAPTION_LIMITS = { characters: 10_000, formulas: 200 };

export function isTooLongToTypeset(text: string): boolean {
  return text.length > CAPTION_LIMITS.characters || (text.match(FORMULA)?.length ?? 0) > CAPTION_LIMITS.formulas;
}
