import { methodOf, nameOf } from "../../../methods/list";
import { neighbourhoodOf } from "../../../rules/list";
import { drawnNeighbourhoods } from "../../../solution/neighbourhoods";
import { ofChosen, pairLabel } from "../../../solution/summary";
import type { Iterate } from "../../../solver/recorder";
import { counted } from "../../../words/format";
import { bandOf } from "../../plot/band";
import type { Measure } from "../measure";

/** Lines with more points than this in all would hold up the page, and could not be told apart. */
const MOST_POINTS = 30_000;

/** The pairs to draw: all, or else as many as fit of those whose products go lowest and highest. */
function outermostPairs(iterates: Iterate[], n: number): number[] {
  const all = [...Array(n).keys()];
  const half = Math.ceil(MOST_POINTS / iterates.length / 2);
  if (2 * half >= n) return all;
  const [low, high] = [new Float64Array(n).fill(Infinity), new Float64Array(n)];
  for (const { x, s, gap } of iterates) {
    for (let i = 0; i < n; i++) {
      const share = (x[i] * s[i]) / gap;
      if (share < low[i]) low[i] = share;
      if (share > high[i]) high[i] = share;
    }
  }
  const lowest = all.toSorted((a, b) => low[a] - low[b]).slice(0, half);
  const highest = all.toSorted((a, b) => high[b] - high[a]).slice(0, half);
  return all.filter((i) => lowest.includes(i) || highest.includes(i));
}

export const products: Measure = {
  term: "product",
  name: "Products",
  single: true,
  covers: ({ method }) => methodOf(method).hasGap,
  offered: ({ scenario }, layers) => neighbourhoodOf(scenario) !== undefined || layers.includes("neighbourhood"),
  plot(subject) {
    const { analysis, scenario } = subject.solution;
    const { pairs } = analysis.barrier!.form;
    const run = ofChosen(subject.runs, subject.method);
    const { ends, meaning, holds } = bandOf(drawnNeighbourhoods(scenario, [run], run.method)[0], pairs.length);
    const known = run.iterates.filter((_, k) => k <= subject.upTo);
    const inside = `${known.filter(holds).length} of ${counted(known.length, "iterate")}`;
    const drawn = outermostPairs(run.iterates, pairs.length);
    const some = { text: `drawn: the ${drawn.length} of ${pairs.length} pairs that go lowest or highest` };
    return {
      title: "xᵢsᵢ / mean",
      // A band with no top is about how small a product gets.
      log: ends[1] === Infinity,
      band: ends,
      holds: ends[1] === Infinity ? [ends[0] / 2, 2] : [0, 2],
      series: drawn.map((i) => ({
        run,
        constraint: pairs[i],
        name: `pair ${pairLabel(analysis, i)}: xs / mean =`,
        values: run.iterates.map(({ x, s, gap }) => (x[i] * s[i]) / (gap / pairs.length)),
      })),
      key: [
        { sample: "band", text: meaning, term: "neighbourhood" },
        { text: `${nameOf(run.method)} has ${inside} in that neighbourhood` },
        ...(drawn.length < pairs.length ? [some] : []),
      ],
    };
  },
};
