import { max, min, pairs } from "d3-array";
import { scaleLinear, scaleLog } from "d3-scale";
import type { ReactNode } from "react";
import { FAMILIES } from "../../solution/experiments/families/list";
import { spreadsOf } from "../../solution/experiments/growth";
import { isSolved } from "../../solution/experiments/standings";
import { Axes } from "../plot/Axes";
import { Label } from "../plot/Label";
import { NOWHERE } from "../plot/nowhere";
import { polygon, xy } from "../plot/paths";
import { areaWithin } from "../plot/Plot";
import { logTicks } from "../plot/scaleTicks";
import { type PictureProps, RunPoints } from "./RunPoints";
import { styleOf } from "./style";

/** The strip above the scale, where failures stand. */
const FAILED_STRIP = 24;
/** A plot this wide has room for the names at its lines' ends. */
const NAMED = { from: 480, margin: 98, apart: 15 };
const WIDEST_SLOT = 9;

/** Moves heights apart, keeping their order. NaN stays as it is. */
function spacedOut(heights: number[]): number[] {
  const spaced = [...heights];
  const order = [...heights.keys()].filter((k) => heights[k] >= 0).sort((a, b) => heights[a] - heights[b]);
  for (const [above, below] of pairs(order)) spaced[below] = Math.max(spaced[below], spaced[above] + NAMED.apart);
  return spaced;
}

/** Steps against size: a point for each run, a line through the medians and a band from the least to the most. */
export function Growth({ experiment, standings, size }: PictureProps): ReactNode {
  const { sizes, instances, family } = experiment;
  const all = standings.flatMap(({ trials }) => trials);
  const counts = all.filter(isSolved).map(({ steps }) => Math.max(1, steps));
  const strip = counts.length < all.length ? FAILED_STRIP : 0;
  const named = size.width >= NAMED.from;
  const area = areaWithin(size, 52, 8, named ? NAMED.margin : 8, 36);

  // Sizes in equal steps get an even scale, on which doubling is a straight line. On a log scale a power is.
  const isEven = new Set(pairs(sizes, (a, b) => b - a)).size <= 1;
  const padding = Math.min(30, area.width / sizes.length / 2);
  const across = (isEven ? scaleLinear : scaleLog)([sizes[0], sizes.at(-1)!], [padding, area.width - padding]);
  const [low, high] = [Math.min(10, min(counts) ?? 1) / 1.25, Math.max(30, max(counts) ?? 0) * 1.25];
  const up = scaleLog([low, high], [area.height, strip]);
  const ticks = logTicks(low, high, area.height / 35);

  // Methods stand side by side at each size, and a method's problems within its slot. A lone run keeps its n.
  const gap = min(pairs(sizes, (a, b) => across(b) - across(a))) ?? area.width;
  const slot = Math.min(WIDEST_SLOT, (0.6 * gap) / standings.length);
  const at = (k: number, n: number, steps: number): { x: number; y: number } => ({
    x: area.x + across(n) + (instances > 1 || steps === Infinity ? slot * (k - (standings.length - 1) / 2) : 0),
    y: area.y + (steps < Infinity ? up(Math.max(1, steps)) : strip / 3),
  });
  const points = standings.map(({ trials }, k) =>
    trials.map((trial) => {
      const { x, y } = at(k, trial.size, isSolved(trial) ? trial.steps : Infinity);
      return { x: x + 0.8 * slot * ((trial.instance - 0.5) / instances - 0.5), y };
    }),
  );

  const medians = standings.map((standing, k) =>
    spreadsOf(standing).map(({ size: n, median }) => (median < Infinity ? at(k, n, median) : NOWHERE)),
  );
  const ends = spacedOut(medians.map((line) => (line[sizes.length - 1] ?? NOWHERE).y));

  return (
    <>
      <Axes
        gridded
        area={area}
        across={{
          ticks: { values: sizes, labels: sizes.map(String), factored: "" },
          place: across,
          title: `${FAMILIES[family].unit}s n`,
          term: "family",
        }}
        up={{
          ticks: strip ? { ...ticks, values: [Infinity, ...ticks.values], labels: ["failed", ...ticks.labels] } : ticks,
          place: (steps) => (steps < Infinity ? up(steps) : strip / 3),
          title: "steps",
          term: "growth",
        }}
      />
      {standings.map((standing, k) => {
        const solved = spreadsOf({ ...standing, trials: standing.trials.filter(isSolved) });
        const line = medians[k];
        const path = line.map(
          (point, j) => point !== NOWHERE && `${(line[j - 1] ?? NOWHERE) === NOWHERE ? "M" : "L"}${xy(point)}`,
        );
        const band = [
          ...solved.map(({ size: n, most }) => at(k, n, most)),
          ...solved.map(({ size: n, least }) => at(k, n, least)).reverse(),
        ];
        return (
          <g key={standing.id} className={styleOf(standing)}>
            <path className="spread" d={polygon(band)} />
            <path className="trail" d={path.filter(Boolean).join("")} />
            {named && ends[k] >= 0 && (
              <Label
                className={`own-colour ${styleOf(standing)}`}
                term={standing.method}
                at={{ x: area.x + area.width, y: ends[k], side: { x: 1, y: 0 } }}
              >
                {standing.name}
              </Label>
            )}
          </g>
        );
      })}
      <RunPoints {...{ experiment, standings, points, size }} />
    </>
  );
}
