import type { ReactNode } from "react";
import { stepBy } from "../../state/playback";
import { showExercise } from "../../state/practice";
import { useView } from "../../state/store";
import { findKind } from "../../teaching/exercises/kinds/list";

/** The ways on from a finished step. */
export function StepDone(): ReactNode {
  const kind = findKind(useView("exercise"));
  return (
    <>
      <button type="button" className="primary" onClick={() => stepBy(1)}>
        On to the next step
      </button>
      {kind && (
        <button type="button" className="offer" onClick={() => showExercise(kind)}>
          Try a new exercise
        </button>
      )}
    </>
  );
}
