import type { Panel } from "../scenario/view";
import { togglePresenting } from "../state/display";
import { openPasted, openUserFile } from "../state/files";
import { flushBatch } from "../state/pace";
import { redo, undo } from "../state/undo";
import { goToStep, stepBy, togglePlaying } from "../state/playback";
import { getState, setState, setView, stopSweep } from "../state/store";

const TYPED_INTO = "textarea, select, input:not([type=range], [type=checkbox])";

function enlarge(panel: Panel): void {
  setView({ enlarge: getState().view.enlarge === panel ? null : panel });
}

function backOut(): void {
  const { helpShown, tool, view, presenting, beforeSweep } = getState();
  if (beforeSweep) stopSweep();
  else if (helpShown || tool !== "move") setState({ helpShown: false, tool: "move" });
  else if (view.enlarge) setView({ enlarge: null });
  else if (presenting) togglePresenting();
}

export type Direction = 1 | -1;

let click: (direction: Direction) => void = stepBy;

/** Gives the clicker to a lecture or the bead, until the returned function is called. */
export function lendClicker(press: typeof click): () => void {
  click = press;
  return () => void (click === press && (click = stepBy));
}

/**
 * A clicker steps whatever has the focus, so it is heard before any control. Some clickers send arrow keys, which in
 * Present are left only to a control that the keyboard reached, and to text.
 */
function onClicker(event: KeyboardEvent): void {
  const [target, { presenting }] = [event.target as HTMLElement, getState()];
  const direction = ({ PageDown: 1, PageUp: -1, ArrowRight: 1, ArrowLeft: -1 } as const)[event.key];
  if (!direction || event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
  const isClicker = event.key.startsWith("Page")
    ? presenting || !target.closest("textarea, [data-help]")
    : presenting && target.matches("[data-pressed]");
  if (!isClicker) return;
  event.preventDefault();
  event.stopPropagation();
  // What was typed is meant to count.
  if (target.matches(TYPED_INTO)) target.blur();
  click(direction);
}

function onArrow(direction: Direction): void {
  (getState().presenting ? click : stepBy)(direction);
}

/** Each key's action, and the controls that have their own use for that key. */
const KEYS: Record<string, [action: () => void, except: string] | undefined> = {
  ArrowRight: [() => onArrow(1), "input"],
  ArrowLeft: [() => onArrow(-1), "input"],
  Home: [() => goToStep(0), "input"],
  End: [() => goToStep(Infinity), "input"],
  " ": [togglePlaying, "button:not([data-pressed]), summary, [type=checkbox]"],
  p: [togglePresenting, TYPED_INTO],
  P: [togglePresenting, TYPED_INTO],
  1: [() => enlarge("region"), TYPED_INTO],
  2: [() => enlarge("inspector"), TYPED_INTO],
  3: [() => enlarge("contours"), TYPED_INTO],
  "?": [() => setState(({ helpShown }) => ({ helpShown: !helpShown })), TYPED_INTO],
  Escape: [backOut, TYPED_INTO],
};

function onKeyDown(event: KeyboardEvent): void {
  const target = event.target as Element;
  const letter = event.key?.toLowerCase();
  if (event.ctrlKey || event.metaKey) {
    // The problem's text and a lecture's share the sketch's history. Other fields keep the browser's own.
    if (
      !/^[zy]$/.test(letter) ||
      event.altKey ||
      (target.matches(TYPED_INTO) && !target.matches("#problem, select, .lecture *"))
    )
      return;
    event.preventDefault();
    return letter === "y" || event.shiftKey ? redo() : undo();
  }
  const [action, except] = KEYS[event.key] ?? [];
  if (!action || event.altKey || target.matches(`${TYPED_INTO}, ${except}`)) return;
  event.preventDefault();
  action();
}

/** Keys, pasting and dropping, anywhere on the page. */
export function listenToThePage(): void {
  // A move that waits for its frame comes before whatever the user does next.
  for (const name of ["pointerdown", "pointerup", "pointercancel", "keydown"]) addEventListener(name, flushBatch, true);
  addEventListener("keydown", onClicker, true);
  addEventListener("keydown", onKeyDown);
  // Space presses a button that was reached by Tab. After a click on one, it plays.
  for (const type of ["pointerdown", "pointerup"])
    addEventListener(type, ({ target }) =>
      (target as Element)
        .closest?.("button, select, [type=range], [type=checkbox]")
        ?.toggleAttribute("data-pressed", true),
    );
  addEventListener("focusout", ({ target }) => (target as Element).removeAttribute?.("data-pressed"));
  addEventListener("paste", ({ target, clipboardData }) => {
    if (!clipboardData || (target as Element).closest?.("textarea, input")) return;
    const [file, text] = [clipboardData.files[0], clipboardData.getData("text/plain")];
    if (file) void openUserFile(file);
    else if (text.trim() && !openPasted(text)) void openUserFile(new File([text], "Pasted text"));
  });
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void openUserFile(file);
  });
}
