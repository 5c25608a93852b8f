import { create } from "zustand";
import { getState, setView } from "./store";

/** Whether the exercise's form is unfolded, and whether it has just been asked for from elsewhere on the page. */
export const useGivensForm = create(() => ({ open: false, summoned: false }));

/** What was typed in a field of the form, and the field's value as it then was. */
export interface Draft {
  text: string;
  standsFor: string;
  fault?: string;
}

/** By the field's name. They outlast the form, which goes when it is folded or another tab is chosen. */
export const useDrafts = create<Record<string, Draft | undefined>>(() => ({}));

/** Brings the form on screen, and the keyboard to it. */
export function setUpExercise(): void {
  setView({ tab: "step", step: 0, enlarge: getState().view.enlarge === "inspector" ? "inspector" : null });
  useGivensForm.setState({ open: true, summoned: true });
}
