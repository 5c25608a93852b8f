import { type ReactNode, useEffect, useRef } from "react";
import { useMotion } from "../state/motion";
import { isCurrent, isShown, type State, getState, subscribe, useStore, useView } from "../state/store";
import { Inspector } from "./inspector/Inspector";
import { Guard } from "./parts/Guard";
import { deferred } from "./deferred";
import { useLoads } from "./parts/onDemand";
import { RegionPanel } from "./region/RegionPanel";
import { Transport } from "./transport/Transport";

const ROOM_FOR_CONTOURS = <div className="contours awaited" />;
const Contours = deferred("Contours", ROOM_FOR_CONTOURS);
const Dividers = deferred("Dividers");

const PANELS = ["region", "inspector", "contours"] as const;

/** A picture that is replaced sooner than this is not dimmed, or every drag would flicker. */
const DIM_AFTER_MS = 200;

/** Marks the views while its picture is not that of the scenario, without drawing it again. */
function markWhenStale(views: HTMLElement): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const mark = (state: State, before?: State): void => {
    const current = isCurrent(state);
    if (current || state.solution !== before?.solution) {
      clearTimeout(timer);
      timer = undefined;
      views.toggleAttribute("data-stale", false);
    }
    if (!current && state.failure) views.toggleAttribute("data-stale", true);
    else if (!current && state.solution)
      timer ??= setTimeout(() => views.toggleAttribute("data-stale", true), DIM_AFTER_MS);
  };
  mark(getState());
  return subscribe(mark);
}

/** The views are busy until they have their code, show the scenario and have come to rest. Playing has no rest to wait for. */
function markWhenBusy(views: HTMLElement): () => void {
  const mark = (): void => {
    const state = getState();
    const solving = !isCurrent(state) && state.failure?.scenario !== state.scenario;
    const busy = String(
      solving || useLoads.getState().pending > 0 || (useMotion.getState().animations > 0 && !state.playing),
    );
    if (views.getAttribute("aria-busy") !== busy) views.setAttribute("aria-busy", busy);
  };
  mark();
  const stops = [subscribe(mark), useMotion.subscribe(mark), useLoads.subscribe(mark)];
  return () => stops.forEach((stop) => stop());
}

/** The views, or the one that is enlarged. */
export function Views(): ReactNode {
  const [enlarge, tab, layout, embed] = [useView("enlarge"), useView("tab"), useView("layout"), useView("embed")];
  // Their code must not compete with the solver's for the network.
  const solved = useStore((state) => state.solution !== null);
  const views = useRef<HTMLElement>(null);
  useEffect(() => markWhenStale(views.current!), []);
  useEffect(() => markWhenBusy(views.current!), []);
  const alone = enlarge === "region" || enlarge === "inspector" ? enlarge : enlarge && "contours";
  const show = useView("show");
  const chosen = PANELS.filter((panel) =>
    embed && show.length === 0 ? panel !== "inspector" : isShown({ show }, panel),
  );
  const shown: string[] = alone ? [alone] : chosen;
  // When both views need more room, neither gets it.
  const [split, detailed] = [layout === "split", tab !== "convergence"];
  const emphasis = split === detailed ? "" : split ? "wide-region" : "wide-inspector";
  return (
    <main
      ref={views}
      className={`views ${shown.length < 2 ? "alone" : shown.length === 2 && show.length > 0 ? "two" : `all ${emphasis}`}`}
    >
      <Guard>{shown.includes("region") && <RegionPanel />}</Guard>
      <Guard>{shown.includes("inspector") && <Inspector />}</Guard>
      <Transport />
      <Guard>{shown.includes("contours") && (solved ? <Contours /> : ROOM_FOR_CONTOURS)}</Guard>
      <Guard>{solved && <Dividers />}</Guard>
    </main>
  );
}
