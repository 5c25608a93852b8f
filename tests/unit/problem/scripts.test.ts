import { describe, expect, it } from "vitest";
import { mayNeedImport } from "../../../src/problem/detect";
import { importText } from "../../../src/problem/import";
import { readProblem } from "../../../src/problem/read";
import { openFile } from "../../../src/scenario/open";
import { brief, refusal } from "./support";

const MEANING = "min -4x1 - 3x2; 2x1 + x2 <= 14; x1 + 2x2 <= 16; x1, x2 >= 0";
const meaningOf = (text) => brief(readProblem(importText(text).text));

/** Each script has its arrays on line 1, so the statement under test begins on line 2. */
const python = (middle, call = "res = linprog(c, A, b)") =>
  `import numpy as np; c = [-4, -3]; A = np.array([[2, 1], [1, 2]]); b = [14, 16]\n${middle}\n${call}`;
const matlab = (middle) =>
  `f = [-4; -3]; A = [2 1; 1 2]; b = [14; 16];\n${middle}\n[x, f] = linprog(f, A, b, [], [], [0 0])`;
const wolfram = (middle) =>
  `c = {-4, -3}; m = {{2, 1}, {1, 2}}; k = 14; b = {{k, -1}, {16, -1}};\n${middle}\nLinearProgramming[c, m, b]`;
const ampl = (middle) => `var x >= 0; param a default 2;\n${middle}\nmaximize z: x;\ns.t. c: x <= b;`;

describe("what could change the problem unseen is refused with its line", () => {
  it.each([
    [python("other = b\nother[0] = 1"), 3],
    [python("other = c\nother *= 2"), 3],
    [python("row = A[0, :]\nrow[0] = 1"), 3],
    [python("view = A.T\nview[0, 1] = 9"), 3],
    [python("for row in A:\n    row *= 2"), 3],
    [python("data = {'b': b}\ndata['b'][0] = 1"), 3],
    [python("box.sides = b\nbox.sides[0] = 1"), 3],
    [python("def grow():\n    b[0] += 1\ngrow()"), 4],
    [python("def grow():\n    global b\n    b = [1, 1]\nprint(grow())"), 5],
    [python("class Grow:\n    def __init__(self):\n        b[0] = 1\ng = Grow()"), 5],
    [python("def plot():\n    b[0] = 1\nplot()"), 4],
    [python("grow = lambda: b.reverse()\ngrow()"), 2],
    [python("turn = b.reverse\nturn()"), 3],
    [python("last = b.pop()"), 2],
    [python("print(b.reverse())"), 2],
    [python("[v.reverse() for v in (b, c)]"), 2],
    [python("np.random.shuffle(A)"), 2],
    [python("np.dot(A, A, out=A)"), 2],
    [python("A.shape = (1, 4)"), 2],
    [python("del b[0]"), 2],
    [python("b: list = [1, 1]"), 2],
    [python("b, k = [1, 1], 2"), 2],
    [python("k = b = [1, 1]"), 2],
    [python("print(b := [1, 1])"), 2],
    [python("with source() as b:\n    pass"), 2],
    [python("from data import b"), 2],
    [python("from data import *"), 2],
    [python("exec('b = [1, 1]')"), 2],
    [python("globals()['b'] = [1, 1]"), 2],
    [python("%run data.py"), 2],
    [python("def ones(n):\n    return [7] * n\nb = ones(2)"), 4],
    [python("b = np.array([14.5, 16], dtype=int)"), 2],
    [python("A = np.matrix([[1, 1], [0, 1]]) * np.matrix([[1, 2], [3, 1]])"), 2],
    [python("M = np.matrix([[1, 1], [0, 1]])\nA = M.T ** 2"), 3],
    [python("A = matrix([[2, 1], [0, 2]])"), 2],
    [python("", "all = [linprog(c, A, b) for b in sides]"), 3],
    [python("", "best = lambda b: linprog(c, A, b)"), 3],
    [python("", "def best(b): return linprog(c, A, b)"), 3],
    [python("", "def best():\n    return linprog(c, A, b)\nb = [1, 1]\nbest()"), 5],
    [python("", "def linprog(c, A, b):\n    return 0"), 3],
    [matlab("load data.mat"), 2],
    [matlab("more_data"), 2],
    [matlab("eval('b = [1; 1]');"), 2],
    [matlab("disp(b), b = 2 * b;"), 2],
    [matlab("b++;"), 2],
    [matlab("b--"), 2],
    [matlab("b += 1;"), 2],
    [matlab("b = [1; 2"), 2],
    [matlab("[A, b] = deal(1, 2);"), 2],
    [matlab("if big\n try\n  k = 1;\n end\n b = 2 * b;\nend"), 6],
    [matlab("function other()\n b = [1; 1];\nend"), 3],
    [wolfram("Do[b = 2 b, {3}];"), 2],
    [wolfram("c[[1]] = 5;"), 2],
    [wolfram("c--;"), 2],
    [wolfram("AppendTo[b, 1];"), 2],
    [wolfram("<< data.m"), 2],
    [wolfram("b := {{k, -1}, {16, -1}};\nk = 1;"), 3],
    ["k = 1;\nTable[Maximize[{x, x <= k}, {x}], {k, 5, 6}]", 2],
    [`${ampl("param b := 3 * a;")}\ndata;\nparam a := 5;`, 6],
    [ampl("param b := a less 1;"), 2],
    [`${ampl("param b default 1;")}\ndata more.dat;`, 5],
    [ampl("param b := 1; reset;"), 2],
    ["MAX = X;\n-2^2*X <= 3;", 2],
    ["MAX = X;\nX <= -(1 + 1)^2;", 2],
    ["MAX = X;\nX <= 2^3^2;", 2],
  ])("%j", (text, line) => expect(refusal(() => importText(text)).place?.line).toBe(line));
});

