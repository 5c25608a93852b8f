import { Algebra, constant, makeBinary } from "./algebra";
import { withImpliedSigns } from "./defaults";
import type { Notation } from "./notation";
import { type Lexicon, Scanner } from "./scanner";

const LEXICON: Lexicon = { comment: /![^;]*;?/, name: /@?[\p{L}_][\p{L}\d_]*/u, ignoresCase: true };
const OBJECTIVE = /(^|[;:])[ \t]*(\[\w+\]\s*)?(max|min)\s*=/im;
const LINGO_MARK = /^[ \t]*(model\s*:|!|\[\w+\]|end\s*$)|@[a-z]+\s*\(/im;
/** LINGO wants 3*x. Without any other mark of it, 3x is homework. */
const IMPLIED_PRODUCT = /(?<![\w.])[\d.]+ *(?!e[-+]?\d)[a-z(]/i;
/** A comment ends only at a semicolon, so one that lacks its own takes the next statement with it. */
const SWALLOWED = /![^;\n]*\n\s*([^;!\n]*[<>=][^;!\n]*);/dg;

function readDomain(scanner: Scanner, algebra: Algebra): void {
  const { program } = scanner;
  const { text, at } = scanner.next();
  const kind = text.toLowerCase();
  if (!/^@(free|bnd|gin|bin)$/.test(kind)) program.refuse(`Functions such as ${text}`, at);
  scanner.expect("(");
  const lower = kind === "@bnd" ? algebra.number() : -Infinity;
  if (kind === "@bnd") scanner.expect(",");
  const column = program.column(scanner.variable(scanner.name()), at);
  if (kind === "@bnd" && scanner.expect(",")) [column.lower, column.upper] = [lower, algebra.number()];
  else if (kind === "@free") column.lower ??= lower;
  else if (kind === "@gin") column.integer = true;
  else makeBinary(column);
  scanner.expect(")");
}

/** Gives each name of a DATA section its number, under every spelling that the text has of it. */
function readData(scanner: Scanner, algebra: Algebra): void {
  while (!scanner.take("enddata")) {
    const names = [scanner.name()];
    while (!scanner.take("=")) if (!scanner.take(",")) names.push(scanner.name());
    for (const name of names) {
      const value = constant(algebra.literal());
      const spellings = scanner.tokens.filter(({ text }) => text.toLowerCase() === name.text.toLowerCase());
      scanner.spend(scanner.tokens.length / 10);
      for (const { text } of spellings) algebra.definitions.set(text, value);
      scanner.take(",");
    }
    scanner.expect(";");
  }
}

function readStatement(scanner: Scanner, algebra: Algebra): void {
  const { program } = scanner;
  const name = scanner.take("[") ? scanner.next().text : undefined;
  if (name) scanner.expect("]");
  if (scanner.token.text.startsWith("@")) return readDomain(scanner, algebra);
  const sense = scanner.take("max", "min");
  if (sense && program.objective.size > 0) program.refuse("Multiple objectives", sense.at);
  if (sense && scanner.expect("=")) return algebra.objective(sense.text);
  // LINGO calls the rows that have no name _2, _3, ….
  for (const row of algebra.comparison())
    program.addRow({ ...row, name: /^_?\d+$/.test(name ?? "") ? undefined : name });
}

/** To LINGO -2^2 is 4 and 2^3^2 is 64. To most of its users they are -4 and 512. */
function refuseDoubtfulPowers(scanner: Scanner): void {
  const { tokens } = scanner;
  const openers: number[] = [];
  let baseStart = 0;
  tokens.forEach((token, i) => {
    if (token.text === "^") {
      const [before, earlier] = [tokens[baseStart - 1], tokens[baseStart - 2]];
      const followsValue = earlier && (earlier.kind !== "symbol" || earlier.text === ")");
      if (before?.text === "^" || (before?.text === "-" && !followsValue)) {
        scanner.unsupported("LINGO takes a sign before a power, and powers from the left. Add parentheses.", before);
      }
    }
    if (token.text === "(") openers.push(i);
    baseStart = token.text === ")" ? (openers.pop() ?? i) : i;
  });
}

export const lingo: Notation = {
  name: "LINGO",
  resemblesTyped: true,
  keepsText: true,
  recognises: (text) =>
    OBJECTIVE.test(text) &&
    text.includes(";") &&
    (LINGO_MARK.test(text) || (!IMPLIED_PRODUCT.test(text) && /;\s*\S/.test(text))),
  read(text) {
    const scanner = new Scanner(text, LEXICON);
    const algebra = new Algebra(scanner);
    const { program, source } = scanner;
    const atSection = (word: string): boolean => scanner.at(word) && scanner.peek(1).text === ":";
    refuseDoubtfulPowers(scanner);
    // Data may follow the statements that use it.
    while (!scanner.isDone) {
      if (atSection("sets") || scanner.at("@for", "@sum")) {
        scanner.unsupported(
          "LINGO's sets are not supported. Write the model out with Generate, or export it as an MPS file.",
        );
      }
      const isData = atSection("data");
      scanner.next();
      if (isData && scanner.take(":")) readData(scanner, algebra);
    }
    scanner.position = 0;
    while (!scanner.isDone && !scanner.take("end")) {
      if (atSection("model")) scanner.skipPast(":");
      else if (atSection("init")) scanner.skipPast("endinit");
      else if (atSection("data")) scanner.skipPast("enddata");
      else if (scanner.at("title") && !/^[-+*/<>=]/.test(scanner.peek(1).text)) {
        const from = scanner.peek(1).at;
        scanner.skipPast(";");
        program.title = text.slice(from, scanner.peek(-1).at).replace(/^:/, "").trim();
      } else if (!scanner.take(";")) {
        readStatement(scanner, algebra);
        if (!scanner.isDone && !scanner.at("end")) scanner.expect(";");
      }
    }
    scanner.take(";");
    if (!scanner.isDone) scanner.expected("nothing after END");
    for (const { indices } of text.matchAll(SWALLOWED)) {
      source.noteOn(...indices![1]!, "is part of the comment before it, which only a semicolon ends");
    }
    return withImpliedSigns(program, "a LINGO model");
  },
};
