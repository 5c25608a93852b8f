import { type ReactNode, useEffect } from "react";
import { Popup } from "../parts/Popup";
import { startExplaining, useExplained } from "./explaining";
import type { Found } from "./findTerm";
import { Lights } from "./Lights";
import { roveAlongKeys, stopRoving } from "./roving";
import "./explainer.css";

function TermTip({ found: { term, box, picture, isWord, hint } }: { found: Found }): ReactNode {
  const { top, height } = picture ?? box;
  // A reader's pointer comes to rest in the text, and must not hide the lines that are still to be read.
  const above = picture ? box.y < top + height / 2 : isWord;
  const anchor = { x: box.x, y: top, width: box.width, height };
  return (
    <>
      {isWord && <div className="word-line" style={{ left: box.left, top: box.bottom, width: box.width }} />}
      <Popup
        kind="explanation"
        anchor={() => anchor}
        placement={above ? "top-start" : "bottom-start"}
        className="tooltip term-tip"
        role="tooltip"
      >
        <b>{term.name}</b>
        <p>{term.line}</p>
        {hint && <p className="tip-hint">{hint}</p>}
      </Popup>
    </>
  );
}

/** The glossary at work on the page. At rest it draws nothing, so an update of the pictures costs no more. */
export function Explainer(): ReactNode {
  const { found, lit } = useExplained();
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    startExplaining(listening.signal);
    addEventListener("keydown", roveAlongKeys, options);
    addEventListener("pointerdown", stopRoving, options);
    return () => listening.abort();
  }, []);
  if (!lit) return null;
  return (
    <aside className="explainer" aria-label="Explanation">
      <Lights term={lit} />
      {found && <TermTip found={found} />}
    </aside>
  );
}
