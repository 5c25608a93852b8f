import { scaleLinear, scaleLog } from "d3-scale";
import { type Pixel, pixelBetween } from "../../geometry/vector";
import type { Axis } from "../plot/Axes";
import { areaBesideTicks, denseLogTicks } from "../plot/margins";
import type { Area, Size } from "../plot/Plot";
import { linearTicks } from "../plot/ticks";
import type { Plotted } from "./measure";

/** A log axis has no zero, so zeros get a row of their own, this far below it. */
const ZERO_ROW = 20;
const FLOOR = 6;

export interface Layout {
  area: Area;
  across: Axis;
  up: Axis;
  stepAt(x: number): number;
  /** Where the log axis ends above the row of zeros, if there is one. */
  breakAt: number | null;
}

/** The values known at `upTo`. Between two steps, the last of them is part of the way to the next. */
function valuesUpTo(values: number[], upTo: number, log: boolean): number[] {
  const known = values.slice(0, Math.max(0, Math.floor(upTo) + 1));
  const [from, to, share] = [known.at(-1) ?? NaN, values[known.length], upTo % 1];
  if (share > 0 && to !== undefined && !(log && from * to === 0))
    known.push(log ? from ** (1 - share) * to ** share : from + share * (to - from));
  return known;
}

function domainOf(values: number[], log: boolean): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) {
    if (Math.abs(value) < 1e300 && (!log || value > 0)) [least, most] = [Math.min(least, value), Math.max(most, value)];
  }
  if (least > most) return log ? [0.1, 10] : [0, 1];
  if (log) {
    const room = Math.max(1.5, most ** 0.04 / least ** 0.04);
    return [Math.max(1e-300, least) / room, Math.min(1e305, most * room)];
  }
  const room = 0.08 * (most - least || Math.abs(most) || 1);
  return [least - (least === 0 ? room / 2 : room), most + room];
}

/** Axes for all that is known at step `upTo`, and for nothing later. */
export function layOut(plots: Plotted[], size: Size, upTo: number): Layout {
  const [{ log, title, holds = [], band = [], guide, ofSteps }] = plots;
  const lines = plots.flatMap(({ series }) => series.map(({ values }) => values));
  const steps = Math.max(0, ...lines.map(({ length }) => length - 1));
  const last = upTo < Infinity ? Math.max(8, 1.15 * upTo + 1) : Math.max(4, steps);
  const known = [...lines, guide?.values ?? []].flatMap((line) => valuesUpTo(line, upTo - Number(!!ofSteps), log));
  const [low, high] = domainOf([...known, ...holds, ...band], log);
  const hasZeros = log && known.includes(0);

  const height = size.height - 42 - (hasZeros ? ZERO_ROW + FLOOR : 0);
  const ticks = (log ? denseLogTicks : linearTicks)(low, high, Math.round(height / 36));
  const area = areaBesideTicks(size, ticks, 7, 12, 35);
  const [floor, bottom] = [area.height - FLOOR, area.height - (hasZeros ? ZERO_ROW : 0)];
  const scale = (log ? scaleLog : scaleLinear)([low, high], [bottom, 0]);
  const across = scaleLinear([0, last], [8, area.width - 4]);
  return {
    area,
    stepAt: across.invert,
    breakAt: hasZeros ? bottom + 3 : null,
    across: {
      ticks: linearTicks(0, last, Math.min(Math.floor(last), Math.round(area.width / 60))),
      place: across,
      title: "step",
    },
    up: {
      ticks: hasZeros ? { ...ticks, values: [...ticks.values, 0], labels: [...ticks.labels, "0"] } : ticks,
      place: (value) => (log && value === 0 ? floor : scale(value)),
      title,
    },
  };
}

export function pixelsOf(values: number[], { across, up }: Layout): Pixel[] {
  return values.map((value, k) => ({ x: across.place(k), y: up.place(value) }));
}

/** The point of a line at a step that may be fractional. Past the line's end there is none. */
export function pointAt(points: Pixel[], step: number): Pixel[] {
  const [from, to] = [points[Math.floor(step)], points[Math.ceil(step)]];
  return from && to ? [pixelBetween(from, to, step % 1)] : [];
}

export function lineUpTo(points: Pixel[], upTo: number): Pixel[] {
  return upTo < 0 ? [] : [...points.slice(0, Math.floor(upTo) + 1), ...pointAt(points, upTo)];
}

export function asStairs(points: Pixel[]): Pixel[] {
  return points.flatMap((point, k) => (k > 0 ? [{ x: point.x, y: points[k - 1].y }, point] : [point]));
}
