import { quote, type Source } from "../source";
import { commaBefore, is, type Token } from "./token";

const COMMA_THOUSANDS = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
const DOT_THOUSANDS = /^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/;

function isDigitComma(line: Token[], i: number): boolean {
  const [before, comma, after] = [line[i - 1], line[i], line[i + 1]];
  return is(comma, ",") && is(before, "number") && is(after, "number") && comma.gap === 0 && after.gap === 0;
}

function isDigitSpace(before: Token | undefined, token: Token | undefined): boolean {
  if (before?.kind !== "number" || token?.kind !== "number") return false;
  return token.gap === 1 && /^[1-9]?\d{1,2}$|^\d{3}$/.test(before.text) && /^\d{3}(\.\d+)?$/.test(token.text);
}

/** The number written with commas or dots, in plain digits. */
function plainNumber(written: string, at: number, source: Source): string {
  if (/^[1-9]\d{0,2},\d{3}$/.test(written)) {
    const readings = `${written.replace(",", "")} or ${written.replace(",", ".")}`;
    source.fail(`The comma in ${quote(written)} may mark thousands or decimals. Write ${readings}.`, at);
  }
  if (COMMA_THOUSANDS.test(written)) return written.replace(/,/g, "");
  if (DOT_THOUSANDS.test(written)) return written.replace(/\./g, "").replace(",", ".");
  if (!written.includes(",")) return written;
  if (!/^\d+,\d+(e[-+]?\d+)?$/i.test(written)) {
    source.fail(`The commas in ${quote(written)} do not make a number. Put a space after a comma that separates.`, at);
  }
  source.note("A comma between digits is read as a decimal point.");
  return written.replace(",", ".");
}

/**
 * Where a statement ends between two relations with no clear separator: at the comma of `x <= 4,2y <= 12`, or at the
 * space of `x >= 0 y >= 0`. Gives the index of the token that starts the next statement, or -1 for a double bound.
 */
function findHiddenStart(line: Token[], from: number, to: number, source: Source): number {
  const commas: number[] = [];
  for (let i = from + 1; i < to; i++) if (isDigitComma(line, i)) commas.push(i);
  if (commas.length > 1 || (commas.length === 1 && /^0\d/.test(line[commas[0] + 1].text))) {
    const cause = "This comma may be part of a number or end a constraint. Put a space after a comma that separates.";
    source.fail(cause, line[commas[0]].start);
  }
  if (commas.length === 1) return commas[0] + 1;
  const first = is(line[from + 1], "-") ? from + 2 : from + 1;
  const next = line[first + 1];
  if (!is(line[first], "number") || first + 1 >= to || next.gap === 0) return -1;
  if (next.kind === "number") return isDigitSpace(line[first], next) && next.text[0] === "0" ? -1 : first + 1;
  if (next.kind === "-" && line[first + 2].gap === 0) return first + 1;
  if (next.kind === "(" && next.gap > 2) return first + 1;
  if (next.kind !== "name") return -1;
  if (next.gap > 2 || line[first].text === "0") return first + 1;
  return source.fail("This may be one constraint or two. Put a comma between two, or * in a product.", next.start);
}

function findHiddenStarts(line: Token[], source: Source): Set<number> {
  const starts = new Set<number>();
  let [relation, variableBeforeRelation, seenVariable] = [-1, false, false];
  line.forEach((token, i) => {
    if (token.kind === "name") seenVariable = true;
    else if (token.kind === "relation") {
      const start = relation >= 0 && variableBeforeRelation ? findHiddenStart(line, relation, i, source) : -1;
      if (start >= 0) {
        starts.add(start);
        seenVariable = line.slice(start, i).some((other) => other.kind === "name");
      }
      [relation, variableBeforeRelation] = [i, seenVariable];
    } else if (is(token, "and", ":", "sense", "indices") || (token.kind === "," && !isDigitComma(line, i))) {
      [relation, seenVariable] = [-1, false];
    }
  });
  return starts;
}

/** Joins the pieces of numbers such as `1,5` and `10 000`, and makes the separators between statements plain. */
export function joinNumerals(line: Token[], source: Source): Token[] {
  const starts = findHiddenStarts(line, source);
  const kept: Token[] = [];
  for (let i = 0; i < line.length; i++) {
    const first = line[i];
    if (starts.has(i) && !is(line[i - 1], ",")) kept.push(commaBefore(first));
    const opensInterval = is(line[i - 2], "in") || (is(line[i - 1], "-") && is(line[i - 3], "in"));
    if (first.kind !== "number" || opensInterval) {
      kept.push(first);
      continue;
    }
    let written = first.text;
    for (;;) {
      if (isDigitComma(line, i + 1) && !starts.has(i + 2)) written += `,${line[(i += 2)].text}`;
      else if (isDigitSpace(line[i], line[i + 1]) && !starts.has(i + 1) && !is(line[i - 1], ","))
        written += line[++i].text;
      else break;
    }
    const isPlain = written === first.text && written.indexOf(".") === written.lastIndexOf(".");
    kept.push(
      isPlain
        ? first
        : { ...line[i], text: plainNumber(written, first.start, source), start: first.start, gap: first.gap },
    );
  }
  return kept;
}

/** Numbers whose reading the rest of the text puts in doubt: 2e1 beside a variable e1, and 1.000 beside 1,5. */
export function checkNumerals(tokens: Token[], variables: ReadonlySet<string>, source: Source): void {
  const hasDecimalCommas = source.notes.some((note) => note.includes("decimal point"));
  for (const { kind, text, start, end } of tokens) {
    if (kind !== "number") continue;
    const exponent = /e\d*/i.exec(text)?.[0];
    if (exponent && variables.has(exponent.toLowerCase())) {
      const cause = `${quote(text)} may be one number, or a number times the variable ${exponent}.`;
      source.fail(`${cause} Put a space before the variable, or write the number out.`, start);
    }
    if (/^[1-9]\d{0,2}\.\d{3}$/.test(text) && (hasDecimalCommas || text.endsWith("000"))) {
      source.noteOn(start, end, "is read with a decimal point, not as thousands");
    }
  }
}
