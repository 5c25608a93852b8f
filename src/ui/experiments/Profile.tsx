import { max, range } from "d3-array";
import { scaleLinear, scaleLog } from "d3-scale";
import type { ReactNode } from "react";
import { performanceRatios } from "../../solution/experiments/standings";
import { Axes } from "../plot/Axes";
import { xy } from "../plot/paths";
import { areaWithin } from "../plot/Plot";
import { linearTicks, type Ticks } from "../plot/ticks";
import { type PictureProps, RunPoints } from "./RunPoints";
import { styleOf } from "./style";

/** The column beyond the scale, where failures stand. */
const FAILED_COLUMN = 44;
const SHARES = [0, 0.25, 0.5, 0.75, 1];

function ratioTicks(most: number, width: number): Ticks {
  const count = Math.max(2, Math.round(width / 70));
  if (most < 4) return linearTicks(1, most, count);
  const values = range(0, Math.log2(most), Math.ceil(Math.log2(most) / count)).map((power) => 2 ** power);
  return { values, labels: values.map(String), factored: "" };
}

/** Dolan and Moré's performance profile: the share of problems that a method solves within a factor of the best. */
export function Profile({ experiment, standings, size }: PictureProps): ReactNode {
  const ratios = performanceRatios(standings);
  const finite = ratios.flat().filter(Number.isFinite);
  const column = finite.length < ratios.flat().length ? FAILED_COLUMN : 0;
  const area = areaWithin(size, 56, 10, 12, 36);
  const most = Math.max(1.2, max(finite) ?? 1) ** 1.04;
  const end = area.width - column;
  const scale = scaleLog([1, most], [8, end]);
  const across = (ratio: number): number => (ratio < Infinity ? scale(ratio) : end + 0.6 * column);
  const up = scaleLinear([0, 1], [area.height, 0]);
  const ticks = ratioTicks(most, end);

  const orders = ratios.map((own) => range(own.length).sort((a, b) => (own[a] === own[b] ? 0 : own[a] - own[b])));
  const points = ratios.map((own, k) => {
    const ranks = new Map(orders[k].map((problem, rank) => [problem, rank + 1]));
    return own.map((ratio, j) => ({ x: area.x + across(ratio), y: area.y + up(ranks.get(j)! / own.length) }));
  });

  return (
    <>
      <Axes
        gridded
        area={area}
        across={{
          ticks: {
            values: [...ticks.values, ...(column ? [Infinity] : [])],
            labels: [...ticks.labels.map((label) => `${label}×`), "failed"],
            factored: "",
          },
          place: across,
          title: "within this many times the fewest steps",
          term: "profile",
        }}
        up={{
          ticks: { values: SHARES, labels: SHARES.map((share) => `${100 * share}%`), factored: "" },
          place: up,
          title: "problems solved",
          term: "profile",
        }}
      />
      {standings.map((standing, k) => {
        const stairs = orders[k]
          .filter((j) => ratios[k][j] < Infinity)
          .map((j) => `H${points[k][j].x.toFixed(1)}V${points[k][j].y.toFixed(1)}`);
        const from = xy({ x: area.x + across(1), y: area.y + area.height });
        const path = `M${from}${stairs.join("")}H${area.x + end}`;
        return <path key={standing.id} className={`trail ${styleOf(standing)}`} d={ratios[k].length > 0 ? path : ""} />;
      })}
      <RunPoints {...{ experiment, standings, points, size }} />
    </>
  );
}
