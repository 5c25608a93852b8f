import { describe, expect, it } from "vitest";
import { PAPER_IDS } from "../../../src/methods/list";
import { solve } from "../../../src/solution/solve";
import { rowsToRewrite, withSlackVariables } from "../../../src/solution/withSlackVariables";
import { randomAwkwardProgram, randomPolygon, runOf, solveProgram, solveText } from "../../support/programs";
import { seeded } from "../../support/random";

const rewritten = (solution) => solve({ ...solution.scenario, ...withSlackVariables(solution).change });
const textOf = (lp) => withSlackVariables(solveText(lp)).change.lp.replaceAll("\n", ";");

function expectSameRuns(before, methods = PAPER_IDS) {
  const after = rewritten(before);
  const { numbers } = withSlackVariables(before);
  const about = JSON.stringify(before.scenario);
  expect(rowsToRewrite(after.analysis), about).toEqual([]);
  expect(after.analysis.diagnosis.status, about).toBe(before.analysis.diagnosis.status);
  if (!before.runs.some(({ iterates }) => iterates.length > 1)) return;
  // A cap is set anew, and the page says so.
  expect(withSlackVariables(before).note !== undefined).toBe(before.analysis.barrier.form.cap !== undefined);
  if (before.analysis.barrier.form.cap) return;
  expect(after.startingPoint.replaced, about).toEqual([]);
  const pairsOf = ({ analysis }) => analysis.barrier.form.pairs.map((row) => Number(analysis.labels[row]));
  const pairs = pairsOf(before).map((label) => pairsOf(after).indexOf(numbers.get(label)));
  const columns = before.analysis.problem.variables.map((name) => after.analysis.problem.variables.indexOf(name));
  for (const method of methods) {
    const [old, now] = [before, after].map((solution) => runOf(solution, method).iterates.slice(0, 4));
    // A step that lands on the optimum may or may not be followed by one more.
    old.slice(0, now.length).forEach(({ point, x, s, objective }, k) => {
      const wanted = [objective, ...point, ...x, ...s];
      const { x: newX, s: newS, point: newPoint } = now[k];
      const found = [
        now[k].objective,
        ...columns.map((j) => newPoint[j]),
        ...[newX, newS].flatMap((values) => pairs.map((i) => values.at(i))),
      ];
      const error = Math.max(...wanted.map((value, i) => Math.abs(found[i] - value) / (1 + Math.abs(value))));
      expect(error, `${method} ${k} ${about}`).toBeLessThan(1e-7);
    });
    expect(Math.abs(now.length - old.length), about).toBeLessThan(2);
  }
}

describe("the text", () => {
  it.each([
    [
      "max 3x1 + 2x2;x1 + x2 <= 8;x1 >= 1;x1, x2 >= 0",
      "max 3x1 + 2x2;x1 + x2 + x3 = 8;x1 - x4 = 1;x1, x2, x3, x4 >= 0",
    ],
    [
      "# Chairs;max 2u+3v;wood: u + v <= 8  # in m;u, v >= 0 # signs",
      "# Chairs;max 2u+3v;wood: u + v + w1 = 8  # in m;u, v, w1 >= 0 # signs",
    ],
    ["min x+y;x, y >= 0;x + y >= 2", "min x+y;x, y >= 0;x + y - z1 = 2;z1 >= 0"],
    ["max x1+x2;x1 + 2x2 <= 4;x >= 0", "max x1+x2;x1 + 2x2 + x3 = 4;x1, x2, x3 >= 0"],
    ["max u;0 <= u <= 4", "max u;u >= 0;u + w1 = 4;w1 >= 0"],
    ["max w1+z1;w1 + 2z1 <= 4;w1, z1 >= 0", "max w1+z1;w1 + 2z1 + slack1 = 4;w1, z1, slack1 >= 0"],
    ["max u;u <= 4;u <= 1e30;u >= 0", "max u;u + w1 = 4;u <= 1e+30;u, w1 >= 0"],
  ])("%s", (lp, wanted) => expect(textOf(lp)).toBe(wanted));

  it("is refused beyond the limit on variables", () => {
    const solution = solveProgram(randomPolygon(seeded(1), 299), { limit: 0 });
    expect(() => withSlackVariables(solution)).toThrow(/300/);
  });
});

describe("the runs", () => {
  it("stay for polygons, from any start and on either side", () => {
    const random = seeded(51);
    for (let trial = 0; trial < 30; trial++) {
      const start = random.pick([null, "path", [5.2, 4.9]]);
      const settings = { start, side: random.pick(["primal", "dual"]), compare: ["affine-scaling", "mehrotra"] };
      expectSameRuns(solveProgram(randomPolygon(random), settings), [...PAPER_IDS, ...settings.compare]);
    }
  });

  it("stay for awkward problems, from feasible and infeasible starts", () => {
    const random = seeded(52);
    for (let trial = 0; trial < 100; trial++) {
      const lp = randomAwkwardProgram(random);
      const plain = solveProgram(lp, { infeasible: random.chance(0.5), limit: 3 });
      if (rowsToRewrite(plain.analysis).length === 0) continue;
      expectSameRuns(plain);
      const perPair = () => random.list(plain.analysis.barrier?.form.n ?? 1, () => random.whole(1, 5));
      const given = {
        start: lp.variables.map(() => random.whole(-1, 4)),
        slacks: random.chance(0.5) ? perPair() : null,
        multipliers: random.chance(0.7) ? perPair() : null,
      };
      expectSameRuns(solve({ ...plain.scenario, ...given }));
    }
  });

  it("keep given multipliers with their rows, which become y", () => {
    const given = { start: [2, 2], multipliers: [2, 1, 1, 1] };
    const before = solveText("max 3u+2v;u+v<=8;2u+v<=12;u,v>=0", given);
    const { scenario, startingPoint } = rewritten(before);
    expect(scenario).toMatchObject({ start: [2, 2, 4, 6], multipliers: [1, 1, 2, 1], infeasible: false });
    expect([...startingPoint.y]).toEqual([2, 1]);
  });
});
