import { quote } from "../source";
import { Algebra, boundsOf } from "./algebra";
import { withImpliedSigns } from "./defaults";
import type { Notation } from "./notation";
import { type Lexicon, Scanner } from "./scanner";

const SENSE = /^[ \t]*(MAXIMIZE|MINIMIZE)[ \t]*$/m;
const VARIABLES = /^[ \t]*VARIABLES\s+^.* (Continuous|Integer|Binary)[ \t]*$/m;
const CATEGORIES = ["Continuous", "Integer", "Binary"];
const LEXICON: Lexicon = {
  comment: /(?!)/,
  keyword: /(?:MAXIMIZE|MINIMIZE|SUBJECT TO|VARIABLES|Continuous|Integer|Binary)(?=[ \t]*$)/,
  // A name is anything but a number, as in Route_('A',_2) and 1st_shift.
  name: /(?![\d.]+(?:e[-+]?\d+)?(?![^\s*]))[^\s*+\-−<>=≤≥:]+/,
};

/** One line of VARIABLES, such as `x Continuous`, `y free Continuous` or `0 <= z <= 1 Integer`. */
function readVariable(scanner: Scanner, algebra: Algebra): string {
  const { program, token } = scanner;
  let name: string;
  if (["free", ...CATEGORIES].includes(scanner.peek(1).text)) {
    name = scanner.variable(scanner.name());
    if (scanner.take("free")) program.column(name, token.at).lower = -Infinity;
  } else {
    const bounds = algebra.comparison().map((row) => boundsOf(row) ?? scanner.fail("Expected one variable.", token));
    name = bounds[0].name;
    for (const { name, ...limits } of bounds) Object.assign(program.column(name, token.at), limits);
  }
  const category = scanner.take(...CATEGORIES) ?? scanner.expected("Continuous or Integer");
  const column = program.column(name, token.at);
  column.integer = category.text !== "Continuous";
  if (category.text === "Binary") column.upper ??= 1;
  return name;
}

export const pulp: Notation = {
  name: "PuLP's printout",
  resemblesTyped: true,
  recognises: (text) => SENSE.test(text) && (VARIABLES.test(text) || /^_C\d+:/m.test(text)),
  read(text) {
    const scanner = new Scanner(text, LEXICON);
    const algebra = new Algebra(scanner);
    const { program, source } = scanner;
    while (!scanner.isDone && scanner.token.kind !== "keyword") scanner.next();
    const sense = scanner.next();
    const heading = text.slice(0, sense.at).trim().split("\n").at(-1)!;
    if (heading.endsWith(":") && heading !== "NoName:") program.title = heading.slice(0, -1).trim();
    if (!scanner.take("None")) algebra.objective(sense.text);
    if (scanner.take("SUBJECT TO")) {
      while (!scanner.isDone && !scanner.at("VARIABLES")) {
        const label = scanner.next().text;
        scanner.expect(":");
        // PuLP calls the rows that have no name _C1, _C2, ….
        for (const row of algebra.comparison())
          program.addRow({ ...row, name: /^_C\d+$/.test(label) ? undefined : label });
      }
    }
    scanner.expect("VARIABLES");
    const listed = new Set<string>();
    const last = scanner.tokens.map(({ kind }) => kind).lastIndexOf("keyword");
    while (scanner.position < last) listed.add(readVariable(scanner, algebra));
    if (!scanner.isDone) source.noteOn(scanner.token.at, text.length, "comes after the variables, and is left out");
    for (const [name, column] of program.columns) {
      if (!listed.has(name))
        source.refuse("truncated", `${quote(name)} is not under VARIABLES. The text may have been cut off.`, column.at);
    }
    return withImpliedSigns(program, "PuLP's printout");
  },
};
