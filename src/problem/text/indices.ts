import type { Source } from "../source";
import { is, type Indices, type Token } from "./token";

function isLetter(token: Token | undefined): token is Token {
  return token?.kind === "name" && token.text.length === 1;
}

/** Reads `1, 2`, `1, …, n`, `1..4` or `{1, 2}` from `from`, and gives the index after it. */
function readValues(line: Token[], from: number, ranges: Indices["ranges"]): number {
  const bracketed = is(line[from], "(");
  let [end, spans] = [from, false];
  for (let i = bracketed ? from + 1 : from; i < line.length; i++) {
    const [token, next] = [line[i], line[i + 1]];
    const linksRange = token.kind === "..." || token.text === "to" || (is(token, ":", "-") && is(next, "number"));
    if (linksRange && ranges.length > 0) spans = true;
    else if (token.kind === "number" || (spans && isLetter(token))) {
      // In "i = 1, 2, 3x <= 4" the 3 starts the next statement.
      if (is(next, "relation", "+", "*", "/") || (is(next, "name") && next.text !== "to")) break;
      const value = token.kind === "number" ? Number(token.text) : Infinity;
      if (spans && ranges.length > 0) ranges[ranges.length - 1][1] = value;
      else ranges.push([value, value]);
      [end, spans] = [i + 1, false];
    } else if (!is(token, ",", "and")) break;
  }
  return bracketed && end > from && is(line[end], ")") ? end + 1 : end;
}

/** Reads `for all i, j` or `i = 1, 2` from `from`, where `letters` are the subscripts that the line has used. */
function readClause(line: Token[], from: number, letters: Set<string>): { end: number; indices: Indices } | null {
  let i = from;
  while (i < from + 3 && is(line[i], "for", "all")) i++;
  const announced = i > from;
  const indices: Indices = { letters: [], ranges: [] };
  while (isLetter(line[i]) && letters.has(line[i].key) && indices.letters.length < 3) {
    indices.letters.push(line[i++].key);
    if (is(line[i], ",") && isLetter(line[i + 1]) && letters.has(line[i + 1].key)) i++;
    else break;
  }
  if (indices.letters.length === 0) return null;
  if (line[i]?.text === "=" || is(line[i], "in")) {
    const end = readValues(line, i + 1, indices.ranges);
    const isPlainEquation = !announced && end === i + 2 && !is(line[i], "in");
    if (end > i + 1) return isPlainEquation ? null : { end, indices };
    return is(line[i], "in") && isLetter(line[i + 1]) ? { end: i + 2, indices } : null;
  }
  return announced && !is(line[i], "relation") ? { end: i, indices } : null;
}

function subscriptLetters(line: Token[]): Set<string> {
  const letters = new Set<string>();
  for (const { kind, text } of line) {
    const subscript =
      kind === "name" &&
      text[text.length - 1] > "9" &&
      text.length > 1 &&
      /^\p{L}(?:\p{L}*_)?([i-nt](?:_?[i-n]){0,2})$/iu.exec(text);
    for (const letter of subscript ? subscript[1].toLowerCase() : "") letters.add(letter);
  }
  return letters;
}

/** Whether this line is only the index clause of the line above. */
export function isIndexLine(above: Token[], line: Token[]): boolean {
  const from = is(line[0], "(", "and") ? 1 : 0;
  if (!is(line[from], "for") && !isLetter(line[from])) return false;
  const clause = readClause(line, from, subscriptLetters(above));
  return clause !== null && !line.slice(clause.end).some((token) => token.kind === "relation" && token.text !== "=");
}

/** Turns each clause such as `i = 1, 2` into one token, before its commas can pass for decimal commas. */
export function collapseIndices(line: Token[]): Token[] {
  const letters = subscriptLetters(line);
  if (letters.size === 0) return line;
  const kept: Token[] = [];
  for (let i = 0; i < line.length; i++) {
    const token = line[i];
    const clause = is(token, "for", "all", "name") ? readClause(line, i, letters) : null;
    if (clause) {
      kept.push({ ...token, kind: "indices", end: line[clause.end - 1].end, indices: clause.indices });
      i = clause.end - 1;
      continue;
    }
    kept.push(token);
  }
  return kept;
}

/** Text copied from a PDF has `x 1` for x₁. It is read so only where that letter never stands without a number. */
export function joinLooseSubscripts(tokens: Token[], source: Source): Token[] {
  const isLoose = (i: number): boolean =>
    isLetter(tokens[i]) && is(tokens[i + 1], "number") && /^\d\d?$/.test(tokens[i + 1].text);
  if (!tokens.some((_, i) => isLoose(i))) return tokens;
  const subscripts = new Map<string, Set<string>>();
  const bare = new Set<string>();
  tokens.forEach((token, i) => {
    if (token.kind !== "name") return;
    const key = isLoose(i) ? token.key + tokens[i + 1].text : token.key;
    if (key.length === 1) bare.add(key);
    else if (/^.\d+$/.test(key)) subscripts.set(key[0], (subscripts.get(key[0]) ?? new Set<string>()).add(key));
  });
  const kept: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    if (isLoose(i) && !bare.has(token.key) && (subscripts.get(token.key)?.size ?? 0) > 1) {
      const { text, end } = tokens[++i];
      kept.push({ ...token, text: token.text + text, key: token.key + text, end });
      source.note("A number after a letter, as in “x 1”, is read as a subscript.");
    } else kept.push(token);
  }
  return kept;
}
