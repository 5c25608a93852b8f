import type { ReactNode } from "react";
import { setUpExercise } from "../../state/givensForm";
import { isShown, useStore } from "../../state/store";

export function ExerciseButton(): ReactNode {
  const offered = useStore(({ view }) => isShown(view, "inspector") && isShown(view, "settings"));
  if (!offered) return null;
  return (
    <button className="offer exercise-button" onClick={setUpExercise}>
      Set up an exercise
    </button>
  );
}
