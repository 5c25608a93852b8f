import type { ReactNode } from "react";
import type { Pixel } from "../../geometry/vector";

/** A constraint's number. */
export function Badge({ at: { x, y }, label }: { at: Pixel; label: string }): ReactNode {
  const half = 4.5 + 3.2 * label.length;
  return (
    <>
      <circle className="reach" cx={x} cy={y} r={11} />
      <rect className="badge" x={x - half} y={y - 7.7} width={2 * half} height={15.4} rx={7.7} />
      <text className="badge-text" x={x} y={y + 4}>
        {label}
      </text>
    </>
  );
}
