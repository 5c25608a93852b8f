import type { ReactNode } from "react";
import type { Pixel } from "../../geometry/vector";
import { isNear } from "./paths";

/** Text centred on a point, with a halo that keeps it legible over lines. */
export function Label({
  at,
  className = "",
  children,
}: {
  at?: Pixel;
  className?: string;
  children: ReactNode;
}): ReactNode {
  if (!at || !isNear(at)) return null;
  return (
    <text className={`label ${className}`} transform={`translate(${Math.round(at.x)} ${Math.round(at.y) + 4})`}>
      {children}
    </text>
  );
}
