import { type ReactNode, useEffect, useRef } from "react";
import { useShallow } from "zustand/react/shallow";
import { useMotion } from "../state/motion";
import { isThrottling, usePace } from "../state/pace";
import { isCurrent, type State, getState, subscribe, useStore, useView } from "../state/store";
import { Guard } from "./parts/Guard";
import { deferred } from "./deferred";
import { onDemand, useLoads } from "./parts/onDemand";
import { RegionPanel } from "./region/RegionPanel";
import { Transport } from "./transport/Transport";
import { panelsOf } from "./workspace/arrangement";
import { Workspace } from "./workspace/Workspace";

const Dividers = deferred("Dividers");
const CheckedPair = onDemand(async () => (await import("./check/parts")).CheckedPair);
const TraceSolver = deferred("TraceSolver");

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
      solving ||
        state.tracing ||
        useLoads.getState().pending > 0 ||
        ((useMotion.getState().animations > 0 || isThrottling()) && !state.playing),
    );
    if (views.getAttribute("aria-busy") !== busy) views.setAttribute("aria-busy", busy);
  };
  mark();
  const stops = [subscribe(mark), useMotion.subscribe(mark), usePace.subscribe(mark), useLoads.subscribe(mark)];
  return () => stops.forEach((stop) => stop());
}

/** The region with the step's controls, and the workspace beside them. Either may be alone. */
export function Views(): ReactNode {
  const panels = useStore(useShallow(({ view }) => panelsOf(view)));
  const [enlarged, split] = [useView("enlarge") !== null, useView("layout") === "split"];
  const solved = useStore((state) => state.solution !== null);
  const check = useView("check");
  const views = useRef<HTMLElement>(null);
  useEffect(() => markWhenStale(views.current!), []);
  useEffect(() => markWhenBusy(views.current!), []);
  const working = panels.contours || panels.inspector;
  const kinds = [panels.region && working ? "both" : "alone", enlarged && "enlarged", split && "split"];
  return (
    <main ref={views} className={`views ${kinds.filter(Boolean).join(" ")}`}>
      <Guard>{panels.region && <RegionPanel />}</Guard>
      <Guard>{check && panels.region && working && <CheckedPair />}</Guard>
      <Transport />
      <Guard>{working && <Workspace panels={panels} />}</Guard>
      <Guard>{solved && panels.region && working && <Dividers />}</Guard>
      {solved && <TraceSolver />}
    </main>
  );
}
