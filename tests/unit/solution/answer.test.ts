import { describe, expect, it } from "vitest";
import { dot } from "../../../src/geometry/vector";
import { RIVAL_WORDINGS } from "../../../src/methods/list";
import { dualOf } from "../../../src/problem/dual";
import { notesOf, outcomeInBrief } from "../../../src/solution/summary";
import { diagnose } from "../../../src/solver/diagnose";
import { valuesByName } from "../../../src/words/answer";
import { priceMeaning } from "../../../src/words/prices";
import {
  askHighs,
  program,
  randomAwkwardProgram,
  runOf,
  solveProgram,
  solveText,
  totalStepsOf,
} from "../../support/programs";
import { seeded } from "../../support/random";

const analysed = (lp) => solveText(lp, { limit: 1 }).analysis;

describe("the answer", () => {
  it.each([
    ["max 70T+50C; 4T+3C<=240; 2T+C<=100; T,C>=0", "Optimum 4100 at (C, T) = (40, 30)"],
    ["max x2+x5; x2<=1; x5<=2", "Optimum 3 at (x2, x5) = (1, 2)"],
    ["max z+w; z<=1; w<=2", "Optimum 3 at (w, z) = (2, 1)"],
  ])("of %s names the variables", (lp, verdict) => expect(analysed(lp).verdict).toBe(verdict));

  it("gives the point of seven variables", () => {
    const { answer, problem } = analysed("max a+b+3c+d+f+g+h; a+b+c+d+f+g+h<=2; a,b,c,d,f,g,h>=0");
    expect(valuesByName(problem.variables, answer.vectors[0])).toBe("c = 2, rest 0");
  });

  it.each([
    ["max x+y; x+y<=4; x,y>=0", "edge", ["0,4", "4,0"]],
    ["min y; y>=1; x>=2", "ray", ["1,0", "2,1"]],
  ])("of %s is an %s", (lp, kind, vectors) => {
    const { answer } = analysed(lp);
    expect([answer.kind, answer.vectors.map(String).sort()]).toEqual([kind, vectors]);
  });

  it("has the ends that HiGHS finds for an optimal edge", () => {
    const random = seeded(18);
    let edges = 0;
    for (let k = 0; k < 600; k++) {
      const { problem, answer, diagnosis } = solveProgram(randomAwkwardProgram(random), { limit: 1 }).analysis;
      if (answer?.kind !== "edge") continue;
      edges++;
      const [from, to] = answer.vectors;
      const along = [...to].map((value, j) => value - from[j]);
      const level = { coefficients: problem.objective.coefficients, relation: "=", rhs: diagnosis.optimum };
      const furthest = (sense) =>
        askHighs({ ...program(sense, along, []), constraints: [...problem.constraints, level] }).optimum;
      expect(furthest("min")).toBeCloseTo(dot(along, from), 6);
      expect(furthest("max")).toBeCloseTo(dot(along, to), 6);
    }
    expect(edges).toBeGreaterThan(10);
  });
});

it.each([
  [
    "max u+2v; 10>=u+v+2; u,v>=0",
    "limit 8 in u + v ≤ 8 a little, and the optimum rises by 2",
    "max u+2v; u+v<=9; u,v>=0",
    2,
  ],
  ["min u; 1 <= u <= 4", "limit 1 in u ≥ 1 a little, and the optimum rises by 1", "min u; 2 <= u <= 4", 1],
  [
    "max u; 10 - u >= 2v; v >= 0",
    "limit −10 in −u − 2v ≥ −10 a little, and the optimum falls by 1",
    "max u; -u-2v>=-9; v>=0",
    -1,
  ],
])("the price in %s names its limit by value", (lp, sentence, raised, change) => {
  const { problem, prices, diagnosis } = analysed(lp);
  expect(priceMeaning(problem, 0, prices.values[0], true)).toBe(`Raise the ${sentence} per unit.`);
  expect(analysed(raised).diagnosis.optimum - diagnosis.optimum).toBe(change);
});

