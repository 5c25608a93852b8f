import type { ReactNode } from "react";
import { subtract } from "../../../geometry/vector";
import { methodOf } from "../../../methods/list";
import type { Run } from "../../../solution/runs";
import { type Viewport, positionOf } from "../shownRegion";
import { DirectionArrows } from "./DirectionArrows";

interface RivalDirectionProps {
  viewport: Viewport;
  run: Run;
  index: number;
}

/** A method to compare with has one arrow: its whole Newton step if it takes a share of one, and else its step. */
export function RivalDirection({ viewport, run: { method, iterates }, index }: RivalDirectionProps): ReactNode {
  const { region, projection } = viewport;
  const { step } = iterates[index];
  if (!step) return null;
  const { hasGap, name, walksEdges } = methodOf(method);
  // Its pivots have arrows already.
  if (walksEdges) return null;
  const [from, to] = [index, index + 1].map((k) => positionOf(region, iterates[k]));
  const share = !hasGap ? 1 : region.slacks === "x" ? step.stepX : step.stepS;
  const along = projection.shift(subtract(to, from).map((change) => change / (share || 1)));
  return <DirectionArrows viewport={viewport} from={projection.toPixel(from)} arrows={[{ method, name, along }]} />;
}
