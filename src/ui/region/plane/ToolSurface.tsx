import { type KeyboardEvent, type PointerEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { middleOf } from "../../../geometry/box";
import { snap } from "../../../geometry/tidy";
import { add, clamp, type Pixel, type Vector } from "../../../geometry/vector";
import { formatNumber, formatPoint } from "../../../words/format";
import { Label } from "../../plot/Label";
import { PRIORITY } from "../../plot/labelPlacer";
import { polyline } from "../../plot/paths";
import { ARROW_KEYS, followDrag, type Mover, pointerAt } from "../../plot/pointer";
import { type Viewport, pointAt } from "../shownRegion";
import { snapInSight } from "./corners";

interface ToolSurfaceProps {
  viewport: Viewport;
  name: string;
  /** Where the tool acts for a grid point, if that is elsewhere. The cursor and `onPress` both get this point. */
  aim?(point: Vector): Vector;
  /** A press, or Enter, at the cursor. It may give what to do as the pointer is then dragged, and when it is let go. */
  onPress(point: Vector): { drag?(point: Vector): void; release?(dragged: boolean): void } | void;
  /** Whether `onPress` gives a `drag`. */
  drags?: boolean;
  onDoubleClick?(): void;
  /** What to draw for the cursor. */
  children?(cursor: Vector | null): ReactNode;
}

/** Covers the plot while a tool places points, with a cursor that the pointer or the arrow keys move. */
export function ToolSurface(props: ToolSurfaceProps): ReactNode {
  const { viewport, name, aim = (point) => point, onPress, drags, onDoubleClick, children } = props;
  const { projection, visible, grid, width, height } = viewport;
  // Kept off the grid, which a zoom changes under a pointer that stands still.
  const [pointed, setPointed] = useState<Vector | null>(null);
  // A press changes the region and with it the aim, so its own point is shown until it is let go.
  const [held, setHeld] = useState<Vector | null>(null);
  const target = (point: Vector): Vector => aim(snapInSight(viewport, point));
  const cursor = held ?? (pointed && target(pointed));
  const surface = useRef<SVGRectElement>(null);
  useEffect(() => {
    if (document.activeElement?.matches(".tools :focus-visible")) surface.current?.focus();
  }, []);

  const onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0 || !event.isPrimary) return;
    const hold = (at: Pixel): Vector => {
      const point = target(pointAt(viewport, at));
      setHeld(point);
      return point;
    };
    const pressed = hold(pointerAt(event));
    // A finger may be the first of a pinch, so it acts only once it is dragged or lifted.
    let gesture = event.pointerType === "touch" ? null : (onPress(pressed) ?? {});
    const move: Mover = (_, at) => (gesture ??= onPress(pressed) ?? {}).drag?.(hold(at));
    followDrag(event, drags ? move : null, (dragged) => {
      setHeld(null);
      if (!dragged) gesture ??= onPress(pressed) ?? {};
      gesture?.release?.(dragged);
    });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = ARROW_KEYS[event.key];
    const from = snap(pointed ?? middleOf(visible), grid);
    if (arrow) {
      const next = add(from, [arrow.x * grid[0], -arrow.y * grid[1]]);
      setPointed(next.map((value, j) => clamp(value, visible.low[j], visible.high[j])));
    } else if (event.key === "Enter" || event.key === " ") onPress(target(from))?.release?.(false);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  const at = cursor && projection.toPixel(cursor);
  const origin = !held && pointed && projection.toPixel(snapInSight(viewport, pointed));
  const where = cursor && formatPoint(cursor, (value) => formatNumber(value, 6));
  return (
    <g className="sketch-tool">
      <g className="inert">
        {children?.(cursor)}
        {at && origin && <path className="draft" d={polyline([origin, at])} />}
        {at && <path className="crosshair" d={`M${at.x - 7} ${at.y}h14m-7 -7v14`} />}
        {at && (
          <Label
            at={(at.y < 30 ? [18] : [-17, 18]).map((down) => ({ x: at.x, y: at.y + down }))}
            slide={Infinity}
            priority={PRIORITY.title}
            className="cursor"
            stays
          >
            {where}
          </Label>
        )}
      </g>
      <rect
        ref={surface}
        className="surface"
        {...{ width, height, onPointerDown, onKeyDown, onDoubleClick }}
        role="application"
        aria-label={`${name}: arrow keys move the cursor${where ? `, now at ${where},` : ""} and Enter places a point`}
        tabIndex={0}
        onFocus={(event) => event.target.matches(":focus-visible") && setPointed((old) => old ?? middleOf(visible))}
        onPointerMove={(event) => setPointed(pointAt(viewport, pointerAt(event)))}
        onPointerLeave={() => setPointed(null)}
      />
    </g>
  );
}
