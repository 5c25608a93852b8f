import { InputError } from "../problem/inputError";
import type { Opened } from "../scenario/link/link";
import OpenWorker from "./open.worker?worker";

/** Reads a file off the main thread, with readers that the first page load does not include. */
export function readInWorker(file: File): Promise<Opened> {
  const worker = new OpenWorker();
  return new Promise<Opened>((resolve, reject) => {
    worker.onmessage = ({ data }) => (data.opened ? resolve(data.opened) : reject(new InputError(data.message)));
    worker.onerror = () => reject(new Error("The file reader could not be started."));
    worker.postMessage(file);
  }).finally(() => worker.terminate());
}
