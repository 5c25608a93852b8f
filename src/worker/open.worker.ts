import { cleanLineEndings } from "../problem/decode";
import { InputError, messageOf } from "../problem/inputError";
import { readProblem } from "../problem/read";
import { contentOf, MOST_BYTES_READ, openAsWritten, openText } from "../scenario/open";
import type { FileAnswer } from "./protocol";

async function read(file: File, mayInsert: boolean): Promise<FileAnswer> {
  const content = contentOf(new Uint8Array(await file.slice(0, MOST_BYTES_READ).arrayBuffer()));
  const isText = typeof content === "string";
  try {
    const opened = isText ? openText(content, file.name) : content;
    const { scenario, notes } = opened;
    if (mayInsert && notes.length === 0 && scenario.lp === cleanLineEndings(await file.text())) return { opened: null };
    readProblem(scenario.lp);
    return { opened };
  } catch (error) {
    // Only a text that has a line to mend takes the place of the user's work.
    if (!isText || !(error instanceof InputError) || !error.place || error.kind === "limit") throw error;
    const { message, place, offers } = error;
    return { opened: openAsWritten(content, file.name), failure: { message, place, offers } };
  }
}

self.onmessage = async ({ data: { file, mayInsert } }: MessageEvent<{ file: File; mayInsert: boolean }>) => {
  self.postMessage(await read(file, mayInsert).catch((error) => ({ message: messageOf(error) })));
};
