import type { ReactNode, RefObject } from "react";

interface JumpsProps {
  scroller: RefObject<HTMLElement | null>;
  /** The `data-place` of an element in the scroller, and what to call it. */
  places: [place: string, text: string][];
  scrollTo?(place: HTMLElement, scroller: HTMLElement): void;
}

const toTop = (place: HTMLElement, scroller: HTMLElement): void => scroller.scrollTo({ top: place.offsetTop });

/** Buttons that bring the parts of a long tab into sight. */
export function Jumps({ scroller, places, scrollTo = toTop }: JumpsProps): ReactNode {
  const jump = (place: string): void => {
    const box = scroller.current!;
    scrollTo(box.querySelector<HTMLElement>(`[data-place="${place}"]`)!, box);
  };
  return (
    <span className="jumps" role="group" aria-label="Scroll to">
      {places.map(([place, text]) => (
        <button key={place} onClick={() => jump(place)}>
          {text}
        </button>
      ))}
    </span>
  );
}
