import type { Box } from "../../geometry/box";
import { clamp } from "../../geometry/vector";
import { constructionPoints, fullStep, type PairPoint } from "../../solution/iteration";
import { mix, type Moment } from "./moment";

/** The part of the (xᵢ, sᵢ) plane that a panel shows. */
export interface PairWindow extends Box {
  log: boolean;
  /** By axis: 1 if something lies at or below zero, 0 if not, and in between while the frame moves. */
  overshoots: number[];
  shared: boolean;
}

/** On linear axes, a full step or a construction this many times farther out than the iterate runs off the panel. */
const FAR = 20;
/** A method gets axes of its own where shared ones would be this many times longer than its iterate needs. */
const APART = 30;

/** What a panel must hold, and what it should hold if that leaves the iterate in plain sight. */
interface Contents {
  core: PairPoint[];
  all: PairPoint[];
}

const isFinitePoint = (point: PairPoint): boolean => point.every((value) => Math.abs(value) < 1e300);

function highest(points: PairPoint[]): number[] {
  return [0, 1].map((axis) => points.reduce((most, point) => Math.max(most, point[axis]), 0));
}

function contentsOf(moment: Moment, pairs: number[], log: boolean): Contents {
  const { iterate, next, mu, hideAhead } = moment;
  const core = pairs.flatMap((i) => [iterate, next].map(({ x, s }): PairPoint => [x[i], s[i]]));
  const extras = hideAhead ? [] : pairs.map((i) => fullStep(moment, i));
  if (mu === 0) extras.push([0, 0]);
  if (pairs.length === 1) {
    const [atX, atS] = constructionPoints(moment, pairs[0]);
    // The target curve stays in sight, by stretching only the axis on which the iterate has sunk.
    core.push(core[0][0] < core[0][1] ? atS : atX);
    extras.push(atX, atS);
  }
  const held = core.filter(isFinitePoint);
  const most = highest(held);
  const near = extras
    .filter(isFinitePoint)
    .map((point) => point.map((value, j) => (log || value <= FAR * most[j] ? value : most[j])) as PairPoint);
  return { core: held, all: [...held, ...near] };
}

function windowAround(points: PairPoint[], log: boolean, shared: boolean): PairWindow {
  const ends = highest(points).map((most, axis) => {
    let [least, leastPositive] = [Infinity, Infinity];
    for (const point of points) {
      least = Math.min(least, point[axis]);
      if (point[axis] > 0) leastPositive = Math.min(leastPositive, point[axis]);
    }
    if (!(most > 1e-300)) [leastPositive, most] = [1, 1];
    const room = 10 ** clamp(0.12 * Math.log10(most / leastPositive), 0.5, 3);
    const linear = [least <= 0 ? 1.15 * least - 0.08 * most : 0, 1.24 * most];
    const [low, high] = log ? [Math.max(1e-305, leastPositive / room), most * room] : linear;
    return { low, high, overshoots: Number(least <= 0) };
  });
  return {
    log,
    shared,
    low: ends.map((e) => e.low),
    high: ends.map((e) => e.high),
    overshoots: ends.map((e) => e.overshoots),
  };
}

/** Axes framed on each method's iterate and step, which follow the run as μ shrinks. */
export function windowsFor(moments: Moment[], pairs: number[], log: boolean): PairWindow[] {
  const contents = moments.map((moment) => contentsOf(moment, pairs, log));
  const fitTogether = (group: Contents[]): boolean => {
    const { high } = windowAround(
      group.flatMap(({ all }) => all),
      log,
      true,
    );
    return log || group.every(({ core }) => highest(core).every((most, j) => high[j] <= APART * most));
  };
  const groups = contents.map((first) =>
    contents.reduce(
      (group, each) => (each !== first && fitTogether([...group, each]) ? [...group, each] : group),
      [first],
    ),
  );
  const largest = groups.reduce((best, group) => (group.length > best.length ? group : best), []);
  const together = largest.length > 1 || moments.length === 1 ? largest : [];
  const common = windowAround(
    together.flatMap(({ all }) => all),
    log,
    true,
  );
  return contents.map((each) => (together.includes(each) ? common : windowAround(each.all, log, false)));
}

/** It moves as a blended moment's points do, and so holds all that both ends hold. */
export function windowBetween(from: PairWindow, to: PairWindow, share: number): PairWindow {
  const blend = (key: "low" | "high" | "overshoots", log: boolean): number[] =>
    from[key].map((end, j) => mix(end, to[key][j], share, log));
  const { log } = from;
  return {
    log,
    shared: from.shared && to.shared,
    low: blend("low", log),
    high: blend("high", log),
    overshoots: blend("overshoots", false),
  };
}
