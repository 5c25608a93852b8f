import { quote } from "../source";
import type { Cursor } from "./cursor";
import { is, type Token } from "./token";

const LONGEST_LABEL = 16;

/** The number of tokens in a leading `1)`, `(a)`, `[3]` or `2.`, or 0. */
function numberingLength(cursor: Cursor, known: Set<string>): number {
  const opened = cursor.at("(") || cursor.peek().text === "#" ? 1 : 0;
  const [mark, closer, next] = [0, 1, 2].map((ahead) => cursor.peek(opened + ahead));
  if (!is(mark, "number", "name") || !is(closer, ")", ".") || is(next, "relation", "end", "*", "/", "^")) return 0;
  if (closer.kind === "." && mark.kind === "number" && next.gap === 0) {
    const cause = `${quote(`${mark.text}.`)} may be numbering or a coefficient.`;
    cursor.source.fail(`${cause} Put a space after numbering, or drop the point of a coefficient.`, mark.start);
  }
  if (!cursor.at("(")) return opened + 2;
  if (closer.kind === ".") return 0;
  if (mark.kind === "name") return known.has(mark.key) && !is(next, "name", "number", ":") ? 0 : 3;
  if (is(next, "number", ":", "sense")) return 3;
  // "(2) x + (3) y" has coefficients in brackets.
  const ahead = cursor.tokens.slice(cursor.index + 3, cursor.index + 12);
  const repeats = ahead.some(
    (token, i) => token.kind === "(" && is(ahead[i + 1], "number") && is(ahead[i + 2], ")") && is(ahead[i + 3], "name"),
  );
  if (repeats || next.gap === 0 || next.kind === "+") return 0;
  if (next.kind === "name")
    cursor.source.noteOn(cursor.peek().start, closer.end, "is taken as numbering, not a factor");
  return 3;
}

/** Skips a statement's bullet and numbering. */
export function skipNumbering(cursor: Cursor, known: Set<string>): void {
  cursor.take("*");
  const length = numberingLength(cursor, known);
  cursor.index += length;
  if (length > 0) cursor.take(":");
}

function labelLength(cursor: Cursor): number {
  for (let length = 0; length <= LONGEST_LABEL; length++) {
    const token: Token = cursor.peek(length);
    if (token.kind === ":") return length;
    if (is(token, "relation", "+", ",", "indices", "end")) return 0;
    if (token.kind === "quality" && length > 0 && is(cursor.peek(length + 1), "and")) return 0;
  }
  return 0;
}

/** Reads the words before a colon. In `integer: x, y` they are no label. */
export function readLabel(cursor: Cursor): string | undefined {
  let label: string | undefined;
  for (let length = labelLength(cursor); length > 0; length = labelLength(cursor)) {
    if (cursor.at("quality", "var")) {
      let ahead = length + 1;
      while (is(cursor.peek(ahead), "name", ",", "and", "...")) ahead++;
      if (cursor.peek(ahead).kind === "end") break;
    }
    const written = cursor.source.text.slice(cursor.peek().start, cursor.peek(length - 1).end);
    label = written
      .replace(/\\\w+\{|[{}$&]/g, "")
      .replace(/\s+/g, " ")
      .trim();
    cursor.index += length + 1;
  }
  return /^(constraints|restrictions|bounds)?$/i.test(label ?? "") ? undefined : label;
}
