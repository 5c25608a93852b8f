import type { ReactNode } from "react";
import { InputError } from "../../problem/inputError";
import type { Solution } from "../../solution/solve";
import { rowsToRewrite, withSlackVariables } from "../../solution/withSlackVariables";
import { changeScenario } from "../../state/edits";
import { getState, setState, useStore } from "../../state/store";

function rewrite(solution: Solution): void {
  try {
    const { change, numbers, note } = withSlackVariables(solution);
    const { pair } = getState().view;
    changeScenario(change, undefined, { pair: typeof pair === "number" ? (numbers.get(pair) ?? null) : pair });
    if (note) setState({ openingNotes: [note] });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    setState({ alert: `With slack variables the problem would be too large. ${error.message}` });
  }
}

export function SlackOffer({ solution }: { solution: Solution }): ReactNode {
  // A solution that trails the editor would bring back its older text.
  const current = useStore(({ scenario }) => scenario === solution.scenario);
  if (rowsToRewrite(solution.analysis).length === 0) return null;
  return (
    <button
      className="link"
      title="Rewrites the inequalities as equalities, for Ax = b. Free variables stay free, and the start is kept."
      aria-disabled={!current}
      onClick={() => current && rewrite(solution)}
    >
      Add slack variables
    </button>
  );
}
