import { useMemo } from "react";
import { create } from "zustand";
import type { Projection } from "../../geometry/camera";
import { dot, norm, type Pixel, type Vector } from "../../geometry/vector";
import { methodOf, nameOf } from "../../methods/list";
import { beadAt } from "../../solution/bead";
import { beadMu } from "../../solution/currentMu";
import { isFlat, leftOpen, type Push, pushesOf, totalForce } from "../../solution/forces";
import type { Run } from "../../solution/runs";
import type { Solution } from "../../solution/solve";
import { straddle, useMovingStep } from "../../state/motion";
import { useView } from "../../state/store";
import { coordinates, type ShownRegion } from "../region/shownRegion";

/** The forces on one point. */
export interface Balance {
  point: Vector;
  pull: Vector;
  pushes: Push[];
  /** What is left open, if anything is. */
  open: Vector | null;
  /** The push that cuts the step short. While what lies ahead is kept back, that is the step just taken. */
  cutting: { push: Push; step: "next" | "last" } | null;
}

/** A gap of less than this share of all the forces is rounding. */
const CLOSED = 1e-9;

/** The chain is drawn as the picture of the chosen method sees it, which tells it how through this. */
export const useChainProjection = create<{ projection: Projection | null }>(() => ({ projection: null }));

/** A force as an arrow: straight across its wall on the screen, and linear, so that sums are kept. */
export function arrowOf({ shift, unshift, units, slanted }: Projection, force: Vector): Pixel {
  // On a floor the right angle is the floor's own.
  if (slanted) return shift(force.map((value, j) => value / units[j] ** 2));
  return { x: dot(force, unshift({ x: 1, y: 0 })), y: dot(force, unshift({ x: 0, y: 1 })) };
}

/** Its length before foreshortening. */
export function lengthOf(projection: Projection, force: Vector): number {
  const { x, y } = arrowOf(projection, force);
  return Math.hypot(x, y, dot(force, projection.toward));
}

function whyNone(solution: Solution, region: ShownRegion, run?: Run): string | null {
  if (region.kind === "shadow" || region.axes.length < 2) return "Forces are drawn in two and three dimensions.";
  if (!run && !region.path) return "There is no central path and no run to show, so the walls have no multipliers.";
  if (run && !methodOf(run.method).hasMultipliers) return `${nameOf(run.method)} keeps no multipliers to push with.`;
  return isFlat(solution.analysis, region)
    ? "The region is flat, so some walls have no multiplier to push with."
    : null;
}

/** For the run's iterate as it moves, or without a run for the bead. Where there are no forces, the reason. */
export function useBalance(solution: Solution, region: ShownRegion, run?: Run): Balance | string {
  const [position, reveal, asked] = [useMovingStep(), useView("reveal"), useView("mu")];
  return useMemo(() => {
    const reason = whyNone(solution, region, run);
    if (reason) return reason;
    const iterates = run?.iterates ?? [beadAt(solution, beadMu(solution, asked)!)];
    const [from, to, share] = straddle(iterates, position);
    const now = (key: "point" | "x" | "s"): Float64Array =>
      from[key].map((value, i) => value + share * (to[key][i] - value));
    const pushing = region.slacks === "x" ? "s" : "x";
    const pushes = pushesOf(solution.analysis, region, now(pushing));
    const gap = leftOpen(region, pushes);
    const atFirst = pushesOf(solution.analysis, region, iterates[0][pushing]);
    const total = Math.max(totalForce(region, pushes), totalForce(region, atFirst));
    if (!Number.isFinite(total)) return "The multipliers are too large to draw.";

    const index = Math.min(iterates.length - 1, reveal ? Math.ceil(position) : Math.floor(position));
    const limit = iterates[reveal ? index - 1 : index]?.step?.[pushing === "s" ? "limitS" : "limitX"];
    const push = pushes.find(({ pairs }) => pairs.includes(limit!));
    return {
      point: coordinates(region, now(region.holds)),
      pull: region.ascent,
      pushes,
      open: norm(gap) > CLOSED * total ? gap : null,
      cutting: push ? { push, step: reveal ? "last" : "next" } : null,
    };
  }, [solution, region, run, position, reveal, asked]);
}
