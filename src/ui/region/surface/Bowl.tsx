import { range } from "d3-array";
import { type ReactNode, useMemo } from "react";
import { add, between, type Pixel, pixelDistance, type Vector } from "../../../geometry/vector";
import type { MethodId } from "../../../methods/list";
import type { QuadraticModel } from "../../../solver/barrier";
import { formatNumber } from "../../../words/format";
import { colourOf } from "../../plot/colour";
import { Avoid, Label } from "../../plot/Label";
import { around, PRIORITY, solidAt } from "../../plot/labelPlacer";
import { markers } from "../../plot/markers";
import { polyline } from "../../plot/paths";
import { ellipse } from "../overlays/ellipses";
import type { Viewport } from "../shownRegion";
import { type BowlScene, ringOf } from "./bowlScene";
import { outlineOf, Rings } from "../solid/Rings";
import type { Raise } from "./viewports";

const RINGS = 9;
/** Rings below the first, as shares of the rim's height. They round the outline's bottom, and close in on the lowest point. */
const BOTTOM = [0.003, 0.015, 0.05];
/** The model is drawn at least this many Dikin radii wide, so that it shows when the step is short. */
const LEAST_RADIUS = 1.5;

interface PartProps {
  scene: BowlScene;
  ground: Viewport;
  raise: Raise;
  fromBelow: boolean;
}

export function Bowl({ scene: { bowl, top }, raise, fromBelow }: PartProps): ReactNode {
  const levels = useMemo(
    () =>
      [...BOTTOM, ...range(1, RINGS + 1).map((k) => k / RINGS)].map((share) => ({
        height: share * top,
        ring: ringOf(bowl, share * top),
      })),
    [bowl, top],
  );
  const rings = levels.map(({ ring, height }) => ring.map((point) => raise(point, height)));
  const outline = outlineOf([raise(bowl.lowest, 0), ...rings.flat()]);
  return (
    <g className="inert bowl" data-term="bowl">
      <Rings rings={rings.slice(1, -1)} rim={rings.at(-1)} {...{ outline, fromBelow }} />
    </g>
  );
}

/** The bowl's lowest point, with a line down to the central path. Under a bead, which names μ, it has no label. */
export function LowestPoint({ scene: { bowl, mu }, ground, raise, named }: PartProps & { named: boolean }): ReactNode {
  const [at, foot] = [raise(bowl.lowest, 0), ground.projection.toPixel(bowl.lowest)];
  return (
    <g className="inert" data-term="lowest">
      <path className="plumb" d={polyline([at, foot])} />
      <path className="lowest-point" d={markers("dot", [at], 4.5) + markers("dot", [foot], 2.5)} />
      <Avoid these={[solidAt(at, 5)]} />
      {!ground.bare && (
        <Label
          at={[9, 20].flatMap((gap) => around(at, gap))}
          priority={PRIORITY.remark}
          className="bowl-label"
          term="lowest"
        >
          {named ? `lowest for μ = ${formatNumber(mu && bowl.mu)}` : "lowest point"}
        </Label>
      )}
    </g>
  );
}

interface ModelProps extends PartProps {
  model: QuadraticModel;
  method: MethodId;
}

/** The paraboloid up to the iterate, and its section along the step. One too deep for the stage has only the section. */
export function Model({ scene, model, method, ground, raise, fromBelow }: ModelProps): ReactNode {
  const { axes, decrement, lowestHeight } = model;
  const [lowest, touches] = [model.lowest, model.touches].map((offset) => add(scene.bowl.lowest, offset));
  const fits = lowestHeight >= scene.bottom;
  const at = (point: Vector, radius: number): Pixel => raise(point, lowestHeight + radius ** 2 / 2);
  const ringAt = (radius: number): Pixel[] => {
    const [a, b] = axes.map((axis) => ground.projection.shift(axis.map((value) => value * radius)));
    return ellipse(at(lowest, radius), a, b);
  };
  // 0 is the lowest point, and 1 the iterate.
  const section = (share: number): Pixel => at(between(lowest, touches, share), share * decrement);
  if (!fits) {
    const atFloor = Math.sqrt(2 * (-0.15 * scene.top - lowestHeight)) / decrement || 0;
    const points = range(25).map((k) => section(atFloor + ((1 - atFloor) * k) / 24));
    return <path className={`inert model-section ${colourOf(method)}`} data-term="model" d={polyline(points)} />;
  }
  const widest = Math.max(decrement, LEAST_RADIUS);
  const rings = [1, 2, 3].map((k) => ringAt(widest * Math.sqrt(k / 3)));
  const [tip, foot] = [at(lowest, 0), ground.projection.toPixel(lowest)];
  const outline = outlineOf([tip, ...[0.12, 0.25, 0.4].flatMap((share) => ringAt(share * widest)), ...rings.flat()]);
  return (
    <g className={`inert model ${colourOf(method)}`} data-term="model">
      <Rings rings={rings.slice(0, -1)} rim={rings.at(-1)} {...{ outline, fromBelow }} />
      <path className="model-section" d={polyline(range(25).map((k) => section(k / 24)))} />
      <path className="drop-lines" d={polyline([tip, foot])} />
      <path className="model-lowest" d={markers("dot", [tip], 4)} />
      <Avoid these={[solidAt(tip, 5)]} />
      {!ground.bare && pixelDistance(tip, section(1)) > 4 && (
        <Label at={around(tip, 8)} className={`own-colour ${colourOf(method)}`} term="model">
          full step
        </Label>
      )}
    </g>
  );
}
