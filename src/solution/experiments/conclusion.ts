import { deviation, mean } from "d3-array";
import { methodOf } from "../../methods/list";
import { counted } from "../../words/format";
import { hasCheapSteps, headStartOf } from "./contenders";
import { type Experiment, readsSigma } from "./experiment";
import { byMerit, failuresIn, isSolved, type Standing } from "./standings";

/** With this many, a difference beyond the standard deviation is also beyond twice the standard error. */
const LEAST_PROBLEMS = 5;

interface Comparison {
  /** The better first. */
  pair: [Standing, Standing];
  /** How many problems both solve. The means and the spread are over those. */
  shared: number;
  means: [number, number];
  /** On how many each takes fewer steps than the other. */
  wins: [number, number];
  /** The standard deviation of the difference in steps from problem to problem. */
  spread: number;
}

/** The best two. But a φ of the user's is what is on trial, against the best other method with steps like its own. */
function comparisonOf(standings: Standing[]): Comparison {
  const ranked = standings.toSorted((a, b) => byMerit(a.trials, b.trials));
  const own = ranked.find(({ settings }) => settings.phi);
  const other = ranked.find((each) => !each.settings.phi && !hasCheapSteps(each));
  const [a, b] = own && other ? ranked.filter((each) => each === own || each === other) : ranked;
  const both = a.trials.flatMap((trial, k) =>
    isSolved(trial) && isSolved(b.trials[k]) ? [[trial.steps, b.trials[k].steps]] : [],
  );
  return {
    pair: [a, b],
    shared: both.length,
    means: [mean(both, ([steps]) => steps) ?? NaN, mean(both, ([, steps]) => steps) ?? NaN],
    wins: [
      both.filter(([first, second]) => first < second).length,
      both.filter(([first, second]) => second < first).length,
    ],
    spread: deviation(both, ([first, second]) => second - first) ?? 0,
  };
}

/** Why a clear difference may still not be the method's merit. */
function reservation(experiment: Experiment, ahead: Standing, behind: Standing): string {
  const headStart = headStartOf(ahead);
  if (headStart) return `, but ${ahead.name} is handed ${headStart}`;
  if (hasCheapSteps(behind) && !hasCheapSteps(ahead)) return `, but each step of ${behind.name} is cheaper`;
  if (!experiment.tune && readsSigma(experiment, behind)) return `, but σ has not been tuned`;
  return " on these problems";
}

/** What may be concluded, in one sentence. */
export function conclusionOf(experiment: Experiment, standings: Standing[]): string {
  if (standings.length < 2) return "A comparison needs two methods.";
  const { pair, shared, means, wins, spread } = comparisonOf(standings);
  const problems = pair[0].trials.length;
  const solved = pair.map(({ trials }) => problems - failuresIn(trials));
  const tally = `${pair[0].name} solves ${solved[0]} of ${counted(problems, "problem")} and ${pair[1].name} ${solved[1]}`;
  if (shared === 0) return `${tally}, so there are no steps to compare.`;

  const [first, second] = means[0] <= means[1] ? [0, 1] : [1, 0];
  const [ahead, behind] = [pair[first], pair[second]];
  const where = shared < problems ? `${tally}; where both do,` : `Over ${counted(problems, "problem")},`;
  const noun = methodOf(ahead.method).stepNoun ?? "step";
  const otherNoun = methodOf(behind.method).stepNoun ?? "step";
  const counts = `${ahead.name} averages ${means[first].toFixed(1)} ${noun}s and ${behind.name} ${means[second].toFixed(1)}`;
  const said = `${where} ${counts}${noun === otherNoun ? "" : ` ${otherNoun}s`}`;
  if (shared < LEAST_PROBLEMS) return `${said}: too few problems to conclude anything.`;
  const width = `the spread of ±${spread.toFixed(1)}`;
  if (means[second] - means[first] <= spread) {
    const often = wins[0] + wins[1] > 0 ? ` (wins: ${wins[first]} to ${wins[second]})` : "";
    return `${said}${often}: the difference is within ${width}, so neither is clearly faster.`;
  }
  return `${said}: ${ahead.name} leads by more than ${width}${reservation(experiment, ahead, behind)}.`;
}
