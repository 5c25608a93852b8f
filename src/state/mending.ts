import { create } from "zustand";
import { messageOf } from "../problem/inputError";
import type { Scenario } from "../scenario/scenario";
import { readInWorker } from "../worker/openClient";
import { typeProblem } from "./edits";
import { getState, setState } from "./store";
import { amend } from "./undo";

/**
 * The text that has just been mended, and the typed text `lp` that it became. The editor goes on showing it until it
 * loses the focus, since `<` may be only the first half of `<=`.
 */
export const useMended = create<{ written: Pick<Scenario, "lp" | "from">; lp: string } | null>(() => null);

export const forgetMended = (): void => useMended.setState(null, true);

/** Takes what is typed into the editor. An edit of the mended text is read in its notation again. */
export function typeInEditor(text: string): void {
  const mended = useMended.getState();
  if (mended?.lp === getState().scenario.lp) amend({ scenario: mended.written });
  typeProblem(text);
}

let isReading = false;

/** Reads the text of a scenario that has `from` as such a file. It becomes typed text, or its mistake is shown. */
export async function readInOwnNotation(): Promise<void> {
  const { scenario } = getState();
  const { lp, from } = scenario;
  if (isReading || !from) return;
  isReading = true;
  const { opened, failure } = await readInWorker(new File([lp], `problem.${from}`), false).catch((error) => ({
    opened: null,
    failure: { message: messageOf(error) },
  }));
  isReading = false;
  if (getState().scenario !== scenario) return readInOwnNotation();
  if (failure) return setState({ failure: { ...failure, scenario }, progress: null, playing: false });
  const typed = opened!.scenario.lp;
  useMended.setState(typed === lp ? null : { written: { lp, from }, lp: typed }, true);
  amend({ scenario: { lp: typed, from: "" }, openingNotes: opened!.notes });
}
