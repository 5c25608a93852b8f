import { readLink } from "../../src/scenario/link/link";
import { instancesOf, readExperiment } from "../../src/solution/experiments/experiment";
import { standingsOf } from "../../src/solution/experiments/standings";
import { trialsOn } from "../../src/solution/experiments/trials";

export function conduct(view, scenario) {
  const experiment = readExperiment(view, scenario);
  const trials = instancesOf(experiment).flatMap((instance) => [...trialsOn(experiment, instance)]);
  const standings = standingsOf(experiment, trials);
  const of = (id) => standings.find((standing) => standing.id === id);
  const steps = (id, size) =>
    of(id).trials.flatMap((trial) => (size === undefined || trial.size === size ? trial.steps : []));
  return { experiment, standings, of, steps };
}

export function conductLink(keys) {
  const { view, scenario } = readLink(`#${keys}&v=1`);
  return conduct(view, scenario);
}
