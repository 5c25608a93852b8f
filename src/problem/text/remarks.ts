import { quote, type Source } from "../source";
import { commaBefore, endsOperand, has, is, isLongWord, isWord, type Token } from "./token";

const SHORT_UNITS = /^(kg|mg|hr|lb|oz|ft|cm|mm|km|ml)$/;
const NUMBER_WORDS = /^(dozen|hundred|thousand|[mb]illion|percent|times|plus|minus|squared)s?$/;

function endsStatement(token: Token | undefined): boolean {
  return token === undefined || is(token, ",", ".", "and", "->");
}

/** Whether brackets at the end of a statement hold a remark, as in `x <= 4 (wood)`, rather than a factor. */
function isRemark(group: Token[], known: Set<string>, source: Source): boolean {
  const inside = group.slice(1, -1);
  const [start, end] = [group[0].start, group[group.length - 1].end];
  const isProse =
    inside.some((token, i) => isWord(token) && is(inside[i + 1], "name", "number") && token.kind !== "function") ||
    inside.some((token) => isLongWord(token) && !known.has(token.key));
  const mentionsVariable = inside.some((token) => known.has(token.key));
  const isArithmetic =
    !isProse &&
    inside.length > 1 &&
    (mentionsVariable || has(inside, "-", "function") || (has(inside, "/", "^") && !has(inside, "name")));
  const declares = inside.some(
    (token) => token.kind === "quality" && (mentionsVariable || token.text !== "nonnegative"),
  );
  if (has(inside, "+") || isArithmetic || declares) return false;
  if (mentionsVariable && inside.length === 1 && !isLongWord(inside[0])) {
    const written = quote(source.text.slice(start, end));
    source.fail(`${written} may be a factor or a remark. Put * before a factor, and # before a remark.`, start);
  }
  if (mentionsVariable || !(isProse || has(inside, "quality")))
    source.noteOn(start, end, "is taken as a remark, not a factor");
  return true;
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
export function removeBrackets(line: Token[], known: Set<string>, source: Source): Token[] {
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
    if (!is(token, "(", ")") || partner < 0) {
      if (token.text !== "{" && token.text !== "}") kept.push(token);
      continue;
    }
    const [open, close] = [Math.min(i, partner), Math.max(i, partner)];
    const trails = i === open && depth === 0 && token.gap > 0 && endsStatement(line[close + 1]);
    if (trails && (endsOperand(before) || is(before, "quality", "indices", ",", ".")) && token.text !== "{") {
      const group = line.slice(open, close + 1);
      // After "x >= 0", "(non-negativity)" only repeats it.
      const isOneKeyword =
        group.length === 3 &&
        has(group, "sense", "quality") &&
        !(is(before, "number") && /^non-?\s?negativity/i.test(source.text.slice(group[1].start, group[1].end)));
      const isStatement = has(group, "relation", "indices") || isOneKeyword;
      if (!isStatement && isRemark(group, known, source)) {
        before!.remarkEnd = line[close].end;
        i = close;
        continue;
      }
    }
    if (marksBefore[close] === marksBefore[open]) {
      depth += i === open ? 1 : -1;
      kept.push(token);
    } else if (i === open) {
      depth++;
      if (endsOperand(before)) kept.push(commaBefore(token));
    } else {
      depth--;
      // The statement takes its brackets along when it is rewritten, if they began inside it.
      if (before?.kind === "indices" && close === open + 2) before.end = token.end;
    }
  }
  return kept;
}

/** Takes out words after a right-hand side, as in `x <= 40 labour hours`, that are variables nowhere else. */
export function removeUnits(line: Token[], known: Set<string>, source: Source): Token[] {
  const kept: Token[] = [];
  for (let i = 0; i < line.length; i++) {
    const token = line[i];
    kept.push(token);
    const first = line[i + 1];
    const isRightSide = token.kind === "number" && is(line[is(line[i - 1], "-") ? i - 2 : i - 1], "relation");
    if (!isRightSide || !is(first, "name") || first.gap === 0) continue;
    if (known.has(first.key) || !(isLongWord(first) || SHORT_UNITS.test(first.key))) continue;
    let end = i + 1;
    while (is(line[end], "name", "number", "/", "in", "for") && !known.has(line[end].key)) end++;
    if (!endsStatement(line[end])) continue;
    if (NUMBER_WORDS.test(first.key)) source.fail(`Write ${quote(first.text)} in digits and signs.`, first.start);
    token.remarkEnd = line[end - 1].remarkEnd ?? line[end - 1].end;
    source.noteOn(first.start, line[end - 1].end, "is taken as a remark, not a variable");
    i = end - 1;
  }
  return kept;
}
