import { experimentCsv, experimentJson, experimentText } from "../exports/experiment";
import { InputError } from "../problem/inputError";
import { shorten } from "../scenario/link/keys";
import type { Opened } from "../scenario/link/link";
import { type Experiment, instancesOf, readExperiment, runCount } from "../solution/experiments/experiment";
import { standingsOf } from "../solution/experiments/standings";
import { type Trial, trialsOn } from "../solution/experiments/trials";
import { withoutControls } from "../words/format";
import { type Flags, openInput } from "./openInput";
import { print } from "./print";

const PROGRESS_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** Only a terminal is told the progress, so that a log stays clean. */
function allTrials(experiment: Experiment): Trial[] {
  const [trials, runs] = [[] as Trial[], runCount(experiment)];
  const tell = (text: string): unknown => process.stderr.isTTY && process.stderr.write(CLEAR_LINE + text);
  let toldAt = -Infinity;
  for (const instance of instancesOf(experiment)) {
    for (const trial of trialsOn(experiment, instance)) {
      trials.push(trial);
      if (performance.now() - toldAt < PROGRESS_MS) continue;
      toldAt = performance.now();
      tell(`Run ${trials.length} of ${runs}`);
    }
  }
  tell("");
  return trials;
}

/** The flags that were given for one problem, and so mean nothing for a family. */
function idleFlags({ scenario }: Opened, flags: Flags): string[] {
  const perPair = (["slacks", "multipliers"] as const).filter((name) => scenario[name]?.length !== 1);
  const names = ["lp", "from", "y", ...perPair, ...(scenario.start === "path" ? [] : ["start"])];
  return names.filter((name) => flags[name] !== undefined);
}

export async function experimentCommand(inputs: string[], flags: Flags): Promise<void> {
  if (inputs.length > 1) throw new InputError(`experiment takes one link, but “${shorten(inputs[1])}” follows it.`);
  const stray = ["latex", "sheet"].find((name) => flags[name] !== undefined);
  if (stray) throw new InputError(`--${stray} goes with newton-paths solve.`);
  if (flags.json && flags.csv) throw new InputError("Choose one of --json and --csv.");

  const opened = await openInput(inputs[0], flags);
  const { scenario, view, notes } = opened;
  // A link runs what the page would. Flags alone run only what they name.
  const isNamed = inputs.length === 0 || flags.compare !== undefined;
  const against = isNamed ? [flags.against ?? [], scenario.compare].flat().join() : view.against;
  const limit = flags.limit === undefined ? undefined : scenario.limit;
  const experiment = readExperiment({ ...view, against }, scenario, limit);
  const idle = idleFlags(opened, flags).map((name) => `--${name} is about one problem, so it was ignored.`);
  for (const note of [...notes, ...idle]) console.error(withoutControls(note));

  const format = flags.json ? experimentJson : flags.csv ? experimentCsv : experimentText;
  await print(format(experiment, standingsOf(experiment, allTrials(experiment))));
}
