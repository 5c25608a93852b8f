import { methodOf, nameOf } from "../../../methods/list";
import { neighbourhoodOf, shownNeighbourhood } from "../../../rules/list";
import { pairLabel } from "../../../solution/summary";
import { counted } from "../../../words/format";
import { bandOf } from "../../plot/band";
import { chosenRun, type Measure } from "../measure";

export const products: Measure = {
  term: "product",
  name: "Products",
  single: true,
  covers: ({ method }) => methodOf(method).hasGap,
  offered: ({ scenario }, layers) => neighbourhoodOf(scenario) !== undefined || layers.includes("neighbourhood"),
  plot(subject) {
    const { analysis, scenario } = subject.solution;
    const { pairs } = analysis.barrier!.form;
    const run = chosenRun(subject);
    const { ends, meaning, holds } = bandOf(shownNeighbourhood(scenario), pairs.length);
    const known = run.iterates.filter((_, k) => k <= subject.upTo);
    const inside = `${known.filter(holds).length} of ${counted(known.length, "iterate")}`;
    return {
      title: "xᵢsᵢ / mean",
      // A band with no top is about how small a product gets.
      log: ends[1] === Infinity,
      band: ends,
      holds: ends[1] === Infinity ? [ends[0] / 2, 2] : [0, 2],
      series: pairs.map((constraint, i) => ({
        run,
        constraint,
        name: `pair ${pairLabel(analysis, i)}: xs / mean =`,
        values: run.iterates.map(({ x, s, gap }) => (x[i] * s[i]) / (gap / pairs.length)),
      })),
      key: [
        { sample: "band", text: meaning, term: "neighbourhood" },
        { text: `${nameOf(run.method)} has ${inside} in that neighbourhood` },
      ],
    };
  },
};
