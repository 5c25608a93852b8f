import { detectFormat } from "../problem/detect";
import { messageOf } from "../problem/inputError";
import { LIMITS } from "../problem/limits";
import { looksLikeLink } from "../scenario/link/link";
import { openLink } from "./address";
import { open } from "./history";
import { setState } from "./store";

export async function openUserFile(file: File): Promise<void> {
  try {
    const { readInWorker } = await import("../worker/openClient");
    open(await readInWorker(file));
  } catch (error) {
    setState({ alert: `“${file.name}” cannot be opened. ${messageOf(error)} Your work is unchanged.` });
  }
}

/** Opens pasted text that is a link, a report or a whole LP or MPS file. Returns false for ordinary text. */
export function openPasted(text: string): boolean {
  if (looksLikeLink(text) && (!text.trim().startsWith("#") || /^\s*#(lp|z)=|&v=/.test(text))) openLink(text);
  else if (text.length > LIMITS.textBytes || /^\s*\{\s*"/.test(text) || detectFormat(text) !== "text") {
    void openUserFile(new File([text], "Pasted text"));
  } else return false;
  return true;
}
