import { memo, type ReactNode } from "react";
import { offset } from "../../geometry/vector";
import { printObjective } from "../../problem/print";
import type { Run } from "../../solution/runs";
import { Arrow } from "../plot/Arrow";
import { Handle } from "../plot/Handle";
import { Avoid, Label } from "../plot/Label";
import { PRIORITY, solidAt } from "../plot/labelPlacer";
import { grabObjective } from "./edits";
import type { Drag } from "./gestures";
import type { DialPlace } from "./freePlaces";
import { FittedObjective } from "./overlays/MovedWalls";
import type { Viewport } from "./shownRegion";

const LONGEST_TEXT = 22;

interface CompassProps {
  viewport: Viewport;
  /** In the whole plot, margins included. */
  hub: DialPlace;
  /** Runs from an infeasible start, whose multipliers fit another objective. */
  infeasibleRuns?: Run[];
}

/** The objective's arrow. It keeps to a dial, since the optimum jumps about while the arrow is dragged. */
export const Compass = memo(function Compass({ viewport, hub, infeasibleRuns }: CompassProps): ReactNode {
  const { region, projection } = viewport;
  const { ascent } = region;
  const { objective, variables } = region.analysis.problem;
  const text = region.kind === "sketch" ? printObjective(objective, variables) : "dual objective";
  const { radius } = hub;
  const [right, up, out] = projection.facing(ascent);
  const tip = offset(hub, { x: right, y: -up }, radius);

  const grab = (): Drag => grabObjective(viewport, radius);

  return (
    <g className="compass">
      <circle className="dial" data-term="objective" cx={hub.x} cy={hub.y} r={radius} />
      <Avoid these={[solidAt(hub, radius)]} />
      {hub.caption && (
        <Label
          at={hub.caption}
          priority={hub.inMargin ? PRIORITY.level : PRIORITY.name}
          slide={3}
          term="objective"
          className={`objective-text strong ${region.kind === "sketch" ? "variable" : ""}`}
        >
          {text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1)}…` : text}
        </Label>
      )}
      <Arrow
        term="objective"
        from={hub}
        to={tip}
        className={out < -0.05 ? "objective away" : "objective"}
        size={4 + radius / 4}
      />
      {infeasibleRuns && region.kind === "sketch" && (
        <FittedObjective {...{ viewport, hub }} runs={infeasibleRuns} radius={radius} />
      )}
      <Handle
        className="objective-tip"
        term="objective"
        lines={["Objective arrow", text]}
        grab={region.kind === "sketch" ? grab : undefined}
        stride={{ x: 9, y: 9 }}
      >
        <circle className="reach" cx={tip.x} cy={tip.y} r={15} />
        <circle className="halo" cx={tip.x} cy={tip.y} r={2.6 + radius / 5} />
      </Handle>
    </g>
  );
});
