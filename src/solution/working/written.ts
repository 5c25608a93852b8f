import { decimal, endsSoon, figures } from "../../words/figures";
import { formatNumber } from "../../words/format";
import type { Line, Stage, Value } from "./description";

export function numbersOf(value: Value): number[] {
  if (value.kind === "number") return [value.value];
  if (value.kind === "matrix") return value.rows.flat();
  if (value.kind === "pairs") return value.columns.flatMap(({ values }) => values);
  return value.kind === "names" ? [] : value.values;
}

/**
 * A line's numbers as text: a matrix row by row, a table column by column. There are two such lists where a key line
 * is given both as fractions and as decimals.
 */
export function writtenNumbers({ id, value, given, key }: Line, decimals: boolean): string[][] {
  if (!value) return [];
  if (value.kind === "names") return [value.entries.map(({ name }) => name)];
  const numbers = numbersOf(value);
  const written = figures(numbers, !decimals && !(given && numbers.every(endsSoon)));
  const hasFraction = written.some((text) => text.includes("/"));
  // Late steps differ in the objective's later digits.
  if (id.endsWith("objective") && !hasFraction) return [[formatNumber(numbers[0], 8)]];
  // Among ratios, ∞ would read as a number that someone should have found.
  if (value.kind === "vector") numbers.forEach((number, i) => number === Infinity && (written[i] = "–"));
  return key && hasFraction ? [written, numbers.map(decimal)] : [written];
}

/** A method's own sentences lead to its table. Elsewhere the notes comment on the lines above them. */
export function notesComeFirst({ lines }: Stage): boolean {
  return lines.length === 0 || lines[0].value?.kind === "pairs";
}
