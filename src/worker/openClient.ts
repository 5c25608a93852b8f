import { InputError } from "../problem/inputError";
import OpenWorker from "./open.worker?worker";
import type { FileAnswer } from "./protocol";

/**
 * Reads a file off the main thread, with readers that the first page load does not include.
 * With `mayInsert`, ordinary text opens nothing: it may be only a piece of a problem, and belongs at the caret.
 */
export function readInWorker(file: File, mayInsert: boolean): Promise<FileAnswer> {
  const worker = new OpenWorker();
  return new Promise<FileAnswer>((resolve, reject) => {
    worker.onmessage = ({ data }) => (data.message ? reject(new InputError(data.message)) : resolve(data));
    worker.onerror = () => reject(new Error("The file reader could not be started."));
    worker.postMessage({ file, mayInsert });
  }).finally(() => worker.terminate());
}
