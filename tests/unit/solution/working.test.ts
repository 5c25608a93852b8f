import { renderToString } from "katex";
import { describe, expect, it } from "vitest";
import { textbookForm } from "../../../src/solution/working/textbookForm";
import { workingOf } from "../../../src/solution/working/working";
import { writtenNumbers } from "../../../src/solution/working/written";
import { randomAwkwardProgram, runOf, solveLink, solveProgram } from "../../support/programs";
import { seeded } from "../../support/random";

const linesOf = ({ problem, stages }) => [problem ?? [], ...stages].flatMap((stage) => stage.lines ?? []);
const numbersOf = (working) =>
  Object.fromEntries(linesOf(working).map(({ id, value }) => [id, value?.rows ?? value?.values ?? value?.value]));
const textsOf = (working, decimals = false) =>
  Object.fromEntries(linesOf(working).map((line) => [line.id, writtenNumbers(line, decimals).join(" = ")]));

const dot = (a, b) => a.reduce((sum, value, j) => sum + value * b[j], 0);
const times = (rows, vector) => rows.map((row) => dot(row, vector));
const plus = (a, b, share = 1) => a.map((value, i) => value + share * b[i]);
const each = (a, b) => a.map((value, i) => value * b[i]);

const EXERCISE =
  "#lp=min -2x1+x2;x1-x2+x3=15;x2+x4=15;x1,x2,x3,x4>=0&start=1,1,1,1&multipliers=1&y=0&infeasible=1&sigma=1&tau=0.99";
const firstStep = (link, method, letters) => {
  const solution = solveLink(`${link}&v=1`);
  return workingOf(solution, runOf(solution, method), 0, letters);
};

it("works the exercise from (e, 0, e) as on paper", () => {
  const working = firstStep(EXERCISE, "primal-dual");
  expect(textsOf(working)).toMatchObject({
    A: "1,−1,1,0,0,1,0,1",
    mu: "1",
    "primal-residual": "14,13",
    "dual-residual": "−3,0,−1,−1",
    "normal-matrix": "3,−1,−1,2",
    "normal-right": "10,12",
    dy: "32/5,46/5 = 6.4,9.2",
    dx: "47/5,14/5,37/5,51/5",
    "longest-s": "5/51",
    "length-s": "33/340",
  });
  expect(textsOf(working, true)).toMatchObject({ dy: "6.4,9.2", "length-s": "0.097059" });
  expect(working.stages.filter(({ ahead }) => ahead).map(({ id }) => id)).toEqual(["direction", "lengths", "next"]);
});

it("writes a book's own letters", () => {
  const said = (letters) => JSON.stringify(firstStep(EXERCISE, "primal-dual", letters));
  expect(said("x,λ,s")).toContain("c - A^t{\\\\lambda} - s");
  expect(said("x,y,z")).toContain("\\\\mu e - XZe");
  expect(said("x,y,z")).toMatch(/Primal-dual’s direction.*The length in z is .* z₄ would reach 0/);
});

