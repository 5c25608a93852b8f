import { least, mean, range } from "d3-array";
import { nameOf } from "../methods/list";
import { SIGMAS } from "./experiments/experiment";
import { cellSolver, MAP_SIZE, type MapJob } from "./maps";
import { TARGET_RULES } from "../rules/list";

/** The middles of a 4×4 cover of the map. */
const SAMPLES = range(MAP_SIZE / 8, MAP_SIZE, MAP_SIZE / 4).flatMap((row, _, all) =>
  all.map((column) => row * MAP_SIZE + column),
);
/** A lead of fewer steps than this needs no excuse. */
const LEAST_LEAD = 0.5;

/**
 * Says so if a map's winner only takes a longer stride: if another method does as well with a smaller σ, and most of the
 * lead is gone when each has its best σ. It pauses after each start, so that a worker can be stopped.
 */
export function* strideNote(job: MapJob): Generator<void, string | null> {
  const { settings, methods, axes } = job;
  if (methods.length < 2 || !TARGET_RULES[settings.schedule].sliders.includes("sigma")) return null;
  const sigmas = [settings.sigma, ...SIGMAS];
  /** By σ, then by method. A failure counts as the limit. */
  const means: number[][] = [];
  for (const sigma of sigmas) {
    const capped = axes.kind === "start" && axes.capped;
    const solveCell = cellSolver({
      ...job,
      settings: { ...settings, sigma },
      axes: capped ? { ...axes, capped: { ...capped, scenario: { ...capped.scenario, sigma } } } : axes,
    });
    const cells: number[][] = [];
    for (const cell of SAMPLES) yield void cells.push(solveCell(cell));
    means.push(methods.map((_, k) => mean(cells, (values) => (values[k] < 0 ? settings.limit : values[k]))!));
  }

  const [now] = means;
  const tuned = methods.map((_, k) => Math.min(...means.map((each) => each[k])));
  const [winner, ...others] = range(methods.length).sort((a, b) => now[a] - now[b]);
  const lead = now[others[0]] - now[winner];
  const second = least(others, (k) => tuned[k])!;
  const [ofWinner, ofSecond] = [tuned[winner], tuned[second]];
  const matching = SIGMAS.findLast((sigma, k) => sigma < settings.sigma && means[k + 1][second] <= now[winner]);
  if (lead < LEAST_LEAD || matching === undefined || ofSecond - ofWinner > lead / 2) return null;
  const [ahead, behind] = [winner, second].map((k) => nameOf(methods[k]));
  return (
    `${ahead} wins by a longer stride: ${behind} does as well with σ = ${matching}. ` +
    `Each at its best σ, ${ahead} averages ${ofWinner.toFixed(1)} steps and ${behind} ${ofSecond.toFixed(1)}, from ${SAMPLES.length} of these starts.`
  );
}
