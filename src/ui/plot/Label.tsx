import { type ReactNode, type RefObject, use, useLayoutEffect, useRef } from "react";
import { createPortal } from "react-dom";
import { BoardContext, type Look, type Entry } from "./labelBoard";
import { type Obstacle, PRIORITY, type Spot, type LabelRequest } from "./labelPlacer";
import type { Termed } from "../parts/term";

function useEntry<T extends SVGElement>(content: Pick<Entry, "request" | "obstacles">): RefObject<T | null> {
  const { board, area } = use(BoardContext)!;
  const element = useRef<T>(null);
  const entry = useRef<Entry>({ area, attributes: {} });
  useLayoutEffect(() => {
    board.entries.add(Object.assign(entry.current, content, { area, element: element.current, candidate: undefined }));
    board.changed();
  });
  useLayoutEffect(
    () => () => {
      board.entries.delete(entry.current);
      board.changed();
    },
    [board],
  );
  return element;
}

/** Tells the plot's labels what to keep off. */
export function Avoid({ these }: { these: Obstacle[] }): ReactNode {
  useEntry({ obstacles: these });
  return null;
}

/** A drawing round the origin, such as a number in a ring, that is placed like a label but keeps its layer. */
export function Placed({
  children,
  ...request
}: LabelRequest & Required<Pick<Look, "half">> & { children: ReactNode }): ReactNode {
  return <g ref={useEntry({ request })}>{children}</g>;
}

interface LabelProps extends Partial<Omit<LabelRequest, "spots">>, Omit<Look, "half">, Termed {
  /** One spot, or several to choose from. */
  at: Spot | Spot[];
  className?: string;
  children: ReactNode;
}

/** Text at the best of its spots that is free. With none free it is left out. */
export function PlacedText({
  at,
  priority = PRIORITY.name,
  className,
  term,
  children,
  ...rest
}: LabelProps): ReactNode {
  return (
    <text
      ref={useEntry({ request: { ...rest, priority, spots: Array.isArray(at) ? at : [at] } })}
      className={className}
      data-term={term}
    >
      {children}
    </text>
  );
}

/** Placed text above all else in the plot, with a halo that keeps it legible over lines. It inherits no colour. */
export function Label({ className = "", ...rest }: LabelProps): ReactNode {
  return createPortal(<PlacedText {...rest} className={`label ${className}`} />, use(BoardContext)!.board.layer);
}
