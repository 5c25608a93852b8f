import type { ReactNode } from "react";
import type { Pixel } from "../../geometry/vector";
import { tabulate } from "../../solver/phi";
import { Label } from "../plot/Label";
import { polyline } from "../plot/paths";
import { areaBeside, type Contour } from "./curves";
import type { Moment } from "../../scenario/moment";
import type { PairPlane } from "./window";

interface FieldProps {
  moment: Moment;
  plane: PairPlane;
  zero: Pixel[];
  contours: Contour[];
}

/** φ itself: a tint that deepens with each contour, the bold zero contour, and grey where x or s is negative. */
export function Field({ moment: { phi, mu }, plane, zero, contours }: FieldProps): ReactNode {
  const { width, height, corner } = plane;
  const signAt = (x: number, s: number): string => (tabulate(phi, [x], [s], mu).value[0] < 0 ? "negative" : "positive");
  const root = Math.sqrt(mu);
  const [left, below] = [corner.x, height - corner.y];
  return (
    <g aria-hidden>
      <path className={`tint ${signAt(2 * root, 2 * root)}`} d={areaBeside(zero, true, plane)} />
      <path className={`tint ${signAt(root / 2, root / 2)}`} d={areaBeside(zero, false, plane)} />
      {contours.map(({ level, beyond }, k) => (
        <path key={k} className={level < 0 ? "contour negative" : "contour positive"} d={beyond} />
      ))}
      <path className="zero-contour" d={polyline(zero)} />
      {(left > 0 || below > 0) && <path className="forbidden" d={`M0 0H${left}V${corner.y}H${width}V${height}H0Z`} />}
      {below > 12 && (
        <Label at={{ x: width - 20, y: height - below / 2 }} className="symbol plain">
          s ≤ 0
        </Label>
      )}
      {left > 12 && (
        <text className="label symbol plain" transform={`translate(${left / 2 + 4} 22) rotate(-90)`}>
          x ≤ 0
        </text>
      )}
    </g>
  );
}
