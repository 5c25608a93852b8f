import { type ReactNode, useEffect, useState } from "react";
import { setState, useStore } from "../../state/store";
import { glossaryFor, type Term } from "../../teaching/glossary/glossary";
import { searchGlossary } from "../../teaching/glossary/search";
import { dismiss, useExplained } from "./explaining";

function Entries({ terms }: { terms: Term[] }): ReactNode {
  return (
    <dl onPointerLeave={({ pointerType }) => pointerType === "mouse" && dismiss()}>
      {terms.map(({ id, name, line }) => {
        const light = (): void => useExplained.setState({ found: undefined, lit: id });
        return (
          <div key={id} onPointerEnter={light} onClick={light}>
            <dt>{name}</dt>
            <dd>{line}</dd>
          </div>
        );
      })}
    </dl>
  );
}

/** Every rival must have been loaded. */
export function GlossaryList(): ReactNode {
  const [query, setQuery] = useState("");
  const terms = glossaryFor(useStore((state) => state.scenario));
  const found = query.trim() ? searchGlossary(terms, query) : null;
  const best = found?.[0]?.id;
  // With the keyboard alone, it is the best match that lights up.
  useEffect(() => {
    useExplained.setState({ found: undefined, lit: best });
    return dismiss;
  }, [best, query]);
  return (
    <div className="glossary">
      <input
        type="search"
        aria-label="Find a term"
        placeholder="Find a term"
        // A phone's keyboard would cover the list.
        autoFocus={!matchMedia("(pointer: coarse)").matches}
        value={query}
        onKeyDown={(event) => event.key === "?" && !query && (event.preventDefault(), setState({ helpShown: false }))}
        onChange={({ target }) => setQuery(target.value)}
      />
      <p className="fine">Rest the pointer on a word or a mark of the page, or tap it, to read its line there.</p>
      {found?.length === 0 && <p>No entry mentions “{query.trim()}”.</p>}
      {found ? (
        <Entries terms={found} />
      ) : (
        [...new Set(terms.map(({ topic }) => topic))].map((topic) => (
          <section key={topic}>
            <h2>{topic}</h2>
            <Entries terms={terms.filter((term) => term.topic === topic)} />
          </section>
        ))
      )}
    </div>
  );
}
