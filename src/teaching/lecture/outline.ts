import { Marked } from "marked";

/** What a line of a lecture is. A heading has its level, and the `underline` of one is no text. */
export type LineKind = "text" | "code" | "underline" | 1 | 2;

const FENCE = /^\s*(```|~~~)[^`]*$/;
/** How a list, a quote, HTML, a definition, a rule or a longer fence begins. */
const OTHER_BLOCK = /^(?=[\d<>[*+_`~]|-(?!-))/;

/** A fence that is never closed is ordinary text. Giving false leaves the job to marked. */
const outliner = new Marked({
  gfm: false,
  tokenizer: {
    fences: (source) => (/^[`~]/.test(source) && source.includes(`\n${source.slice(0, 3)}\n`) ? false : undefined),
  },
});

/** Forgives indents and `##Title`. Only headings and fences divide a lecture, so no other block may swallow one. */
function tidied(line: string): string {
  return (
    FENCE.exec(line)?.[1] ??
    line
      .replace(/^##(?=[^#\s])/, "## ")
      .trim()
      .replace(OTHER_BLOCK, "\\")
  );
}

export function kindsOf(lines: string[]): LineKind[] {
  const kinds = lines.map((): LineKind => "text");
  const source = `${lines.map(tidied).join("\n")}\n`;
  // In a file that has a `##`, a row of dashes is only a rule.
  const underlines = !/^##(?!#)/m.test(source);
  let at = 0;
  for (const token of new outliner.Lexer(outliner.defaults).blockTokens(source)) {
    const last = at + token.raw.trimEnd().split("\n").length - 1;
    if (token.type === "code") kinds.fill("code", at, last + 1);
    else if (token.type === "heading" && token.depth <= 2) {
      if (last === at) kinds[at] = token.depth;
      else if (underlines) kinds.splice(last - 1, 2, token.depth, "underline");
    }
    at += token.raw.split("\n").length - 1;
  }
  return kinds;
}

/** Whether a line would begin a scene or a fence, if any backslashes before it were taken away. */
export function looksLikeStructure(line: string): boolean {
  return /^(##?(\s|$)|```$|~~~$)/.test(tidied(line.replace(/^\\+/, "")));
}
