import type { ReactNode } from "react";
import type { Solution } from "../../solution/solve";
import { outcomeInBrief, stepsOf } from "../../solution/summary";
import { useLastRevealed, useShownRuns } from "../../state/shown";
import { setView, useStore, useView } from "../../state/store";
import { MethodName, MethodSwitch } from "../parts/Legend";

/** The pictures' legend, with each count of steps. Hidden methods are listed only where a link names the list. */
export function Counts({ solution }: { solution: Solution }): ReactNode {
  const [last, shown] = [useLastRevealed(), useShownRuns(solution)];
  const runs = useView("show").includes("methods") ? solution.runs : shown;
  const lecturing = useStore((state) => state.lecture !== null);
  return (
    <ul className="methods outcomes">
      {runs.map((run) => (
        <li key={run.method} className={stepsOf(run) > last || run.outcome === "under-way" ? undefined : run.outcome}>
          <MethodSwitch method={run.method} />
          <span className="outcome" data-term="outcome">
            {outcomeInBrief(run, last)}
          </span>
        </li>
      ))}
      {runs.length < solution.runs.length && !lecturing && (
        <li>
          <button className="link" onClick={() => setView({ hide: [] })}>
            Show all
          </button>
        </li>
      )}
    </ul>
  );
}

/** Why the methods in sight stopped short, with one line for all that share a reason. */
export function Reasons({ solution }: { solution: Solution }): ReactNode {
  const last = useLastRevealed();
  const stopped = useShownRuns(solution).filter(
    (run) => run.outcome !== "converged" && run.reason && stepsOf(run) <= last,
  );
  if (stopped.length === 0) return null;
  return (
    <ul className="methods reasons" aria-label="Why methods stopped">
      {[...new Set(stopped.map(({ reason }) => reason))].map((reason) => (
        <li key={reason}>
          {stopped.map((run) => run.reason === reason && <MethodName key={run.method} method={run.method} />)} {reason}
        </li>
      ))}
    </ul>
  );
}
