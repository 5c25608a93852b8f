// Measures the production build and prints the table of docs/performance.md, which also says how to choose rows.
import { cpus } from "node:os";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { build } from "vite";
import { ROOT } from "../support/command.js";
import { closeBrowser, openBrowser, PAGE_ROWS } from "./pageRows.js";
import { report } from "./report.js";

/** Compiles a module of this folder as the product is compiled, and imports it. */
async function compiled(name) {
  const outDir = `${ROOT}node_modules/.cache/bench`;
  const options = {
    ssr: `${ROOT}tests/bench/${name}.ts`,
    outDir,
    // Earlier commits' builds are kept there too.
    emptyOutDir: false,
    rolldownOptions: { output: { entryFileNames: `${name}.mjs` } },
  };
  await build({ configFile: false, publicDir: false, logLevel: "warn", build: options });
  return import(pathToFileURL(`${outDir}/${name}.mjs`));
}

async function step() {
  const { step, closed, bytes, fifty, fiveHundred } = (await compiled("step")).measureStep();
  report(
    "One Newton step, 6 constraints",
    "20× the closed formulas",
    `${step.toFixed(2)} µs against ${closed.toFixed(1)} µs: ${(closed / step).toFixed(0)}×`,
    closed / step >= 20,
  );
  // The smallest object takes 12 bytes, so less than one a step is the measurement's own.
  report("Allocation in a step", "none", `${bytes.toFixed(2)} bytes`, bytes < 1);
  report(
    "Step time, 50 to 500 constraints",
    "at most 12×",
    `${fifty.toFixed(1)} to ${fiveHundred.toFixed(1)} µs: ${(fiveHundred / fifty).toFixed(1)}×`,
    fiveHundred / fifty <= 12,
  );
}

async function solves() {
  const { polygon, verdicts } = (await compiled("solve")).measureSolves();
  report("A solve after a sketch edit, 50-gon", "3 ms", `${polygon.toFixed(1)} ms`, polygon <= 3);
  for (const { name, feasible, infeasible } of verdicts) {
    const measured = `${infeasible.toFixed(1)} against ${feasible.toFixed(1)} ms: ${(infeasible / feasible).toFixed(1)}×`;
    report(`An infeasible verdict, ${name}`, "2× a feasible solve", measured, infeasible <= 2 * feasible);
  }
}

async function geometry() {
  const [hundred, thousand] = (await compiled("geometry")).measureGeometry();
  const measured = `${hundred.toFixed(1)} to ${thousand.toFixed(0)} ms: ${(thousand / hundred).toFixed(1)}×`;
  report("A solid's geometry, 100 to 1,000 faces", "at most 20×", measured, thousand <= 20 * hundred);
}

const rules = async () => console.log(`\n${(await compiled("rules")).failureTable()}`);

const ROWS = { step, solves, geometry, ...PAGE_ROWS, rules };

const { values, positionals } = parseArgs({
  options: { against: { type: "string", default: "b046dbd" } },
  allowPositionals: true,
});
const rowsFor = (word) => Object.keys(ROWS).filter((name) => name === word || name.startsWith(`${word}.`));
const unknown = positionals.find((word) => rowsFor(word).length === 0);
if (unknown) {
  console.error(`There is no row “${unknown}”. The rows are ${Object.keys(ROWS).join(", ")}.`);
  process.exit(1);
}
const chosen = positionals.length > 0 ? positionals.flatMap(rowsFor) : Object.keys(ROWS);

try {
  const browser = chosen.some((name) => name in PAGE_ROWS) ? `, Chromium ${(await openBrowser()).version()}` : "";
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}${browser}\n`);
  console.log("| Work | Target | Measured | Met |\n| --- | --- | --- | --- |");
  for (const name of chosen) await ROWS[name](values.against);
} finally {
  await closeBrowser();
}
