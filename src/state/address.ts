import { messageOf } from "../problem/inputError";
import { type Opened, openedLecture, readLink, writeLink } from "../scenario/link/link";
import { DEFAULT_SCENARIO } from "../scenario/scenario";
import { DEFAULT_VIEW, type View } from "../scenario/view";
import { open } from "./edits";
import { isThrottling, usePace } from "./pace";
import { blameLinkFor } from "./solving";
import {
  getState,
  type LecturePlace,
  pictureOf,
  setState,
  sharedScenario,
  type State,
  subscribe,
  workOf,
} from "./store";
import { goTo } from "./undo";

/** Safari allows 100 history writes in 30 seconds. A burst of 20 and one more every 400 ms stay under that. */
const WRITES = { burst: 20, everyMs: 400 };
/** The address is written this soon after the last change, and at least this often during a drag. */
const DELAY = { quietMs: 50, longestMs: 1500 };

let credit = WRITES.burst;
let writtenAt = 0;
let changedSince: number | null = null;
let timer: ReturnType<typeof setTimeout> | undefined;

function lectureKeys(place: LecturePlace | null): Record<string, string> {
  return place ? { ...place.source, scene: String(place.index + 1) } : {};
}

function writeAddress(): void {
  const now = Date.now();
  credit = Math.min(WRITES.burst, credit + (now - writtenAt) / WRITES.everyMs);
  writtenAt = now;
  if (credit < 1) return void (timer = setTimeout(writeAddress, (1 - credit) * WRITES.everyMs));
  credit--;
  changedSince = null;
  const { scenario, view, lecture } = workOf(getState());
  try {
    history.replaceState(null, "", writeLink(scenario, view, lectureKeys(lecture)));
  } catch {
    // A sandboxed frame may forbid it. Share still works.
  }
}

function scheduleWrite(): void {
  changedSince ??= Date.now();
  clearTimeout(timer);
  const overdue = Date.now() - changedSince > DELAY.longestMs;
  // On a slow machine every gap between two frames would pass for a pause.
  if (overdue || !isThrottling()) timer = setTimeout(writeAddress, overdue ? 0 : DELAY.quietMs);
}

/** Opens a picture at once, and an exercise or a lecture when its code has loaded. `arriving` says that the page is loading. */
export async function openWhole(opened: Opened, arriving = false): Promise<void> {
  if (opened.besideExercise) opened = (await import("../teaching/exercises/spellOut")).withExercise(opened);
  if (opened.lecture) {
    const { openLecture } = await import("./lectures");
    return openLecture(opened, arriving);
  }
  if (arriving) goTo({ ...pictureOf(opened), lecture: null });
  else open(opened);
}

export function openLesson(lesson: string): void {
  openWhole(openedLecture({ lesson })).catch((error) =>
    setState({ alert: `The lesson cannot be opened. ${messageOf(error)}` }),
  );
}

/** Returns whether the link could be opened. If not, the work stays and an alert says why. */
export async function openLink(link: string, arriving = false): Promise<boolean> {
  try {
    const opened = readLink(link);
    blameLinkFor(opened.scenario);
    await openWhole(opened, arriving);
    return true;
  } catch (error) {
    const meanwhile = arriving ? "The opening example is shown instead." : "Your work is unchanged.";
    setState({ alert: `${messageOf(error)} ${meanwhile}` });
    return false;
  }
}

/** Resolves once the page's own address has been opened. */
export async function startAddressSync(): Promise<void> {
  // A broken link stays in the address bar until the first edit, so that it can be inspected or mended.
  if (location.hash.length > 1) await openLink(location.hash, true);
  else scheduleWrite();

  subscribe(({ scenario, view, lecture }, before) => {
    if (scenario !== before.scenario || view !== before.view || lecture !== before.lecture) scheduleWrite();
  });
  usePace.subscribe(() => !isThrottling() && changedSince !== null && scheduleWrite());
  addEventListener("hashchange", async ({ newURL }) => {
    const { hash } = new URL(newURL);
    if (hash.length <= 1 || !(await openLink(hash))) scheduleWrite();
  });
}

const pageAddress = (): string => location.href.split("#")[0];

/** The address of a lecture from its beginning. */
export function lectureAddress({ source }: LecturePlace, change?: Partial<View>): string {
  return pageAddress() + writeLink(DEFAULT_SCENARIO, { ...DEFAULT_VIEW, ...change }, source);
}

/** The whole address to hand to someone else. A lecture goes along: from its beginning, if it is being made. */
export function shareableAddress(state: State = getState(), change?: Partial<View>): string {
  if (state.lecture && state.editingLecture) return lectureAddress(state.lecture, change);
  const scenario = sharedScenario(state);
  return pageAddress() + writeLink(scenario, { ...state.view, embed: false, ...change }, lectureKeys(state.lecture));
}
