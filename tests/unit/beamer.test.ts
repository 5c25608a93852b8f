import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it } from "vitest";

const hasBeamer = spawnSync("kpsewhich", ["beamer.cls"]).status === 0;

it.skipIf(!hasBeamer)(
  "the manual's Beamer frame keeps its link whole",
  () => {
    const [, frame] = /```latex\n([^`]*)/.exec(readFileSync("docs/link.md", "utf8"));
    const folder = mkdtempSync(join(tmpdir(), "beamer-"));
    const uncompressed = "\\pdfcompresslevel0\\pdfobjcompresslevel0";
    writeFileSync(
      join(folder, "talk.tex"),
      `${uncompressed}\\documentclass{beamer}\\begin{document}\n${frame}\\end{document}`,
    );
    const { status, stdout } = spawnSync("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "talk.tex"], {
      cwd: folder,
      encoding: "utf8",
    });
    expect(status, stdout).toBe(0);
    const pdf = readFileSync(join(folder, "talk.pdf"), "latin1");
    rmSync(folder, { recursive: true });
    expect(/\/URI\s*\((.*?)\)/.exec(pdf)[1]).toBe(/\\href\{(.*?)\}/.exec(frame)[1]);
  },
  60_000,
);
