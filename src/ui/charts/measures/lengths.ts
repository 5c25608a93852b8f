import { methodOf } from "../../../methods/list";
import type { Measure } from "../measure";

export const lengths: Measure = {
  term: "length",
  name: "Step lengths",
  covers: ({ method }) => methodOf(method).hasGap,
  plot: ({ runs }) => ({
    title: "step length",
    log: false,
    holds: [0, 1],
    ofSteps: true,
    series: runs.flatMap((run) => [
      { run, name: "length in x", values: run.iterates.map(({ step }) => step?.stepX ?? NaN) },
      { run, name: "length in s", values: run.iterates.map(({ step }) => step?.stepS ?? NaN), second: true },
    ]),
    key: [{ sample: "solid", text: "in x" }, { sample: "dashed", text: "in s" }, { text: "1 is the full Newton step" }],
  }),
};
