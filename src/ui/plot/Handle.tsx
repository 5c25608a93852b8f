import { type KeyboardEvent, type PointerEvent, type ReactNode, useEffect, useRef } from "react";
import type { Pixel } from "../../geometry/vector";
import { setHover } from "../../state/store";
import { showTip } from "../parts/Tooltip";
import { ARROW_KEYS, followDrag, isDragging, useGrip } from "./pointer";
import { unlight } from "./pointing";
import type { Termed } from "../parts/term";

interface HandleProps extends Termed {
  /** Its name and values, for the tooltip and for screen readers. */
  lines: string[];
  className?: string;
  /** The constraint that it lights up. */
  constraint?: number;
  /** Begins a gesture, and gives what to do with each displacement. */
  grab?(byKey: boolean): ((moved: Pixel) => void) | null;
  /** The displacement for one press of an arrow key. */
  stride?: Pixel;
  /** Asked after each drawing. An edit may renumber the handles, and the focus must stay with what was moved. */
  takesFocus?(): boolean;
  onClick?(): void;
  onDelete?(): void;
  children: ReactNode;
}

/** Something in a plot that can be pointed at, dragged, clicked and deleted, by pointer or by keyboard. */
export function Handle({
  lines,
  className = "",
  term,
  constraint,
  grab,
  stride,
  takesFocus,
  onClick,
  onDelete,
  children,
}: HandleProps): ReactNode {
  const group = useRef<SVGGElement>(null);
  useEffect(() => void (takesFocus?.() && group.current?.focus()));
  const lit = useRef(false);
  // An element that is removed under the pointer gets no event for leaving it.
  useEffect(() => () => void (lit.current && unlight()), []);

  const light = (): void => {
    lit.current = true;
    if (constraint !== undefined) setHover({ constraint });
  };
  const leave = (): void => {
    lit.current = false;
    unlight();
  };
  const onPointerMove = (event: PointerEvent): void => {
    if (isDragging() || event.buttons) return;
    light();
    showTip(event, lines);
  };
  const onPointerDown = (event: PointerEvent<SVGGElement>): void => {
    const element = event.currentTarget;
    if (event.button !== 0 || !event.isPrimary) return;
    useGrip.setState({ held: true });
    followDrag(event, grab?.(false) ?? null, (dragged) => {
      useGrip.setState({ held: false });
      // After a drag the arrow keys go back to stepping. After a click they move what was clicked.
      if (dragged) element.blur();
      else onClick?.();
    });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = ARROW_KEYS[event.key];
    if (arrow && grab && stride) grab(true)?.({ x: arrow.x * stride.x, y: arrow.y * stride.y });
    else if (event.key === "Enter" && onClick) onClick();
    else if (/^(Delete|Backspace)$/.test(event.key) && onDelete) onDelete();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  return (
    <g
      ref={group}
      className={`handle ${grab ? "movable" : ""} ${className}`}
      data-term={term}
      role="button"
      tabIndex={0}
      aria-label={lines.join(", ")}
      {...{ onPointerMove, onPointerDown, onKeyDown }}
      onPointerLeave={leave}
      onFocus={light}
      onBlur={leave}
    >
      {children}
    </g>
  );
}
