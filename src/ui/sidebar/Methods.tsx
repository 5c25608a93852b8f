import { memo, type ReactNode, useMemo } from "react";
import { type MethodId, nameOf } from "../../methods/list";
import { PHI_PRESETS } from "../../teaching/phiPresets";
import { outcomeInBrief, stepsOf } from "../../solution/summary";
import { changeScenario } from "../../state/edits";
import { toggleAlone, useIsAlone, useLastRevealed } from "../../state/shown";
import { useStore } from "../../state/store";
import { Fold } from "../parts/Fold";
import { MethodSwitch } from "../parts/Legend";
import { deferred } from "../deferred";
import { useThrottled } from "../parts/useThrottled";

const OwnPath = deferred("OwnPath");
const Rivals = deferred("Rivals");

const Alone = memo(function Alone({ method }: { method: MethodId }): ReactNode {
  const alone = useIsAlone(method);
  return (
    <button
      className={`link alone-switch ${alone ? "on" : ""}`}
      aria-label={alone ? "Show all methods" : `Show only ${nameOf(method)}`}
      onClick={() => toggleAlone(method)}
    >
      {alone ? "all" : "only"}
    </button>
  );
});

function Outcomes(): ReactNode {
  const runs = useThrottled(useStore((state) => state.solution?.runs));
  const last = useLastRevealed();
  const items = useMemo(
    () =>
      runs?.map((run) => (
        <li key={run.method} className={stepsOf(run) > last || run.outcome === "under-way" ? undefined : run.outcome}>
          <MethodSwitch method={run.method} />
          <Alone method={run.method} />
          <span className="outcome" data-term="outcome">
            {outcomeInBrief(run, last)}
          </span>{" "}
          {run.outcome !== "converged" && stepsOf(run) <= last && (
            <span className="fine" data-prose="words and letters">
              {run.reason}
            </span>
          )}
        </li>
      )),
    [runs, last],
  );
  return <ul className="outcomes">{items}</ul>;
}

export const Methods = memo(function Methods(): ReactNode {
  const hasOwnPath = useStore((state) => state.scenario.phi !== "");
  return (
    <section className="methods">
      <h2 className="unseen">Methods</h2>
      <Outcomes />
      {hasOwnPath ? (
        <OwnPath />
      ) : (
        <button className="link" onClick={() => changeScenario({ phi: PHI_PRESETS[0].formula })}>
          + Add a path of your own
        </button>
      )}
      <Fold title="Compare with other methods">
        <Rivals />
      </Fold>
    </section>
  );
});