describe("what only looks at the arrays is passed over", () => {
  it.each([
    python("print(f'{c}', A.shape, sum(b))\nassert len(b) == 2"),
    python("for row, side in zip(A, b):\n    print(row, side)"),
    python("x = np.linspace(0, 9)\nfig, ax = plt.subplots()\nax.plot(x, b[0] - A[0][0] * x)\nax.legend()"),
    python("def unused():\n    b[0] = 1\nstart = time.time()"),
    python("from scipy.optimize import *\n%matplotlib inline", "%time res = linprog(c, A, b)"),
    python("A = np.matrix([[2, 1], [1, 2]])\nb = np.array([14, 16], dtype=int)"),
    python("A = [row * 1.0 + row * 0 for row in A]"),
    python("", "def main():\n    return linprog(c, A, b)\nif __name__ == '__main__':\n    print(main())"),
    python("", "res = linprog(c, A, b)\nb[0] = 1"),
    matlab("figure\nplot(b); k = rank(A);\nif k > 1, disp(k), end\nb = b';\nb"),
    wolfram("Print[MatrixForm[m]];\nm // TableForm"),
  ])("%j", (text) => expect(meaningOf(text)).toBe(MEANING));

  it("reads powers that LINGO and its users agree on", () => {
    expect(meaningOf("MAX = X;\nX <= 9 - 2^2 + (-2)^2 - (2^2);")).toBe("max X; X <= 5; X >= 0");
  });
});

it.each(['library(lpSolve)\nlp("max", w, M, rel, r)', "best <- lp(direction = 'min', w, M, rel, r)"])(
  "refuses R's lpSolve by name in %j",
  (text) => {
    expect(() => importText(text)).toThrow(/lpSolve/);
    expect(mayNeedImport(text)).toBe(true);
  },
);

describe("a notebook", () => {
  const cell = (cell_type, ...source) => ({ cell_type, source, outputs: [{ text: "b = [0, 0]", link: "#v=1" }] });
  const notebook = (...cells) => JSON.stringify({ cells, nbformat: 4 }, null, 1);
  const open = (text) => openFile(new TextEncoder().encode(text), "week.ipynb");
  const whole = notebook(
    cell("code", "%%time\n", "from scipy.optimize import linprog\n", python("", "")),
    cell("markdown", "b = [1, 1]"),
    { cell_type: "code", source: "linprog(c, A, b)" },
  );

  it("is read as its code cells", () => expect(brief(readProblem(open(whole).scenario.lp))).toBe(MEANING));

  it("says why it cannot be read", () => {
    expect(() => open(whole.slice(0, -30))).toThrow(/notebook is damaged/);
    expect(() => open(notebook(cell("code", "print(1)")))).toThrow(/no call of linprog/);
    expect(() => open(notebook(cell("code", "p = LpProblem('mix')")))).toThrow(/PuLP/);
  });
});
