import { readLink, writeLink } from "../scenario/link/link";
import { CLEAN_SLATE } from "./history";
import { recall, remember } from "./storage";
import { getState, setState } from "./store";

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

export function leaveLesson(): void {
  remember("sessionStorage", KEY, null);
  setState(({ lesson }) => ({ ...CLEAN_SLATE, ...lesson?.parked, lesson: null }));
}

export function resumeLesson(): void {
  try {
    const [lesson, step, link] = JSON.parse(recall("sessionStorage", KEY) ?? "");
    const { scenario, view } = readLink(link);
    setState({ lesson: { lesson, step, parked: { scenario, view, openingNotes: [], past: [], future: [] } } });
  } catch {
    // No lesson was open.
  }
}
