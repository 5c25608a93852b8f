import { create } from "zustand";
import { useMotion } from "./motion";
import { subscribe } from "./store";

/** While frames are being dropped, the time at which the throttled views last got their values. Otherwise null. */
export const usePace = create(() => ({ refreshedAt: null as number | null }));

export const isThrottling = (): boolean => usePace.getState().refreshedAt !== null;

/** A frame that takes longer than this has cost the next one. */
const LATE_MS = 25;
/** Frames are being dropped if two were late within this time. It spans two refreshes, which may be the late ones. */
const MEMORY_MS = 700;
/** This and the frame that is under way make a quarter of a second at most. */
const REFRESH_MS = 200;
/** So many frames with no change are a pause. A key that repeats leaves up to two. */
const PAUSE_FRAMES = 4;

/** Watches the frames from each change until the next pause, whether a pointer, a key or an animation is the cause. */
export function startPacing(): void {
  let quietFrames = PAUSE_FRAMES;
  let previous: number | null = null;
  let lateAt: number[] = [];

  const frame = (now: number): void => {
    if (now - (previous ?? now) > LATE_MS) lateAt.push(now);
    lateAt = lateAt.filter((time) => now - time < MEMORY_MS);
    previous = now;
    if (++quietFrames < PAUSE_FRAMES) requestAnimationFrame(frame);
    else [previous, lateAt] = [null, []];

    const { refreshedAt } = usePace.getState();
    const next = lateAt.length < 2 ? null : refreshedAt === null || now - refreshedAt >= REFRESH_MS ? now : refreshedAt;
    if (next !== refreshedAt) usePace.setState({ refreshedAt: next });
  };
  const changed = (): void => {
    if (quietFrames >= PAUSE_FRAMES) requestAnimationFrame(frame);
    quietFrames = 0;
  };
  subscribe(changed);
  useMotion.subscribe(changed);
}
