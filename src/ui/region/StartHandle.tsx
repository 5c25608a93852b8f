import type { ReactNode } from "react";
import { add, offset, type Pixel } from "../../geometry/vector";
import { formatNumber, formatPoint } from "../../scenario/format";
import type { Solution } from "../../scenario/solve";
import { placeStart } from "../../state/sketching";
import { Handle } from "../plot/Handle";
import { Label } from "../plot/Label";
import { isNear } from "../plot/paths";
import { type Canvas, positionOf, strideOn } from "./scene";

export function StartHandle({ canvas, solution }: { canvas: Canvas; solution: Solution }): ReactNode {
  const { scene, projection, grid } = canvas;
  const first = solution.runs[0]?.iterates[0];
  if (!first || scene.form?.d === 0) return null;
  const start = positionOf(scene, first);
  const at = projection.toPixel(start);
  if (!isNear(at)) return null;
  const grab = (): ((moved: Pixel) => void) => {
    const gesture = {};
    return (moved) => placeStart(scene.model, start, add(start, projection.unshift(moved)), grid, gesture);
  };
  const stride = strideOn(canvas);
  const second = solution.runs[1]?.iterates[1];
  const leavesLeft = second && projection.toPixel(positionOf(scene, second)).x < at.x;
  return (
    <>
      <Handle
        className="start"
        lines={[`Start ${formatPoint(start, (value) => formatNumber(value, 5))}`]}
        grab={scene.kind === "sketch" ? grab : undefined}
        stride={{ x: stride.x / 2, y: stride.y / 2 }}
      >
        <circle className="reach" cx={at.x} cy={at.y} r={12} />
        <circle className="knob" cx={at.x} cy={at.y} r={6.5} />
      </Handle>
      <Label at={offset(at, { x: leavesLeft ? 25 : -25, y: 0 })} className="strong">
        start
      </Label>
    </>
  );
}
