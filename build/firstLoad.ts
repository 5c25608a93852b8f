import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { minify, type Plugin, type Rolldown, transformWithOxc } from "vite";

const BUDGET = 190_000;

function fileNamed(bundle: Rolldown.OutputBundle, name: string): string {
  const found = Object.keys(bundle).filter((file) => file.startsWith(`assets/${name}-`) && file.endsWith(".js"));
  if (found.length !== 1) throw new Error(`The build should have one file named ${name}, and has ${found.length}.`);
  return `./${found[0]}`;
}

/** Adds src/ui/boot.ts to the page as a script of its own, and tells it where the solver is. */
export function headStart(): Plugin {
  return {
    name: "head-start",
    apply: "build",
    async buildStart() {
      const { code } = await transformWithOxc(readFileSync("src/ui/boot.ts", "utf8"), "boot.ts");
      // The block keeps its names off the window.
      this.emitFile({ type: "asset", name: "boot.js", source: (await minify("boot.js", `{${code}}`)).code });
    },
    transformIndexHtml: {
      order: "post",
      handler(html, { bundle }) {
        const [boot, solver] = ["boot", "solver.worker"].map((name) => fileNamed(bundle!, name));
        const script = `<script async src="${boot}" data-solver="${solver}"></script>`;
        return html.replace('<script type="module"', `${script}\n$&`).replace(/<!--[^]*?-->|^ +/gm, "");
      },
    },
  };
}

/** Has Chromium compile the first scripts while they download, and not function by function as they first run. */
export function compileAhead(): Plugin {
  return {
    name: "compile-ahead",
    apply: "build",
    // Once they are written, since the hint counts only on a file's first line.
    writeBundle({ dir }, bundle) {
      for (const name of ["index", "solver.worker", "secondLoad"]) {
        const path = `${dir}/${fileNamed(bundle, name)}`;
        writeFileSync(path, `//# allFunctionsCalledOnLoad\n${readFileSync(path, "utf8")}`);
      }
    },
  };
}

/** Fails the build if the page, all that it names, the solver's worker and all that those import are over budget. */
export function firstLoadBudget(): Plugin {
  return {
    name: "first-load-budget",
    apply: "build",
    enforce: "post",
    writeBundle({ dir }) {
      const sizes = new Map<string, number>();
      const count = (path: string): void => {
        if (sizes.has(path)) return;
        const text = readFileSync(path, "utf8");
        sizes.set(path, gzipSync(text).length);
        const named = path.endsWith(".html")
          ? / (?:src|href|data-solver)="\.\/(.+?)"/g
          : /(?:from|import) ?["`]\.\/(.+?)["`]/g;
        for (const [, name] of text.matchAll(named)) count(path.replace(/[^/]*$/, name));
      };
      count(`${dir}/index.html`);
      const bytes = [...sizes.values()].reduce((sum, size) => sum + size);
      const summary = `${(bytes / 1000).toFixed(1)} kB gzipped in ${sizes.size} files before the first trajectory`;
      if (bytes > BUDGET) this.error(`${summary} is over the budget of ${BUDGET / 1000} kB`);
      this.info(summary);
    },
  };
}
