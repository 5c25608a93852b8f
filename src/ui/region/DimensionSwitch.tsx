import type { ReactNode } from "react";
import { switchDimensions } from "../../state/dimensions";

export function DimensionSwitch({ dimensions }: { dimensions: number }): ReactNode {
  return (
    <button data-term="dimensions" onClick={() => switchDimensions()}>
      {dimensions === 2 ? "3-D" : "2-D"}
    </button>
  );
}
