import { type Box, boxAround, contains, grow } from "../../../geometry/box";
import { outlineIn } from "../../../geometry/polygon";
import { add, between, dot, subtract, type Vector } from "../../../geometry/vector";
import { isNewton, methodOf } from "../../../methods/list";
import { currentMu } from "../../../solution/currentMu";
import { residualsLeft } from "../../../solution/movedWalls";
import type { Run } from "../../../solution/runs";
import { ofChosen, stepsOf } from "../../../solution/summary";
import { type Barrier, heightAt, levelRing, type QuadraticModel, quadraticModel } from "../../../solver/barrier";
import { lift } from "../../../solver/form";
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

/** The rim's height: the least over a closed region and an open one, and that of a close-up. */
const RIM = { least: 5, open: 3, closeUp: 9 };
/** The rim clears the points this far from the region's middle to its corners. */
const TO_CORNERS = 0.92;
const MOST_CORNERS = 24;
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

/** A run that has ended stays at its last iterate. */
export function pointAt(region: ShownRegion, run: Run, step: number): Vector {
  return positionOf(region, run.iterates[Math.min(step, stepsOf(run))]);
}

function modelAt(subject: Subject, bowl: Bowl, step: number): QuadraticModel | null {
  const run = modelledRun(subject);
  if (!run || subject.reveal || run.iterates[step]?.step?.mu !== bowl.mu || !hasOwnSlacks(subject, run, step))
    return null;
  return quadraticModel(bowl, subtract(pointAt(subject.region, run, step), bowl.lowest));
}

/** As μ falls the objective's slope outgrows the walls' share of this, and so the bowl tilts. */
function wholeRim(region: ShownRegion, bowl: Bowl): number {
  const ownScale = centralPointAt(region, region.analysis.barrier!.central.mu)!;
  const middle = coordinates(region, region.centre ?? ownScale);
  if (region.rays.length > 0) {
    // Nothing stops this bowl on its open side, so each unit of height widens the floor.
    const climbs = [middle, ...region.vertices.map(({ point }) => point)].map(
      (point) => dot(bowl.form.w, subtract(bowl.lowest, point)) / bowl.mu,
    );
    return RIM.open + 1.2 * Math.max(0, ...climbs);
  }
  const edges = outlineIn(region.halfspaces, region.box);
  const few = edges.filter((_, k) => k % Math.ceil(edges.length / MOST_CORNERS) === 0);
  const heights = few.map(({ from }) => heightOver(bowl, between(middle, from, TO_CORNERS)));
  return Math.max(RIM.least, 1.2 * Math.max(0, ...heights.filter(Number.isFinite)));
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
  const chosen = ofChosen(runs, method);
  const heights = (!chosen ? [] : reveal ? [step] : [step, step + 1]).map((k) =>
    heightOver(bowl, pointAt(region, chosen, k)),
  );
  const needed = 1.1 * Math.max(0, ...heights.filter(Number.isFinite));
  const whole = Math.max(wholeRim(region, bowl), needed);
  const closesIn = step > 0 && mu > 0 && Number.isFinite(heights[0]);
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

/** The earlier iterates under the rim, this one, the next, and any more that aim at this μ. The rest belong on other bowls. */
export function runsOnBowl(
  { region, runs, reveal }: Subject,
  { bowl, mu, top }: BowlScene,
  position: number,
): LiftedRun[] {
  return runs.map((run) => {
    if (methodOf(run.method).walksEdges) return { run, points: [] };
    const now = Math.min(Math.floor(position), stepsOf(run));
    let last = reveal ? Math.ceil(position) : now + 1;
    while (!reveal && run.iterates[last]?.step?.mu === mu) last++;
    const points = run.iterates.slice(0, last + 1).map((iterate, k) => {
      const point = positionOf(region, iterate);
      const height = heightOver(bowl, point);
      return [...point, k < now && height > top ? NaN : height];
    });
    const leaves = points.findIndex((point, k) => k > now && !Number.isFinite(point[2]));
    return lifted(run, leaves < 0 ? points : points.slice(0, leaves));
  });
}
