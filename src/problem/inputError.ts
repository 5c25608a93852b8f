import type { Offer } from "./types";

/** Line and column count from 1. */
export interface Place {
  line: number;
  column: number;
}

/**
 * A `mistake` is text that does not fit, and might fit another notation. The others were understood: they ask for
 * something `unsupported`, pass a `limit`, or are `truncated`.
 */
export type ErrorKind = "mistake" | "unsupported" | "limit" | "truncated";

/** Input that cannot be used. The message is written for the user; any other error is a fault of ours. */
export class InputError extends Error {
  readonly kind: ErrorKind;
  readonly place?: Place;
  /** Ways to mend the text. */
  readonly offers: Offer[];

  constructor(cause: string, place?: Place, kind: ErrorKind = "mistake", offers: Offer[] = []) {
    super(place ? `Line ${place.line}, column ${place.column}: ${cause}` : cause);
    this.name = "InputError";
    this.kind = kind;
    this.place = place;
    this.offers = offers;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
