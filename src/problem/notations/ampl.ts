import { quote } from "../source";
import { Algebra, constant, makeBinary, takeRelation } from "./algebra";
import { withFreeVariables } from "./defaults";
import type { Notation } from "./notation";
import { type Lexicon, Scanner } from "./scanner";

const LEXICON: Lexicon = {
  comment: /#.*|\/\*[^]*?(?:\*\/|(?![^]))|(?<=^[ \t]{0,40})ampl[:?]/,
  keyword: /(?:subject|subj)\s+to\b|s\.t\.|(?:integer|binary|default)\b/,
  string: /"[^"\n]*"|'[^'\n]*'/,
};
const DECLARATION = /(^|[;:])[ \t]*var\s+\w[^;]{0,200};/m;
const OBJECTIVE = /(^|[;:])[ \t]*(maximize|minimize)\s+\w+\s*:/m;
/** Commands that solve, show or set up, and leave the problem as it is. */
const HARMLESS = [
  "solve",
  "display",
  "print",
  "printf",
  "option",
  "options",
  "reset",
  "model",
  "data",
  "expand",
  "show",
];
const CHANGING = ["let", "fix", "unfix", "drop", "restore", "objective", "redeclare", "include", "for", "repeat", "if"];

function refuseIndexing(scanner: Scanner): never {
  return scanner.unsupported(
    "AMPL's sets and indices are not supported. Export an LP file with “glpsol --math model.mod --check --wlp model.lp”, " +
      "or an MPS file with AMPL's “write mmodel;”, and open that file.",
  );
}

/** `param a := 3;`, in the model or among the data. A default gives way to a value. `used` went into other values. */
function readParameter(scanner: Scanner, algebra: Algebra, used: Set<string>): void {
  const name = scanner.name();
  const { text } = name;
  const define = (): void => {
    if (used.has(text)) {
      scanner.unsupported(
        `${quote(text)} gets this value after another parameter was derived from it. Give it earlier.`,
        name,
      );
    }
    const from = scanner.position;
    algebra.definitions.set(text, constant(algebra.number()));
    for (const token of scanner.tokens.slice(from, scanner.position)) used.add(token.text);
    if (scanner.token.kind === "name" || scanner.token.kind === "number") scanner.expected("“;”");
  };
  while (!scanner.isDone && !scanner.at(";")) {
    const isBare = scanner.peek(-1) === name && (scanner.token.kind === "number" || scanner.at("-", "+"));
    if (isBare || scanner.take(":=", "=") || (scanner.take("default") && !algebra.definitions.has(text))) define();
    else scanner.next();
  }
}

function readVariable(scanner: Scanner, algebra: Algebra): string {
  const token = scanner.name();
  if (scanner.token.kind === "string") scanner.next();
  const column = scanner.program.column(token.text, token.at);
  while (!scanner.isDone && !scanner.at(";")) {
    const { at } = scanner.token;
    const relation = takeRelation(scanner);
    if (relation === "=") {
      scanner.program.columns.delete(token.text);
      algebra.definitions.set(token.text, algebra.sum());
      scanner.source.noteOn(token.at, at, "is a defined variable, and is replaced by its definition");
    } else if (relation) column[relation === ">=" ? "lower" : "upper"] = algebra.number();
    else if (scanner.take("integer")) column.integer = true;
    else if (scanner.take("binary")) makeBinary(column);
    // A starting value.
    else if (scanner.take(":=", "default")) algebra.number();
    else if (!scanner.take(",")) scanner.expected("a bound or “;”");
  }
  return token.text;
}

/** An objective or a constraint. Of several objectives, AMPL solves the first. */
function readNamed(scanner: Scanner, algebra: Algebra, hasObjective: boolean): boolean {
  const sense = scanner.take("maximize", "minimize");
  if (!sense && scanner.token.kind === "keyword") scanner.next();
  const name = scanner.name();
  if (scanner.token.kind === "string") scanner.next();
  scanner.expect(":");
  if (!sense) for (const row of algebra.comparison()) scanner.program.addRow({ ...row, name: name.text });
  else if (!hasObjective) algebra.objective(sense.text);
  else {
    algebra.sum();
    scanner.source.noteOn(name.at, name.at + name.text.length, "is a further objective, and is left out");
  }
  return sense !== null;
}

export const ampl: Notation = {
  name: "AMPL",
  resemblesTyped: true,
  keepsText: true,
  recognises: (text) => DECLARATION.test(text) && OBJECTIVE.test(text),
  read(text) {
    const scanner = new Scanner(text, LEXICON);
    const algebra = new Algebra(scanner);
    const { program } = scanner;
    const atCommand = (words: string[]): boolean => scanner.at(...words) && scanner.peek(1).text !== ":";
    const used = new Set<string>();
    let isDeclaring = false;
    // Data may follow the statements that use it.
    for (let isReport = false; !scanner.isDone; scanner.skipPast(";")) {
      if (atCommand(["solve", "data"])) isReport = scanner.at("solve");
      if (isReport) continue;
      if (isDeclaring && (atCommand(["reset"]) || (atCommand(["data"]) && scanner.peek(1).text !== ";"))) {
        scanner.unsupported(`This ${quote(scanner.token.text)} may change the model above it. Write the result out.`);
      }
      isDeclaring ||= atCommand(["var", "param"]);
      if (atCommand(HARMLESS)) continue;
      if (atCommand(CHANGING)) scanner.unsupported(`Commands such as ${quote(scanner.token.text)} are not supported.`);
      const start = scanner.position;
      while (!scanner.isDone && !scanner.at(";"))
        if (scanner.at("{", "[", "set")) refuseIndexing(scanner);
        else scanner.next();
      scanner.position = start;
      if (scanner.take("param")) readParameter(scanner, algebra, used);
    }
    scanner.position = 0;
    const declared = new Set<string>();
    let hasObjective = false;
    while (!scanner.isDone && !atCommand(["solve", "end", "quit"])) {
      if (atCommand([...HARMLESS, "param", ";"])) {
        scanner.skipPast(";");
        continue;
      }
      if (scanner.take("var")) declared.add(readVariable(scanner, algebra));
      else hasObjective = readNamed(scanner, algebra, hasObjective) || hasObjective;
      if (!scanner.isDone) scanner.expect(";");
    }
    if (scanner.tokens.slice(scanner.position + 1).some(({ text }) => /^(solve|s\.t\.|subj.*\sto)$/.test(text))) {
      scanner.source.note("Only the problem of the first “solve” is read.");
    }
    for (const [name, column] of program.columns) {
      if (!declared.has(name))
        scanner.fail(`${quote(name)} is neither a declared variable nor a parameter with a value.`, column);
    }
    return withFreeVariables(program, "AMPL");
  },
};
