import { type ReactNode, type RefObject, use, useLayoutEffect, useRef } from "react";
import { createPortal } from "react-dom";
import { BoardContext, type Look, type Notice } from "./labelBoard";
import { type Obstacle, RANK, type Spot, type Wish } from "./labelPlacer";
import type { Termed } from "../parts/term";

function useNotice<T extends SVGElement>(content: Pick<Notice, "wish" | "obstacles">): RefObject<T | null> {
  const { board, area } = use(BoardContext)!;
  const element = useRef<T>(null);
  const notice = useRef<Notice>({ area, attributes: {} });
  useLayoutEffect(() => {
    board.notices.add(Object.assign(notice.current, content, { area, element: element.current, claim: undefined }));
    board.changed();
  });
  useLayoutEffect(
    () => () => {
      board.notices.delete(notice.current);
      board.changed();
    },
    [board],
  );
  return element;
}

/** Tells the plot's labels what to keep off. */
export function Avoid({ these }: { these: Obstacle[] }): ReactNode {
  useNotice({ obstacles: these });
  return null;
}

/** A drawing round the origin, such as a number in a ring, that is placed like a label but keeps its layer. */
export function Placed({
  children,
  ...wish
}: Wish & Required<Pick<Look, "half">> & { children: ReactNode }): ReactNode {
  return <g ref={useNotice({ wish })}>{children}</g>;
}

interface LabelProps extends Partial<Omit<Wish, "spots">>, Omit<Look, "half">, Termed {
  /** One spot, or several to choose from. */
  at: Spot | Spot[];
  className?: string;
  children: ReactNode;
}

/** Text at the best of its spots that is free. With none free it is left out. */
export function PlacedText({ at, rank = RANK.name, className, term, children, ...rest }: LabelProps): ReactNode {
  return (
    <text
      ref={useNotice({ wish: { ...rest, rank, spots: Array.isArray(at) ? at : [at] } })}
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
