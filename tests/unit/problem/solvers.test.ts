import fc from "fast-check";
import loadHighs from "highs";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { importText } from "../../../src/problem/import";
import { printLpFile } from "../../../src/problem/lp/print";
import { readProblem } from "../../../src/problem/read";
import type { Program, Row } from "../../../src/problem/types";
import { fixture, programOf, SEED, smallNumber, TYPED_CASES } from "./support";

const highs = await loadHighs();
const folder = mkdtempSync(join(tmpdir(), "newton-paths-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Each gives the optimum of an LP file, or null where it has none. */
const SOLVERS = {
  HiGHS(file: string): number | null {
    const { Status, ObjectiveValue } = highs.solve(file);
    return Status === "Optimal" ? ObjectiveValue : null;
  },
  glpsol(file: string): number | null {
    const [input, output] = [join(folder, "problem.lp"), join(folder, "solution.txt")];
    writeFileSync(input, file);
    const { status, stdout } = spawnSync("glpsol", ["--lp", input, "-w", output], { encoding: "utf8" });
    expect(status, stdout).toBe(0);
    const optimum = /^s bas \d+ \d+ f f (\S+)/m.exec(readFileSync(output, "utf8"));
    return optimum && Number(optimum[1]);
  },
};
const hasGlpsol = spawnSync("glpsol", ["--version"]).status === 0;
const HARD_CASES: { file: string; optimum: number | null }[] = JSON.parse(fixture("hard.json"));

/** The program's objective over the box −1 ≤ v ≤ 1, whose optimum is plain, with its own rows moved out of the way. */
function boxed(program: Program): [Program, number] {
  const { variables, objective } = program;
  const size = (coefficients: number[]): number => coefficients.reduce((sum, value) => sum + Math.abs(value), 0);
  const loose = program.constraints.map((row): Row => ({ ...row, relation: "<=", rhs: size(row.coefficients) + 1 }));
  const box = variables.flatMap((_, j) =>
    [1, -1].map((sign): Row => ({
      coefficients: variables.map((_, k) => (k === j ? sign : 0)),
      relation: "<=",
      rhs: 1,
    })),
  );
  const optimum = objective.constant + (objective.sense === "max" ? 1 : -1) * size(objective.coefficients);
  return [{ ...program, constraints: [...loose, ...box] }, optimum];
}

for (const [name, solve] of Object.entries(SOLVERS)) {
  describe.skipIf(name === "glpsol" && !hasGlpsol)(`${name} reads the export`, () => {
    function check(program: Program, optimum: number | null): void {
      expect(solve(printLpFile(program))).toEqual(optimum === null ? null : expect.closeTo(optimum, 5));
    }

    it.each(TYPED_CASES.filter((item) => !item.error))("of $text", ({ text, optimum }) =>
      check(readProblem(text), optimum!),
    );

    it.each(HARD_CASES)("of $file", ({ file, optimum }) => check(readProblem(importText(fixture(file)).text), optimum));

    it("of a problem without constraints", () => {
      check(readProblem("min 0x + 7"), 7);
      check(readProblem("min x"), null);
    });

    it("of long rows", () => {
      const sum = Array.from({ length: 300 }, (_, j) => `0.125 quantity_of_product${j}`).join(" + ");
      check(readProblem(`max ${sum}\nall <= 2`), 75);
    });

    it("of awkward names and labels", () => {
      const property = fc.property(programOf(smallNumber), (program) => check(...boxed(program)));
      fc.assert(property, { seed: SEED, numRuns: 150 });
    });
  });
}
