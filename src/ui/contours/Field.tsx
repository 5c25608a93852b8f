import type { ReactNode } from "react";
import type { Pixel } from "../../geometry/vector";
import type { Iteration } from "../../solution/iteration";
import { tabulate } from "../../solver/phi";
import type { Band } from "../plot/band";
import { Label } from "../plot/Label";
import { PRIORITY } from "../plot/labelPlacer";
import { polyline } from "../plot/paths";
import { areaAbove, type Contour, productCurve, wholePlot } from "./curves";
import type { PairPlane } from "./plane";

interface FieldProps {
  iteration: Iteration;
  plane: PairPlane;
  zero: Pixel[];
  contours: Contour[];
  band: Band | null;
}

const signOf = (value: number): "positive" | "negative" => (value > 0 ? "positive" : "negative");

/** φ itself: a tint that deepens with each contour, the bold target curve, and grey where x or s is negative. */
export function Field({ iteration: { phi, mu, iterate }, plane, zero, contours, band }: FieldProps): ReactNode {
  const { width, height, corner, squeezed } = plane;
  const signAt = (at: number): string => signOf(tabulate(phi, [at], [at], mu).value[0]);
  const root = Math.sqrt(mu) || 1;
  const beyond = areaAbove(plane, mu);
  const edges = band?.ends.map((end) => (end * iterate.gap) / iterate.x.length).filter(Number.isFinite) ?? [];
  const forbidden = `M0 0H${corner.x}V${corner.y}H${width}V${height}H0Z`;
  return (
    <g aria-hidden>
      <g className={band ? "subdued" : undefined}>
        <path className={`tint ${signAt(2 * root)}`} d={beyond} />
        <path className={`tint ${signAt(root / 2)}`} d={wholePlot(plane) + beyond} />
        {contours.map(({ level, beyond }, k) => (
          <path key={k} className={`contour ${signOf(level)}`} data-term={signOf(level)} d={beyond} />
        ))}
      </g>
      {band && (
        <path className="band" data-term="neighbourhood" d={edges.map((edge) => areaAbove(plane, edge)).join("")} />
      )}
      {band && <path className="band-edge" d={edges.map((edge) => polyline(productCurve(plane, edge))).join("")} />}
      <path className="forbidden" data-term="forbidden" d={corner.x > 0 || corner.y < height ? forbidden : ""} />
      <path className="zero-contour" data-term="curve" d={polyline(zero)} />
      {squeezed[0] && <path className="scale-break" d={`M${corner.x - 5} 0l${"3 4 -3 4 ".repeat(height / 8 + 1)}`} />}
      {squeezed[1] && <path className="scale-break" d={`M0 ${corner.y + 5}l${"4 -3 4 3 ".repeat(width / 8 + 1)}`} />}
    </g>
  );
}

/** The least length of a grey side that has room for ", not to scale". */
const ROOMY = 125;

/** Names the grey sides, each at whichever end the arrows leave free. */
export function ForbiddenNames({ plane: { width, height, corner, squeezed } }: { plane: PairPlane }): ReactNode {
  const [left, below] = [corner.x, height - corner.y];
  const [x, y] = [Math.min(11, left / 2), height - Math.min(12, below / 2)];
  const name = (j: number, room: number): ReactNode => (
    <>
      <tspan className="symbol">{"xs"[j]} ≤ 0</tspan>
      {squeezed[j] && room > ROOMY && ", not to scale"}
    </>
  );
  const acrossEnds = [
    { x: width - 3, y, side: { x: -1, y: 0 } },
    { x: corner.x + 3, y, side: { x: 1, y: 0 } },
  ];
  const upEnds = [
    { x, y: corner.y - 3, side: { x: 0, y: -1 } },
    { x, y: 3, side: { x: 0, y: 1 } },
  ];
  return (
    <>
      {below > 15 && (
        <Label at={acrossEnds} priority={PRIORITY.remark} className="plain" term="forbidden">
          {name(1, width - corner.x)}
        </Label>
      )}
      {left > 15 && (
        <Label at={upEnds} priority={PRIORITY.remark} className="plain" term="forbidden" turned>
          {name(0, corner.y)}
        </Label>
      )}
    </>
  );
}
