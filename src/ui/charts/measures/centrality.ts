import { methodOf } from "../../../methods/list";
import { offCentre } from "../../../solver/measures";
import type { Measure } from "../measure";

export const centrality: Measure = {
  term: "offCentre",
  name: "Off the path",
  covers: ({ method }) => methodOf(method).hasGap,
  plot: ({ runs }) => ({
    title: "off centre",
    log: false,
    holds: [0, 1],
    series: runs.map((run) => ({
      run,
      name: "off centre by",
      values: run.iterates.map(({ x, s, gap }) => offCentre(x, s, gap / x.length)),
    })),
    key: [{ text: "the largest |xᵢsᵢ / mean − 1|" }],
  }),
};
