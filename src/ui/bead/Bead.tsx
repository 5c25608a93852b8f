import type { ReactNode } from "react";
import { offset, type Pixel } from "../../geometry/vector";
import { beadMu } from "../../solution/currentMu";
import type { Solution } from "../../solution/solve";
import { setView, useView } from "../../state/store";
import { formatNumber, formatPoint } from "../../words/format";
import { Handle } from "../plot/Handle";
import { Avoid, Label } from "../plot/Label";
import { around, PRIORITY, solidAt } from "../plot/labelPlacer";
import { isNear } from "../plot/paths";
import { pathPixelAt } from "../region/pathOnScreen";
import { centralPointAt, coordinates, type Viewport } from "../region/shownRegion";
import { muAfterKey, muNearest } from "./sliding";
import "./bead.css";

/** The central point for the chosen μ, which slides along the path. */
export function Bead({ viewport, solution }: { viewport: Viewport; solution: Solution }): ReactNode {
  const { region } = viewport;
  const mu = beadMu(solution, useView("mu"));
  if (!mu || !region.path) return null;
  const at = pathPixelAt(viewport, mu);
  if (!isNear(at)) return null;
  const point = coordinates(region, centralPointAt(region, mu)!);
  const grab = (byKey: boolean) => (moved: Pixel) =>
    setView({ mu: beadMu(solution, byKey ? muAfterKey(viewport, mu, moved) : muNearest(viewport, offset(at, moved))) });
  // On a number line, the axis and its ticks take the other sides.
  const spots = [12, 20].flatMap((gap) => around(at, gap)).filter(({ y }) => point.length > 1 || y < at.y);
  const text = `μ = ${formatNumber(mu)}`;
  return (
    <>
      <Handle
        className="bead"
        term="bead"
        lines={[`Bead, ${text}`, formatPoint(point, (value) => formatNumber(value, 4))]}
        grab={grab}
        stride={{ x: 1, y: 1 }}
      >
        <circle className="reach" cx={at.x} cy={at.y} r={15} />
        <circle className="knob" cx={at.x} cy={at.y} r={7.5} />
      </Handle>
      <Avoid these={[solidAt(at, 8)]} />
      <Label at={spots} priority={PRIORITY.remark} className="bead-label" term="bead">
        {text}
      </Label>
    </>
  );
}
