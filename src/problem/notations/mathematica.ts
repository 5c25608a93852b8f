import { quote } from "../source";
import type { Relation } from "../types";
import { numberOf, variablesIn } from "./algebra";
import { withFreeVariables, withImpliedSigns } from "./defaults";
import { MatrixForm } from "./matrixForm";
import type { Notation } from "./notation";
import { type Lexicon, Scanner, type Token } from "./scanner";
import type { Statements } from "./script";
import { calledBy, namesIn } from "./statements";
import { Wolfram, type WolframValue } from "./wolfram";

const SOLVER =
  "N?M(?:ax|in)(?:imize|Value)|N?ArgM(?:ax|in)|FindM(?:ax|in)imum|ConstrainedM(?:ax|in)|Linear(?:Programming|Optimization)";
const CALL = new RegExp(String.raw`^[^\\#%\n]*\b(?:${SOLVER})(?: *\[\s*\{|\[[^\]]{0,999},)`, "m");
const LEXICON: Lexicon = {
  comment: /\(\*[^]*?(?:\*\)|(?![^]))|In\[\d+\] ?:=|Out\[\d+\] ?=.*|\\\n/,
  name: /[\p{L}$][\p{L}\d$]*/u,
  string: /"[^"\n]*"/,
};
const DOMAIN = /^(NonNegative|Positive|NonPositive|Negative)?(Reals|Integers|Rationals)$/;

const READ_ONLY = /^(Print|Show|N|Table|Transpose|Dimensions|Length|Solve|Reduce|\w*(Form|Plot|Plot3D))$/;

/** Any expression may assign, so a statement that was not followed is harmless only if it just shows or computes. */
const STATEMENTS: Statements = {
  mayChangeAny(tokens) {
    const rest = /^:?=$/.test(tokens[1]?.text) ? tokens.slice(2) : tokens;
    const assigns = rest.some(
      ({ text }, i) => /^(:?=|@)$/.test(text) || (/^[-+<]$/.test(text) && rest[i + 1]?.text === text),
    );
    const called = [...calledBy(rest, "["), ...rest.filter((_, i) => rest[i - 1]?.text === "//")];
    return assigns || called.some(({ text }) => !READ_ONLY.test(text));
  },
  // Of `x[1] = 3` it is x, and of `Subscript[x, 1] = 3` it is Subscript.
  boundBy: (tokens) => (tokens.some(({ text }) => /^:?=$/.test(text)) ? namesIn(tokens.slice(0, 1)) : []),
};

class CallReader {
  private readonly scanner: Scanner;
  private readonly wolfram: Wolfram;
  private readonly call: Token;

  constructor(scanner: Scanner, wolfram: Wolfram, call: Token) {
    [this.scanner, this.wolfram, this.call] = [scanner, wolfram, call];
  }

  /** Maximize[{f, constraints}, variables, domain], or the same with the constraints as an argument of their own. */
  symbolic(given: WolframValue[]): void {
    const { scanner, wolfram, call } = this;
    const { program } = scanner;
    const [objective, ...constraints] = wolfram.leaves(given.slice(0, /^(Linear|Constrained)/.test(call.text) ? 2 : 1));
    const [variables, domain] = given.slice(/^(Linear|Constrained)/.test(call.text) ? 2 : 1);
    if (!variables) scanner.fail(`${call.text} needs a list of the variables.`, call);
    // FindMaximum takes each variable with a start, as an argument of its own or in a list.
    const isFind = call.text.startsWith("Find");
    const declared = wolfram.leaves(isFind ? given.slice(1) : variables);
    for (const item of declared)
      for (const name of this.symbols("members" in item ? item.members : item)) program.column(name, call.at);
    if (!isFind && declared.some((item) => item instanceof Map && variablesIn(item).length === 0)) {
      if (!call.text.startsWith("N")) scanner.fail("One of the variables has been given a value.", call);
      scanner.source.note("The numbers beside the variables only tell Mathematica where to start, and are left out.");
    }
    program.sense = call.text.includes("Max") ? "max" : "min";
    const terms = wolfram.linear(objective, call);
    this.checkDeclared(variablesIn(terms));
    for (const [name, { value }] of terms) program.addTerm(program.objective, name, value, call.at);
    for (const item of [...constraints, ...declared.filter((item) => "members" in item)]) {
      if (item instanceof Map) return scanner.fail("Expected a comparison among the constraints.", call);
      if ("members" in item) this.restrict(this.symbols(item.members), item.domain);
      else this.checkDeclared(variablesIn(program.addRow(item).terms));
    }
    if (domain && !isFind && !call.text.startsWith("Linear")) this.restrict([...program.columns.keys()], domain);
  }

