import type { ReactNode } from "react";
import type { MethodId } from "../../methods/list";
import { TARGET_RULES } from "../../rules/list";
import { aimingAt } from "../../scenario/wording";
import type { Solution } from "../../solution/solve";
import { changeScenario } from "../../state/history";
import { useStore } from "../../state/store";
import { formatNumber } from "../../words/format";
import { Check } from "../parts/Choice";
import { misfitNote, missesMu0 } from "./statement";

/** Starts that need no numbers, and whether the numbers are kept if they do not fit. */
export function StartChoices({ solution, onClear }: { solution: Solution; onClear(): void }): ReactNode {
  const { start, slacks, multipliers, y, infeasible } = useStore((state) => state.scenario);
  const startFrom = (start: "path" | null): void => {
    changeScenario({ start, slacks: null, multipliers: null, y: null, infeasible: false });
    onClear();
  };
  return (
    <>
      <Check checked={infeasible} onChange={(on) => changeScenario({ infeasible: on })}>
        Infeasible start
      </Check>
      {solution.analysis.diagnosis.status === "optimal" && start !== "path" && (
        <button className="link" onClick={() => startFrom("path")}>
          On the path
        </button>
      )}
      {(start || slacks || multipliers || y) && (
        <button className="link" onClick={() => startFrom(null)}>
          Automatic
        </button>
      )}
    </>
  );
}

/** Where the run is not what the givens might lead one to expect. */
export function StartNotes({ solution, method }: { solution: Solution; method: MethodId }): ReactNode {
  const { mu0, schedule } = solution.scenario;
  const misfit = misfitNote(solution, method);
  const mu = formatNumber(mu0 ?? NaN, 6);
  return (
    <div className="start-notes fine" aria-live="polite">
      {misfit && <p>{misfit}</p>}
      {missesMu0(solution, method) && TARGET_RULES[schedule].arithmetic[1] === "mean" && (
        <p>
          μ₀ = {mu} is not the target.{" "}
          <button className="link" onClick={() => changeScenario(aimingAt(mu0!, 1))}>
            Aim at μ = {mu}
          </button>
        </p>
      )}
    </div>
  );
}
