import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { InputError } from "../../problem/inputError";
import { LIMITS } from "../../problem/limits";
import { MOST_TRACE_CHARACTERS } from "./nestedKeys";

/** Room for the other keys beside a problem that is as long as allowed. */
const MOST_BYTES = LIMITS.textBytes + 20_000 + 3 * MOST_TRACE_CHARACTERS;

/** Raw DEFLATE in base64url. */
export function deflate(text: string): string {
  const binary = strFromU8(deflateSync(strToU8(text)), true);
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function inflate(encoded: string): string {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let [text, bytes] = ["", 0];
  const stream = new Inflate((chunk, last) => {
    bytes += chunk.length;
    if (bytes > MOST_BYTES) throw new InputError("This link inflates to more than the limit of 1 MB.");
    text += decoder.decode(chunk, { stream: !last });
  });
  try {
    const packed = strToU8(atob(encoded.replaceAll("-", "+").replaceAll("_", "/")), true);
    // Small pieces, so that a link that inflates without end is stopped early.
    for (let at = 0; at < packed.length; at += 1024)
      stream.push(packed.subarray(at, at + 1024), at + 1024 >= packed.length);
    if (text) return text;
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  throw new InputError("This link is damaged: its compressed part cannot be read.");
}

/** FNV-1a. DEFLATE has no checksum of its own, and one changed letter could otherwise change a coefficient. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}
