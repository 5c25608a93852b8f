import { useMemo } from "react";
import { usePace } from "../../state/pace";
import { isShown, useStore } from "../../state/store";

/**
 * The value, except while frames are dropped: then a new one comes at least four times a second, and at once on a
 * pause. A `panel` is never throttled while it is the main picture, which it is when the region is not shown. One that
 * is scrolled out of sight waits for the pause.
 */
export function useThrottled<T>(value: T, kind?: "panel"): T {
  const main = useStore(({ view }) => kind === "panel" && (view.enlarge !== null || !isShown(view, "region")));
  const refreshedAt = usePace((pace) => {
    if (main || pace.refreshedAt === null) return null;
    return kind === "panel" && pace.panelsOffScreen ? 0 : pace.refreshedAt;
  });
  // eslint-disable-next-line react-hooks/exhaustive-deps -- A new value is to wait for the next refresh.
  return useMemo(() => value, [refreshedAt, refreshedAt ?? value]);
}
