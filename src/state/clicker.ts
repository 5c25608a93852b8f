import { readScript } from "../teaching/lecture/script";
import { pictureOfScene, showScene } from "./lectures";
import { currentStep, goToStep, lastStep, stepBy } from "./playback";
import { getState, isCurrent, isShown, type State, subscribe } from "./store";

/** Presses that came while a scene was being solved. Each counts, however fast they come. */
const waiting: (1 | -1)[] = [];
let turnedBack = false;

const isSettled = (state: State): boolean => isCurrent(state) || state.failure?.scenario === state.scenario;

/** The steps that a clicker goes through: from the one that the scene opens on to its last. */
function stepsOfScene(state: State): [first: number, last: number] {
  const place = state.lecture!;
  const end = isCurrent(state) ? lastStep(state) : 0;
  const first = Math.min(pictureOfScene(place, place.index).view.step, end);
  if (!isShown(state.view, "steps")) return [first, first];
  return [first, Math.max(first, Math.min(readScript(place.scenes[place.index].caption).lastStep ?? end, end))];
}

function press(direction: 1 | -1): void {
  const state = getState();
  const { index, scenes } = state.lecture!;
  const [first, last] = stepsOfScene(state);
  const step = isCurrent(state) ? currentStep(state) : 0;
  const staysInScene = direction > 0 ? step < last : step > first;
  if (staysInScene) return stepBy(direction);
  // Past the lecture's ends the run goes on, if there is a step bar to show that.
  if (!scenes[index + direction]) return isShown(state.view, "steps") ? stepBy(direction) : undefined;
  turnedBack = direction < 0;
  showScene(index + direction, turnedBack);
}

let catchingUp = false;

function catchUp(): void {
  if (catchingUp) return;
  catchingUp = true;
  while (getState().lecture && isSettled(getState()) && (turnedBack || waiting.length > 0)) {
    if (turnedBack) {
      turnedBack = false;
      goToStep(stepsOfScene(getState())[1]);
    } else press(waiting.shift()!);
  }
  if (!getState().lecture) [waiting.length, turnedBack] = [0, false];
  catchingUp = false;
}

subscribe(catchUp);

/** One step on or back, and at either end of a scene into its neighbour. */
export function click(direction: 1 | -1): void {
  waiting.push(direction);
  catchUp();
}
