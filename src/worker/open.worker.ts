import { messageOf } from "../problem/inputError";
import { readProblem } from "../problem/read";
import { MOST_BYTES_READ, openFile } from "../scenario/open";

self.onmessage = async ({ data: file }: MessageEvent<File>) => {
  try {
    const opened = openFile(new Uint8Array(await file.slice(0, MOST_BYTES_READ).arrayBuffer()), file.name);
    // A file that cannot be read must not replace the user's work.
    readProblem(opened.scenario.lp);
    self.postMessage({ opened });
  } catch (error) {
    self.postMessage({ message: messageOf(error) });
  }
};
