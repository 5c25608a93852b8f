import { isConstant } from "../geometry/halfspace";
import { type Box, contains } from "../geometry/box";
import { snap, trim } from "../geometry/tidy";
import { dot, scale, type Vector } from "../geometry/vector";
import type { Analysis } from "../solution/analysis";
import { variablesAt } from "../solution/region";
import { changeScenario, type Gesture } from "./edits";
import { tidyFrame } from "./sketching";
import { getState } from "./store";

/** Puts the start at a point of the picture. Outside the region it is an infeasible start. */
export function placeStart(analysis: Analysis, wanted: Vector, grid: Vector, frame: Box, gesture: Gesture): void {
  const { region, barrier, diagnosis } = analysis;
  const walls = region.halfspaces.filter((each) => !isConstant(each) && barrier?.form.pairs.includes(each.constraint));
  const isInside = (point: Vector): boolean =>
    walls.every(({ normal, limit }) => limit - dot(normal, point) > 1e-9 * Math.abs(limit));
  // Snapping must not carry the point across a wall.
  const inside = isInside(wanted);
  const choices = [0.5, 0.1, 0.01, 1e-4].map((fraction) => snap(wanted, scale(grid, fraction)));
  const point = choices.find((each) => isInside(each) === inside) ?? wanted;
  const { slacks, multipliers, y, infeasible: was } = getState().scenario;
  const infeasible = !inside || diagnosis.status !== "optimal" || (was && Boolean(slacks || multipliers || y));
  // The fitted frame holds a start outside, and would move under the hand.
  const held = infeasible || was || !contains(region.box, point) ? { frame: tidyFrame(frame) } : undefined;
  changeScenario({ start: variablesAt(region, point).map((value) => trim(value)), infeasible }, gesture, held);
}
