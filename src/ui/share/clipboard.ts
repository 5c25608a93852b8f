import { create } from "zustand";

/** What was last put on the clipboard, or could not be. */
export const useCopied = create<{ text: string; done: boolean | null }>(() => ({ text: "", done: null }));

/** The old way, for pages on plain http, which have no clipboard API. */
function copyBySelection(text: string): boolean {
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  // Safari copies only while something is selected.
  const selection = getSelection();
  selection?.selectAllChildren(document.querySelector("h1") ?? document.body);
  document.addEventListener("copy", supply);
  const done = document.execCommand("copy");
  document.removeEventListener("copy", supply);
  selection?.removeAllRanges();
  return done;
}

export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    useCopied.setState({ text, done: true });
  } catch {
    useCopied.setState({ text, done: copyBySelection(text) });
  }
}
