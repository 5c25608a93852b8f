import { messageOf } from "../../problem/inputError";
import { setState } from "../../state/store";
import { download } from "./download";

/** Downloads what is made, or says why it could not be. Once cancelled it does neither. */
export async function save(name: string, make: () => Blob | Promise<Blob>, signal?: AbortSignal): Promise<void> {
  setState({ alert: null });
  try {
    const file = await make();
    if (!signal?.aborted) download(`newton-paths-${name}`, file);
  } catch (error) {
    if (!signal?.aborted) setState({ alert: `The export failed. ${messageOf(error)}` });
  }
}
