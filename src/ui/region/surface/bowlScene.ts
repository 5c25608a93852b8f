import { type Box, boxAround, contains, grow } from "../../../geometry/box";
import { outlineIn } from "../../../geometry/polygon";
import { add, between, subtract, type Vector } from "../../../geometry/vector";
import { isNewton, methodOf } from "../../../methods/list";
import { currentMu } from "../../../solution/currentMu";
import { residualsLeft } from "../../../solution/movedWalls";
import type { Run } from "../../../solution/runs";
import { stepsOf } from "../../../solution/summary";
import { type Barrier, heightAt, levelRing, type QuadraticModel, quadraticModel } from "../../../solver/barrier";
import { lift } from "../../../solver/form";
import { straddle } from "../../../state/motion";
import { chosenFirst } from "../../../state/shown";
import { barrierOn } from "../barrierOn";
import { frameBetween } from "../lens/closeUp";
import { centralPointAt, coordinates, optimumOf, positionOf, type ShownRegion } from "../shownRegion";
import { lifted, type LiftedRun, type Stage, type Subject } from "./scene";

/** The barrier for one μ over the picture. Its heights are in units of μ. */
export interface Bowl extends Barrier {
  lowest: Vector;
}

export interface BowlScene extends Stage {
  /** The current μ. If that is 0, or too small for the arithmetic, the bowl is that of the path's last sample. */
  mu: number;
  bowl: Bowl;
  model: QuadraticModel | null;
}

/** The rim's height: the least, and that of a close-up whose iterates are near the bottom. */
const RIM = { least: 5, closeUp: 9 };
/** The rim clears the points this far from the region's middle to its corners. */
const TO_CORNERS = 0.92;
/** The stage grows to hold the model's lowest point if that takes no more than this many floors, and rims of depth. */
const MODEL_ROOM = { floors: 2.5, rims: 1.2 };

export function bowlOf(region: ShownRegion, mu: number): Bowl | null {
  const barrier = barrierOn(region, mu);
  return barrier && { ...barrier, lowest: coordinates(region, lift(barrier.form, barrier.u)) };
}

export const heightOver = (bowl: Bowl, point: Vector): number => heightAt(bowl, subtract(point, bowl.lowest));

export const ringOf = (bowl: Bowl, height: number): Vector[] =>
  levelRing(bowl, height).map((offset) => add(bowl.lowest, offset));

/** The run whose step is Newton's for this region's barrier: that of the method which uses its slacks alone. */
export function modelledRun({ region, runs }: Pick<Subject, "region" | "runs">): Run | undefined {
  return runs.find(({ method }) => isNewton(method) && methodOf(method).paper?.oneSided?.uses === region.slacks);
}

/** Whether an iterate's slacks are those of the point where it is drawn. */
export function hasOwnSlacks({ region, solution }: Subject, run: Run, step: number): boolean {
  const left = residualsLeft(solution, run.iterates[Math.min(step, stepsOf(run))]);
  return !(region.kind === "multipliers" ? left.multipliers : left.slacks);
}

function pointAtStep(region: ShownRegion, { iterates }: Run, position: number): Vector {
  const [from, to, share] = straddle(iterates, position);
  return between(positionOf(region, from), positionOf(region, to), share);
}

function modelAt(subject: Subject, bowl: Bowl, step: number): QuadraticModel | null {
  const run = modelledRun(subject);
  if (!run || subject.reveal || run.iterates[step]?.step?.mu !== bowl.mu || !hasOwnSlacks(subject, run, step))
    return null;
  return quadraticModel(bowl, subtract(pointAtStep(subject.region, run, step), bowl.lowest));
}

