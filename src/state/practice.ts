import { create } from "zustand";
import { checksum } from "../scenario/link/deflate";
import { type Opened, readLink, writeLink } from "../scenario/link/link";
import { DEFAULT_SCENARIO } from "../scenario/scenario";
import { DEFAULT_VIEW, type View } from "../scenario/view";
import { type Exercise, isUnchanged } from "../teaching/exercises/exercise";
import { type KindId, KINDS } from "../teaching/exercises/kinds/list";
import { foldSeed } from "../teaching/exercises/seed";
import { withExercise } from "../teaching/exercises/spellOut";
import { open } from "./edits";
import { useFinishedStep } from "./finishedStep";
import { recall, remember } from "./storage";
import { getState, pictureOf } from "./store";
import { record } from "./undo";

/** A word for each exercise that was finished on this device: + without help or - with it, and a hash of its seed. */
const FINISHED = "newton-paths-practice";

const finished = (): string[] => (recall("localStorage", FINISHED) ?? "").split(" ").filter(Boolean);
const unaided = (words: string[]): number => words.filter((word) => word.startsWith("+")).length;

export const useDoneWithoutHelp = create(() => unaided(finished()));

/** Only the first try at an exercise counts, and only at the step that it asks for. Returns how to stop. */
export function countWhenFinished(exercise: Exercise): () => void {
  const name = checksum(`${foldSeed(exercise.seed)} ${exercise.kind}`);
  return useFinishedStep.subscribe((step) => {
    const { scenario, view } = getState();
    const isAsked = step?.index === 0 && view.method === KINDS[exercise.kind].method && isUnchanged(exercise, scenario);
    const words = finished();
    if (!isAsked || words.some((word) => word.slice(1) === name)) return;
    words.push((step.helped ? "-" : "+") + name);
    remember("localStorage", FINISHED, words.join(" "));
    useDoneWithoutHelp.setState(unaided(words), true);
  });
}

/** What an exercise keeps of the page as it is. */
function viewFor(exercise: KindId, seed: string): View {
  const { letters, decimals, embed } = getState().view;
  return { ...DEFAULT_VIEW, letters, decimals, embed, exercise, seed };
}

function openedFrom(view: View, scenario = DEFAULT_SCENARIO): Opened {
  return withExercise(readLink(writeLink(scenario, view)));
}

const freshSeed = (): string => String(100_000 + Math.floor(Math.random() * 900_000));

/** In place of the work or the lesson, as an example is opened. */
export function practise(kind: KindId): void {
  open(openedFrom(viewFor(kind, freshSeed())));
}

/** In place of the open exercise, so a lecture stays at its scene. */
export function showExercise(kind: KindId, seed = freshSeed()): void {
  record(pictureOf(openedFrom({ ...viewFor(kind, seed), show: getState().view.show })));
}

/** Answers a link that had no seed. Its other keys hold, unless they spell out someone else's exercise. */
export function giveSeed(seed: string): void {
  const { scenario, view } = getState();
  record(pictureOf(openedFrom({ ...view, seed }, scenario.lp === DEFAULT_SCENARIO.lp ? scenario : DEFAULT_SCENARIO)));
}

/** The address that asks each student for a name or number. */
export function classAddress(kind: KindId): string {
  return location.href.split("#")[0] + writeLink(DEFAULT_SCENARIO, { ...viewFor(kind, ""), embed: false });
}
