import { quote } from "../source";
import type { Scanner, Token } from "./scanner";
import { Script } from "./script";
import { depthChange } from "./statements";

export type PythonValue = number | null | string | PythonValue[];

const CONSTANTS = new Map<string, PythonValue>([
  ["None", null],
  ...["float", "float64", "double", "int", "int32", "int64"].map((type): [string, string] => [type, type]),
  ["True", 1],
  ["False", 0],
  ...["inf", "Inf", "infty", "Infinity"].map((name): [string, number] => [name, Infinity]),
]);
const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "**": (a, b) => a ** b,
};

/** Python's literals and arithmetic, and the few NumPy functions with which a small problem is written. */
export class Python {
  readonly script: Script<PythonValue>;
  private readonly scanner: Scanner;
  /** NumPy's arrays, on which + and * are arithmetic. On lists they join and repeat. */
  private readonly arrays = new WeakSet<PythonValue[]>();
  /** On an np.matrix, *, ** and [i] mean something else than on an array. */
  private usesMatrix = false;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
    this.script = new Script(scanner);
  }

  value(): PythonValue {
    return this.chain(["+", "-"], () => this.chain(["*", "/"], () => this.signed()));
  }

  /** The arguments of a call, after its bracket. Those named in `ignored` are not evaluated. */
  arguments(ignored?: RegExp): { given: PythonValue[]; named: Map<string, PythonValue> } {
    const { scanner } = this;
    const [given, named] = [[] as PythonValue[], new Map<string, PythonValue>()];
    scanner.list(")", () => {
      const name = scanner.peek(1).text === "=" ? scanner.name().text : "";
      if (!name) return void given.push(this.value());
      scanner.next();
      if (ignored?.test(name)) this.skipTo(",");
      else named.set(name, this.value());
    });
    return { given, named };
  }

  private skipTo(word: string): void {
    const { scanner } = this;
    for (let depth = 0; !scanner.isDone && !(depth === 0 && scanner.at(word, ")", "]"));) {
      scanner.spend(1);
      depth += depthChange(scanner.next().text);
    }
  }

  private chain(operators: string[], readOperand: () => PythonValue): PythonValue {
    let value = readOperand();
    for (let operator; (operator = this.scanner.take(...operators));)
      value = this.apply(value, operator, readOperand());
    return value;
  }

  private apply(left: PythonValue, operator: Token, right: PythonValue): PythonValue {
    const isList = (value: PythonValue): value is PythonValue[] => Array.isArray(value) && !this.arrays.has(value);
    if (operator.text === "*" && typeof left === "number" && isList(right)) return this.apply(right, operator, left);
    if (operator.text === "*" && isList(left) && typeof right === "number")
      return this.filled(right, left, left.length).flat();
    if (operator.text === "+" && isList(left) && isList(right)) {
      this.scanner.spend(left.length + right.length);
      return [...left, ...right];
    }
    return this.elementwise(left, operator, right);
  }

  private elementwise(left: PythonValue, operator: Token, right: PythonValue): PythonValue {
    const { scanner } = this;
    scanner.spend(1);
    if (typeof left === "number" && typeof right === "number") return ARITHMETIC[operator.text](left, right);
    const [first, second] = [left, right].filter((side) => Array.isArray(side));
    if (
      !first ||
      (second && (second.length !== first.length || Array.isArray(first[0]) !== Array.isArray(second[0])))
    ) {
      scanner.fail(`${quote(operator.text)} needs numbers, or arrays of one shape.`, operator);
    }
    if (operator.text === "**" || (operator.text === "*" && second)) this.refuseOnMatrix(operator);
    const entry = (side: PythonValue, i: number): PythonValue => (Array.isArray(side) ? side[i] : side);
    return this.array(
      first.map((_, i) => scanner.nested(() => this.elementwise(entry(left, i), operator, entry(right, i)))),
    );
  }

  private refuseOnMatrix(operator: Token): void {
    if (!this.usesMatrix) return;
    this.scanner.unsupported(
      `${quote(operator.text)} cannot be followed beside np.matrix. Write the numbers out.`,
      operator,
    );
  }

  /** A copy as one of NumPy's arrays, whose rows are arrays too. */
  private array(entries: PythonValue[]): PythonValue[] {
    const { scanner } = this;
    scanner.spend(entries.length / 10);
    const copy = entries.map((entry) =>
      Array.isArray(entry) && !this.arrays.has(entry) ? scanner.nested(() => this.array(entry)) : entry,
    );
    this.arrays.add(copy);
    return copy;
  }

  private filled<T>(count: PythonValue, entry: T, cost = 1): T[] {
    if (typeof count !== "number" || !Number.isInteger(count) || count < 0)
      this.scanner.fail("A size must be a whole number.", this.scanner.peek(-1));
    this.scanner.spend(count * Math.max(1, cost));
    return new Array<T>(count).fill(entry);
  }

  private signed(): PythonValue {
    const { scanner } = this;
    return scanner.nested(() => {
      const sign = scanner.take("+", "-");
      if (sign) return this.elementwise(0, sign, this.signed());
      const base = this.withTrailers(this.atom());
      const power = scanner.take("**");
      return power ? this.elementwise(base, power, this.signed()) : base;
    });
  }

  /** `.T`, `.shape` and `[i]`. */
  private withTrailers(value: PythonValue): PythonValue {
    const { scanner } = this;
    if (!Array.isArray(value) || scanner.token.startsLine || !scanner.take(".", "[")) return value;
    let result: PythonValue | undefined;
    const rows = value.every((row) => Array.isArray(row)) && value.length > 0 ? value : null;
    if (scanner.peek(-1).text === "[") {
      if (this.arrays.has(value)) this.refuseOnMatrix(scanner.peek(-1));
      const index = this.value();
      result = typeof index === "number" ? value.at(index) : undefined;
      if (result === undefined) return scanner.fail("There is no entry at this index.");
      scanner.expect("]");
    } else if (scanner.take("T")) {
      scanner.spend(value.length * (rows?.[0].length ?? 0));
      result = rows ? this.array(rows[0].map((_, j) => rows.map((row) => row[j]))) : value;
    } else if (scanner.take("shape")) result = rows ? [rows.length, rows[0].length] : [value.length];
    else return scanner.expected("T or shape");
    return scanner.nested(() => this.withTrailers(result));
  }

  private atom(): PythonValue {
    const { scanner } = this;
    const { kind } = scanner.token;
    if (kind === "number") return Number(scanner.next().text.replaceAll("_", ""));
    if (kind === "string") return scanner.next().text.slice(1, -1);
    if (scanner.take("[")) return this.comprehension("]") ?? scanner.list("]", () => this.value());
    if (scanner.take("(")) {
      const items = scanner.list(")", () => this.value());
      return items.length === 1 && scanner.peek(-2).text !== "," ? items[0] : items;
    }
    if (kind !== "name") scanner.expected("a number or a list");
    const isQualified = scanner.take("np", "numpy", "math") && scanner.expect(".");
    const name = scanner.name();
    const value = isQualified ? undefined : this.script.get(name.text);
    if (!scanner.token.startsLine && scanner.take("(")) return this.call(name, Boolean(isQualified));
    if (value !== undefined) return value;
    return CONSTANTS.has(name.text)
      ? CONSTANTS.get(name.text)!
      : scanner.fail(`${quote(name.text)} has not been given a value.`, name);
  }

  /** `[-v for v in c]`, whose first part is read again for each value. */
  private comprehension(closer: string): PythonValue[] | null {
    const { scanner } = this;
    const start = scanner.position;
    this.skipTo("for");
    if (!scanner.take("for")) {
      scanner.position = start;
      return null;
    }
    const name = scanner.name();
    scanner.expect("in");
    const values = this.value();
    if (!Array.isArray(values)) return scanner.fail("Expected a list after “in”.", name);
    if (this.arrays.has(values)) this.refuseOnMatrix(scanner.peek(-1));
    scanner.expect(closer);
    const end = scanner.position;
    const entries = values.map((value) => {
      scanner.spend(end - start);
      scanner.position = start;
      const entry = this.script.with(name, value, () => this.value());
      scanner.expect("for");
      return entry;
    });
    scanner.position = end;
    return entries;
  }

  private joined(parts: PythonValue[], name: Token): PythonValue {
    const blocks = parts.map((part) => (Array.isArray(part) ? part : [part]));
    const isMatrix = (block: PythonValue[]): boolean => Array.isArray(block[0]);
    this.scanner.spend(blocks.reduce((sum, block) => sum + block.length, 0));
    if (name.text === "hstack" && blocks.some(isMatrix)) {
      this.scanner.fail("Matrices side by side cannot be followed. Write the numbers out.", name);
    }
    return this.array(blocks.flatMap((block) => (name.text === "vstack" && !isMatrix(block) ? [block] : block)));
  }

  private call(name: Token, isQualified: boolean): PythonValue {
    const { scanner } = this;
    const { given, named } = this.arguments();
    const type = String(named.get("dtype") ?? "float");
    const isWhole = (value: PythonValue): boolean =>
      Array.isArray(value) ? value.every(isWhole) : Number.isInteger(value);
    // Any other type would round the numbers.
    if (/^(float(64)?|double)$/.test(type) || (/^int(32|64)?$/.test(type) && given.every(isWhole)))
      named.delete("dtype");
    const [first, second] = given;
    const lists = given.filter((value) => Array.isArray(value));
    const full = (entry: PythonValue): PythonValue =>
      this.array([first].flat().reduceRight((inner, count) => this.filled(count, inner), entry) as PythonValue[]);
    const form = `${name.text}/${given.length + 10 * named.size}`;
    // CVXOPT's bare `matrix` goes by columns.
    const isMatrix = form === "matrix/1" && isQualified;
    this.usesMatrix ||= isMatrix;
    if (isMatrix && lists[0]) return this.array(Array.isArray(lists[0][0]) ? lists[0] : [lists[0]]);
    if (/^(array|asarray)\/1$/.test(form) && lists[0]) return this.array(lists[0]);
    if (/^(list|tuple)\/1$/.test(form) && lists[0]) return [...lists[0]];
    if (form === "len/1" && lists[0]) return lists[0].length;
    if (form === "float/1")
      return typeof first === "string" ? Number(first.replace(/inf(inity)?/i, "Infinity")) : first;
    if (form === "range/1") return this.filled(first, 0).map((_, i) => i);
    if (form === "negative/1") return this.elementwise(0, { ...name, text: "-" }, first);
    if (form === "zeros/1" || form === "ones/1") return full(Number(name.text === "ones"));
    if (/^(vstack|concatenate|hstack)\/1$/.test(form) && lists[0]) return this.joined(lists[0], name);
    if (form === "full/2") return full(second);
    if (/^(eye|identity)\/1$/.test(form))
      return this.array(this.filled(first, 0).map((_, i) => this.filled(first, 0).map((_, j) => Number(i === j))));
    if (form === "zip/2" && lists[1]?.length === lists[0]?.length && lists[0])
      return lists[0].map((entry, i) => [entry, lists[1][i]]);
    return scanner.fail(`This use of ${quote(name.text)} cannot be followed. Write its numbers out.`, name);
  }
}
