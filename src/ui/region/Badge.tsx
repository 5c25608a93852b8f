import { memo, type ReactNode } from "react";
import type { Pixel } from "../../geometry/vector";
import { xy } from "../plot/paths";

const Face = memo(function Face({ label }: { label: string }): ReactNode {
  const half = 4.5 + 3.2 * label.length;
  return (
    <>
      <circle className="reach" r={11} />
      <rect className="badge" x={-half} y={-7.7} width={2 * half} height={15.4} rx={7.7} />
      <text className="badge-text" y={4}>
        {label}
      </text>
    </>
  );
});

/** A constraint's number. It moves by a transform, which spares its text a new layout in every frame of an orbit. */
export function Badge({ at, label }: { at: Pixel; label: string }): ReactNode {
  return (
    <g transform={`translate(${xy(at)})`}>
      <Face label={label} />
    </g>
  );
}
