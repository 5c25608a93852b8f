import { isNewton, type RivalId } from "../../methods/list";
import { readFormula } from "../../problem/formula";
import { printProblem } from "../../problem/printProblem";
import type { Scenario } from "../../scenario/scenario";
import { type Outcome, OUTCOME_OF } from "../../solver/run";
import { planRuns } from "../plan";
import { endingOf } from "../runs";
import { analysisFor } from "../solve";
import type { Contender } from "./contenders";
import { type Experiment, type Instance, sigmasFor, stepLimitFor } from "./experiment";
import { FAMILIES } from "./families/list";
import { seeded } from "./seeded";

/** How one run of an experiment ended. */
export interface Trial extends Instance {
  /** Its position among the experiment's contenders. */
  contender: number;
  sigma: number;
  /** With the first phase. */
  steps: number;
  firstPhase: number;
  outcome: Outcome;
}

const largest = (values: number[]): number[] => [Math.max(1, ...values.map(Math.abs))];

/**
 * The shared settings with one problem, which does not depend on what others are asked for. Its start is read off the
 * data, since the automatic one knows the optimum. All ones would be far too small for most: such a run crawls.
 */
export function problemOf({ family, seed, settings }: Experiment, { size, instance }: Instance): Scenario {
  const program = FAMILIES[family].problem(size, seeded(`${seed} ${instance} ${size} ${family}`));
  const problem = { ...settings, lp: printProblem(program) };
  if (settings.start === "path") return problem;
  return {
    ...problem,
    start: program.variables.map(() => 1),
    slacks: settings.slacks ?? largest(program.constraints.map(({ rhs }) => rhs)),
    multipliers: settings.multipliers ?? largest(program.objective.coefficients),
  };
}

/** What a run's link holds, and what it is run from. */
export function scenarioOf(experiment: Experiment, problem: Scenario, contender: Contender, sigma: number): Scenario {
  const { method, settings } = contender;
  const compare: RivalId[] = isNewton(method) ? [] : [method];
  return { ...problem, ...settings, sigma, compare, limit: stepLimitFor(experiment, contender) };
}

/** Every run on one problem, by the code of an ordinary solve. It pauses after each, so that a worker can be stopped. */
export function* trialsOn(experiment: Experiment, instance: Instance): Generator<Trial> {
  const problem = problemOf(experiment, instance);
  const analysis = analysisFor(problem);
  for (const [k, contender] of experiment.contenders.entries()) {
    const formula = contender.settings.phi ? readFormula(contender.settings.phi) : null;
    const scenario = scenarioOf(experiment, problem, contender, problem.sigma);
    const { inputs } = planRuns(analysis, analysis.barrier!, scenario, formula);
    for (const sigma of sigmasFor(experiment, contender)) {
      const {
        cause,
        steps,
        firstPhase = 0,
      } = endingOf(contender.method, { ...inputs, scenario: { ...scenario, sigma } });
      yield { ...instance, contender: k, sigma, steps: firstPhase + steps, firstPhase, outcome: OUTCOME_OF[cause] };
    }
  }
}
