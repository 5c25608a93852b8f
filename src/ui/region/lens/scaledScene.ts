import type { Halfspace } from "../../../geometry/halfspace";
import { between, clamp, norm, type Vector } from "../../../geometry/vector";
import { isNewton, methodOf } from "../../../methods/list";
import type { Run } from "../../../solution/runs";
import type { Solution } from "../../../solution/solve";
import { f } from "../../../solver/phi";
import type { Iterate } from "../../../solver/recorder";
import { type Rescaling, rescalingOf, slackRadii } from "../../../solver/rescaling";
import { straddle } from "../../../state/motion";
import { formOf, optimumOf, positionOf, type ShownRegion } from "../shownRegion";

/** The region as one method sees it, with its iterate at the origin and its unit ball round. */
export interface ScaledScene {
  /** The iterate, in the problem's coordinates. */
  centre: Vector;
  rescaling: Rescaling;
  walls: Halfspace[];
  /** Where an iterate of the run is. */
  place(iterate: Iterate): Vector;
  optimum: Vector | null;
  /** How far from the origin the picture should show. */
  reach: number;
}

/** Radii of the unit ball that the picture shows at least, and at most. */
const REACH = { least: 2.1, most: 1e6 };

export function hasScaling({ kind }: ShownRegion, { method }: Run): boolean {
  const by = isNewton(method) ? "pairs" : methodOf(method).scalesBy;
  return by === "pairs" || (by === "slacks" && kind === "sketch");
}

function radiiAt(region: ShownRegion, { formula }: Solution, { method, iterates }: Run, index: number): Vector | null {
  const iterate = iterates[index];
  if (!isNewton(method) && methodOf(method).scalesBy === "slacks") return [...iterate[region.slacks]];
  const mean = iterate.gap / iterate.x.length;
  // Past the last step the target falls as it did before, so that the picture keeps its size.
  const before = iterates[index - 1];
  const target = iterate.step?.mu ?? (before?.step ? (before.step.mu * iterate.gap) / before.gap : mean);
  // A rival may aim at μ = 0, or far below the mean. μ only sets the unit, so the mean serves.
  const mu = isNewton(method) && target > 0 ? target : Math.abs(mean) || 1;
  return slackRadii(isNewton(method) ? methodOf(method).phiOf(formula) : f, iterate, mu, region.slacks);
}

/** k − Gu, but the carried slack where the two agree to rounding: by the last steps only that has any digits left. */
function roomAt(region: ShownRegion, point: Vector, carried: ArrayLike<number>): Float64Array {
  const { n, d, G, k } = formOf(region)!;
  const sizes = point.map((value, j) => Math.max(Math.abs(value), region.box.high[j] - region.box.low[j]));
  const room = new Float64Array(n);
  // Plain loops, since a long run on many walls comes through here millions of times.
  for (let i = 0; i < n; i++) {
    let used = 0;
    let size = 0;
    for (let j = 0; j < d; j++) {
      used += G[i * d + j] * point[j];
      size += Math.abs(G[i * d + j]) * sizes[j];
    }
    room[i] = Math.abs(k[i] - used - carried[i]) <= 1e-12 * size ? carried[i] : k[i] - used;
  }
  return room;
}

function sceneBetween(
  region: ShownRegion,
  solution: Solution,
  run: Run,
  position: number,
  extent = 1,
): Omit<ScaledScene, "reach"> | null {
  const form = formOf(region)!;
  const [from, to, share] = straddle([...run.iterates.keys()], position);
  const ends = share > 0 ? [from, to] : [from, from];
  const blend = ([a, b]: Vector[]): Vector => between(a, b, share);
  const roomOf = (iterate: Iterate): Float64Array =>
    roomAt(region, positionOf(region, iterate), iterate[region.slacks]);
  const [first, second] = ends.map((index) => radiiAt(region, solution, run, index));
  // Radii move evenly, as the slacks do, so a Dikin ellipse is the unit circle between the steps too.
  const radii = first && blend([first, second ?? first]);
  const rescaling = radii && rescalingOf(form, radii, extent);
  if (!radii || !rescaling) return null;

  const centre = blend(ends.map((index) => positionOf(region, run.iterates[index])));
  const room = blend(ends.map((index) => [...roomOf(run.iterates[index])]));
  const placeOf = (there: Float64Array): Vector => {
    for (let i = 0; i < there.length; i++) there[i] = room[i] - there[i];
    return rescaling.ofFall(there);
  };
  const best = optimumOf(region);
  const tight = form.pairs.map(() => 0);
  return {
    centre,
    rescaling,
    walls: form.pairs.map((constraint, i) => ({ normal: rescaling.normals[i], limit: room[i] / radii[i], constraint })),
    place: (iterate) => placeOf(roomOf(iterate)),
    optimum: best && placeOf(roomAt(region, best, tight)),
  };
}

/** Room for the step, and for the optimum unless that would leave the step small. */
function reachAt(region: ShownRegion, solution: Solution, run: Run, index: number): number {
  const scene = sceneBetween(region, solution, run, index);
  if (!scene) return REACH.least;
  const next = run.iterates[index + 1];
  const needed = clamp(next ? 1.2 * norm(scene.place(next)) : 0, REACH.least, REACH.most);
  const wanted = scene.optimum ? 1.15 * norm(scene.optimum) : 0;
  return wanted < 1.8 * needed ? Math.max(needed, wanted) : needed;
}

/** At a step that may be fractional. Null where the method has no scaling. */
export function scaledScene(
  region: ShownRegion,
  solution: Solution,
  run: Run,
  position: number,
  extent = 1,
): ScaledScene | null {
  const scene = sceneBetween(region, solution, run, position, extent);
  const [from, to, share] = straddle([...run.iterates.keys()], position);
  // The last iterate has no step, and keeps the reach of the one before.
  const lastStep = Math.max(0, run.iterates.length - 2);
  const reachOf = (index: number): number => reachAt(region, solution, run, Math.min(index, lastStep));
  const first = reachOf(from);
  const second = share > 0 ? reachOf(to) : first;
  return scene && { ...scene, reach: first + share * (second - first) };
}
