import type { Opened } from "../scenario/link/link";
import type { Scenario } from "../scenario/scenario";
import { DEFAULT_VIEW, type View } from "../scenario/view";
import { isCaptioned, keptCaption, NO_CAPTION } from "./captions";
import { type DimensionSwitch, getState, pictureOf, workOf } from "./store";
import { type Change, type Gesture, goTo, record, workLeftIn } from "./undo";

export type { Gesture };

const CAPTION_GONE = "The title and note went with the earlier problem. Undo brings them back.";

/** The seed goes too, since it may be a student's name. */
export const NO_EXERCISE = { exercise: "", seed: DEFAULT_VIEW.seed };

function differs<T extends object>(now: T, change: Partial<T>): boolean {
  return Object.entries(change).some(([key, value]) => JSON.stringify(now[key as keyof T]) !== JSON.stringify(value));
}

/** An edit of the view, as opposed to navigation, which `setView` does. Typing in one field is one undo step. */
export function changeView(change: Partial<View>, gesture?: Gesture): void {
  if (differs(getState().view, change)) record({ view: change }, gesture);
}

/** What is left of the view's claims about a scenario once these settings have changed. */
function viewAfter(change: Partial<Scenario>): Partial<View> {
  const work = workOf(getState());
  const sameProblem = (change.lp ?? work.scenario.lp) === work.scenario.lp;
  const untouched = ([key]: [string, unknown]): boolean =>
    sameProblem && !(key in change && differs(work.scenario, { [key]: change[key as keyof Scenario] }));
  return {
    ...keptCaption(work, sameProblem ? "problem" : undefined),
    restore: Object.fromEntries(Object.entries(work.view.restore).filter(untouched)),
  };
}

/** `also` is the rest of the same undo step. */
function edit(change: Partial<Scenario>, gesture: Gesture | undefined, also: Change): void {
  if (!differs(workOf(getState()).scenario, change)) return;
  const view = Object.fromEntries(
    Object.entries(viewAfter(change)).filter(([key, value]) => differs(getState().view, { [key]: value })),
  );
  Object.assign(view, also.view);
  // A slider's move leaves the view as it is, so that what shows only the view is not drawn again.
  record({ ...also, scenario: change, view: Object.keys(view).length > 0 ? view : undefined }, gesture);
}

export function changeScenario(change: Partial<Scenario>, gesture?: Gesture, view?: Partial<View>): void {
  edit(change, gesture, { view });
}

/** Puts in another problem. The title, the notes and the traces were about the old one, so they go with it. */
export function replaceProblem(
  change: Partial<Scenario>,
  gesture?: Gesture,
  view?: Partial<View>,
  notes: string[] = [],
  lastSwitch: DimensionSwitch | null = null,
): void {
  const work = workOf(getState());
  // Typing and drawing replace the problem several times over, and must not wipe this out before it is read.
  const tell = isCaptioned(keptCaption(work)) || work.openingNotes.includes(CAPTION_GONE);
  edit(change, gesture, {
    lastSwitch,
    view: {
      frame: null,
      step: 0,
      mu: null,
      pair: null,
      traces: [],
      ...(work.view.exercise && NO_EXERCISE),
      ...view,
      ...NO_CAPTION,
    },
    openingNotes: tell ? [...notes, CAPTION_GONE] : notes,
  });
}

/** Replaces the work. Undo brings the earlier work back. */
export function open(opened: Opened): void {
  const { lecture, editingLecture } = getState();
  // While a lecture is being made, this is the picture for its next scene. Otherwise it ends the lecture.
  if (lecture && !editingLecture) goTo(workLeftIn()!);
  record(pictureOf(opened));
}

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