  /** LinearProgramming[c, m, b, bounds, domain], where m.x ≥ b unless an entry of b is {value, sign}. */
  linearProgramming([costs, matrix = [], sides = [], bounds, domain]: WolframValue[]): void {
    const form = new MatrixForm(this.scanner, this.numbers(costs), this.call);
    const pairs = this.rows(sides);
    const relations = pairs.map(([, sign = 1]): Relation => (sign === 0 ? "=" : sign > 0 ? ">=" : "<="));
    form.addRows(
      this.rows(matrix),
      pairs.map(([side]) => side),
      relations,
      ["The matrix", "the right-hand side"],
    );
    if (bounds && !this.symbols(bounds).includes("Automatic")) {
      const ends = Array.isArray(bounds)
        ? this.rows(bounds)
        : new Array<number[]>(form.size).fill(this.numbers(bounds));
      form.setBounds(
        "lower",
        ends.map(([lower]) => lower),
        "The list of bounds",
      );
      form.setBounds(
        "upper",
        ends.map(([, upper = Infinity]) => upper),
        "The list of bounds",
      );
    }
    const domains = domain ? this.symbols(domain) : [];
    form.markIntegers((j) => (domains[j] ?? domains[0]) === "Integers");
  }

  /** LinearOptimization[c, {a, b}, {aeq, beq}], where a.x + b ≥ 0 and aeq.x + beq = 0. */
  linearOptimization([costs, ...blocks]: WolframValue[]): void {
    const form = new MatrixForm(this.scanner, this.numbers(costs), this.call);
    blocks.slice(0, 2).forEach((block, k) => {
      if (!Array.isArray(block)) return;
      const [matrix = [], offsets = []] = block;
      form.addRows(
        this.rows(matrix),
        this.numbers(offsets).map((offset) => -offset),
        k === 0 ? ">=" : "=",
        ["The matrix", "its vector"],
      );
    });
    const rest = this.symbols(blocks.slice(1));
    if (rest.includes("Integers")) form.markIntegers(() => true);
  }

  private numbers(value: WolframValue = []): number[] {
    const { scanner, wolfram, call } = this;
    return wolfram.leaves(value).map((item) => numberOf(scanner, wolfram.linear(item, call), call));
  }

  private rows(value: WolframValue): number[][] {
    return [value].flat().map((row) => this.numbers(row));
  }

  private symbols(value: WolframValue): string[] {
    return this.wolfram.leaves(value).flatMap((item) => variablesIn(this.wolfram.linear(item, this.call)));
  }

  private checkDeclared(names: string[]): void {
    const stray = names.find((name) => !this.scanner.program.columns.has(name));
    if (stray) this.scanner.fail(`${quote(stray)} has no value, and is not among the variables.`, this.call);
  }

  private restrict(names: string[], domain: WolframValue): void {
    const [word = ""] = this.symbols(domain);
    const [, sign, field] = DOMAIN.exec(word) ?? this.scanner.program.expected("Reals or Integers", word, this.call.at);
    this.checkDeclared(names);
    if (sign === "Positive" || sign === "Negative") this.scanner.source.note(`${word} is read as including 0.`);
    for (const name of names) {
      const column = this.scanner.program.column(name, this.call.at);
      column.integer ||= field === "Integers";
      if (sign) column[/^(NonNegative|Positive)$/.test(sign) ? "lower" : "upper"] = 0;
    }
  }
}

export const mathematica: Notation = {
  name: "Mathematica",
  recognises: (text) => CALL.test(text),
  read(text) {
    const scanner = new Scanner(text, LEXICON);
    const wolfram = new Wolfram(scanner);
    const solvers = new RegExp(`^(?:${SOLVER})$`);
    const call =
      wolfram.script.runToCall({ solvers, opener: "[", readValue: () => wolfram.value(), ...STATEMENTS }) ??
      scanner.expected("a call such as Maximize[…]");
    const given = wolfram.items("]");
    const reader = new CallReader(scanner, wolfram, call);
    if (call.text === "LinearProgramming") reader.linearProgramming(given);
    else if (call.text === "LinearOptimization" && Array.isArray(given[0])) reader.linearOptimization(given);
    else reader.symbolic(given);
    const finish = /^(LinearProgramming|Constrained)/.test(call.text) ? withImpliedSigns : withFreeVariables;
    return finish(scanner.program, `Mathematica's ${call.text}`);
  },
};
