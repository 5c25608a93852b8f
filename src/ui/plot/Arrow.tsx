import type { ReactNode } from "react";
import type { Pixel } from "../../geometry/vector";
import { arrow } from "./paths";

interface ArrowProps {
  from: Pixel;
  to: Pixel;
  className: string;
  size?: number;
}

export function Arrow({ from, to, className, size = 10 }: ArrowProps): ReactNode {
  const { shaft, head } = arrow([from, to], size);
  return (
    <g className={`arrow ${className}`}>
      <path className="shaft" d={shaft} />
      <path className="head" d={head} />
    </g>
  );
}