describe("the dual of a problem with a far bound", () => {
  it.each(["1e15", "1e20", "1e30", "1e100", "1e300"])("of %s has its optimum", (bound) => {
    const { problem, labels } = analysed(`max x+y; x+y<=4; x<=${bound}; x,y>=0`);
    expect(solveProgram(dualOf(problem, labels)).analysis.diagnosis.optimum).toBe(4);
  });

  it("has the optimum that HiGHS finds without the bound", () => {
    const random = seeded(30);
    let tried = 0;
    for (let k = 0; k < 400; k++) {
      const near = randomAwkwardProgram(random);
      const { status, optimum } = askHighs(near);
      if (status !== "optimal") continue;
      const bounds = near.variables.map((_, j) => ({
        coefficients: near.variables.map((_, each) => Number(each === j)),
        relation: "<=",
        rhs: random.pick([1e20, 1e30, 1e100]),
      }));
      const constraints = random.chance(0.5) ? [...bounds, ...near.constraints] : [...near.constraints, ...bounds];
      expect(diagnose(dualOf({ ...near, constraints }, [...constraints.keys()])).optimum).toBeCloseTo(optimum, 7);
      tried++;
    }
    expect(tried).toBeGreaterThan(100);
  });
});

describe("simplex's first phase", () => {
  const raced = (lp, settings = {}) => solveText(lp, { compare: ["simplex"], ...settings });

  it("is counted and mentioned", () => {
    const solution = raced("min 2x+3y; x+y>=4; x+3y>=6; x,y>=0");
    const run = runOf(solution, "simplex");
    // Both variables are positive at (3, 1), and each has to enter the basis.
    expect([totalStepsOf(run), outcomeInBrief(run)]).toEqual([2, "2 + 0 pivots"]);
    expect(run.reason).toContain("first phase took 2 pivots");
    expect(notesOf(solution)).toEqual([expect.stringContaining("no fair race")]);
  });

  it("does not give rounding as a distance", () => {
    expect(notesOf(raced("min 3x+4y; x+2y>=5; 3x+y>=6; x,y>=0")).join()).toContain("is already the optimum");
  });

  it.each([2, 3, 4, 5, 6])("leaves Klee and Minty's cube in %i dimensions its 2ⁿ − 1 pivots", (n) => {
    const each = (of) => Array.from({ length: n }, (_, j) => of(j));
    const rows = each((i) => [each((j) => (j < i ? 2 ** (i - j + 1) : Number(j === i))), "<=", 5 ** (i + 1)]);
    const signs = each((i) => [each((j) => Number(i === j)), ">=", 0]);
    const cube = program(
      "max",
      each((j) => 2 ** (n - 1 - j)),
      [...rows, ...signs],
    );
    expect(totalStepsOf(runOf(solveProgram(cube, { compare: ["simplex"] }), "simplex"))).toBe(2 ** n - 1);
  });

  it("has a head start pointed out, and no other start", () => {
    const lp = "max 2u+3v; u+3v<=22; 2u+v<=19; u,v>=0";
    expect(notesOf(raced(lp, { start: [1, 1] }))).toEqual([]);
    expect(notesOf(raced(lp, { start: [6.9, 4.9] }))).toEqual([expect.stringMatching(/is 29 from .* start 0.5 from/)]);
  });
});

it.each([
  ["max 2u+3v; u+3v<=22; 2u+v<=19; u,v>=0", []],
  ["min 2x+3y; x+y>=4; x+3y>=6; x,y>=0", [1]],
])("Karmarkar's potential on %s is the sum that its sentence names", (lp, added) => {
  const { iterates } = runOf(solveText(lp, { compare: ["karmarkar"] }), "karmarkar");
  const [iterate, next] = iterates.slice(2);
  const sum = [...iterate.x, ...added].reduce((total, slack) => total + Math.log(iterate.gap / slack), 0);
  expect(iterate.details.potential).toBeCloseTo(sum, 10);
  expect(RIVAL_WORDINGS.karmarkar.explain({ iterate, next, slacks: "x", tau: 0.9 }).result).toContain(
    "over the slacks",
  );
});
