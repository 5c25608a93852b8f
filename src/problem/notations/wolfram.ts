import { checkCount } from "../checkLimits";
import { quote } from "../source";
import type { Relation } from "../types";
import { combine, type Comparison, constant, type Linear, numberOf, plus, rowOf, variable } from "./algebra";
import type { Scanner, Token } from "./scanner";
import { Script } from "./script";

/** `x ∈ Integers`. */
export interface Membership {
  members: WolframValue;
  domain: WolframValue;
}
/** A symbol without a value is a Linear of itself. `a && b` is the list of its parts. */
export type WolframValue = Linear | Comparison | Membership | WolframValue[];

const RELATIONS = new Map<string, Relation>([
  ...["<", "<=", "\\[LessEqual]", "\\[VectorLessEqual]"].map((text): [string, Relation] => [text, "<="]),
  ...[">", ">=", "\\[GreaterEqual]", "\\[VectorGreaterEqual]"].map((text): [string, Relation] => [text, ">="]),
  ...["==", "\\[Equal]", "⩵"].map((text): [string, Relation] => [text, "="]),
]);

/** The Wolfram Language's lists, linear arithmetic and comparisons. */
export class Wolfram {
  readonly script: Script<WolframValue>;
  private readonly scanner: Scanner;
  private depth = 0;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
    this.script = new Script(scanner);
  }

  value(): WolframValue {
    const { scanner } = this;
    const parts = [this.comparison()];
    while (scanner.take("&&", "∧", "\\[And]")) parts.push(this.comparison());
    if (scanner.at("||")) scanner.program.refuse("Alternatives (||)", scanner.token.at);
    return parts.length > 1 ? parts : parts[0];
  }

  /** The items up to `closer`. Options such as Method -> "Simplex" are passed over. */
  items(closer: string): WolframValue[] {
    const { scanner } = this;
    this.depth++;
    try {
      return scanner
        .list(closer, () => {
          if (!["->", "→", "\\[Rule]"].includes(scanner.peek(1).text)) return [this.value()];
          scanner.position += 2;
          this.value();
          return [];
        })
        .flat();
    } finally {
      this.depth--;
    }
  }

  linear(value: WolframValue | undefined, place: Token): Linear {
    return value instanceof Map ? value : this.scanner.fail("Expected a number or a linear expression here.", place);
  }

  /** Every item of a nested list. */
  leaves(value: WolframValue): Exclude<WolframValue, WolframValue[]>[] {
    this.scanner.spend(1);
    return Array.isArray(value) ? this.scanner.nested(() => value.flatMap((item) => this.leaves(item))) : [value];
  }

  /** Outside brackets, a line that is complete ends the statement. */
  private get continues(): boolean {
    return this.depth > 0 || !this.scanner.token.startsLine;
  }

  private comparison(): WolframValue {
    const { scanner } = this;
    let left = this.sum();
    while (scanner.take("|")) left = [left, this.sum()];
    if (scanner.take("∈", "\\[Element]")) return { members: left, domain: this.sum() };
    if (scanner.at("=")) scanner.fail("Mathematica writes an equation with “==”.");
    const rows: WolframValue[] = [];
    while (RELATIONS.has(scanner.token.text)) {
      const operator = scanner.next();
      if (operator.text.length === 1 && operator.text !== "⩵") scanner.source.note("< and > are read as ≤ and ≥.");
      const right = this.sum();
      rows.push(
        this.threaded(left, right, operator, (a, b) => rowOf(a, RELATIONS.get(operator.text)!, b, operator.at)),
      );
      left = right;
    }
    return rows.length > 0 ? rows : left;
  }

  private sum(): WolframValue {
    let sum = this.product();
    for (let operator: Token | null; this.continues && (operator = this.scanner.take("+", "-"));) {
      const sign = operator.text === "-" ? -1 : 1;
      sum = this.threaded(sum, this.product(), operator, (a, b) => plus(a, b, sign));
    }
    return sum;
  }

  private product(): WolframValue {
    const { scanner } = this;
    let product = this.signed();
    while (this.continues) {
      const { token } = scanner;
      if (!scanner.take("*", "/") && token.kind !== "name" && token.kind !== "number" && !scanner.at("(", "{")) break;
      product = this.threaded(product, this.signed(), token, (a, b) =>
        combine(scanner, a, token.text === "/" ? "/" : "*", b, token),
      );
    }
    return product;
  }

  private signed(): WolframValue {
    const { scanner } = this;
    return scanner.nested(() => {
      const sign = scanner.take("+", "-");
      if (sign) return this.threaded(new Map(), this.signed(), sign, (a, b) => plus(a, b, sign.text === "-" ? -1 : 1));
      let value = this.atom();
      for (let dot; (dot = scanner.take("."));) value = this.dot(value, this.atom(), dot);
      const power = scanner.take("^");
      return power ? this.threaded(value, this.signed(), power, (a, b) => combine(scanner, a, "^", b, power)) : value;
    });
  }

  private atom(): WolframValue {
    const { scanner } = this;
    const { token } = scanner;
    if (token.kind === "number") {
      // Mathematica has no 2e1: that is twice a symbol, which is unlikely to be what is meant.
      if (/e/i.test(token.text))
        scanner.fail(`${quote(token.text)} is no number in Mathematica. Write it out, or add a space.`);
      return constant(Number(scanner.next().text));
    }
    if (scanner.take("Infinity", "∞", "\\[Infinity]")) return constant(Infinity);
    if (scanner.take("{")) return this.items("}");
    if (scanner.take("(")) {
      const items = this.items(")");
      return items.length === 1 ? items[0] : scanner.fail("Expected one expression in these parentheses.", token);
    }
    if (token.kind === "string") return variable(scanner.next().text);
    if (token.kind !== "name") scanner.expected("a number, a symbol or a list");
    scanner.next();
    return scanner.take("[")
      ? this.call(token, this.items("]"))
      : (this.script.get(token.text) ?? variable(token.text));
  }

  private call(head: Token, given: WolframValue[]): WolframValue {
    const { scanner } = this;
    const [first, second] = given;
    const indexed = (stem: string, indices: WolframValue[]): Linear =>
      variable([stem, ...indices.map((index) => numberOf(scanner, this.linear(index, head), head))].join("_"));
    if (/^(Thread|N)$/.test(head.text) && first) return first;
    if (/^(And|List)$/.test(head.text)) return given;
    if (/^(Join|Flatten)$/.test(head.text)) return head.text === "Join" ? given.flat() : this.leaves(given.slice(0, 1));
    if (head.text === "Element" && second) return { members: first, domain: second };
    if (head.text === "Subscript" && !this.script.get(head.text))
      return indexed([...this.linear(first, head).keys()][0], given.slice(1));
    if (/^[a-z]/.test(head.text) && !this.script.get(head.text)) return indexed(head.text, given);
    return scanner.fail(`${quote(head.text)} cannot be followed. Write the linear expressions out.`, head);
  }

  private dot(left: WolframValue, right: WolframValue, place: Token): WolframValue {
    const { scanner } = this;
    if (!Array.isArray(left) || !Array.isArray(right) || Array.isArray(right[0]))
      return scanner.fail("Expected a list on each side of “.”.", place);
    if (Array.isArray(left[0])) return scanner.nested(() => left.map((row) => this.dot(row, right, place)));
    const products = this.leaves(this.threaded(left, right, place, (a, b) => combine(scanner, a, "*", b, place)));
    return products.reduce<Linear>((sum, term) => plus(sum, this.linear(term, place)), new Map());
  }

  /** Applies an operator to the items of lists, one by one. */
  private threaded(
    left: WolframValue,
    right: WolframValue,
    place: Token,
    apply: (a: Linear, b: Linear) => WolframValue,
  ): WolframValue {
    const { scanner } = this;
    scanner.spend(1);
    const [first, second] = [left, right].filter((side) => Array.isArray(side));
    if (left instanceof Map) checkCount("variables", left.size - 1);
    if (!first) return apply(this.linear(left, place), this.linear(right, place));
    if (second && second.length !== first.length) scanner.fail("The lists on the two sides differ in length.", place);
    const item = (side: WolframValue, i: number): WolframValue => (Array.isArray(side) ? side[i] : side);
    return scanner.nested(() => first.map((_, i) => this.threaded(item(left, i), item(right, i), place, apply)));
  }
}
