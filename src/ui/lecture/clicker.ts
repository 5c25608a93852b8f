import { pictureOfScene, showScene } from "../../state/lectures";
import { currentStep, goToStep, lastStep, stepBy } from "../../state/playback";
import { getState, isCurrent, isShown, type State } from "../../state/store";
import { readScript } from "../../teaching/lecture/script";
import { stepBead } from "../bead/sliding";
import type { Direction } from "../pageEvents";
import { useLoads } from "../parts/onDemand";

/** A page's last lines stay in sight on the next. */
const PAGE_SHARE = 0.85;

/** The steps that a clicker goes through: from the one that the scene opens on to its last. */
function stepsOfScene(state: State): [first: number, last: number] {
  const place = state.lecture!;
  const end = isCurrent(state) ? lastStep(state) : 0;
  const first = Math.min(pictureOfScene(place, place.index).view.step, end);
  if (!isShown(state.view, "steps")) return [first, first];
  return [first, Math.max(first, Math.min(readScript(place.scenes[place.index].caption).lastStep ?? end, end))];
}

/** Whether there was more of it to show that way. */
export function turnPage(scroller: Element | null, direction: Direction): boolean {
  if (!scroller) return false;
  const { scrollTop, scrollHeight, clientHeight } = scroller;
  const left = direction > 0 ? scrollHeight - clientHeight - scrollTop : scrollTop;
  // Less than this is only padding.
  if (left < 8) return false;
  scroller.scrollBy({ top: direction * PAGE_SHARE * clientHeight, behavior: "instant" });
  return true;
}

/** Resolves once the scene is solved and on the page, since what a press does depends on both. */
async function sceneShown(): Promise<void> {
  const isSolved = (state: State): boolean => isCurrent(state) || state.failure?.scenario === state.scenario;
  let frames = 0;
  while (frames < 2) {
    await new Promise(requestAnimationFrame);
    frames = isSolved(getState()) && useLoads.getState().pending === 0 ? frames + 1 : 0;
  }
}

async function press(direction: Direction): Promise<void> {
  const state = getState();
  if (!state.lecture) return;
  const { index, scenes } = state.lecture;
  const [first, last] = stepsOfScene(state);
  const step = isCurrent(state) ? currentStep(state) : 0;
  const [caption, details] = [".scene", ".inspector .scroller"].map((selector) => document.querySelector(selector));
  const hasSteps = direction > 0 ? step < last : step > first;
  // The table scrolls by itself to the current row, so only what is left after the last needs paging.
  const pagesDetails = state.view.tab !== "table" || (direction > 0 && !hasSteps);

  if (direction > 0 && turnPage(caption, 1)) return;
  if (pagesDetails && turnPage(details, direction)) return;
  if (hasSteps) {
    if (pagesDetails) details?.scrollTo({ top: 0 });
    return stepBy(direction);
  }
  const hasSlider = isShown(state.view, "mu") || isShown(state.view, "steps");
  if (hasSlider && stepBead(direction, pictureOfScene(state.lecture, index).view.mu)) return;
  const answer = caption?.querySelector<HTMLElement>("[data-answer]");
  if (direction > 0 && answer) return answer.click();
  if (direction < 0 && turnPage(caption, -1)) return;
  // Past the lecture's ends the run goes on, if there is a step bar to show that.
  if (!scenes[index + direction]) return isShown(state.view, "steps") ? stepBy(direction) : undefined;
  showScene(index + direction, direction < 0);
  if (direction > 0) return;
  await sceneShown();
  if (getState().lecture) goToStep(stepsOfScene(getState())[1]);
}

let queue = Promise.resolve();

/** Goes through all of a scene: its caption, its steps with their working, its answer, and then on to the next. */
export function click(direction: Direction): void {
  // Each press counts, however fast they come.
  queue = queue.then(sceneShown).then(() => press(direction));
}
