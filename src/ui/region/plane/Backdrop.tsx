import { type ReactNode, use, useLayoutEffect } from "react";
import { BoardContext } from "../../plot/labelBoard";
import type { Size } from "../../plot/Plot";

/** Pales the picture under a new drawing, and the labels too, which lie above everything. */
export function Backdrop(size: Size): ReactNode {
  const { classList } = use(BoardContext)!.board.layer;
  useLayoutEffect(() => {
    classList.add("behind-backdrop");
    return () => classList.remove("behind-backdrop");
  }, [classList]);
  return <rect className="backdrop" {...size} />;
}
