import { create } from "zustand";
import { getState, setView } from "./store";

/** Whether the exercise's form is unfolded, and whether it has just been asked for from elsewhere on the page. */
export const useExerciseForm = create(() => ({ open: false, summoned: false }));

/** Brings the form on screen, and the keyboard to it. */
export function setUpExercise(): void {
  setView({ tab: "step", step: 0, enlarge: getState().view.enlarge === "inspector" ? "inspector" : null });
  useExerciseForm.setState({ open: true, summoned: true });
}
