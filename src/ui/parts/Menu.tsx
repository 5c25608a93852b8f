import { type ReactNode, useEffect, useRef, useState } from "react";
import { Guard } from "./Guard";
import { Icon } from "./Icon";
import { Popup } from "./popups";
import type { Termed } from "./term";

interface MenuProps extends Termed {
  label: string;
  className?: string;
  /** Called when the button opens it. */
  onOpen?(): void;
  children(close: () => void): ReactNode;
}

/** A button that unfolds a sheet. It is never modal: a press anywhere else, Escape or tabbing away closes it. */
export function Menu({ label, term, className = "", onOpen, children }: MenuProps): ReactNode {
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);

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
      // A clicker's step must not be taken under the sheet.
      if (event.key.startsWith("Page")) setOpen(false);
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
      <button ref={button} data-term={term} aria-expanded={open} onClick={toggle}>
        {label}
        <Icon name="down" />
      </button>
      {open && (
        <Popup
          kind="menu"
          anchor={() => button.current!.getBoundingClientRect()}
          className="sheet"
          role="group"
          aria-label={label}
        >
          <Guard>{children(close)}</Guard>
        </Popup>
      )}
    </div>
  );
}
