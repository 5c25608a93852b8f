import { withFreeVariables } from "./defaults";
import { MatlabArrays, type Matrix } from "./matlabArrays";
import { MatrixForm } from "./matrixForm";
import type { Notation } from "./notation";
import { type Lexicon, Scanner } from "./scanner";
import { isLinprogScript, type Statements } from "./script";
import { assignedBy, namesIn, outsideBrackets } from "./statements";

const LEXICON: Lexicon = {
  comment: /%\{[ \t]*$[^]*?(?:%\}|(?![^]))|[%#].*|(?:\.\.\.|…).*\n|(?<=^[ \t]{0,40})>>/,
  // A quote straight after a value transposes it.
  string: /"[^"\n]*"|(?<![\w)\].'])'[^'\n]*'/,
};
const USUAL_NAMES = [
  /^[cf]$/i,
  /^A(_?(ub|ineq))?$/i,
  /^b(_?(ub|ineq))?$/i,
  /^A_?eq$/i,
  /^b_?eq$/i,
  /^(lb|vlb)$/i,
  /^(ub|vub)$/i,
];

const OPENS_BLOCK = /^(for|parfor|while|if|switch|try|do|unwind_protect)$/;
const CLOSES_BLOCK = /^(end(for|parfor|while|if|switch|function|_try_catch|_unwind_protect)?|until)$/;
const REACHES_ANY_NAME = /^(eval|evalc|evalin|assignin|run|source|uiimport)$/;
/** Any other word that stands alone is a script, which shares its caller's variables. */
const HARMLESS_WORD =
  /^(clear|clearvars|clc|clf|close|format|figure|tic|toc|pause|else|otherwise|catch|break|continue)$/;

/** MATLAB copies on assignment, so only a statement that names an array, or runs other code, can change it. */
function matlabStatements(scanner: Scanner): Statements {
  const known = new Set<string>();
  let depth = 0;
  return {
    // A loop or a condition runs to its `end`. So does a function that Octave lets stand among the statements.
    howOften(_, tokens) {
      const wasInside = depth > 0;
      for (const { text } of outsideBrackets(tokens)) {
        if (OPENS_BLOCK.test(text) || (text === "function" && known.size > 0)) depth++;
        else if (CLOSES_BLOCK.test(text)) depth = Math.max(0, depth - 1);
      }
      return wasInside || depth > 0 ? "unknown" : "once";
    },
    assigned: (name) => void known.add(name),
    mayChangeAny(tokens) {
      const [{ kind, text }] = tokens;
      const isAlone =
        kind === "name" &&
        /^(\(\))?$/.test(
          tokens
            .slice(1, 4)
            .map(({ text }) => text)
            .join(""),
        );
      const isKeyword = [HARMLESS_WORD, OPENS_BLOCK, CLOSES_BLOCK].some((pattern) => pattern.test(text));
      const loads = tokens.some((token, i) => token.text === "load" && tokens[i - 1]?.text !== "=");
      return (
        loads || (isAlone && !isKeyword && !known.has(text)) || tokens.some(({ text }) => REACHES_ANY_NAME.test(text))
      );
    },
    boundBy(tokens) {
      const [first, last] = [tokens[0], tokens.at(-1)!];
      const steps = /\+\+|--/.test(scanner.source.text.slice(first.at, last.at + 1));
      const namesAll = steps || /^(clear|clearvars|global|persistent)$/.test(first.text);
      // `for (k = 1:2)` assigns inside its parentheses.
      const assigned = assignedBy(first.text === "for" && tokens[1]?.text === "(" ? tokens.slice(2) : tokens);
      return namesAll ? namesIn(tokens).filter(({ text }) => known.has(text)) : assigned;
    },
  };
}

/** The first `count` arguments. Any after them are a starting point or options. */
function readArguments(scanner: Scanner, arrays: MatlabArrays, count: number): Matrix[] {
  const given = [arrays.value()];
  const atOptions = (): boolean => /^opt(s|ions?|im(set|options))?\d*$/i.test(scanner.token.text);
  while (given.length < count && scanner.take(",") && !atOptions()) given.push(arrays.value());
  if (!scanner.at(",", ")") && !atOptions()) scanner.expected("“,” or “)”");
  return given;
}

export const matlab: Notation = {
  name: "MATLAB",
  recognises: isLinprogScript,
  read(text) {
    const scanner = new Scanner(text, LEXICON);
    const arrays = new MatlabArrays(scanner);
    const call = arrays.script.runToCall({
      solvers: /^(int)?linprog$/,
      opener: "(",
      readValue: () => arrays.value(),
      readUpdate: (matrix) => arrays.update(matrix ?? []),
      ...matlabStatements(scanner),
    });
    const place = call ?? scanner.tokens[0];
    const hasIntegers = call?.text === "intlinprog";
    const given = call
      ? readArguments(scanner, arrays, hasIntegers ? 8 : 7)
      : arrays.script.argumentsByName(USUAL_NAMES);
    const integers = hasIntegers ? given.splice(1, 1).flat(2) : [];
    const [f = [], A = [], b = [], Aeq = [], beq = [], lb = [], ub = []] = given;
    const vector = (matrix: Matrix, name: string): number[] => {
      if (matrix.length > 1 && matrix[0].length > 1) scanner.fail(`${name} must be one row or one column.`, place);
      return matrix.flat();
    };

    const form = new MatrixForm(scanner, vector(f, "f"), place);
    form.addRows(A, vector(b, "b"), "<=", ["A", "b"]);
    form.addRows(Aeq, vector(beq, "beq"), "=", ["Aeq", "beq"]);
    for (const [side, name, matrix, none] of [
      ["lower", "lb", lb, -Infinity],
      ["upper", "ub", ub, Infinity],
    ] as const) {
      const bounds = vector(matrix, name);
      if (bounds.length > 0 && bounds.length < form.size) {
        scanner.source.note(
          `${name} is shorter than f, so as in MATLAB it does not bound the variables from x${bounds.length + 1} on.`,
        );
      }
      while (bounds.length < form.size) bounds.push(none);
      form.setBounds(side, bounds, name);
    }
    form.markIntegers((j) => integers.includes(j + 1));
    return withFreeVariables(scanner.program, "MATLAB's linprog");
  },
};
