import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { setState } from "../../state/store";
import { Markdown } from "../lecture/Markdown";
import { anchorOf, destinationOf, MANUAL, type ManualPlace } from "./manual";

/** A link into the app closes the manual, so it reopens at the same page. */
let lastRead: ManualPlace = { file: MANUAL[0].file };

export function ManualReader(): ReactNode {
  const [place, setPlace] = useState(lastRead);
  const article = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    lastRead = place;
    const body = article.current!.closest<HTMLElement>(".help-body")!;
    body.scrollTop = (body.querySelector<HTMLElement>(`[data-anchor="${place.anchor}"]`)?.offsetTop ?? 0) - 8;
    // The link that was followed is gone, and the keys should go on scrolling.
    if (document.activeElement === document.body) body.focus();
  }, [place]);

  const link = (href: string, text: ReactNode): ReactNode => {
    const to = destinationOf(href, place.file);
    if (!to) return text;
    return "link" in to ? (
      <a href={to.link} onClick={() => setTimeout(() => setState({ helpShown: false }))}>
        {text}
      </a>
    ) : (
      <a href={href} onClick={(event) => (event.preventDefault(), setPlace(to))}>
        {text}
      </a>
    );
  };
  return (
    <>
      <nav className="manual-pages" aria-label="Pages of the manual">
        {MANUAL.map(({ file, title }) => (
          <button key={file} className="toggle" aria-pressed={file === place.file} onClick={() => setPlace({ file })}>
            {title}
          </button>
        ))}
      </nav>
      <article key={place.file} ref={article} className="manual">
        <Markdown tokens={MANUAL.find(({ file }) => file === place.file)!.tokens} page={{ link, anchorOf }} />
      </article>
    </>
  );
}
