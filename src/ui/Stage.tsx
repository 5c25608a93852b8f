import { type ReactNode, useEffect, useRef } from "react";
import { isCurrent, type State, getState, subscribe, useView } from "../state/store";
import { Contours } from "./contours/Contours";
import { Inspector } from "./inspector/Inspector";
import { Guard } from "./parts/Guard";
import { Region } from "./region/Region";
import { Transport } from "./transport/Transport";

/** A picture that is replaced sooner than this is not dimmed, or every drag would flicker. */
const DIM_AFTER_MS = 200;

/** Marks the stage while its picture is not that of the scenario, without drawing it again. */
function markWhenStale(stage: HTMLElement): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const mark = (state: State, before?: State): void => {
    const current = isCurrent(state);
    stage.setAttribute("aria-busy", String(!current && state.failure?.scenario !== state.scenario));
    if (current || state.solution !== before?.solution) {
      clearTimeout(timer);
      timer = undefined;
      stage.toggleAttribute("data-stale", false);
    }
    if (!current && state.failure) stage.toggleAttribute("data-stale", true);
    else if (!current && state.solution)
      timer ??= setTimeout(() => stage.toggleAttribute("data-stale", true), DIM_AFTER_MS);
  };
  mark(getState());
  return subscribe(mark);
}

/** The views, or the one that is enlarged. */
export function Stage(): ReactNode {
  const [enlarge, tab, layout, embed] = [useView("enlarge"), useView("tab"), useView("layout"), useView("embed")];
  const stage = useRef<HTMLElement>(null);
  useEffect(() => markWhenStale(stage.current!), []);
  const alone = enlarge === "region" || enlarge === "inspector" ? enlarge : enlarge && "contours";
  const shown = alone ? [alone] : embed ? ["region", "contours"] : ["region", "inspector", "contours"];
  // When both views need more room, neither gets it.
  const [split, detailed] = [layout === "split", tab !== "convergence"];
  const emphasis = split === detailed ? "" : split ? "wide-region" : "wide-inspector";
  return (
    <main ref={stage} className={`stage ${alone ? "alone" : emphasis}`}>
      <Guard>{shown.includes("region") && <Region />}</Guard>
      <Guard>{shown.includes("inspector") && <Inspector />}</Guard>
      <Transport />
      <Guard>{shown.includes("contours") && <Contours />}</Guard>
    </main>
  );
}
