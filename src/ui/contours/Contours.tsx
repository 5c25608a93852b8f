import { memo, type ReactNode, useMemo } from "react";
import { isNewton, type MethodId, PAPER_IDS } from "../../methods/list";
import { shownNeighbourhood } from "../../rules/list";
import { beadMu } from "../../solution/currentMu";
import type { Solution } from "../../solution/solve";
import { hasSteps } from "../../solution/summary";
import { useMovingStep } from "../../state/motion";
import { askedPair, chosenPair, hasLogAxes } from "../../state/pairs";
import { useShownRuns } from "../../state/shown";
import { useStore, useView } from "../../state/store";
import { AllHidden } from "../parts/AllHidden";
import { useThrottled } from "../parts/useThrottled";
import { bandOf } from "../plot/band";
import { PairMenu } from "../transport/PairChoice";
import { ContourKey } from "./ContourKey";
import { ContourPanel } from "./ContourPanel";
import { beadMoments, type Moment, momentBetween, momentsAt } from "./moment";
import { NothingToRun } from "./NothingToRun";
import { type PairGroup, pairGroupsOf } from "./PairGroups";
import { type PairWindow, windowBetween, windowsFor } from "./window";

const NO_GROUPS: PairGroup[] = [];

interface PanelsProps {
  solution: Solution;
  methods: MethodId[];
  /** The bead's μ, where it is shown in place of the runs. */
  bead?: number;
  /** The step as it is drawn. */
  position: number;
}

const Panels = memo(function Panels({ solution, methods, bead, position }: PanelsProps): ReactNode {
  const [log, hideAhead] = [useStore(hasLogAxes), useView("reveal")];
  const banded = useView("layers").includes("neighbourhood");
  const { n } = solution.analysis.barrier!.form;
  const band = useMemo(() => (banded ? bandOf(shownNeighbourhood(solution.scenario), n) : null), [banded, solution, n]);
  const chosen = chosenPair(solution, useStore(askedPair));
  const pairs = chosen === "all" ? [...Array(n).keys()] : [chosen];
  const groups = useMemo(
    () => (chosen === "all" && !bead ? pairGroupsOf(solution) : NO_GROUPS),
    [chosen, solution, bead],
  );

  const framedAt = (step: number): [Moment[], PairWindow[]] => {
    const moments = (bead ? beadMoments(solution, bead) : momentsAt(solution, step, hideAhead)).filter(({ method }) =>
      methods.includes(method),
    );
    return [moments, windowsFor(moments, pairs, log)];
  };
  const share = position % 1;
  const [moments, windows] = framedAt(Math.floor(position));
  const [nextMoments, nextWindows] = share > 0 ? framedAt(Math.ceil(position)) : [moments, windows];
  return (
    <div className="contours plotted">
      <div className={`contour-row of-${moments.length}`}>
        {moments.map((moment, k) => (
          <ContourPanel
            key={moment.method}
            {...{ solution, pairs, groups, band }}
            iteration={momentBetween(moment, nextMoments[k], share, log)}
            window={share > 0 ? windowBetween(windows[k], nextWindows[k], share) : windows[k]}
          />
        ))}
      </div>
      <div className="contour-foot">
        <PairMenu />
        <ContourKey
          line={pairs.length === 1 && !bead}
          steps={!hideAhead && !bead}
          band={band?.meaning}
          groups={groups}
        />
      </div>
    </div>
  );
});

function ShownPanels({ solution }: { solution: Solution }): ReactNode {
  const enlarge = useView("enlarge");
  const bead = useStore(({ view }) => (view.hide.includes("all") ? beadMu(solution, view.mu) : undefined));
  const runs = useShownRuns(solution);
  const shown: MethodId[] = bead ? [...PAPER_IDS] : runs.map(({ method }) => method).filter(isNewton);
  const alone = shown.filter((method) => method === enlarge);
  const panels = useThrottled(
    { solution, bead, position: useMovingStep(), methods: alone.length > 0 ? alone : shown },
    "panel",
  );
  return shown.length === 0 ? <AllHidden className="contours" what="a contour panel" /> : <Panels {...panels} />;
}

/** The (xᵢ, sᵢ) panels, one for each φ. */
export function Contours(): ReactNode {
  const solution = useStore((state) => state.solution);
  if (!solution) return <div className="contours" />;
  return hasSteps(solution.analysis) ? <ShownPanels solution={solution} /> : <NothingToRun solution={solution} />;
}
