import { create } from "zustand";
import { subscribe } from "../../state/store";
import type { TermId } from "../../teaching/glossary/glossary";
import { addToTip } from "../parts/Tooltip";
import { type Found, holds, termAt, termOf } from "./findTerm";

/** The term that is explained beside its place, and the one whose marks are lit. */
export const useExplained = create<{ found?: Found; lit?: TermId }>(() => ({}));

/** The pointer must rest this long, so that crossing the page sets nothing off. A control waits longer. */
const REST_MS = { first: 350, next: 80, control: 700 };
const CONTROLS = "button, input, select, summary, label:has([type=checkbox]), [role=button]";
/** The glossary's own list lights terms by itself. */
const HELP = "[data-help]";
/** A finger that moves less than this is still tapping. */
const SLOP = 8;

export function dismiss(): void {
  const { found, lit } = useExplained.getState();
  if (found || lit) useExplained.setState({ found: undefined, lit: undefined });
}

function explain(found?: Found): void {
  // A picture's own tip about a point keeps its place, and gains a line.
  const added = found && addToTip(`${found.term.name}. ${found.term.line}`);
  useExplained.setState({ found: added ? undefined : found, lit: found?.term.id });
}

/** Explains what is pointed at, focused or tapped, anywhere on the page. It never stops an event. */
export function startExplaining(signal: AbortSignal): void {
  const options = { signal, capture: true, passive: true };
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** The control that was last pressed stays quiet until the pointer leaves it. */
  let pressed: Element | null = null;
  let touched: DOMPoint | null = null;

  const stop = (): void => {
    clearTimeout(timer);
    dismiss();
  };
  const after = (ms: number, find: () => Found | undefined): void => {
    clearTimeout(timer);
    timer = setTimeout(() => explain(find()), ms);
  };
  const under = (point: DOMPoint): Found | undefined => {
    const target = document.elementFromPoint(point.x, point.y);
    return target && !target.closest(HELP) ? termAt(target, point) : undefined;
  };

  const onMove = ({ target, clientX, clientY, buttons, pointerType }: PointerEvent): void => {
    const point = new DOMPoint(clientX, clientY);
    if (touched && Math.hypot(clientX - touched.x, clientY - touched.y) > SLOP) {
      touched = null;
      stop();
    }
    if (buttons || pointerType === "touch" || !(target instanceof Element) || target.closest(HELP)) return;
    if (pressed?.contains(target)) return;
    pressed = null;
    const { found } = useExplained.getState();
    if (found && holds(found.box, point)) return;
    dismiss();
    after(target.closest(CONTROLS) ? REST_MS.control : found ? REST_MS.next : REST_MS.first, () => under(point));
  };
  const onDown = ({ target, clientX, clientY, pointerType }: PointerEvent): void => {
    stop();
    pressed = (target as Element).closest?.(CONTROLS) ?? null;
    const point = new DOMPoint(clientX, clientY);
    touched = pointerType === "mouse" ? null : point;
    // A tap on a control is meant for the control. Holding it asks what it is.
    if (touched) after(REST_MS.control, () => under(point));
  };
  const onUp = (): void => {
    const point = touched;
    touched = null;
    if (point && !pressed) after(REST_MS.next, () => under(point));
    else clearTimeout(timer);
  };
  const onFocus = ({ target }: FocusEvent): void => {
    if (!(target instanceof Element) || pressed || !target.matches(":focus-visible")) return;
    const description = termOf(target)?.term.line;
    if (!description) return;
    target.setAttribute("aria-description", description);
    after(REST_MS.first, () => termOf(target));
  };
  const onKey = (): void => {
    pressed = null;
    stop();
  };

  addEventListener("pointermove", onMove, options);
  addEventListener("pointerdown", onDown, options);
  addEventListener("pointerup", onUp, options);
  addEventListener("focusin", onFocus, options);
  addEventListener("keydown", onKey, options);
  addEventListener("pointercancel", stop, options);
  // A finger leaves the page each time that it lifts.
  document.documentElement.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && stop(), {
    signal,
  });
  // What is lit is a copy of the picture as it stood.
  for (const type of ["scroll", "wheel", "resize"]) addEventListener(type, dismiss, options);
  const unsubscribe = subscribe((state, before) => {
    if (state.solution !== before.solution || state.view !== before.view) dismiss();
  });
  signal.addEventListener("abort", () => (unsubscribe(), stop()));
}
