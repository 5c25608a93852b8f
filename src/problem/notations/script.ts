import { InputError } from "../inputError";
import { quote } from "../source";
import type { Scanner, Token } from "./scanner";
import { depthChange, leftSides, namesIn } from "./statements";

/** What the statements of one language may do. Each member is called for the statements in their order. */
export interface Statements {
  /** A statement in a loop or a condition may run any number of times. */
  howOften?(callIndex: number | undefined, tokens: Token[]): "once" | "unknown" | "never";
  /** Where the function that holds the call ends. What follows it may run before the call. */
  callerEnd?(): number | undefined;
  /** Told of each assignment that was followed. */
  assigned?(name: string, value: unknown): void;
  /** Whether a statement that was not followed may change names that it does not bind. */
  mayChangeAny(tokens: Token[]): boolean;
  boundBy(tokens: Token[]): Token[];
}

/** What differs between the languages in which a solver's call is written. */
export interface Language<Value> extends Statements {
  /** The functions that solve a linear program. */
  solvers: RegExp;
  opener: "(" | "[";
  readValue: () => Value;
  /** Reads an assignment to some entries of `value`, after its opening parenthesis, and gives the new value. */
  readUpdate?: (value: Value | undefined) => Value;
}

/** Statements that are no part of the problem, and that nobody needs to be told were skipped. */
const HOUSEKEEPING = /^(import|from|print|disp|fprintf|clear|clc|close|format|Clear|ClearAll)$/;
const OTHER_SOLVERS = /^(milp|glpk|quadprog|fmincon|lp|solvers|optimproblem)$/;

interface Entry<Value> {
  value: Value | InputError;
  token: Token;
  isUsed: boolean;
  /** Given by Mathematica's `:=`, so that it follows later changes to other names. */
  isDelayed?: boolean;
}

/**
 * Follows a script's plain assignments up to its first call of a solver. Nothing is run: every name that another
 * statement could change holds an error with that statement's line, which is raised if the problem needs the name.
 */
export class Script<Value> {
  private readonly values = new Map<string, Entry<Value>>();
  private readonly skipped: [first: Token, last: Token][] = [];
  private readonly scanner: Scanner;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  get(name: string): Value | undefined {
    const entry = this.values.get(name);
    if (!entry) return undefined;
    if (entry.value instanceof InputError) throw entry.value;
    entry.isUsed = true;
    return entry.value;
  }

  /** Evaluates `read` with one name bound for that long. */
  with<T>(token: Token, value: Value, read: () => T): T {
    const before = this.values.get(token.text);
    this.values.set(token.text, { value, token, isUsed: true });
    try {
      return read();
    } finally {
      if (before) this.values.set(token.text, before);
      else this.values.delete(token.text);
    }
  }

  /** Stops inside the call's bracket and gives the solver's name, or null if there is no call. */
  runToCall(language: Language<Value>): Token | null {
    const { scanner } = this;
    const isCall = (token: Token, i: number): boolean =>
      language.solvers.test(token.text) && scanner.tokens[i + 1].text === language.opener;
    const calls = scanner.tokens.flatMap((token, i) => (isCall(token, i) ? [i] : []));
    const followWhile = (isBefore: (end: number) => boolean, rules: Language<Value>): void => {
      for (let end; !scanner.isDone && isBefore((end = this.statementEnd()));) {
        this.follow(end, rules, calls[0]);
        scanner.position = end;
        scanner.take(";", ",");
      }
    };
    followWhile((end) => !(calls[0] < end), language);
    if (calls.length === 0) return null;
    this.distrustAround(calls[0]);
    const callerEnd = language.callerEnd?.();
    if (callerEnd !== undefined) {
      scanner.position = callerEnd;
      const howOften: Statements["howOften"] = (...given) =>
        language.howOften!(...given) === "never" ? "never" : "unknown";
      followWhile(() => true, { ...language, howOften });
    }
    if (calls.length > 1)
      scanner.source.note(`The text has ${calls.length} calls of a solver. Only the first is read.`);
    scanner.position = calls[0] + 2;
    return scanner.tokens[calls[0]];
  }

  /** The arguments of a call that is not written, by their usual names. Each pattern finds one argument. */
  argumentsByName(patterns: RegExp[]): (Value | undefined)[] {
    const { scanner } = this;
    const solver = scanner.tokens.find(({ text }) => OTHER_SOLVERS.test(text));
    if (solver)
      scanner.unsupported(`${quote(solver.text)} is not supported: only the arguments of linprog can be read.`, solver);
    for (const [first, last] of this.skipped) {
      const end = last.at + last.text.length;
      if (/^max|[<>≤≥]/i.test(scanner.source.text.slice(first.at, end))) {
        scanner.fail(
          "Arrays are read as linprog takes them, to minimize c·x where Ax ≤ b. Put this line into them.",
          first,
        );
      }
      scanner.source.noteOn(first.at, end, "is left out");
    }
    const found = patterns.map((pattern) => this.get([...this.values.keys()].find((name) => pattern.test(name)) ?? ""));
    for (const { token, isUsed } of this.values.values()) {
      if (!isUsed)
        scanner.source.noteOn(token.at, token.at + token.text.length, "is no argument of linprog, and is left out");
    }
    scanner.source.note(
      "There is no call, so the arrays are taken as linprog's: the objective is minimized, and Ax ≤ b.",
    );
    return found;
  }

