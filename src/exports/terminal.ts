import { ANSWER_NAMES, valuesByName } from "../words/answer";
import { formatPrice } from "../words/prices";
import { progressMeasures, stepMeasures } from "./columns";
import type { Report } from "./report";
import { brief, methodOfRun, MOST_VARIABLES } from "./tables";

/** The verdict, the notes, the answer by name and the prices. */
function* answerLines(report: Report): Generator<string> {
  const { verdict, notes, answer, variables } = report;
  yield `${verdict}\n`;
  for (const note of notes) yield `Note: ${note}\n`;
  for (const [k, vector] of answer?.vectors.entries() ?? []) {
    yield `${ANSWER_NAMES[answer!.kind].heads[k]}: ${valuesByName(variables, vector)}\n`;
  }
  const prices = Object.entries(report.prices ?? {});
  const priced = prices.flatMap(([label, price]) =>
    price === 0 ? [] : `${formatPrice(price)} for constraint ${label}`,
  );
  const rest = priced.length < prices.length ? [priced.length > 0 ? "rest 0" : "all 0"] : [];
  if (prices.length > 0) yield `Shadow prices: ${[...priced, ...rest].join(", ")}\n`;
}

/** The answer and a table per method, for a terminal. */
export function* textLines(report: Report): Generator<string> {
  yield* answerLines(report);
  for (const run of report.runs) {
    const names = report.variables.slice(0, MOST_VARIABLES);
    const method = methodOfRun(run);
    const progress = progressMeasures(method, run.iterates[0]);
    const ofY = run.iterates[0].y ? report.equalities!.slice(0, MOST_VARIABLES) : [];
    const rows = run.iterates.map((iterate, k) => [
      k,
      ...iterate.point.slice(0, names.length),
      iterate.objective,
      ...[...progress, ...stepMeasures(method)].map(({ of }) => of(iterate)),
      ...ofY.map((_, i) => iterate.y![i]),
    ]);
    const head = [
      "step",
      ...names,
      "objective",
      ...progress.map(({ head }) => head),
      ...(method.hasGap ? ["mu", "stepX", "stepS"] : []),
      ...ofY.map((label) => `y[${label}]`),
    ];
    const cells = [head, ...rows.map((row) => row.map((value) => brief(value, 7)))];
    const widths = head.map((_, c) => cells.reduce((widest, row) => Math.max(widest, row[c].length), 0));
    yield `\n${run.method}: ${run.outcome} at step ${rows.length - 1}. ${run.reason}\n`;
    for (const row of cells)
      yield `${row
        .map((cell, c) => cell.padStart(widths[c]))
        .join("  ")
        .trimEnd()}\n`;
  }
}
