import type { Scenario } from "../scenario/scenario";
import { isNavigation, type View } from "../scenario/view";
import { getState, setState, type State, type Work, workOf } from "./store";

const MOST_STEPS = 200;
/** Keystrokes in one field that are closer together than this are one undo step. */
const PAUSE_MS = 1000;
/** The document that is open when no lecture is. */
const OWN_WORK = "";

/** Changes that share a gesture are one undo step. A name groups by time; an object groups for as long as it is used. */
export type Gesture = string | object;

export interface Change extends Partial<Omit<Work, "scenario" | "view">> {
  scenario?: Partial<Scenario>;
  view?: Partial<View>;
}

interface Step {
  work: Work;
  /** The keys of the view that the change named. Navigation that it did not name stays as it is when it is undone. */
  named: string[];
}

interface History {
  past: Step[];
  future: Step[];
  /** The work as it was when another document was opened. */
  left?: Work;
  latest?: { gesture?: Gesture; at: number };
}

/** One for the user's own work, and one for each lecture that this tab has opened. */
const histories = new Map<string, History>();

const documentOf = ({ lecture }: Work): string => lecture?.id ?? OWN_WORK;

function historyOf(work: Work): History {
  const id = documentOf(work);
  if (!histories.has(id)) histories.set(id, { past: [], future: [] });
  return histories.get(id)!;
}

/** What belongs to one picture and should not carry over to the next. */
const PICTURE_CLOSED = {
  alert: null,
  hover: null,
  preview: null,
  playing: false,
  tool: "move",
} satisfies Partial<State>;

/** Only a change that puts in another picture sets the camera. */
const replacesPicture = (named: string[]): boolean => named.includes("camera");

function show(work: Work, isAnotherPicture: boolean): void {
  const { past, future } = historyOf(work);
  const [canUndo, canRedo] = [past.length > 0, future.length > 0];
  setState({ ...work, canUndo, canRedo, beforeSweep: null, ...(isAnotherPicture && PICTURE_CLOSED) });
}

/** Makes a change to the open document, as an undo step or as more of its gesture's. */
export function record({ scenario, view, ...rest }: Change, gesture?: Gesture): void {
  const work = workOf(getState());
  const history = historyOf(work);
  const { latest } = history;
  const continues =
    gesture !== undefined &&
    gesture === latest?.gesture &&
    (typeof gesture !== "string" || Date.now() - latest.at < PAUSE_MS);
  if (!continues) history.past = [...history.past.slice(1 - MOST_STEPS), { work, named: [] }];
  const [step, named] = [history.past.at(-1)!, Object.keys(view ?? {})];
  step.named = [...new Set([...step.named, ...named])];
  history.future = [];
  history.latest = { gesture, at: Date.now() };
  show(
    {
      ...work,
      ...rest,
      ...(scenario && { scenario: { ...work.scenario, ...scenario } }),
      ...(view && { view: { ...work.view, ...view } }),
    },
    replacesPicture(named),
  );
}

/** Puts the same work in other words, which is no undo step. */
export function amend({ scenario, ...rest }: Pick<Change, "scenario" | "openingNotes">): void {
  setState({ ...rest, scenario: { ...getState().scenario, ...scenario } });
}

/** Shows other work with no undo step. The document that it belongs to is opened, with its own history. */
export function goTo(next: Work): void {
  const work = workOf(getState());
  const [from, to] = [historyOf(work), historyOf(next)];
  to.latest = undefined;
  if (from !== to) {
    from.left = work;
    // After leaving a lecture, Redo leads back into it.
    from.future = from.future.filter((step) => historyOf(step.work) === from);
    if (!next.lecture && work.lecture && (from.past.length > 0 || "lecture" in work.lecture.source)) {
      to.future.push({ work, named: [] });
    }
    setState({ editingLecture: false });
  }
  show(next, true);
}

function travel(from: "past" | "future", to: "past" | "future"): void {
  const now = workOf(getState());
  const history = historyOf(now);
  const step = history[from].pop();
  if (!step) return;
  const { work } = step;
  if (historyOf(work) !== history) return goTo(work);
  const named = work.lecture?.index === now.lecture?.index ? step.named : Object.keys(work.view);
  history[to].push({ work: now, named });
  history.latest = undefined;
  // A frame that was set for one region may miss the other.
  const kept = Object.entries(now.view).filter(([key]) => isNavigation(key) && key !== "frame" && !named.includes(key));
  show({ ...work, view: { ...work.view, ...Object.fromEntries(kept) } }, replacesPicture(named));
}

export const undo = (): void => travel("past", "future");
export const redo = (): void => travel("future", "past");

/** A document that is not open, as it was left. With no name, the user's own work. */
export function workLeftIn(document = OWN_WORK): Work | undefined {
  return histories.get(document)?.left;
}

/** The documents that were changed, each as it was last left. */
export function changedWorkLeft(): Work[] {
  return [...histories.values()].flatMap(({ past, left }) => (past.length > 0 && left) || []);
}

/** Whether the picture came about by an edit, and not by being opened. */
export function wasEdited(): boolean {
  const step = historyOf(getState()).past.at(-1);
  return step !== undefined && !replacesPicture(step.named);
}
