import { memo, type ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import type { Solution } from "../../solution/solve";
import { notesOf } from "../../solution/summary";
import { cancelSolving, solveAgain } from "../../state/solving";
import { useStore } from "../../state/store";
import { useThrottled } from "../parts/useThrottled";
import { Prices } from "../prices/Prices";
import { Replaced } from "../givens/Replaced";
import { Notes, Offers } from "./Notes";

/** Those about a replaced start are flagged apart. */
function plainNotesOf(solution: Solution): string[] {
  return notesOf(solution).filter((note) => !solution.startingPoint?.replaced.some((each) => each.note === note));
}

/** The one line that says how things stand, and the notes that go with it. */
export const Verdict = memo(function Verdict(): ReactNode {
  const analysis = useThrottled(useStore((state) => state.solution?.analysis));
  const failure = useStore((state) => state.failure);
  const progress = useStore((state) => state.progress);
  const notes = useThrottled(
    useStore(
      useShallow(({ solution, openingNotes }) => [...openingNotes, ...(solution ? plainNotesOf(solution) : [])]),
    ),
  );
  const settled = analysis && !failure && !progress;
  const answered = analysis?.problem.typos ? "doubtful" : analysis?.diagnosis.status;
  const mood = settled ? answered : failure && !progress ? "mistake" : "waiting";
  return (
    <section className="verdict">
      <p id="verdict" role="status" className={mood} data-prose="words">
        {settled ? analysis.verdict : (!progress && failure?.message) || "Solving…"}
      </p>
      {progress && (
        <p className="row">
          <span className="fine">{progress}</span>
          <button className="offer" onClick={cancelSolving}>
            Cancel
          </button>
        </p>
      )}
      {failure?.stopped && !progress && (
        <button className="offer" onClick={solveAgain}>
          Try again
        </button>
      )}
      {failure?.offers && !progress && <Offers offers={failure.offers} text={failure.scenario.lp} />}
      {settled && <Prices analysis={analysis} />}
      {settled && <Replaced />}
      {settled && notes.length > 0 && (
        <Notes notes={[...new Set([...(analysis.problem.typos ?? []), ...notes])]} analysis={analysis} />
      )}
    </section>
  );
});
