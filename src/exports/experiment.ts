import { METHOD_IDS, type MethodId, newtonIdsFor } from "../methods/list";
import { writeLink } from "../scenario/link/link";
import type { Scenario } from "../scenario/scenario";
import { DEFAULT_VIEW, type View } from "../scenario/view";
import { conclusionOf } from "../solution/experiments/conclusion";
import { type Experiment, readsSigma } from "../solution/experiments/experiment";
import { FAMILIES } from "../solution/experiments/families/list";
import { fairnessNotes } from "../solution/experiments/fairness";
import { growthSentence, spreadsOf } from "../solution/experiments/growth";
import { failuresIn, type Standing } from "../solution/experiments/standings";
import { problemOf, scenarioOf, type Trial } from "../solution/experiments/trials";
import { withoutControls } from "../words/format";
import { csvLine } from "./csv";

export interface ExperimentRun {
  size: number;
  instance: number;
  /** The run's name in the report of `solve`. */
  method: MethodId;
  steps: number;
  outcome: string;
  /** Tells apart those with one method: `custom-2`, `short-steps`. */
  contender: string;
  firstPhase: number;
  sigma?: number;
  phi?: string;
  link: string;
}

const COLUMNS: (keyof ExperimentRun)[] = [
  ...(["size", "instance", "method", "steps", "outcome"] as const),
  ...(["contender", "firstPhase", "sigma", "phi", "link"] as const),
];

/** The link of one run, with only that run shown. */
export function linkOfRun(
  experiment: Experiment,
  standing: Standing,
  trial: Trial,
  view: Partial<View> = {},
  problem: Scenario = problemOf(experiment, trial),
): string {
  const { method, settings } = standing;
  const running: MethodId[] = newtonIdsFor(settings.phi);
  const hide = METHOD_IDS.filter((id) => id !== method && running.includes(id));
  return writeLink(scenarioOf(experiment, problem, standing, trial.sigma), { ...DEFAULT_VIEW, method, hide, ...view });
}

/** Problem by problem. They are made as they are wanted, since each link holds a whole problem. */
function* runsOf(experiment: Experiment, standings: Standing[]): Generator<ExperimentRun> {
  for (const [k, first] of standings[0].trials.entries()) {
    const problem = problemOf(experiment, first);
    for (const standing of standings) {
      const { size, instance, steps, outcome, firstPhase, sigma } = standing.trials[k];
      yield {
        ...{ size, instance, method: standing.method, steps, outcome, contender: standing.id, firstPhase },
        sigma: readsSigma(experiment, standing) ? sigma : undefined,
        phi: standing.settings.phi,
        link: linkOfRun(experiment, standing, standing.trials[k], {}, problem),
      };
    }
  }
}

export function* experimentCsv(experiment: Experiment, standings: Standing[]): Generator<string> {
  yield csvLine(COLUMNS);
  for (const run of runsOf(experiment, standings)) yield csvLine(COLUMNS.map((column) => run[column]));
}

export function* experimentJson(experiment: Experiment, standings: Standing[]): Generator<string> {
  const words = {
    growth: growthSentence(experiment, standings),
    conclusion: conclusionOf(experiment, standings),
    notes: fairnessNotes(experiment, standings),
  };
  yield `${JSON.stringify(words).slice(0, -1)},"runs":[`;
  let separator = "\n";
  for (const run of runsOf(experiment, standings)) {
    yield separator + JSON.stringify(run);
    separator = ",\n";
  }
  yield "\n]}\n";
}

/** For a terminal: a row for each method and a column for each size. */
export function* experimentText(experiment: Experiment, standings: Standing[]): Generator<string> {
  const { name, unit } = FAMILIES[experiment.family];
  const rows = [
    [`${unit}s`, ...experiment.sizes.map(String), "failed", "sigma"],
    ...standings.map((standing) => [
      standing.name,
      ...spreadsOf(standing).map(({ median }) => (median < Infinity ? String(median) : "fails")),
      String(failuresIn(standing.trials)),
      readsSigma(experiment, standing) ? String(standing.sigma) : "",
    ]),
  ];
  const widths = rows[0].map((_, j) => Math.max(...rows.map((row) => row[j].length)));
  const lines = [
    `${name}: ${experiment.instances > 1 ? `median steps over ${experiment.instances} problems of each size` : "steps"}`,
    "",
    ...rows.map((row) => row.map((cell, j) => (j ? cell.padStart(widths[j] + 2) : cell.padEnd(widths[j]))).join("")),
    "",
    ...standings.flatMap(({ name, settings: { phi } }) => (phi ? `${name} = ${withoutControls(phi)}` : [])),
    growthSentence(experiment, standings),
    conclusionOf(experiment, standings),
    ...fairnessNotes(experiment, standings),
  ];
  for (const line of lines) yield `${line.trimEnd()}\n`;
}
