import { readLink, writeLink } from "../scenario/link/link";
import { CLEAN_SLATE, entryOf } from "./history";
import { recall, remember } from "./storage";
import { getState, setState, subscribe } from "./store";

const KEY = "newton-paths-lesson";

/** Sets the page up for one step of a lesson. The user's own work is parked, in a way that outlasts a reload. */
export function showLessonStep(lesson: number, step: number, link: string): void {
  const { scenario, view, openingNotes, past, future, lesson: earlier } = getState();
  const parked = earlier?.parked ?? { scenario, view, openingNotes, past, future };
  const setup = readLink(link);
  remember("sessionStorage", KEY, JSON.stringify([lesson, step, writeLink(parked.scenario, parked.view)]));
  const fresh = { scenario: setup.scenario, view: setup.view, openingNotes: [], past: [], future: [] };
  setState({ ...CLEAN_SLATE, ...fresh, lesson: { lesson, step, parked } });
}

/** Brings the parked work back. What was made during the lesson is one redo away. */
export function leaveLesson(): void {
  const state = getState();
  const kept = state.past.length > 0 && { future: [entryOf(state, true)] };
  setState({ ...CLEAN_SLATE, ...state.lesson?.parked, ...kept, lesson: null });
}

/** A reload in the middle of a lesson carries on with it. Any other way to the page starts afresh. */
export function resumeLesson(): void {
  subscribe((state, before) => before.lesson && !state.lesson && remember("sessionStorage", KEY, null));
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (arrival?.type === "navigate") return remember("sessionStorage", KEY, null);
  try {
    const [lesson, step, link] = JSON.parse(recall("sessionStorage", KEY) ?? "");
    const { scenario, view } = readLink(link);
    setState({ lesson: { lesson, step, parked: { scenario, view, openingNotes: [], past: [], future: [] } } });
  } catch {
    // No lesson was open.
  }
}
