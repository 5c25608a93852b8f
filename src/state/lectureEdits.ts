import { messageOf } from "../problem/inputError";
import { writeLink } from "../scenario/link/link";
import type { Part } from "../scenario/view";
import { type Lecture, type Scene, setupOf } from "../teaching/lecture/lecture";
import { checkSize, writeLecture } from "../teaching/lecture/markdown";
import { NO_CAPTION } from "./captions";
import { changeView } from "./edits";
import { enterLecture, pictureOfScene } from "./lectures";
import { currentStep } from "./playback";
import { newId, saveLecture } from "./savedLectures";
import {
  getState,
  isCurrent,
  type LecturePlace,
  type Picture,
  setState,
  sharedScenario,
  type State,
  workOf,
} from "./store";
import { type Change, type Gesture, record } from "./undo";

/** A title and a note go into the scene's own words instead. */
const linkTo = ({ scenario, view }: Pick<Picture, "scenario" | "view">): string =>
  writeLink(scenario, { ...view, ...NO_CAPTION, embed: false });

function linkToScreen(state: State): string {
  const step = isCurrent(state) ? currentStep(state) : state.view.step;
  return linkTo({ scenario: sharedScenario(state), view: { ...state.view, step } });
}

/** Makes a test of whether the picture on screen is no longer the one that the current scene opens on. */
export function differsFromScene(place: LecturePlace): (state: State) => boolean {
  const own = linkTo(pictureOfScene(place, place.index));
  return (state) => own !== linkTo(workOf(state)) && own !== linkToScreen(state);
}

/** The lecture's Markdown, or null and an alert if it would be too large. */
function markdownOf(lecture: Lecture): string | null {
  try {
    checkSize(lecture);
    return writeLecture(lecture);
  } catch (error) {
    setState({ alert: `${messageOf(error)} The lecture is unchanged.` });
    return null;
  }
}

/** One undo step, with what changes on screen `also`. A lesson that is changed becomes the user's own. */
function edit(change: Partial<LecturePlace>, also?: Change, gesture?: Gesture): void {
  const place = { ...getState().lecture!, ...change };
  const markdown = markdownOf(place);
  if (markdown === null) return;
  record({ ...also, lecture: { ...place, source: { lecture: markdown } } }, gesture);
  setState({ alert: null });
}

/** After the current scene. With no lecture open, it begins one. */
export function addScene(): void {
  const { lecture, ...picture } = workOf(getState());
  const scene = { title: picture.view.title, link: linkToScreen(getState()), caption: picture.view.note };
  const opening = { ...picture, view: { ...picture.view, ...NO_CAPTION } };
  if (lecture) {
    const index = lecture.index + 1;
    edit({ scenes: lecture.scenes.toSpliced(index, 0, scene), index, opening }, { view: NO_CAPTION });
  } else {
    const begun = { id: newId(), title: "", preface: "", scenes: [scene], index: 0, opening };
    const markdown = markdownOf(begun);
    if (markdown === null) return;
    saveLecture(begun.id, markdown);
    enterLecture({ ...opening, lecture: { ...begun, source: { lecture: markdown } } });
  }
  setState({ editingLecture: true });
}

function withScene(change: Partial<Scene>): Pick<Lecture, "scenes"> {
  const { scenes, index } = getState().lecture!;
  return { scenes: scenes.with(index, { ...scenes[index], ...change }) };
}

export function changeScene(change: Partial<Scene>): void {
  edit(withScene(change), undefined, `${Object.keys(change)} of the scene`);
}

export function replacePicture(): void {
  const { scenario, view } = workOf(getState());
  edit({ ...withScene({ link: linkToScreen(getState()) }), opening: { scenario, view } });
}

/** On screen and in the scene, which keeps the rest of its picture. */
export function showInScene(show: Part[]): void {
  const { scenes, index, opening } = getState().lecture!;
  try {
    const { scenario, view } = setupOf(scenes[index]);
    const link = writeLink(scenario, { ...view, show });
    edit({ ...withScene({ link }), opening: { ...opening, view: { ...opening.view, show } } }, { view: { show } });
  } catch {
    // A broken link stays as it is, to be mended or replaced.
    changeView({ show });
  }
}

export function moveScene(by: 1 | -1): void {
  const { scenes, index } = getState().lecture!;
  edit({ scenes: scenes.toSpliced(index, 1).toSpliced(index + by, 0, scenes[index]), index: index + by });
}

export function deleteScene(): void {
  const place = getState().lecture!;
  const scenes = place.scenes.toSpliced(place.index, 1);
  const index = Math.min(place.index, scenes.length - 1);
  const opening = pictureOfScene({ ...place, scenes }, index);
  edit({ scenes, index, opening }, opening);
}

export function renameLecture(title: string): void {
  edit({ title }, undefined, "lecture title");
}
