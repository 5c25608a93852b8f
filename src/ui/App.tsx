import { type ReactNode, useEffect, useLayoutEffect } from "react";
import { PARTS } from "../scenario/view";
import { shareableAddress } from "../state/address";
import { isShown, useStore, useView } from "../state/store";
import { Banners } from "./header/Banners";
import { Header } from "./header/Header";
import { Guard } from "./parts/Guard";
import { onDemand } from "./parts/onDemand";
import { Tooltip } from "./parts/Tooltip";
import { useStacked } from "./parts/useStacked";
import { Sidebar } from "./sidebar/Sidebar";
import { Views } from "./Views";

const Help = onDemand(async () => (await import("./help/Help")).Help);
const Explainer = onDemand(async () => (await import("./help/Explainer")).Explainer);

function EmbeddedHeader(): ReactNode {
  return (
    <header className="header">
      <h1>Newton Paths</h1>
      <a href={useStore((state) => shareableAddress(state))} target="_blank" rel="noreferrer">
        Open in a full page
      </a>
    </header>
  );
}

export function App(): ReactNode {
  const [presenting, helpShown] = [useStore((state) => state.presenting), useStore((state) => state.helpShown)];
  const [embed, show] = [useView("embed"), useView("show")];
  const answered = useStore(({ solution, failure }) => Boolean(solution ?? failure));
  const without = PARTS.filter((part) => !isShown({ show }, part)).join(" ") || undefined;
  // The root's font size scales the whole page.
  useLayoutEffect(() => void document.documentElement.classList.toggle("presenting", presenting), [presenting]);
  const brief = presenting || embed;
  const kinds = [brief ? "brief" : "full", useStacked(brief) ? "stacked" : "wide", embed ? "embedded" : ""];
  // The help must be there at once, since what is typed after ? is meant for its search.
  useEffect(() => void (answered && Help.preload()), [answered]);
  return (
    <div className={`app ${kinds.join(" ")}`} data-without={without}>
      {embed ? <EmbeddedHeader /> : <Header />}
      <section className="banners" aria-label="Messages">
        <Banners />
      </section>
      <Sidebar brief={brief} />
      <Views />
      <Guard>{helpShown && <Help />}</Guard>
      <Guard>{answered && <Explainer />}</Guard>
      <Tooltip />
    </div>
  );
}
