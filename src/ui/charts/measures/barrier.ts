import { isNewton, nameOf } from "../../../methods/list";
import { TARGET_RULES } from "../../../rules/list";
import type { Run } from "../../../solution/runs";
import type { Measure } from "../measure";

/** The target of the step that leaves each iterate. The last iterate ends the last tread. */
export function targetsOf({ iterates }: Run): number[] {
  return iterates.map(({ step }, k) => (step ?? iterates[k - 1]?.step)?.mu ?? NaN);
}

function iterationCounts(run: Run, upTo: number): string {
  const targets = targetsOf(run).filter((_, k) => k < upTo && run.iterates[k].step);
  const outer = targets.filter((mu, k) => mu !== targets[k - 1]).length;
  return `${nameOf(run.method)}: ${outer} outer, ${targets.length} inner`;
}

export const barrier: Measure = {
  term: "outer",
  name: "Outer and inner",
  covers: ({ method }, { scenario }) => isNewton(method) && !!TARGET_RULES[scenario.schedule].hasInnerSteps,
  plot: ({ runs, upTo }) => ({
    title: "target μ",
    term: "mu",
    log: true,
    series: runs.map((run) => ({ run, name: "μ =", values: targetsOf(run), stairs: true })),
    key: [{ text: "Each tread is one outer iteration" }, ...runs.map((run) => ({ text: iterationCounts(run, upTo) }))],
  }),
};
