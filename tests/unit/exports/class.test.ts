import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, it } from "vitest";
import { assignmentOf } from "../../../src/cli/classCommand";
import { readClassList } from "../../../src/cli/classList";
import { classAnswers } from "../../../src/exports/classAnswers";
import { classQuestions, classSolutions, isPrintable } from "../../../src/exports/classSheets";
import { readLink } from "../../../src/scenario/link/link";
import { KIND_IDS } from "../../../src/teaching/exercises/kinds/list";

const SEEDS = ["2207", "007", "1e5", "=1+1", "\\input{x} $&%#_^~", 'Núñez, "Pepe"', "李明"];

it("writes the answers, with each seed as text that reads back as a class list", () => {
  const csv = classAnswers(SEEDS.map((seed) => assignmentOf("primal-dual", seed)));
  const rows = parse(csv, { bom: true, columns: true });
  expect(rows[0]).toMatchObject({ mu: "0.45", dy1: "0.35", dy2: "0.15", dx4: "-2.55", "next-x4": "0.75" });
  expect(rows.map(({ seed }) => seed)).toEqual(["2207", "'007", "'1e5", "'=1+1", ...SEEDS.slice(4)]);
  expect(rows.map(({ link }) => readLink(link).view.seed)).toEqual(SEEDS);
  expect(readClassList(Buffer.from(csv)).seeds).toEqual(SEEDS);
});

it("keeps the answers off the question sheet", () => {
  const assignments = [assignmentOf("primal-dual", "2207")];
  expect(classSolutions(assignments)).toContain("\\tfrac{9}{20}");
  expect(classQuestions(assignments)).not.toMatch(/tfrac|0\.45/);
});

it.skipIf(spawnSync("pdflatex", ["--version"]).status !== 0).each([classQuestions, classSolutions])(
  "compiles for every kind, whatever the seeds (%#)",
  (sheetOf) => {
    const latin = Array.from({ length: 0x220 - 0xc0 }, (_, k) => String.fromCodePoint(0xc0 + k)).filter(isPrintable);
    expect(latin).toEqual(expect.arrayContaining([..."łřşęő"]));
    const seeds = [...SEEDS, latin.join(" ")];
    const sheet = sheetOf(seeds.map((seed, k) => assignmentOf(KIND_IDS[k % 5], seed, { letters: "x,λ,s" })));
    expect(sheet).not.toContain("\\input");
    const folder = mkdtempSync(join(tmpdir(), "class-"));
    writeFileSync(join(folder, "sheet.tex"), sheet);
    const flags = ["-halt-on-error", "-interaction=nonstopmode", "sheet.tex"];
    const { status, stdout } = spawnSync("pdflatex", flags, { cwd: folder, encoding: "utf8" });
    rmSync(folder, { recursive: true });
    expect(status, stdout).toBe(0);
    expect(stdout).not.toContain("Overfull \\hbox");
  },
  60_000,
);
