import { LIMITS } from "../problem/limits";
import { type Opened, openedLecture, readLink, writeLink } from "../scenario/link/link";
import { isNavigation, type View } from "../scenario/view";
import { unpack } from "../teaching/lecture/enclosed";
import { type Lecture, setupOf } from "../teaching/lecture/lecture";
import { writeLecture } from "../teaching/lecture/markdown";
import { idOfSaved, newId, saveLecture, type SavedLecture, savedLectures, wasSaved } from "./savedLectures";
import { recall, remember } from "./storage";
import { getState, type Picture, pictureOf, setState, subscribe, type Work, workOf } from "./store";
import { changedWorkLeft, goTo, record, workLeftIn } from "./undo";

/** Kept until the tab is closed: the work that leaving a lecture brings back, and the last lecture that was only read. */
const SESSION = { ownWork: "newton-paths-parked", lastRead: "newton-paths-last-read" };
const MOST_FAULTS_TOLD = 5;

/** A scene whose link cannot be read shows only its caption, since another scene's pictures would mislead. */
export function pictureOfScene(lecture: Lecture, index: number): Picture {
  const { scenario, view } = workOf(getState());
  try {
    const setup = setupOf(lecture.scenes[index]);
    return pictureOf({ ...setup, view: { ...setup.view, embed: view.embed } });
  } catch {
    return pictureOf({ scenario, view: { ...view, show: ["caption"], enlarge: null, title: "", note: "" }, notes: [] });
  }
}

/** Opens a lecture's document. The user's own work waits, and is stored too, to outlast a reload. */
export function enterLecture(work: Work): void {
  const { scenario, view, lecture } = workOf(getState());
  if (!lecture) remember("sessionStorage", SESSION.ownWork, writeLink(scenario, view));
  goTo(work);
}

/** After a reload only. Any other way to the page starts afresh. */
function recoverOwnWork(): void {
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (arrival?.type === "navigate") return;
  try {
    goTo({ ...pictureOf(readLink(recall("sessionStorage", SESSION.ownWork) ?? "")), lecture: null });
  } catch {
    // None was stored.
  }
}

function faultsInBrief(faults: string[], count: number): string | null {
  const untold = faults.slice(MOST_FAULTS_TOLD).map((fault) => /\d+/.exec(fault)![0]);
  const sentences = [
    ...faults.slice(0, MOST_FAULTS_TOLD),
    untold.length > 0 && `Also broken: ${untold.join(", ")}.`,
    faults.length < count && "The other scenes open.",
  ];
  return faults.length > 0 ? sentences.filter(Boolean).join(" ") : null;
}

/** Throws, and changes nothing, if the lecture cannot be read. `arriving` says that the page is loading. */
export function openLecture(opened: Opened, arriving = false, saved?: SavedLecture): void {
  const { source, hasPage } = opened.lecture!;
  const { lecture, index, faults } = unpack(opened.lecture!);
  if (arriving) recoverOwnWork();
  if ("lecture" in source) {
    const texts = [source.lecture, writeLecture(lecture)];
    saved ??= savedLectures().find(({ markdown }) => texts.includes(markdown));
    if (!saved) remember("sessionStorage", SESSION.lastRead, source.lecture);
  }
  const found = hasPage ? pictureOf(opened) : pictureOfScene(lecture, index);
  const picture = { ...found, view: { ...found.view, embed: opened.view.embed || found.view.embed } };
  const place = { ...lecture, id: saved ? idOfSaved(saved) : newId(), source, index, opening: picture };
  if (place.id === getState().lecture?.id) record({ ...picture, lecture: place });
  else enterLecture({ ...picture, lecture: place });
  setState({ editingLecture: false, alert: faultsInBrief(faults, lecture.scenes.length) });
}

/** Where it was left, if this tab has had it open. */
export function openSavedLecture(saved: SavedLecture): void {
  const id = idOfSaved(saved);
  if (id === getState().lecture?.id) return;
  const left = workLeftIn(id);
  const source = left?.lecture?.source;
  if (left && source && "lecture" in source && source.lecture === saved.markdown) enterLecture(left);
  else openLecture(openedLecture({ lecture: saved.markdown }), false, saved);
}

/** Whether the picture has been edited since its scene opened. */
function isEdited({ scenario, view, lecture }: Work): boolean {
  const { opening } = lecture!;
  const differs = (key: keyof View): boolean => !isNavigation(key) && view[key] !== opening.view[key];
  return scenario !== opening.scenario || (Object.keys(view) as (keyof View)[]).some(differs);
}

export function showScene(index: number, atItsEnd = false): void {
  const work = workOf(getState());
  if (!work.lecture?.scenes[index]) return;
  const opening = pictureOfScene(work.lecture, index);
  const view = atItsEnd ? { ...opening.view, step: LIMITS.steps } : opening.view;
  const next = { ...opening, view, lecture: { ...work.lecture, index, opening } };
  // What was made of the scene that is left is one undo away.
  if (isEdited(work)) record(next);
  else goTo(next);
}

export function leaveLecture(): void {
  if (getState().lecture) goTo(workLeftIn()!);
}

/** The Markdown of the last lecture that this tab opened from a link or a file, and that was not saved here. */
export function lastReadLecture(): string | null {
  return recall("sessionStorage", SESSION.lastRead);
}

/** The lessons and other people's lectures in which this tab changed a picture, as they were left. Nothing saves those. */
export function lecturesLeftChanged(): Work[] {
  return changedWorkLeft().filter(
    ({ lecture }) => lecture && lecture.id !== getState().lecture?.id && !wasSaved(lecture.id),
  );
}

// Every change to a lecture's text is saved, whether an edit or Undo made it.
subscribe(({ lecture }, { lecture: before }) => {
  if (lecture && lecture.id === before?.id && lecture.source !== before.source && "lecture" in lecture.source) {
    saveLecture(lecture.id, lecture.source.lecture);
  }
});
