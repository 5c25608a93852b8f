import { type DOMAttributes, type KeyboardEvent, type ReactNode, useRef } from "react";
import { getState } from "../../state/store";
import { deferred } from "../deferred";
import { type Movement, zoomAbout } from "../plot/movement";
import type { Size } from "../plot/Plot";
import { ARROW_KEYS } from "../plot/pointer";

const ZoomListener = deferred("ZoomListener");

interface NavigableProps {
  size: Size;
  label: string;
  onMove(movement: Movement): void;
  pointing: DOMAttributes<SVGGElement>;
  children: ReactNode;
}

/** Only a pinch moves the picture from these. A solid is covered by its faces, so a drag on one still turns it. */
const EDITS_BY_PRESS = ".handle.movable, .sketch-tool, .erasing .handle:not(.face-handle)";
const KEY_STRIDE = 24;
const KEY_ZOOMS: Record<string, number | undefined> = { "+": 1.5, "=": 1.5, "-": 1 / 1.5 };

function startsGesture(event: MouseEvent): boolean {
  // An embedded picture must not trap the wheel of the page around it.
  if (event.type === "wheel") return event.ctrlKey || !getState().view.embed;
  if ((event as Partial<TouchEvent>).touches?.[1]) return true;
  return !event.button && !(event.target as Element).closest(EDITS_BY_PRESS);
}

/** Turns drags, pinches, the wheel and keys on a picture's background into movements. */
export function Navigable({ size, label, onMove, pointing, children }: NavigableProps): ReactNode {
  const group = useRef<SVGGElement>(null);

  const onKeyDown = (event: KeyboardEvent): void => {
    const [arrow, zoom] = [ARROW_KEYS[event.key], KEY_ZOOMS[event.key]];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (zoom) onMove(zoomAbout({ x: size.width / 2, y: size.height / 2 }, zoom));
    else if (arrow)
      onMove({ zoom: 1, shift: { x: arrow.x * KEY_STRIDE, y: arrow.y * KEY_STRIDE }, plain: !event.shiftKey });
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  return (
    <g ref={group} className="navigable" {...pointing}>
      <rect
        className="surface"
        {...size}
        role="application"
        aria-label={label}
        tabIndex={0}
        onKeyDown={onKeyDown}
        // Focus from a press would take the arrow keys away from stepping.
        onFocus={({ target }) => target.matches(":focus-visible") || target.blur()}
      />
      {children}
      <ZoomListener target={group} starts={startsGesture} onMove={onMove} />
    </g>
  );
}
