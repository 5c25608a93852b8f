import { InputError, type Place } from "./inputError";
import { LIMITS } from "./limits";

export function checkByteCount(bytes: number): void {
  if (bytes > LIMITS.textBytes)
    throw new InputError(`The text is over the limit of ${LIMITS.textBytes / 2 ** 20} MB.`, undefined, "limit");
}

export function checkTextSize(text: string): void {
  checkByteCount(text.length);
  // No UTF-16 unit takes more than three bytes, so short text needs no encoding.
  if (3 * text.length > LIMITS.textBytes) checkByteCount(new TextEncoder().encode(text).length);
}

export function checkCount(
  what: "variables" | "inequalities" | "equalities",
  count: number,
  place?: () => Place,
): void {
  if (count <= LIMITS[what]) return;
  const limit = String(LIMITS[what]).replace(/(?=\d{3}$)\B/, ",");
  const bounds = what === "inequalities" ? ", bounds included" : "";
  throw new InputError(`The problem is over the limit of ${limit} ${what}${bounds}.`, place?.(), "limit");
}

export function checkNesting(depth: number, place: () => Place): void {
  if (depth <= LIMITS.nesting) return;
  throw new InputError(`Parentheses and powers are nested past the limit of ${LIMITS.nesting} deep.`, place(), "limit");
}
