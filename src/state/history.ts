import type { Opened } from "../scenario/link/link";
import type { Scenario } from "../scenario/scenario";
import type { View } from "../scenario/view";
import { captionAfterEdit, captionAfterTravel, isCaptioned, NO_CAPTION, ownCaption } from "./captions";
import { getState, type HistoryEntry, setState, type State } from "./store";

const MOST_ENTRIES = 200;
/** Keystrokes in one field that are closer together than this are one undo step. */
const PAUSE_MS = 1000;

/** Changes that share a gesture are one undo step. A name groups by time; an object groups for as long as it is used. */
export type Gesture = string | object;

let last: { gesture?: Gesture; at: number } = { at: 0 };

export function entryOf({ scenario, view, openingNotes, lecture }: State, opened: boolean): HistoryEntry {
  return { scenario, view, openingNotes, opened, lecture };
}

export function remembered(state: State, opened: boolean): Pick<State, "past" | "future"> {
  return { past: [...state.past.slice(1 - MOST_ENTRIES), entryOf(state, opened)], future: [] };
}

/** Notes a change, and says whether it belongs to the undo step of the one before. */
export function continuesGesture(gesture?: Gesture): boolean {
  const continues = gesture === last.gesture && (typeof gesture !== "string" || Date.now() - last.at < PAUSE_MS);
  last = { gesture, at: Date.now() };
  return gesture !== undefined && continues;
}

export function changeScenario(change: Partial<Scenario>, gesture?: Gesture, viewChange?: Partial<View>): void {
  const state = getState();
  const same = ([key, value]: [string, unknown]): boolean =>
    String(state.scenario[key as keyof Scenario]) === String(value);
  if (Object.entries(change).every(same)) return;
  const continues = continuesGesture(gesture);
  const scenario = { ...state.scenario, ...change };
  const caption = isCaptioned(state.view) && captionAfterEdit(state, scenario);
  setState({
    ...(!continues && remembered(state, false)),
    scenario,
    view: viewChange || caption ? { ...state.view, ...caption, ...viewChange } : state.view,
  });
}

const CAPTION_GONE = "The title and note went with the earlier problem. Undo brings them back.";

/** Puts in another problem. The title, the notes and the traces were about the old one, so they go with it. */
export function replaceProblem(
  change: Partial<Scenario>,
  gesture?: Gesture,
  viewChange?: Partial<View>,
  notes: string[] = [],
): void {
  const state = getState();
  // Typing and drawing replace the problem several times over, and must not wipe this out before it is read.
  const tell = isCaptioned(ownCaption(state)) || state.openingNotes.includes(CAPTION_GONE);
  changeScenario(change, gesture, { frame: null, step: 0, pair: null, ...viewChange, ...NO_CAPTION });
  if (getState().scenario === state.scenario) return;
  const openingNotes = tell ? [...notes, CAPTION_GONE] : notes;
  setState({ openingNotes, ghosts: [], ...(isCaptioned(state.view) && remembered(state, true)) });
}

/** An undo step of its own, since the words may be the user's. */
export function removeCaption(): void {
  const state = getState();
  last = { at: 0 };
  setState({ ...remembered(state, true), view: { ...state.view, ...NO_CAPTION } });
}

/** What belongs to one problem and should not carry over to the next. */
export const CLEAN_SLATE = {
  alert: null,
  hover: null,
  ghosts: [],
  sweeping: false,
  preview: null,
  playing: false,
  tool: "move",
} satisfies Partial<State>;

/** Replaces the work. Undo brings the earlier work back. */
export function open({ scenario, view, notes }: Opened): void {
  last = { at: 0 };
  const state = getState();
  const page = { ...CLEAN_SLATE, scenario, view, openingNotes: notes };
  // While a lecture is being made, this is the picture for its next scene.
  if (!state.lecture || state.editingLecture) return setState({ ...remembered(state, true), ...page });
  // Otherwise it ends the lecture. Undo brings back the parked work, and before that a lecture of the user's own.
  const { past } = remembered({ ...state, ...state.lecture.parked, lecture: null }, true);
  if ("lecture" in state.lecture.source) past.push(entryOf(state, true));
  setState({ ...page, past, future: [], lecture: null });
}

function travel(from: "past" | "future", to: "past" | "future"): void {
  const state = getState();
  const entry = state[from].at(-1);
  if (!entry) return;
  last = { at: 0 };
  const { scenario, openingNotes, lecture } = entry;
  const opened = entry.opened || lecture?.index !== state.lecture?.index;
  setState({
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], entryOf(state, opened)],
    ...(opened && CLEAN_SLATE),
    scenario,
    openingNotes,
    lecture,
    view: opened ? entry.view : { ...state.view, ...captionAfterTravel(state, entry), frame: entry.view.frame },
  });
}

export const undo = (): void => travel("past", "future");
export const redo = (): void => travel("future", "past");

/** The share of the longer text that an edit left in place at its two ends. */
function keptShare(before: string, after: string): number {
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) head++;
  while (head + tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return (head + tail) / Math.max(before.length, after.length);
}

export const AUTOMATIC_START = { start: null, mu0: null, infeasible: false, slacks: null, multipliers: null, y: null };

/** Text that replaces most of the old is another problem, to which the old start does not belong. */
export function typeProblem(lp: string): void {
  if (keptShare(getState().scenario.lp, lp) < 0.5) replaceProblem({ lp, ...AUTOMATIC_START }, "typing");
  else changeScenario({ lp }, "typing", { frame: null });
}
