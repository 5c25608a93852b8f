import { create } from "zustand";
import { useMotion } from "./motion";
import { subscribe } from "./store";

export const usePace = create(() => ({
  /** While frames are being dropped, the time at which the throttled views last got their values. Otherwise null. */
  refreshedAt: null as number | null,
  /** Whether the panels beside the region are scrolled out of sight, as on a phone. */
  panelsOffScreen: false,
}));

export const isThrottling = (): boolean => usePace.getState().refreshedAt !== null;

/** A frame that takes longer than this has cost the next one. */
const LATE_MS = 25;
/** Frames are being dropped if two were late within this time. It spans two refreshes, which may be the late ones. */
const MEMORY_MS = 700;
/** The throttled views are drawn in the last frame that is expected to begin within this time. */
const REFRESH_MS = 250;
/** So many frames with no change are a pause. A key that repeats leaves up to two. */
const PAUSE_FRAMES = 4;

let quietFrames = PAUSE_FRAMES;
const batch = new Map<object, () => void>();

/** Until the next pause, a source's last change waits for the next frame, which renders all of them at once. */
export function batched(source: object, change: () => void): void {
  batch.set(source, change);
  if (quietFrames >= PAUSE_FRAMES) flushBatch();
}

export function flushBatch(): void {
  for (const [source, change] of batch) {
    batch.delete(source);
    change();
  }
}

/** Watches the frames from each change until the next pause, whether a pointer, a key or an animation is the cause. */
export function startPacing(): void {
  let previous: number | null = null;
  let lateAt: number[] = [];

  const frame = (now: number): void => {
    const frameMs = now - (previous ?? now);
    if (frameMs > LATE_MS) lateAt.push(now);
    lateAt = lateAt.filter((time) => now - time < MEMORY_MS);
    previous = now;
    flushBatch();
    if (++quietFrames < PAUSE_FRAMES) requestAnimationFrame(frame);
    else [previous, lateAt] = [null, []];

    const { refreshedAt, panelsOffScreen } = usePace.getState();
    // Frames that leave the panels out do not show that the machine could keep up with them.
    const throttles = lateAt.length >= 2 || (panelsOffScreen && refreshedAt !== null && previous !== null);
    const isDue = refreshedAt === null || now + Math.min(frameMs, 2 * LATE_MS) - refreshedAt > REFRESH_MS;
    const next = !throttles ? null : isDue ? now : refreshedAt;
    if (next !== refreshedAt) usePace.setState({ refreshedAt: next });
  };
  const changed = (): void => {
    if (quietFrames >= PAUSE_FRAMES) requestAnimationFrame(frame);
    quietFrames = 0;
  };
  subscribe(changed);
  useMotion.subscribe(changed);
}
