import { quote } from "../source";
import { withImpliedSigns } from "./defaults";
import { MatrixForm } from "./matrixForm";
import type { Notation } from "./notation";
import { Python, type PythonValue } from "./python";
import { pythonStatements } from "./pythonStatements";
import { type Lexicon, Scanner } from "./scanner";
import { isLinprogScript } from "./script";

const LEXICON: Lexicon = {
  comment:
    /#.*|\\\n|(?<=^[ \t]{0,40})(?:>>>|\.\.\.:?|In ?\[\d*\]:|!.*|%%?(?:time(?:it)?|capture)\b|%(?:matplotlib|pip|conda|config|precision|load_ext|autoreload).*)/,
  string: /"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[‘“][^’”\n]*[’”]/,
};
const SURELY_PYTHON = /^[^%\n]*\b(scipy|numpy|np\.\w+|linprog\([^)]*\w *=)/m;
const PYTHON_MARK = /\bNone\b|\b(A_ub|A_eq|bounds) *=.*[,)]|\[\s*\[[^\][;]*\]\s*(,|\])/;
const MATLAB_MARK = /\[[^\][()#]*\d\s*;|\]\s*;\s*\[|linprog\(.*\[\]/;
const PARAMETERS = ["c", "A_ub", "b_ub", "A_eq", "b_eq", "bounds"];
const USUAL_NAMES = [/^[cf]$/i, /^A(_?ub)?$/i, /^b(_?ub)?$/i, /^A_?eq$/i, /^b_?eq$/i, /^(bounds?|bnds?)$/i];

export const scipy: Notation = {
  name: "SciPy",
  recognises: (text, extension) =>
    isLinprogScript(text) &&
    extension !== "m" &&
    (extension === "py" || SURELY_PYTHON.test(text) || (PYTHON_MARK.test(text) && !MATLAB_MARK.test(text))),
  read(text) {
    const scanner = new Scanner(text, LEXICON);
    const python = new Python(scanner);
    const call = python.script.runToCall({
      solvers: /^linprog$/,
      opener: "(",
      readValue() {
        // `bounds = 0, None` is a tuple.
        const items = [python.value()];
        while (scanner.peek(2).text !== "=" && !scanner.peek(1).startsLine && scanner.take(","))
          items.push(python.value());
        return items.length > 1 ? items : items[0];
      },
      ...pythonStatements(scanner),
    });
    const place = call ?? scanner.tokens[0];
    const { given, named } = call
      ? python.arguments(/^(method|options|callback|x0)$/)
      : { given: python.script.argumentsByName(USUAL_NAMES), named: new Map<string, PythonValue>() };
    for (const name of named.keys()) {
      if (![...PARAMETERS, "integrality"].includes(name))
        scanner.fail(`linprog has no argument ${quote(name)}.`, place);
    }
    const argument = (name: string): PythonValue => named.get(name) ?? given[PARAMETERS.indexOf(name)] ?? null;
    const numbers = (value: PythonValue, name: string, blank?: number): number[] =>
      [value].flat(2).map((entry) => {
        const number = entry ?? blank;
        return typeof number === "number" && !Number.isNaN(number)
          ? number
          : scanner.fail(`${name} must hold numbers only.`, place);
      });
    const vector = (name: string): number[] => numbers(argument(name) ?? [], name);
    const matrix = (name: string): number[][] => {
      const rows = [argument(name) ?? []].flat();
      scanner.spend(rows.reduce<number>((sum, row) => sum + (Array.isArray(row) ? row.length : 1), 0));
      if (!rows.every((row) => Array.isArray(row)))
        scanner.fail(`${name} must be a list of rows, as in [[1, 2]].`, place);
      return rows.map((row) => numbers(row, name)).filter((row) => row.length > 0);
    };

    if (argument("c") === null) scanner.fail("linprog needs the costs c.", place);
    const form = new MatrixForm(scanner, vector("c"), place);
    form.addRows(matrix("A_ub"), vector("b_ub"), "<=", ["A_ub", "b_ub"]);
    form.addRows(matrix("A_eq"), vector("b_eq"), "=", ["A_eq", "b_eq"]);
    const bounds = [argument("bounds") ?? []].flat();
    if (bounds.length > 0) {
      // One pair serves all the variables.
      const written = bounds.some((pair) => Array.isArray(pair)) ? bounds : [bounds];
      const pairs = written.length === 1 ? new Array<PythonValue>(form.size).fill(written[0]) : written;
      const ends = pairs.map((pair) =>
        Array.isArray(pair) && pair.length === 2 ? pair : scanner.fail("bounds must be pairs, as in (0, None).", place),
      );
      form.setBounds(
        "lower",
        numbers(
          ends.map(([lower]) => lower),
          "bounds",
          -Infinity,
        ),
        "bounds",
      );
      form.setBounds(
        "upper",
        numbers(
          ends.map(([, upper]) => upper),
          "bounds",
          Infinity,
        ),
        "bounds",
      );
    }
    const integrality = vector("integrality");
    if (integrality.some((kind) => kind > 1)) scanner.program.refuse("Semi-continuous variables", place.at);
    form.markIntegers((j) => (integrality[j] ?? integrality[0]) === 1);
    return withImpliedSigns(scanner.program, "SciPy's linprog");
  },
};
