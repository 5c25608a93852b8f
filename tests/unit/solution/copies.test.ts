import { describe, expect, it } from "vitest";
import { reshapePolygon } from "../../../src/geometry/reshape";
import { printProblem } from "../../../src/problem/printProblem";
import { readProblem } from "../../../src/problem/read";
import { addSlackVariables } from "../../../src/problem/slackVariables";
import { extruded, flattened, reshaped, shifted, withoutConstraint } from "../../../src/solution/sketchEdits";
import { solveText } from "../../support/programs";

const HEAD = "max 2u + v\nv <= 6\nu, v >= 0\n";
const rowsOf = (text) =>
  readProblem(text).constraints.map(({ coefficients, relation, rhs }) => [coefficients, relation, rhs]);

describe("a constraint with a count", () => {
  it.each([
    ["u <= 7, 3 times", 3],
    ["u ≤ 7, 420 times.", 420],
    ["wood: u <= 7 (boards), repeated 12 Times # why", 12],
    ["u <= 7, 1 time", 1],
  ])("%s is that many rows", (line, count) => {
    expect(rowsOf(HEAD + line)).toEqual(rowsOf(HEAD + "u <= 7\n".repeat(count)));
  });

  it("covers its own statement, and no other on the line", () => {
    expect(rowsOf("max u + v\nv <= 6, 0 <= u <= 7, 2 times, v >= 0")).toEqual(
      rowsOf("max u + v\nv <= 6\nu >= 0\nu >= 0\nu <= 7\nu <= 7\nv >= 0"),
    );
  });

  it.each([
    ["0", /whole number of times/],
    ["2.5", /whole number of times/],
    ["998", /limit of 1,000 inequalities/],
    ["1e15", /limit of 1,000 inequalities/],
  ])("refuses %s times", (count, message) => {
    expect(() => readProblem(`${HEAD}u <= 7, ${count} times`)).toThrow(message);
  });

  it("leaves a count in brackets the remark that it was, and says how to repeat", () => {
    const { constraints, notes } = readProblem(`${HEAD}u <= 7 (12 times)`);
    expect(constraints).toHaveLength(4);
    expect(notes.join()).toContain("“, 12 times”");
  });

  it("runs and is priced like the lines typed out", () => {
    const [counted, typed] = ["u <= 7, 5 times", "u <= 7\n".repeat(5)].map((tail) => solveText(HEAD + tail));
    expect(counted.runs).toEqual(typed.runs);
    expect(counted.analysis.prices).toEqual(typed.analysis.prices);
    expect(counted.analysis.prices.values.slice(3).reduce((sum, each) => sum + each)).toBeCloseTo(2, 12);
  });

  it("is edited as one wall", () => {
    const text = `${HEAD}u <= 7, 5 times # far`;
    const { analysis } = solveText(text);
    const { region } = analysis;
    expect(shifted(analysis, region.halfspaces[3], 1, [1, 1])).toBe(text.replace("7", "8"));
    expect(withoutConstraint(analysis, 3)).toBe(HEAD.trim());
    const corners = region.vertices.map(({ point }) => (point[0] > 1 && point[1] < 1 ? [13, 0] : point));
    expect(reshaped(analysis, reshapePolygon(region, corners, [1, 1]))).toBe(text.replace("u <= 7", "u + v <= 13"));
    expect(flattened(solveText(extruded(analysis).lp).analysis, 1)).toContain("u <= 7, 5 times");
  });

  it("stays on each half of a double bound that an edit splits", () => {
    const { analysis } = solveText("max u + v; 0 <= v <= 6; 0 <= u <= 7, 3 times");
    expect(rowsOf(shifted(analysis, analysis.region.halfspaces[5], 1, [1, 1]))).toEqual(
      rowsOf("max u + v; 0 <= v <= 6; 0 <= u <= 8, 3 times"),
    );
  });

  it("is printed with its count, and each copy gets a slack variable of its own", () => {
    const text = `${HEAD}u <= 7, 3 times`;
    expect(printProblem(readProblem(text))).toBe(text);
    expect(addSlackVariables(text, readProblem(text), [0, 3, 4, 5]).problem.variables).toHaveLength(6);
  });
});