/** As μ falls the objective's slope outgrows the walls' share of this, and so the bowl tilts. */
function wholeRim(region: ShownRegion, bowl: Bowl): number {
  const ownScale = centralPointAt(region, region.analysis.barrier!.central.mu)!;
  const middle = coordinates(region, region.centre ?? ownScale);
  const corners =
    region.rays.length > 0
      ? region.vertices.map(({ point }) => point)
      : outlineIn(region.halfspaces, region.box).map(({ from }) => from);
  const few = corners.filter((_, k) => k % Math.ceil(corners.length / 24) === 0);
  const heights = [middle, ...few.map((corner) => between(middle, corner, TO_CORNERS))].map((point) =>
    heightOver(bowl, point),
  );
  // An open region's bowl would lose its far side.
  const allowance = region.rays.length > 0 ? RIM.least : 0;
  return Math.max(RIM.least, allowance + 1.2 * Math.max(0, ...heights.filter(Number.isFinite)));
}

function overlap(a: Box, b: Box): Box {
  return {
    low: a.low.map((value, j) => Math.max(value, b.low[j])),
    high: a.high.map((value, j) => Math.min(value, b.high[j])),
  };
}

/** The whole region at first. From step 1 on it closes in, as far as still shows the chosen method's step. */
export function bowlSceneAt(subject: Subject, step: number): BowlScene | null {
  const { region, solution, runs, method, reveal } = subject;
  const mu = currentMu(solution, { hide: [], method, step, mu: subject.mu }, runs) ?? 0;
  const bowl = bowlOf(region, mu);
  if (!bowl) return null;
  const followed = chosenFirst(runs, method).filter((run, k) => k === 0 || step < stepsOf(run));
  const stands = followed.flatMap((run) =>
    (reveal ? [step] : [step, step + 1]).map((k) => pointAtStep(region, run, k)),
  );
  const heights = stands.map((point) => heightOver(bowl, point));
  const needed = 1.1 * Math.max(0, ...heights.slice(0, reveal ? 1 : 2).filter(Number.isFinite));
  const whole = Math.max(wholeRim(region, bowl), needed);
  const closesIn = step > 0 && runs.length > 0 && mu > 0 && Number.isFinite(heights[0]);
  const top = closesIn ? Math.min(whole, Math.max(RIM.closeUp, 1.3 * needed)) : whole;

  const rim = boxAround([...ringOf(bowl, top), optimumOf(region)!]);
  const all = boxAround([region.box.low, region.box.high, ...(region.rays.length > 0 ? [rim.low, rim.high] : [])]);
  const floor = top < whole ? overlap(all, grow(rim, 1.15)) : all;
  const model = modelAt(subject, bowl, step);
  const scene = { mu, bowl, model, floor, bottom: 0, top };
  if (!model) return scene;
  const lowest = add(bowl.lowest, model.lowest);
  if (!contains(grow(floor, MODEL_ROOM.floors), lowest) || model.lowestHeight < -MODEL_ROOM.rims * top) return scene;
  return { ...scene, floor: boxAround([floor.low, floor.high, lowest]), bottom: Math.min(0, model.lowestHeight) };
}

/** Part of the way from one step's scene to the next. The model belongs to a step, and so is left out. */
export function bowlSceneBetween(region: ShownRegion, from: BowlScene, to: BowlScene, share: number): BowlScene {
  const mixed = (a: number, b: number): number => a * (b / a) ** share;
  const bowl = bowlOf(region, mixed(from.bowl.mu, to.bowl.mu)) ?? from.bowl;
  const top = mixed(from.top, to.top);
  const bottom = top * ((1 - share) * (from.bottom / from.top) + share * (to.bottom / to.top));
  return { mu: from.mu && bowl.mu, bowl, model: null, floor: frameBetween(from.floor, to.floor, share), bottom, top };
}

/** The iterates so far, the next, and any later ones that aim at the same μ. The rest belong on other bowls. */
export function runsOnBowl({ region, runs, reveal }: Subject, { bowl, mu }: BowlScene, position: number): LiftedRun[] {
  return runs.map((run) => {
    let last = reveal ? Math.ceil(position) : Math.floor(position) + 1;
    while (!reveal && run.iterates[last]?.step?.mu === mu) last++;
    const points = run.iterates.slice(0, last + 1).map((iterate) => positionOf(region, iterate));
    return lifted(
      run,
      points.map((point) => [...point, methodOf(run.method).walksEdges ? NaN : heightOver(bowl, point)]),
    );
  });
}
