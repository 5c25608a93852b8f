import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from "react";
import { clamp } from "../../geometry/vector";
import { Guard } from "./Guard";
import { Icon } from "./Icon";

interface MenuProps {
  label: string;
  className?: string;
  /** Called when the button opens it. */
  onOpen?(): void;
  children(close: () => void): ReactNode;
}

const EDGE = 8;

/** A button that unfolds a sheet. It is never modal: a press anywhere else, Escape or tabbing away closes it. */
export function Menu({ label, className = "", onOpen, children }: MenuProps): ReactNode {
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const sheet = useRef<HTMLDivElement>(null);

  // The sheet is fixed to the window, so that no panel clips it.
  useLayoutEffect(() => {
    const [anchor, element] = [button.current, sheet.current];
    if (!open || !anchor || !element) return;
    const place = (): void => {
      const { left, bottom } = anchor.getBoundingClientRect();
      element.style.left = `${clamp(left, EDGE, innerWidth - element.offsetWidth - EDGE)}px`;
      element.style.top = `${bottom + EDGE / 2}px`;
      element.style.maxHeight = `${innerHeight - bottom - 2 * EDGE}px`;
    };
    place();
    const observer = new ResizeObserver(() => requestAnimationFrame(place));
    [element, document.body].forEach((each) => observer.observe(each));
    return () => observer.disconnect();
  }, [open]);

  const close = (): void => {
    setOpen(false);
    button.current?.focus({ preventScroll: true });
  };

  useEffect(() => {
    if (!open) return;
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const leave = ({ target }: Event): void => {
      if (!button.current?.parentElement?.contains(target as Node)) setOpen(false);
    };
    const escape = (event: KeyboardEvent): void => {
      if (event.key !== "Escape") return;
      event.stopPropagation();
      close();
    };
    addEventListener("pointerdown", leave, options);
    addEventListener("focusin", leave, options);
    addEventListener("keydown", escape, options);
    return () => listening.abort();
  }, [open]);

  const toggle = (): void => {
    if (!open) onOpen?.();
    setOpen(!open);
  };

  return (
    <div className={`menu ${className}`}>
      <button ref={button} aria-expanded={open} onClick={toggle}>
        {label}
        <Icon name="down" />
      </button>
      {open && (
        <div ref={sheet} className="sheet" role="group" aria-label={label}>
          <Guard>{children(close)}</Guard>
        </div>
      )}
    </div>
  );
}
