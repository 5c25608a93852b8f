import { InputError, messageOf } from "../../problem/inputError";
import { readProblem } from "../../problem/read";
import { shorten } from "../../scenario/link/keys";
import { type Opened, readLink } from "../../scenario/link/link";
import { withExercise } from "../exercises/spellOut";

export interface Scene {
  title: string;
  /** The fragment that sets up the page, from its `#`. Empty if the scene has none. */
  link: string;
  /** Markdown. */
  caption: string;
}

export interface Lecture {
  title: string;
  /** What stands before the first scene. It is kept, and not shown. */
  preface: string;
  scenes: Scene[];
}

export const MOST_SCENES = 100;
/** Half of what a link may hold. The other half is for the picture that is on screen. */
export const MOST_LECTURE_BYTES = 500_000;

export function titleOf({ title }: Lecture): string {
  return title.trim() || "Untitled lecture";
}

export function nameOfScene({ scenes }: Lecture, index: number): string {
  const { title } = scenes[index];
  return `Scene ${index + 1}${title.trim() && `, “${shorten(title)}”,`}`;
}

export function setupOf({ link }: Scene): Opened {
  if (!link) throw new InputError("It has no link that ends in v=1.");
  const { lecture, ...page } = readLink(link);
  if (lecture && !lecture.hasPage) throw new InputError("Its link holds another lecture, not a picture.");
  return withExercise(page);
}

/** Why a scene cannot be opened, in a sentence that names it. */
export function faultOf(lecture: Lecture, index: number): string | null {
  try {
    readProblem(setupOf(lecture.scenes[index]).scenario.lp);
    return null;
  } catch (error) {
    return `${nameOfScene(lecture, index)} is broken. ${messageOf(error)}`;
  }
}
