import { memo, type ReactNode } from "react";
import type { Pixel } from "../../geometry/vector";
import { Placed } from "../plot/Label";
import { PRIORITY } from "../plot/labelPlacer";

const halfOf = (label: string): Pixel => ({ x: 4.5 + 3.2 * label.length, y: 7.7 });

const Face = memo(function Face({ label }: { label: string }): ReactNode {
  const { x, y } = halfOf(label);
  return (
    <>
      <circle className="reach" r={11} />
      <rect className="badge" x={-x} y={-y} width={2 * x} height={2 * y} rx={y} />
      <text className="badge-text" y={4}>
        {label}
      </text>
    </>
  );
});

/** A constraint's number, at the best of these spots. */
export function Badge({ at, label }: { at: Pixel[]; label: string }): ReactNode {
  return (
    <Placed spots={at} half={halfOf(label)} priority={PRIORITY.number} slide={4}>
      <Face label={label} />
    </Placed>
  );
}
