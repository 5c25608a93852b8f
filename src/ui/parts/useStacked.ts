import { useSyncExternalStore } from "react";

const NARROW = matchMedia("screen and (width < 62rem)");
/** Without a sidebar there is room on a small projector, or in a frame. */
const NARROW_WHEN_BRIEF = matchMedia(
  "screen and (width < 62rem) and (orientation: portrait), screen and (width < 700px)",
);

function listen(changed: () => void): () => void {
  const listening = new AbortController();
  for (const query of [NARROW, NARROW_WHEN_BRIEF]) query.addEventListener("change", changed, listening);
  return () => listening.abort();
}

/** Whether the panels stand in one column that scrolls, as on a phone, and not side by side. */
export function useStacked(brief: boolean): boolean {
  return useSyncExternalStore(listen, () => (brief ? NARROW_WHEN_BRIEF : NARROW).matches);
}
