import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { setState } from "../../state/store";
import { Segmented } from "../parts/Choice";
import { IconButton } from "../parts/Icon";
import { onDemand } from "../parts/onDemand";
import { GlossaryList } from "./GlossaryList";
import { KeyList } from "./KeyList";
import "./help.css";

const PARTS = {
  Glossary: GlossaryList,
  Keys: KeyList,
  Manual: onDemand(async () => (await import("./ManualReader")).ManualReader),
};
type Part = keyof typeof PARTS;

let lastPart: Part = "Glossary";

const close = (): void => setState({ helpShown: false });

/** Here the keys that step through a run scroll the text instead, and no letter is a shortcut. */
function onKeyDown(event: KeyboardEvent): void {
  if (event.key === "Escape") close();
  if (/^(Escape|Page|Home|End|[^?]$)/.test(event.key)) event.stopPropagation();
}

export function Help(): ReactNode {
  const [part, setPart] = useState(lastPart);
  const body = useRef<HTMLDivElement>(null);
  const [opener] = useState(document.activeElement as HTMLElement | null);
  useEffect(() => {
    if (!body.current!.contains(document.activeElement)) body.current!.focus();
    return () => void (document.activeElement === document.body && opener?.focus({ preventScroll: true }));
  }, [opener]);
  const Content = PARTS[part];
  return (
    <section className="sheet help" data-help data-part={part} aria-label="Help" onKeyDown={onKeyDown}>
      <div className="row">
        <Segmented<Part>
          label="Part of the help"
          value={part}
          options={(Object.keys(PARTS) as Part[]).map((each) => [each, each])}
          onChange={(next) => setPart((lastPart = next))}
        />
        <IconButton icon="close" label="Close the help" onClick={close} />
      </div>
      <div key={part} ref={body} className="help-body" tabIndex={0} role="region" aria-label={part}>
        <Content />
      </div>
    </section>
  );
}