/** Checks each line against those before it, by the formula that it shows. */
function checkStep(solution, run, index) {
  const working = workingOf(solution, run, index);
  const isAffine = working.stages.every(({ id }) => id !== "target");
  const { A, b, c, sign, columns } = textbookForm(solution.analysis, isAffine ? "primal" : solution.scenario.side);
  const shown = numbersOf(working);
  const size = 1 + Math.max(...Object.values(shown).flat(2).filter(Number.isFinite).map(Math.abs));
  const same = (what, got, wanted) => {
    const error = Math.max(0, ...plus(got, wanted, -1).map(Math.abs));
    expect(error / size, `${what}, ${run.method}, ${solution.scenario.side}: ${solution.scenario.lp}`).toBeLessThan(
      1e-8,
    );
  };
  const At = columns.map((_, j) => A.map((row) => row[j]));
  const paired = [...columns.keys()].filter((j) => columns[j].pair !== undefined);
  const onPaired = (values) => paired.map((j) => values[j]);
  const spread = (values) => columns.map((_, j) => values[paired.indexOf(j)] ?? 0);
  const { x, y = [], s, dx, dy = [], ds, scaling: W, push: q } = shown;
  const AW = A.map((row) => each(row, spread(W)));
  const dxFree = dx.filter((_, j) => !paired.includes(j));

  if (shown["normal-matrix"]) {
    const right = [...shown["normal-right"], ...(shown["normal-free"] ?? [])];
    same("normal equations", times(shown["normal-matrix"], [...(isAffine ? y : dy), ...dxFree]), right);
    AW.forEach((row, i) => same("AWAᵗ", times(A, row), shown["normal-matrix"][i]));
  }
  same("next x", shown["next-x"], plus(x, dx, shown["length-x"]));
  if (isAffine) {
    same("reduced costs", plus(times(At, y), spread(s), sign), c);
    same(
      "Δx",
      onPaired(dx),
      each(W, s).map((value) => -value),
    );
    same("Ax = b", times(A, shown["next-x"]), b);
    const walled = shown["longest-x"] !== undefined;
    return same(
      "α",
      [shown["length-x"]],
      [0.9 * (walled ? shown["longest-x"] : 1 / Math.hypot(...each(onPaired(x), s)))],
    );
  }
  const [rP, rD] = [shown["primal-residual"] ?? [], shown["dual-residual"]];
  same("b − Ax", rP, plus(b, times(A, x), -1));
  same("c − Aᵗy − s", rD, plus(plus(c, times(At, y), -1), spread(s), -sign));
  same("AΔx", times(A, dx), rP);
  same("AᵗΔy + Δs", plus(times(At, dy), spread(ds), sign), rD);
  same("q − WΔs", onPaired(dx), plus(q, each(W, ds), -1));
  same("α", [shown["length-s"]], [Math.min(1, 0.9 * shown["longest-s"])]);
  same("next y", shown["next-y"] ?? [], plus(y, dy, shown["length-s"]));
  same("next s", shown["next-s"], plus(s, ds, shown["length-s"]));
}

describe.each(["primal", "dual"])("on side=%s", (side) => {
  it.each([false, true])(
    "every line follows from those before it, on awkward problems, infeasible=%s",
    (infeasible) => {
      const random = seeded(5);
      let checked = 0;
      for (let trial = 0; trial < 80; trial++) {
        const lp = randomAwkwardProgram(random);
        const start = infeasible
          ? { start: lp.variables.map(() => random.whole(-1, 3)), multipliers: [1], y: [2] }
          : {};
        const solution = solveProgram(lp, {
          side,
          infeasible,
          ...start,
          limit: 2,
          phi: "log(mu/(x*s))",
          compare: ["affine-scaling", "dikin"],
        });
        for (const run of solution.runs)
          for (let index = 0; index < run.iterates.length - 1; index++, checked++) checkStep(solution, run, index);
      }
      expect(checked).toBeGreaterThan(200);
    },
  );
});

it.each([EXERCISE, "#lp=max u+v;u+2v<=4;u-v<=1;-u<=3;u+v+w=2&steps=common", "#side=dual&steps=wide&schedule=short"])(
  "every method has a working whose lines have their own ids and valid TeX: %s",
  (link) => {
    const solution = solveLink(
      `${link}&compare=affine-scaling,dikin,mehrotra,simplex,predictor-corrector,karmarkar,ellipsoid&limit=3&v=1`,
    );
    expect(solution.runs).toHaveLength(10);
    for (const run of solution.runs)
      for (const index of [0, run.iterates.length - 1]) {
        const lines = linesOf(workingOf(solution, run, index, "x,λ,s"));
        expect(new Set(lines.map(({ id }) => id)).size).toBe(lines.length);
        for (const tex of lines.flatMap(({ symbol, formula }) => [symbol ?? [], formula ?? []].flat()))
          renderToString(tex);
      }
  },
);