  private statementEnd(): number {
    const { tokens, position } = this.scanner;
    let depth = 0;
    for (let i = position; ; i++) {
      const { kind, text, startsLine } = tokens[i];
      const isWhole = /^(import\*|\+\+|--)$/.test(`${tokens[i - 2]?.text}${tokens[i - 1]?.text}`);
      const continues = i === position || (/^([-+*=]|&&)$/.test(tokens[i - 1].text) && !isWhole);
      if (kind === "end" || (depth <= 0 && (text === ";" || (startsLine && !continues)))) return i;
      // `a = 1, b = 2` is two statements, and `a, b = 1, 2` is one.
      const isAssignment = tokens[position + 1].text === "=";
      if (depth <= 0 && text === "," && isAssignment && tokens[i + 2]?.text === "=") return i;
      depth += depthChange(text);
    }
  }

  private follow(end: number, language: Language<Value>, callIndex: number | undefined): void {
    const { scanner } = this;
    const tokens = scanner.tokens.slice(scanner.position, end);
    if (tokens.length === 0) return;
    const howOften = language.howOften?.(callIndex, tokens) ?? "once";
    // A function of the script's own hides any other of its name.
    if (howOften === "never") return this.distrust(tokens[0].text === "def" ? tokens.slice(1, 2) : [], tokens);
    const [first, second] = tokens;
    const { readValue, readUpdate } = language;
    const isUpdate = readUpdate && second?.text === "(" && leftSides(tokens)[0]?.at(-1)?.text === ")";
    let value: Value | InputError | undefined;
    if (first.kind === "name" && howOften === "once" && (isUpdate || /^:?=$/.test(second?.text))) {
      scanner.position += 2;
      value = this.evaluate(end, isUpdate ? () => readUpdate(this.get(first.text)) : readValue);
    } else if (!HOUSEKEEPING.test(first.text) && first.kind !== "string") {
      if (tokens.length > 1 || !this.values.has(first.text)) this.skipped.push([first, tokens.at(-1)!]);
    }
    const isRepeat = this.values.has(first.text);
    if (value === undefined || value instanceof InputError) {
      if (language.mayChangeAny(tokens)) this.distrust(this.trusted(), tokens);
      this.distrust(language.boundBy(tokens), tokens);
    } else language.assigned?.(first.text, value);
    if (value === undefined) return;
    if (isRepeat)
      this.distrust(
        this.trusted(({ isDelayed }) => isDelayed),
        tokens,
      );
    this.values.set(first.text, { value, token: first, isUsed: false, isDelayed: second.text === ":=" });
  }

  private trusted(only: (entry: Entry<Value>) => boolean | undefined = () => true): Token[] {
    this.scanner.spend(this.values.size);
    return [...this.values.values()]
      .filter((entry) => !(entry.value instanceof InputError) && only(entry))
      .map(({ token }) => token);
  }

  private distrust(names: Token[], statement: Token[]): void {
    if (names.length === 0) return;
    const { source } = this.scanner;
    const [first, last] = [statement[0], statement.at(-1)!];
    const written = quote(source.text.slice(first.at, last.at + last.text.length));
    const cause = `${written} may change the problem in a way that cannot be followed. Write the numbers out.`;
    const value = new InputError(cause, source.place(first.at), "unsupported");
    for (const token of names) this.values.set(token.text, { value, token, isUsed: true });
  }

  /** What encloses the call may give a name other values, as `[linprog(c, A, b) for b in sides]` does. */
  private distrustAround(call: number): void {
    const { tokens, position } = this.scanner;
    const statement = tokens.slice(position, this.statementEnd());
    if (/^(def|function)$/.test(tokens[call - 1]?.text)) {
      this.scanner.unsupported("The script defines a solver of its own, which cannot be followed.", tokens[call]);
    }
    if (statement.reduce((depth, { text }) => depth + depthChange(text), 0) > 0) {
      const opener = statement.find(({ text }) => depthChange(text) > 0);
      this.scanner.fail("This bracket, or one inside it, is never closed.", opener);
    }
    let after = call + 2;
    for (let depth = 1; depth > 0 && after < tokens.length; after++) depth += depthChange(tokens[after].text);
    // The call's result is assigned only afterwards.
    const [target = []] = /^(def|for)$/.test(statement[0].text) ? [] : leftSides(tokens.slice(position, call));
    const around = [...tokens.slice(position + target.length, call), ...statement.slice(after - position)];
    this.distrust(
      namesIn(around).filter(({ text }) => this.values.has(text)),
      statement,
    );
  }

  private evaluate(end: number, read: () => Value): Value | InputError {
    try {
      const value = read();
      return this.scanner.position === end ? value : this.scanner.expected("the end of the statement");
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }
}

const LINPROG_CALL = /^[^\\#%\n]*\b(int)?linprog *\(/m;
const COSTS = /(?<![\w\\])[cf] *= *-? *(\[|\( *-?\d|(np|numpy)\.|array\()/i;
const MATRIX = /(?<![\w\\])A(_?(ub|eq))? *= *-? *(\[|\( *\(|(np|numpy)\.|array\()/;

/** Whether the text calls linprog, or at least gives the costs and a matrix under their usual names. */
export function isLinprogScript(text: string): boolean {
  return LINPROG_CALL.test(text) || (COSTS.test(text) && MATRIX.test(text));
}
