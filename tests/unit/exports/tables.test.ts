import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it } from "vitest";
import { reportOf, tablesReportOf } from "../../../src/exports/report";
import { csvLines } from "../../../src/exports/csv";
import { latexPieces } from "../../../src/exports/latex";
import { textLines } from "../../../src/exports/terminal";
import { DEFAULT_VIEW } from "../../../src/scenario/view";
import { solveText } from "../../support/programs";

const latexDocument = (report) => [...latexPieces(report)].join("");
const report = reportOf(solveText("max a+b+c+d;a+b+c+d<=4;a+2b<=3;a,b,c,d>=0"));
const hostile = { ...report, variables: ["=1+1", '@x,"y"', "\\input{a}_%$&#^~", "größe_σ"] };

it("the CSV has a line for each iterate, with its numbers in full", () => {
  const [head, ...lines] = [...csvLines(report)].map((line) => line.trimEnd().split(","));
  const iterates = report.runs.flatMap((run) => run.iterates);
  expect(lines.map((cells) => Number(cells[head.indexOf("gap")]))).toEqual(iterates.map(({ gap }) => gap));
  expect(lines.map((cells) => Number(cells[head.indexOf("s[2]")]))).toEqual(iterates.map(({ s }) => s[1]));
});

const LP = "max 2u + 3v; u + 3v <= 22; 2u + v <= 19; u, v >= 0";
const outside = reportOf(solveText(LP, { infeasible: true, start: [10, 10], slacks: [2], multipliers: [3] }));

it("residuals come last in the CSV, and follow xᵗs in the terminal", () => {
  const [head, first] = [...csvLines(outside)].map((line) => line.trimEnd().split(","));
  expect(head.slice(-3)).toEqual(["s[4]", "primal residual", "dual residual"]);
  expect(Number(first.at(-2))).toBeCloseTo(Math.hypot(20, 13, 8, 8), 12);
  expect(Number(first.at(-1))).toBeCloseTo(Math.hypot(4, 6), 12);
  expect([...textLines(outside)].join("")).toMatch(
    /^step +u +v +objective +xᵗs +primal residual +dual residual +mu +stepX +stepS$/m,
  );
});

it.each([
  ["primal", "x", "s"],
  ["dual", "s", "x"],
])("the LaTeX has slacks and multipliers, side=%s", (side, slack, multiplier) => {
  const settings = { side, infeasible: true, start: [10, 10], slacks: [2], multipliers: [3] };
  const tables = latexDocument(reportOf(solveText(LP, settings))).split("\\caption");
  const table = (caption) => tables.find((each) => each.startsWith(`{primal-dual: ${caption}`));
  expect(table("converged")).toContain("$x^ts$ & primal residual & dual residual");
  expect(table("slacks")).toContain(`step & $${slack}_`);
  expect(table("slacks")).toContain("$0$ & $2$ & $2$ & $2$ & $2$");
  expect(table("multipliers")).toContain(`step & $${multiplier}_`);
  expect(table("multipliers")).toContain("$0$ & $3$ & $3$ & $3$ & $3$");
});

it("a method is given no column that it lacks", () => {
  const rivals = reportOf(solveText(LP, { compare: ["simplex", "karmarkar"] }));
  const latexOf = (method) => latexDocument({ ...rivals, runs: rivals.runs.filter((run) => run.method === method) });
  expect(latexOf("simplex")).toContain("step & u & v & objective \\\\");
  expect(latexOf("karmarkar")).toContain("objective & from optimum & potential \\\\");
  expect(latexOf("karmarkar")).not.toContain("multiplier");
  const [head, ...lines] = [...csvLines(rivals)].map((line) => line.trimEnd().split(","));
  const cells = lines.find(([method]) => method === "karmarkar");
  expect(head.filter((_, c) => cells[c] === "")).toEqual(["mu", "stepX", "stepS", "s[1]", "s[2]", "s[3]", "s[4]"]);
});

it("the terminal and the LaTeX give the point by name, and the prices", () => {
  const furniture = reportOf(solveText("max 70T+50C; 4T+3C<=240; 2T+C<=100; T,C>=0"));
  expect([...textLines(furniture)].slice(0, 3)).toEqual([
    "Optimum 4100 at (C, T) = (40, 30)\n",
    "Point: C = 40, T = 30\n",
    "Shadow prices: 15 for constraint 1, 5 for constraint 2, rest 0\n",
  ]);
  expect(latexDocument(furniture)).toContain(
    "Point: C~$=$~$40$, T~$=$~$30$.\n\nShadow prices: constraint~1:~$15$, constraint~2:~$5$, rest~$0$.",
  );
});

it("the tables leave out hidden methods, and the report keeps them", () => {
  const [solution, view] = [solveText(LP), { ...DEFAULT_VIEW, hide: ["primal-affine", "dual-affine"] }];
  for (const pieces of [textLines, latexPieces]) {
    const text = [...pieces(tablesReportOf(solution, view))].join("");
    expect([text.includes("primal-dual: converged"), text.includes("affine")]).toEqual([true, false]);
  }
  expect(reportOf(solution, view).runs).toHaveLength(3);
});

it("a report copies no vector of a run", () => {
  const solution = solveText(LP);
  expect(reportOf(solution).runs[0].iterates[0].x).toBe(solution.runs[0].iterates[0].x);
});

it("no name in the CSV can become a formula", () => {
  expect([...csvLines(hostile)][0]).toContain(`,'=1+1,"'@x,""y""",`);
});

it("no name in the LaTeX can become a command", () => {
  expect(latexDocument(hostile)).not.toContain("\\input");
});

it.skipIf(spawnSync("pdflatex", ["--version"]).status !== 0)("the LaTeX compiles, whatever the names", () => {
  const folder = mkdtempSync(join(tmpdir(), "latex-"));
  writeFileSync(join(folder, "table.tex"), latexDocument(hostile));
  const { status, stdout } = spawnSync("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "table.tex"], {
    cwd: folder,
    encoding: "utf8",
  });
  rmSync(folder, { recursive: true });
  expect(status, stdout).toBe(0);
});
