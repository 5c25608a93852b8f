import { pairGroups, POTENTIAL, RESIDUALS } from "./columns";
import type { Report, ReportIterate } from "./report";
import { methodOfRun, type ReportRun } from "./tables";

type Cells = (number | undefined)[];

/** μ and the two lengths, which are left blank for a method that has not even multipliers. */
function stepCells(run: ReportRun, { mu, stepX, stepS }: ReportIterate): Cells {
  return [mu, stepX, stepS].map((value) => (methodOfRun(run).hasMultipliers ? value : undefined));
}

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
function csvCell(value: string | number | undefined): string {
  if (typeof value !== "string") return String(value ?? "");
  const inert = /^[\s=+\-@＝＋－＠]/.test(value) ? `'${value}` : value;
  return /[",;\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function csvLine(cells: (string | number | undefined)[]): string {
  return `${cells.map(csvCell).join(",")}\n`;
}

/** One line per iterate. Pairs are headed x[1] and s[1], which no variable can be called. */
export function* csvLines({ variables, pairs, equalities = [], side, runs }: Report): Generator<string> {
  const fixed = ["method", "step", "objective", "gap", "mu", "stepX", "stepS"];
  const names = variables.map((name) => (fixed.includes(name) ? `${name} (variable)` : name));
  const extras = [...RESIDUALS, { ...POTENTIAL, head: "potential function" }].filter(({ of }) =>
    runs.some(({ iterates }) => of(iterates[0]) !== undefined),
  );
  const letters = ["x", "s"] as const;
  yield csvLine([
    ...fixed,
    ...names,
    ...letters.flatMap((letter) => pairs.map((pair) => `${letter}[${pair}]`)),
    ...extras.map(({ head }) => head),
    ...["y", "dy"].flatMap((name) => equalities.map((label) => `${name}[${label}]`)),
  ]);
  for (const run of runs) {
    const held = pairGroups(methodOfRun(run), side).map(({ letter }) => letter);
    for (const [k, iterate] of run.iterates.entries()) {
      const halves = letters.flatMap((letter): Cells =>
        held.includes(letter) ? [...iterate[letter]] : pairs.map(() => undefined),
      );
      const { objective, gap, point } = iterate;
      yield csvLine([
        run.method,
        k,
        objective,
        gap,
        ...stepCells(run, iterate),
        ...point,
        ...halves,
        ...extras.map(({ of }) => of(iterate)),
        ...[iterate.y, iterate.dy].flatMap((values) => equalities.map((_, i) => values?.[i])),
      ]);
    }
  }
}
