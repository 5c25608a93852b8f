import { InputError } from "./inputError";
import { quote, Source } from "./source";
import { fold } from "./text/1-characters/fold";
import { lex } from "./text/2-tokens/lex";
import { joinNumerals } from "./text/4-phrases/numerals";
import { checkSeparators } from "./text/4-phrases/twoReadings";
import { Cursor } from "./text/5-statements/cursor";
import { parseExpression } from "./text/5-statements/expression";
import type { Token } from "./text/token";
import type { Expression } from "./types";

const LONGEST_FORMULA = 500;
const HEAD = /^\s*(?:\\?(?:var)?phi|[φϕΦfgh])\s*(?:\([^()]*\)\s*)?:?=/i;
const PART = /sqrt|log|ln|exp|mu|μ|[xst]/g;

/** The tokens for a run of letters: `xs` is (x·s), `t` is (x·s/mu), and `sqrtx` is sqrt x. */
function spellOut(token: Token, source: Source): Token[] {
  const make = (kind: Token["kind"], text: string = kind): Token => ({ ...token, kind, text });
  // A subscript i only says that φ is applied to each pair.
  const letters = token.text.toLowerCase().replace(/([xs])_?i/g, "$1");
  const argument = /^(sqrt|log|ln|exp)(\d+)$/.exec(letters);
  if (argument && source.text[token.end] !== "(") {
    return [make("function", argument[1].replace("ln", "log")), make("number", argument[2])];
  }
  const parts = letters.match(PART) ?? [];
  if (parts.join("") !== letters) {
    source.fail(`Expected x, s, mu, t, sqrt, log or exp, but found ${quote(token.text)}.`, token.start);
  }
  const tokens = parts.flatMap((part) => {
    if (part === "t")
      return [make("("), make("name", "x"), make("name", "s"), make("/"), make("name", "mu"), make(")")];
    if (/^(sqrt|log|ln|exp)$/.test(part)) return [make("function", part.replace("ln", "log"))];
    return [make("name", part.replace("μ", "mu"))];
  });
  const isGrouped = parts.length > 1 && !tokens.some(({ kind }) => kind === "function");
  return isGrouped ? [make("("), ...tokens, make(")")] : tokens;
}

function endOfExponent(tokens: Token[], from: number): number {
  let [end, depth] = [from, 0];
  while (tokens[end]?.kind === "-" || tokens[end]?.kind === "+") end++;
  do {
    const kind = tokens[end++]?.kind;
    depth += kind === "(" ? 1 : kind === ")" ? -1 : 0;
  } while (depth > 0 && end < tokens.length);
  return tokens[end]?.kind === "^" ? endOfExponent(tokens, end + 1) : end;
}

function expandNames(tokens: Token[], source: Source): Token[] {
  const expanded: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    const parts = token.kind === "name" ? spellOut(token, source) : [token];
    if (parts.length > 1 && token.key !== "t" && parts[0].kind === "(" && tokens[i + 1]?.kind === "^") {
      // A power binds to the last letter alone, so μ/xs^2 is μ/(x·s²).
      const end = endOfExponent(tokens, i + 2);
      parts.splice(-1, 0, ...expandNames(tokens.slice(i + 1, end), source));
      i = end - 1;
    }
    expanded.push(...parts);
  }
  return expanded;
}

/** Reads a φ(x, s, mu). The only names in the result are "x", "s" and "mu". */
export function readFormula(text: string): Expression {
  if (text.length > LONGEST_FORMULA)
    throw new InputError(`The formula is over the limit of ${LONGEST_FORMULA} characters.`, undefined, "limit");
  const source = new Source(text);
  const tokens = lex(source, fold(source, HEAD.exec(text)?.[0].length)).filter((token) => token.text !== "\n");
  const joined = joinNumerals(tokens, source);
  checkSeparators(joined, source);
  const cursor = new Cursor(source, expandNames(joined, source));
  if (cursor.at("end")) cursor.expected("a formula in x, s and mu, such as mu - x*s");
  const formula = parseExpression(cursor);
  if (cursor.peek().text === "=" && cursor.peek(1).text === "0") cursor.index += 2;
  if (!cursor.at("end")) cursor.expected("+, -, *, / or the end of the formula");
  return formula;
}
