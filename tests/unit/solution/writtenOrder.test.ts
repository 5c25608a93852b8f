import { expect, it } from "vitest";
import { readProblem } from "../../../src/problem/read";
import { writtenOrder } from "../../../src/problem/writtenOrder";
import { givenFor, giving, startVectors } from "../../../src/solution/givenStart";
import { solve } from "../../../src/solution/solve";
import { workingOf } from "../../../src/solution/working/working";
import { runOf, solveText } from "../../support/programs";

it.each([
  ["max x1; x1+x2+s1=8; x1-e2=1; x1,x2,s1,e2>=0", "x1 x2 s1 e2"],
  ["max x; x+y+s=8; x+t=1; x,y,s,t>=0", "x y s t"],
  ["max x1; x1+x2+x10=8; x10,x2,x1>=0", "x1 x2 x10"],
  ["max x; x+s<=8; x,s>=0", "s x"],
  ["max x; x+s=8; x>=0", "s x"],
])("the columns of %s are %s", (lp, names) => {
  const problem = readProblem(lp);
  expect(writtenOrder(problem).map((j) => problem.variables[j])).toEqual(names.split(" "));
});

/** The working's numbers once x, y and s have been typed into the fields. */
function worked(a, b, method) {
  let solution = solveText(`max 3x1+2x2; 2x1+x2+${a}=8; x1+3x2+${b}=9; x1,x2,${a},${b}>=0`, { compare: ["dikin"] });
  [
    [1, 2, 4, 2],
    [2, 1],
    [4, 3, 2, 1],
  ].forEach((values, k) => {
    const { analysis, scenario } = solution;
    solution = solve({ ...scenario, ...giving(analysis, scenario, startVectors(solution)[k], values) });
    expect(givenFor(startVectors(solution)[k], solution.scenario)).toEqual(values);
  });
  const { problem, stages } = workingOf(solution, runOf(solution, method), 0);
  const lines = [problem, ...stages].flatMap((stage) => stage.lines);
  return lines.filter(({ value }) => value?.kind === "vector").map(({ id, value }) => [id, value.values]);
}

it.each(["primal-dual", "dikin"])("%s's working is the same whether the slacks are s1, s2 or x3, x4", (method) => {
  const expected = worked("x3", "x4", method);
  expect(expected).toContainEqual(["c", [3, 2, 0, 0]]);
  expect(worked("s1", "s2", method)).toEqual(
    expected.map(([id, values]) => [id, values.map((value) => expect.closeTo(value, 9))]),
  );
});
