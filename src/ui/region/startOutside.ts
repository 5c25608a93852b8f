import { create } from "zustand";
import { useShallow } from "zustand/react/shallow";
import { type Box, boxAround, sizeOf } from "../../geometry/box";
import { add, type Vector } from "../../geometry/vector";
import type { Solution } from "../../solution/solve";
import { positionOf, type ShownRegion } from "./shownRegion";

/** How far the picture reaches beyond a start outside, as a share of the region's size. */
const BEYOND = 0.12;

function startOutside([region, { runs, scenario }]: [ShownRegion, Solution]): Vector | null {
  const start =
    (scenario.infeasible || Array.isArray(scenario.start)) && runs[0] && positionOf(region, runs[0].iterates[0]);
  const { low, high } = region.box;
  return start && start.some((value, j) => value < low[j] || value > high[j]) ? start : null;
}

/** A given start that lies beyond the region's box. It is the same array for as long as it stays put. */
export function useStartOutside(region: ShownRegion, solution: Solution): Vector | null {
  return useShallow(startOutside)([region, solution]);
}

/** Where a student's own step ends, if that lies beyond the box too. */
export const useOwnEnd = create<{ outside?: Vector }>(() => ({}));

export function boxWithStart(box: Box, start: Vector): Box {
  return boxAround([box.low, box.high, add(start, sizeOf(box), BEYOND), add(start, sizeOf(box), -BEYOND)]);
}
