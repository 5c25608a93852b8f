import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import { type RefObject, useEffect, useEffectEvent } from "react";
import { batched } from "../../state/pace";
import type { Movement } from "./movement";

interface ZoomListenerProps {
  target: RefObject<SVGGElement | null>;
  starts(event: MouseEvent): boolean;
  onMove(movement: Movement): void;
}

/** d3-zoom recognises the gestures. The view itself lives in the link, so only each increment is passed on. */
export function ZoomListener({ target, starts, onMove }: ZoomListenerProps): null {
  const move = useEffectEvent(onMove);
  useEffect(() => {
    let before = zoomIdentity;
    const behaviour = zoom<SVGGElement, unknown>()
      .filter(starts)
      .clickDistance(3)
      .on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<SVGGElement, unknown>) =>
        batched(target, () => {
          const factor = transform.k / before.k;
          const shift = { x: transform.x - factor * before.x, y: transform.y - factor * before.y };
          before = transform;
          const plain = factor === 1 && !sourceEvent.shiftKey && !(sourceEvent.touches?.length > 1);
          move({ zoom: factor, shift, plain });
        }),
      );
    const selection = select(target.current!).call(behaviour).on("dblclick.zoom", null);
    // Chromium takes a finger's unclaimed moves for a scroll, and then will not give up those of a pinch that follows.
    selection.on("touchmove.claim", (event: Event) => event.cancelable && event.preventDefault(), { passive: false });
    return () => void selection.on(".zoom .claim", null);
  }, [target, starts]);
  return null;
}
