import { type ReactNode, useEffect, useMemo } from "react";
import { usePathAlone } from "../../state/shown";
import { hasSteps } from "../../solution/summary";
import { useStore, useView } from "../../state/store";
import { AllHidden } from "../parts/AllHidden";
import { Enlarge } from "../parts/Enlarge";
import { Guard } from "../parts/Guard";
import { deferred } from "../deferred";
import { onDemand } from "../parts/onDemand";
import { useThrottled } from "../parts/useThrottled";
import { tabOf } from "./arrangement";

const Givens = onDemand(async () => (await import("../givens/Givens")).Givens);
const Experiments = onDemand(async () => (await import("../experiments/Experiments")).Experiments);
const CheckMyWork = onDemand(async () => (await import("../check/parts")).CheckMyWork);
const CONTENTS = {
  convergence: deferred("Convergence"),
  step: onDemand(async () => (await import("../step/ThisStep")).ThisStep),
  theorems: onDemand(async () => (await import("../theorems/Theorems")).Theorems),
  maps: onDemand(async () => {
    const { Maps, prepareMapWorker } = await import("../maps/Maps");
    prepareMapWorker();
    return Maps;
  }),
  table: deferred("IterateTable"),
};

/** What the chosen tab holds. `filled` says that it has the workspace to itself. */
export function Inspector({ filled }: { filled: boolean }): ReactNode {
  const [tab, check] = [useStore(tabOf), useView("check")];
  const alone = usePathAlone();
  const solution = useThrottled(
    useStore((state) => state.solution),
    "panel",
  );
  const content = useMemo(() => {
    // An experiment has problems of its own.
    if (tab === "experiments") return <Experiments />;
    if (check) return solution && <CheckMyWork solution={solution} />;
    const Content = CONTENTS[tab];
    if (solution && hasSteps(solution.analysis))
      return alone ? <AllHidden what="steps to show" /> : <Content solution={solution} />;
    return solution && <p className="placeholder">No steps to show.</p>;
  }, [tab, check, solution, alone]);
  const solved = solution !== null;
  // The maps' code and worker are small, and having them ready is a good part of their first picture's time.
  useEffect(() => void (solved && setTimeout(CONTENTS.maps.preload, 300)), [solved]);
  return (
    <div className="inspector">
      {/* Apart from the working, since a start can also be given where nothing runs yet. */}
      <Guard>{tab === "step" && solution && <Givens solution={solution.whole ?? solution} />}</Guard>
      <Guard key={tab}>{content}</Guard>
      {!filled && (
        <span className="corner-enlarge">
          <Enlarge panel="inspector" name="the details" />
        </span>
      )}
    </div>
  );
}
