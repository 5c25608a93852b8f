import { type ReactNode, useEffect, useRef, useState } from "react";
import { isCaptioned, NO_CAPTION } from "../../state/captions";
import { changeView } from "../../state/edits";
import { subscribe, useStore, useView } from "../../state/store";
import { IconButton } from "../parts/Icon";

/**
 * The height to keep for a caption that an edit has taken away, until the pointer is let go and the tool put down.
 * Otherwise the picture would move under the hand that is sketching on it.
 */
function useHeldHeight(box: { current: HTMLElement | null }): number | undefined {
  const [height, setHeight] = useState<number>();
  const [pressed, setPressed] = useState(false);
  const sketching = useStore((state) => state.tool !== "move") || pressed;
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ["pointerdown", "pointerup", "pointercancel"]) {
      addEventListener(type, () => setPressed(type === "pointerdown"), { capture: true, signal: listening.signal });
    }
    const stop = subscribe(({ scenario }, before) => {
      if (scenario !== before.scenario && isCaptioned(before.view))
        setHeight(box.current?.getBoundingClientRect().height);
    });
    return () => {
      listening.abort();
      stop();
    };
  }, [box]);
  if (height !== undefined && !sketching) setHeight(undefined);
  return height;
}

/** The link's title and note. */
export function Caption(): ReactNode {
  const [title, note] = [useView("title"), useView("note")];
  const heading = useStore((state) => state.presenting) ? "" : title;
  const box = useRef<HTMLDivElement>(null);
  const minHeight = useHeldHeight(box);
  useEffect(() => void (document.title = title ? `${title} – Newton Paths` : "Newton Paths"), [title]);
  return (
    <div ref={box} style={{ minHeight }}>
      {(heading || note) && (
        <div className="banner caption">
          <p data-prose="words" tabIndex={note.length > 150 ? 0 : undefined}>
            {heading && <b>{heading}</b>} {note}
          </p>
          <IconButton icon="close" label="Remove the title and note" onClick={() => changeView(NO_CAPTION)} />
        </div>
      )}
    </div>
  );
}
