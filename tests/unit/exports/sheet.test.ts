import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it } from "vitest";
import { readSheetSteps, solutionSheet } from "../../../src/exports/sheet";
import { METHOD_IDS, RIVAL_IDS } from "../../../src/methods/list";
import { readLink } from "../../../src/scenario/link/link";
import { solve } from "../../../src/solution/solve";

const EXERCISE =
  "lp=min -2x1+x2;x1-x2+x3=15;x2+x4=15;x1,x2,x3,x4>=0&start=1,1,1,1&multipliers=1&y=0&infeasible=1&sigma=1";

function sheetOf(keys, steps) {
  const { scenario, view } = readLink(`#${keys}&v=1`);
  return solutionSheet(solve(scenario), view, steps);
}

it("has the chosen method's first steps, in the chosen letters", () => {
  const sheet = sheetOf(`${EXERCISE}&method=primal-dual&letters=x,λ,s`, 2);
  expect(sheet.match(/subsection\*\{Step \d+/g)).toHaveLength(2);
  expect(sheet).toContain(
    String.raw`\Delta {\lambda} = (\tfrac{32}{5},\allowbreak\ \tfrac{46}{5}) = (6.4,\allowbreak\ 9.2)`,
  );
  expect(sheet).not.toMatch(/affine/i);
  expect(sheetOf(`${EXERCISE}&decimals=1`, 1)).not.toContain("tfrac");
});

it("says why there is none where nothing runs, and takes only a sensible count", () => {
  expect(() => sheetOf("lp=max u;u>=0", 1)).toThrow(/No method runs/);
  expect(["3", " 100 ", "0", "101", "1.5", "", "x"].map(readSheetSteps)).toEqual([
    3,
    100,
    null,
    null,
    null,
    null,
    null,
  ]);
});

it.skipIf(spawnSync("pdflatex", ["--version"]).status !== 0)(
  "compiles for every method, to the end of a run, and whatever the names",
  () => {
    const odd =
      "lp=max a_1+λ+größe;a_1+2λ<=4;a_1-λ>=-9;λ>=-1;a_1+λ+größe=2;größe<=9;a_1>=-3&title=$%25 \\input{x} %26 %23_ 😀";
    const sheets = [
      ...METHOD_IDS.map((id) => sheetOf(`${odd}&phi=log(mu/(x*s))&compare=${RIVAL_IDS}&method=${id}&letters=x,λ,s`, 1)),
      sheetOf(`${EXERCISE.replace("sigma=1", "sigma=0.1")}&method=primal-dual&letters=x,y,z`, 100),
      sheetOf("side=dual&schedule=short&steps=wide", 1),
      sheetOf("lp=min u;u>=0&schedule=inner", 2),
    ];
    const bodies = sheets.map((sheet) => sheet.split(/\\(?:begin|end)\{document\}/)[1]);
    expect(bodies.join("")).not.toContain("\\input");
    expect(bodies.slice(METHOD_IDS.length).join("")).not.toContain("(U+");
    const folder = mkdtempSync(join(tmpdir(), "sheet-"));
    writeFileSync(
      join(folder, "sheet.tex"),
      sheets[0].replace("\\end{document}", () => `${bodies.slice(1).join("")}\\end{document}`),
    );
    const { status, stdout } = spawnSync("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "sheet.tex"], {
      cwd: folder,
      encoding: "utf8",
    });
    rmSync(folder, { recursive: true });
    expect(status, stdout).toBe(0);
    expect(stdout).not.toContain("Overfull \\hbox");
  },
  60_000,
);
