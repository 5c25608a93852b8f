import type { ReactNode } from "react";
import type { Run } from "../../solution/runs";
import type { Solution } from "../../solution/solve";
import { outcomeInBrief, stepsOf } from "../../solution/summary";
import { useLastRevealed, useShownRuns } from "../../state/shown";
import { MethodName, MethodSwitch } from "../parts/Legend";

/** Each method with its count of steps. It is the pictures' legend too. */
export function Counts({ runs }: { runs: Run[] }): ReactNode {
  const last = useLastRevealed();
  return (
    <ul className="methods outcomes">
      {runs.map((run) => (
        <li key={run.method} className={stepsOf(run) > last ? undefined : run.outcome}>
          <MethodSwitch method={run.method} />
          <span className="outcome" data-term="outcome">
            {outcomeInBrief(run, last)}
          </span>
        </li>
      ))}
    </ul>
  );
}

/** Why the methods in sight stopped short, with one line for all that share a reason. */
export function Reasons({ solution }: { solution: Solution }): ReactNode {
  const last = useLastRevealed();
  const stopped = useShownRuns(solution).filter((run) => run.outcome !== "converged" && stepsOf(run) <= last);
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
