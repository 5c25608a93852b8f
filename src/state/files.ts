import { mayNeedImport } from "../problem/detect";
import { messageOf } from "../problem/inputError";
import { LIMITS } from "../problem/limits";
import { looksLikeLecture } from "../scenario/link/lecture";
import { looksLikeLink } from "../scenario/link/link";
import { readInWorker } from "../worker/openClient";
import { openLink, openWhole } from "./address";
import { typeProblem } from "./edits";
import { setState } from "./store";

/** Where `insert` is given, it is called for ordinary text, which is then not opened. */
export async function openUserFile(file: File, insert?: () => void): Promise<void> {
  try {
    const { opened } = await readInWorker(file, Boolean(insert));
    if (opened) await openWhole(opened);
    else insert?.();
  } catch (error) {
    setState({ alert: `“${file.name}” cannot be opened. ${messageOf(error)} Your work is unchanged.` });
  }
}

/**
 * Takes over a paste that is a link, or that may be a report or in another tool's notation. If it proves to be
 * ordinary text, it goes into the editor after all. Returns false for a paste that can go ahead at once.
 */
export function openPasted(text: string, editor?: HTMLTextAreaElement): boolean {
  const insert = (area: HTMLTextAreaElement): void => {
    area.setRangeText(text.replace(/\r\n?/g, "\n"), area.selectionStart, area.selectionEnd, "end");
    typeProblem(area.value);
  };
  if (looksLikeLink(text) && (!text.trim().startsWith("#") || /^\s*#(lp|z)=|&v=/.test(text))) void openLink(text);
  else if (text.length > LIMITS.textBytes || mayNeedImport(text) || looksLikeLecture(text)) {
    void openUserFile(new File([text], "Pasted text"), editor && (() => insert(editor)));
  } else return false;
  return true;
}
