import { create } from "zustand";

export interface FinishedStep {
  /** The iterate that the step leaves, so 0 for the first step. */
  index: number;
  /** Whether a hint, an answer or the working was asked for. */
  helped: boolean;
}

/** Set at the moment when a step of Check my work is finished: once for each step, and not again after a reload. */
export const useFinishedStep = create<FinishedStep | null>(() => null);
