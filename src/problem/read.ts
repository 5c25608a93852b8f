import { checkTextSize } from "./checkLimits";
import { Source } from "./source";
import { assemble } from "./text/assemble";
import { Cursor } from "./text/cursor";
import { Draft } from "./text/draft";
import { collapseIndices, joinLooseSubscripts } from "./text/indices";
import { lex } from "./text/lex";
import { joinLines, markBullets, splitLines } from "./text/lines";
import { checkNumerals, joinNumerals } from "./text/numerals";
import { announcesObjective, findSense, readObjective } from "./text/objective";
import { knownNames, removeProse } from "./text/prose";
import { removeBrackets, removeUnits } from "./text/remarks";
import { readStatement } from "./text/statement";
import type { Token } from "./text/token";
import type { Problem } from "./types";

const TITLE = /^\s*title(?::[ \t]*|[ \t]+)([^\n\r;]*)/i;

function readLine(line: Token[], draft: Draft): void {
  const { source, known } = draft;
  const plain = joinNumerals(removeBrackets(collapseIndices(line), known, source), source);
  const cursor = new Cursor(source, removeUnits(plain, known, source));
  const senseIndex = findSense(cursor.tokens, draft);
  if (senseIndex >= 0) readObjective(cursor, senseIndex, draft);
  for (;;) {
    while (cursor.take(",", "and", "."));
    if (cursor.at("end")) return;
    readStatement(cursor, draft);
  }
}

/** Reads a problem as people type it. Throws an InputError that says where it fails and what was expected. */
export function readProblem(text: string): Problem {
  checkTextSize(text);
  const source = new Source(text);
  const heading = TITLE.exec(text);
  const tokens = joinLooseSubscripts(lex(source, heading?.[0].length), source);
  const written = splitLines(tokens);
  markBullets(written, source);
  const known = knownNames(written);
  const prose = removeProse(written, known, source);
  const lines = joinLines(prose.lines, source, (line, next) => announcesObjective(line, next, known));

  const draft = new Draft(source, known);
  for (const line of lines) readLine(line, draft);
  checkNumerals(tokens, new Set(draft.names.keys()), source);
  const title = heading?.[1].trim() || prose.title;
  return title ? { ...assemble(draft), title } : assemble(draft);
}
