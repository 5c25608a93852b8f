import type { ReactNode } from "react";
import type { Pixel } from "../../geometry/vector";
import { arrow } from "./paths";
import type { Termed } from "../parts/term";

interface ArrowProps extends Termed {
  from: Pixel;
  to: Pixel;
  className: string;
  size?: number;
}

export function Arrow({ from, to, className, term, size = 10 }: ArrowProps): ReactNode {
  const { shaft, head } = arrow([from, to], size);
  return (
    <g className={`arrow ${className}`} data-term={term}>
      <path className="shaft" d={shaft} />
      <path className="head" d={head} />
    </g>
  );
}
