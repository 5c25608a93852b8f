import { useMotion } from "../../state/motion";
import { isThrottling } from "../../state/pace";
import { currentStep } from "../../state/playback";
import { getState, setState, type State } from "../../state/store";
import { useLoads } from "../parts/onDemand";

const isSameWork = (a: State, b: State): boolean => a.scenario === b.scenario && a.view === b.view;

/** What all frames must share besides the work. */
const surroundings = (): string =>
  String([innerWidth, document.documentElement.clientHeight, document.documentElement.dataset.theme]);

/** Resolves once the browser has laid out and painted a frame, and React has had its turn after that. */
function nextPaint(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

/** Waits until a frame passes in which the figure does not change, and nothing is moving, loading or filling in. */
async function settle(figure: HTMLElement, check: () => void): Promise<void> {
  let changed: boolean;
  const observer = new MutationObserver(() => (changed = true));
  observer.observe(figure, { subtree: true, childList: true, attributes: true, characterData: true });
  const busy = (): boolean =>
    useLoads.getState().pending > 0 ||
    useMotion.getState().animations > 0 ||
    isThrottling() ||
    figure.querySelector("progress") !== null;
  try {
    do {
      changed = false;
      await nextPaint();
      check();
    } while (changed || busy());
  } finally {
    observer.disconnect();
  }
}

/** Draws the figure at a step, which may be fractional, and resolves when it is ready to be copied. */
export type ShowStep = (position: number) => Promise<void>;

/**
 * Lets an export copy frames from the page's own figure. Only the step as it is drawn is moved, and that is put back, so the view,
 * the address and the undo history never hear of it. Playing waits meanwhile.
 */
export async function captureFrom<T>(
  figure: HTMLElement,
  signal: AbortSignal,
  work: (showStep: ShowStep) => Promise<T>,
): Promise<T> {
  const [before, around] = [getState(), surroundings()];
  const check = (): void => {
    signal.throwIfAborted();
    if (!figure.isConnected || !isSameWork(getState(), before) || surroundings() !== around)
      throw new Error("The picture or the window changed while it was being copied.");
  };
  const showStep: ShowStep = async (position) => {
    check();
    useMotion.setState({ position });
    // React draws in a microtask, and the labels are placed in the next. Neither is a sign of more to come.
    await new Promise((later) => setTimeout(later));
    await settle(figure, check);
    // Between iterates the labels keep their spots, as they do on the page.
    if (position % 1 === 0) rest(figure);
  };

  setState({ playing: false });
  try {
    await settle(figure, check);
    return await work(showStep);
  } finally {
    if (useMotion.getState().animations === 0) useMotion.setState({ position: currentStep(getState()) });
    if (before.playing && isSameWork(getState(), before)) setState({ playing: true });
  }
}

/** Has the labels take their best spots now. */
function rest(figure: HTMLElement): void {
  for (const layer of figure.querySelectorAll(".labels > g")) layer.dispatchEvent(new Event("rest"));
}
