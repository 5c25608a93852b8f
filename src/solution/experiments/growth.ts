import { groups, mean, sum } from "d3-array";
import { formatList } from "../../words/format";
import type { Experiment } from "./experiment";
import { FAMILIES } from "./families/list";
import { costOf, type Standing } from "./standings";

/** The steps at one size. Each is Infinity where failures reach that far down. */
export interface Spread {
  size: number;
  least: number;
  median: number;
  most: number;
}

/** Fewer sizes than this fit any law. */
const LEAST_SIZES = 3;

export function spreadsOf({ trials }: Standing): Spread[] {
  return groups(trials, ({ size }) => size).map(([size, ofSize]) => {
    const costs = ofSize.map(costOf).sort((a, b) => (a === b ? 0 : a - b));
    const middle = (costs.length - 1) / 2;
    const median = (costs[Math.floor(middle)] + costs[Math.ceil(middle)]) / 2;
    return { size, least: costs[0], median, most: costs.at(-1)! };
  });
}

/** The slope of the least-squares line. */
function slope(xs: number[], ys: number[]): number {
  const middle = mean(xs)!;
  return sum(xs, (x, k) => (x - middle) * ys[k]) / sum(xs, (x) => (x - middle) ** 2);
}

function lawOf(standing: Standing, unit: string): string {
  const all = spreadsOf(standing);
  const failing = all.findIndex(({ median }) => median === Infinity);
  const spreads = failing < 0 ? all : all.slice(0, failing);
  const [sizes, logs] = [spreads.map(({ size }) => size), spreads.map(({ median }) => Math.log(Math.max(1, median)))];
  const factors = logs.slice(1).map((log, k) => Math.exp((log - logs[k]) / (sizes[k + 1] - sizes[k])));
  const doubles = spreads.length >= LEAST_SIZES && factors.every((factor) => factor >= 2) && factors.at(-1)! < 2.2;
  if (doubles) return `double with each ${unit}${failing < 0 ? "" : " until the run fails"}`;
  // The runs that failed are the long ones, so a slower law for the rest would flatter.
  if (failing >= 0) return "end in failure at some sizes";
  const power = slope(sizes.map(Math.log), logs);
  if (power < -0.25) return "fall";
  if (power < 0.25) return "hardly grow";
  if (power < 0.4) return "grow more slowly than √n";
  if (power < 0.6) return "grow like √n";
  if (power < 0.85) return "grow faster than √n";
  return power < 1.15 ? "grow like n" : "grow faster than n";
}

/** How the median steps grow, by a fit over the sizes that were tried. */
export function growthSentence({ family }: Experiment, standings: Standing[]): string {
  const sizes = spreadsOf(standings[0]).map(({ size }) => size);
  if (sizes.length < LEAST_SIZES) return `It takes ${LEAST_SIZES} sizes or more to tell how the steps grow.`;
  const { unit } = FAMILIES[family];
  const laws = groups(standings, (standing) => lawOf(standing, unit));
  const commonest = laws.toSorted((a, b) => b[1].length - a[1].length)[0];
  const others = laws.filter((law) => law !== commonest);
  const told = others.map(([law, those]) => `${law} for ${formatList(those.map(({ name }) => name))}`);
  const rest = commonest[1].length === 1 ? commonest[1][0].name : others.length > 0 ? "the others" : "every method";
  const clauses = [...told, `${others.length > 0 ? "and " : ""}${commonest[0]} for ${rest}`];
  return `From n = ${sizes[0]} to ${sizes.at(-1)} ${unit}s, the steps ${clauses.join(", ")}.`;
}
