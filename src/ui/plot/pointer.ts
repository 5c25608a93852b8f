import type { CSSProperties, MouseEvent, PointerEvent as ReactPointerEvent, SVGProps } from "react";
import { create } from "zustand";
import { offset, type Pixel, pixelDistance } from "../../geometry/vector";
import { batched } from "../../state/pace";
import { getState } from "../../state/store";
import { undo } from "../../state/undo";
import { hideTip } from "../parts/Tooltip";

/** A press that moves less than this is a click. A finger slips, and may do so further where there is nothing to drag. */
export const SLOP = { mouse: 3, finger: 8, tap: 18 };
/** More room than any handle reaches. */
const SPACIOUS = 20;

function locator(element: Element): (event: { clientX: number; clientY: number }) => Pixel {
  const fromScreen = (element as SVGGraphicsElement).getScreenCTM()?.inverse();
  return ({ clientX, clientY }) => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(fromScreen);
    return { x, y };
  };
}

/** Where an event is, in the coordinates of the SVG element that handles it. */
export function pointerAt(event: MouseEvent): Pixel {
  return locator(event.currentTarget)(event);
}

/** Whether a handle is pressed. No picture may move under it. */
export const useGrip = create(() => ({ held: false }));

let dragging = false;

export function isDragging(): boolean {
  return dragging;
}

export type Mover = (moved: Pixel, at: Pixel) => void;

/**
 * Follows a press on the window, since a drag may well remove the element that it began on. A second finger makes it
 * a pinch, which takes back what the first has edited. A press that is cancelled so ends as a drag, and not as a click.
 */
export function followDrag(press: ReactPointerEvent, move: Mover | null, end?: (dragged: boolean) => void): void {
  if (press.button !== 0 || !press.isPrimary) return;
  const locate = locator(press.currentTarget);
  const from = locate(press);
  const slop = press.pointerType === "mouse" ? SLOP.mouse : move ? SLOP.finger : SLOP.tap;
  const { scenario } = getState();
  const listening = new AbortController();
  const { signal } = listening;

  const finish = (cancelled: boolean): void => {
    listening.abort();
    const dragged = dragging || cancelled;
    dragging = false;
    // The browser ends a drag with a click on whatever holds both of its ends, which would go to an iterate's step.
    const swallow = (click: Event): void => click.stopPropagation();
    if (dragged) addEventListener("click", swallow, { capture: true, once: true, signal: AbortSignal.timeout(0) });
    end?.(dragged);
  };
  const onMove = (event: PointerEvent): void => {
    if (event.pointerId !== press.pointerId) return;
    const at = locate(event);
    dragging ||= pixelDistance(at, from) > slop;
    if (!dragging) return;
    hideTip();
    batched(listening, () => move?.(offset(at, from, -1), at));
  };
  const onEnd = (event: PointerEvent): void => {
    if (event.pointerId === press.pointerId) finish(event.type === "pointercancel");
  };
  const onSecondFinger = (event: PointerEvent): void => {
    if (event.pointerType !== "touch" || event.isPrimary) return;
    if (getState().scenario !== scenario) undo();
    finish(true);
  };
  addEventListener("pointermove", onMove, { signal });
  addEventListener("pointerup", onEnd, { signal });
  addEventListener("pointercancel", onEnd, { signal });
  addEventListener("pointerdown", onSecondFinger, { signal });
}

/** For a handle's unseen circle, which stops halfway to the next handle, so that a press takes the nearest. */
export function reachAt(at: Pixel, radius: number, others: Pixel[]): SVGProps<SVGCircleElement> {
  const room = Math.max(3, Math.min(SPACIOUS, ...others.map((other) => pixelDistance(at, other) / 2 || SPACIOUS)));
  const style = { "--room": `${room.toFixed()}px` } as CSSProperties;
  return { className: "reach", cx: at.x, cy: at.y, r: Math.min(radius, room), style };
}

export const ARROW_KEYS: Record<string, Pixel | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
