import { quote, type Source } from "../../source";
import { commaBefore, endsOperand, endsStatement, has, is, isLongWord, isVariable, isWord, type Token } from "../token";

/** As in `x <= 4 (plant 2/3 of y)`. */
function isProse(inside: Token[]): boolean {
  return inside.some((token, i) => {
    const startsPhrase = isWord(token) && token.kind !== "function" && is(inside[i + 1], "name", "number");
    return startsPhrase || (isLongWord(token) && !token.isVariable);
  });
}

/** As in `x <= 4 (1/2)`. */
function isFactor(inside: Token[]): boolean {
  if (has(inside, "+")) return true;
  const isNumeric = has(inside, "-", "function") || (has(inside, "/", "^") && !has(inside, "name"));
  return inside.length > 1 && !isProse(inside) && (isNumeric || inside.some(isVariable));
}

/** As in `x >= 0 (must be binary)`. */
function declares(inside: Token[]): boolean {
  const namesVariable = inside.some(isVariable);
  return inside.some((token) => token.kind === "quality" && (namesVariable || token.text !== "nonnegative"));
}

/** One keyword in brackets counts, unless it only names the constraint. As in `x >= 0 (non-negativity)`. */
function isCountingKeyword(inside: Token[], before: Token | undefined, { text }: Source): boolean {
  if (inside.length !== 1 || !has(inside, "sense", "quality")) return false;
  return !is(before, "number") || !/^non-?\s?negativity/i.test(text.slice(inside[0].start, inside[0].end));
}

/** Whether the brackets at the end of a statement hold a remark. A doubtful one gets a note or is refused. */
function holdsRemark(group: Token[], before: Token | undefined, source: Source): boolean {
  const inside = group.slice(1, -1);
  if (has(inside, "relation", "indices") || isCountingKeyword(inside, before, source)) return false;
  if (isFactor(inside) || declares(inside)) return false;
  const [start, end] = [group[0].start, group[group.length - 1].end];
  if (inside.length === 1 && inside[0].isVariable && !isLongWord(inside[0])) {
    const written = quote(source.text.slice(start, end));
    source.fail(`${written} may be a factor or a remark. Put * before a factor, and # before a remark.`, start);
  }
  const count = /^(?:repeated )?(\d+) times$/i.exec(inside.map(({ text }) => text).join(" "));
  if (count)
    source.noteOn(start, end, `is taken as a remark. To repeat a constraint, end it with “, ${count[1]} times”`);
  const isPlainlyRemark = !inside.some(isVariable) && (isProse(inside) || has(inside, "quality"));
  if (!isPlainlyRemark && !count) source.noteOn(start, end, "is taken as a remark, not a factor");
  return true;
}

/** Brackets that stand apart, behind a whole statement. As in `x <= 4 (wood)`. */
function trailsStatement(before: Token | undefined, opener: Token, after?: Token): boolean {
  const followsStatement = endsOperand(before) || is(before, "quality", "indices", ",", ".");
  return followsStatement && opener.gap > 0 && opener.text !== "{" && endsStatement(after);
}

function matchBrackets(line: Token[]): number[] {
  const partners = new Array<number>(line.length).fill(-1);
  const open: number[] = [];
  line.forEach((token, i) => {
    if (token.kind === "(") open.push(i);
    if (token.kind === ")" && open.length > 0) partners[(partners[i] = open.pop()!)] = i;
  });
  return partners;
}

/** Takes out remarks in brackets, and the brackets that only surround statements, such as the brace of a system. */
export function removeBrackets(line: Token[], source: Source): Token[] {
  if (!has(line, "(", ")")) return line;
  const partners = matchBrackets(line);
  const marksBefore = [0];
  line.forEach((token, i) =>
    marksBefore.push(marksBefore[i] + Number(is(token, "relation", "sense", "quality", "indices"))),
  );
  const kept: Token[] = [];
  let depth = 0;
  for (let i = 0; i < line.length; i++) {
    const [token, partner, before] = [line[i], partners[i], kept.at(-1)];
    if (partner < 0) {
      if (token.text !== "{" && token.text !== "}") kept.push(token);
      continue;
    }
    const opens = i < partner;
    const trails = opens && depth === 0 && trailsStatement(before, token, line[partner + 1]);
    if (trails && holdsRemark(line.slice(i, partner + 1), before, source)) {
      before!.remarkEnd = line[(i = partner)].end;
      continue;
    }
    depth += opens ? 1 : -1;
    const surroundsStatement = marksBefore[i] !== marksBefore[partner];
    if (!surroundsStatement) kept.push(token);
    else if (opens && endsOperand(before)) kept.push(commaBefore(token));
    // A bracketed index clause takes its brackets along when its statement is rewritten.
    else if (is(before, "indices") && partner === i - 2) before!.end = token.end;
  }
  return kept;
}
