import type { CSSProperties, ReactNode } from "react";
import { isNewton, type MethodId, PAPER_IDS } from "../../methods/list";
import { hasSteps, shownRuns } from "../../solution/summary";
import { usePace } from "../../state/pace";
import { type State, useStore } from "../../state/store";
import { deferred } from "../deferred";
import { Inspector } from "./Inspector";
import { Guard } from "../parts/Guard";
import { onDemand } from "../parts/onDemand";
import { gridOf, type Panels, tabOf } from "./arrangement";
import { TAB_NAMES, Tabs } from "./Tabs";

const ROOM_FOR_CONTOURS = <div className="contours awaited" />;
const Contours = deferred("Contours", ROOM_FOR_CONTOURS);

const BeadTable = onDemand(async () => (await import("../bead/BeadTable")).BeadTable);

const showsBead = ({ solution, view }: State): boolean => view.hide.includes("all") && !!solution?.analysis.region.path;

/** Null where nothing runs. Until there is a solution, room is kept for the usual three. */
function contourPlotsOf(state: State): number | null {
  const { solution, view } = state;
  if (!solution) return PAPER_IDS.length;
  if (!hasSteps(solution.analysis)) return null;
  const methods: readonly MethodId[] = showsBead(state)
    ? PAPER_IDS
    : shownRuns(solution.runs, view.hide).map(({ method }) => method);
  return methods.some((method) => method === view.enlarge) ? 1 : methods.filter(isNewton).length;
}

function reportVisibility(cells: HTMLDivElement): () => void {
  const report = (seen: IntersectionObserverEntry[]): void =>
    usePace.setState({ panelsOffScreen: !seen.at(-1)!.isIntersecting });
  // A key and a heading come before the first plot.
  const observer = new IntersectionObserver(report, { rootMargin: "0px 0px -64px" });
  observer.observe(cells);
  return () => observer.disconnect();
}

/** What stands beside the region: the contour panels and the chart, or one of the other tabs. */
export function Workspace({ panels }: { panels: Panels }): ReactNode {
  const tab = useStore(tabOf);
  // Their code must not compete with the solver's for the network.
  const solved = useStore((state) => state.solution !== null);
  const plots = useStore(contourPlotsOf);
  const bead = useStore(showsBead) && tab === "convergence";
  // With nothing to plot, one of the two says why, and has all the room.
  const contours = panels.contours && !(plots === 0 && panels.inspector);
  const inspector = panels.inspector && !(plots === null && contours);
  const room = !inspector ? "none" : tab === "convergence" ? "cell" : "row";
  const { columns, rows, lastFrom } = gridOf(contours ? (plots ?? 0) : 0, room, !panels.region);
  return (
    <div className="workspace" data-tab={panels.inspector ? tab : undefined} data-columns={columns}>
      {panels.inspector && <Tabs filled={!contours} />}
      <div
        ref={reportVisibility}
        className={`cells ${!inspector && lastFrom > 1 ? "with-spare-cell" : ""}`}
        style={{ "--columns": columns, "--rows": rows, "--last-from": lastFrom } as CSSProperties}
        {...(panels.inspector && { role: "tabpanel", "aria-label": TAB_NAMES[tab] })}
      >
        <Guard>{contours && (solved ? <Contours /> : ROOM_FOR_CONTOURS)}</Guard>
        {inspector && (bead ? <BeadTable /> : <Inspector filled={!contours} />)}
      </div>
    </div>
  );
}
