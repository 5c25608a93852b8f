import type { ReactNode } from "react";
import type { MethodId } from "../../methods/list";
import { TARGET_RULES } from "../../rules/list";
import { aimingAt } from "../../scenario/wording";
import { startVectors } from "../../solution/givenStart";
import type { Solution } from "../../solution/solve";
import { changeScenario } from "../../state/edits";
import { useDrafts } from "../../state/givensForm";
import { useStore, useView } from "../../state/store";
import { formatNumber } from "../../words/format";
import { Check } from "../parts/Choice";
import { draftNameOf, misfitNote, missesMu0 } from "./statement";

/** Starts that need no numbers, and whether the numbers are kept if they do not fit. */
export function StartChoices({ solution }: { solution: Solution }): ReactNode {
  const { start, slacks, multipliers, y, infeasible } = useStore((state) => state.scenario);
  const startFrom = (start: "path" | null): void => {
    changeScenario({ start, slacks: null, multipliers: null, y: null, infeasible: false });
    // Choosing a start that needs no numbers also clears those that could not be read.
    useDrafts.setState(Object.fromEntries(startVectors(solution).map((vector) => [draftNameOf(vector), undefined])));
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

export function MisfitNote({ solution, method }: { solution: Solution; method: MethodId }): ReactNode {
  return <p className="start-note fine">{misfitNote(solution, method, useView("letters"))}</p>;
}

/** μ₀ is easily taken for the first target, which it is not under a rule that goes by the mean. */
export function Mu0Note({ solution, method }: { solution: Solution; method: MethodId }): ReactNode {
  const { mu0, schedule } = solution.scenario;
  if (!missesMu0(solution, method) || TARGET_RULES[schedule].arithmetic[1] !== "mean") return null;
  const mu = formatNumber(mu0!, 6);
  return (
    <p className="start-note fine">
      μ₀ = {mu} is not the target.{" "}
      <button className="link" onClick={() => changeScenario(aimingAt(mu0!, 1))}>
        Aim at μ = {mu}
      </button>
    </p>
  );
}
