import { type ErrorKind, InputError, type Place } from "./inputError";
import type { Offer } from "./types";

const NOTES_OF_A_KIND = 3;

/** A piece of the input as a message shows it. */
export function quote(text: string): string {
  const shown = text.length > 40 ? `${text.slice(0, 39)}…` : text;
  return `“${shown.replace(/\s+/g, " ").replace(/\p{C}/gu, "\ufffd")}”`;
}

/** The text being read, with what a reader needs to talk about it: places, errors and notes. */
export class Source {
  readonly text: string;
  readonly notes: string[] = [];
  readonly offers: Offer[] = [];
  private readonly lineStarts = [0];
  private readonly noteCounts = new Map<string, number>();

  constructor(text: string) {
    this.text = text;
    for (const ending of text.matchAll(/\r\n?|\n/g)) this.lineStarts.push(ending.index + ending[0].length);
  }

  place(offset: number): Place {
    let [low, high] = [0, this.lineStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.lineStarts[low] + 1 };
  }

  fail(cause: string, offset: number, offers?: Offer[]): never {
    throw new InputError(cause, this.place(offset), "mistake", offers);
  }

  refuse(kind: ErrorKind, cause: string, offset: number): never {
    throw new InputError(cause, this.place(offset), kind);
  }

  /** A note on the whole text, given once. */
  note(sentence: string, offers: Offer[] = []): void {
    if (this.notes.includes(sentence)) return;
    this.notes.push(sentence);
    for (const offer of offers) this.offers.push({ ...offer, note: sentence });
  }

  /** Notes what became of the text in [start, end). Only the first few with one `verdict` are spelled out. */
  noteOn(start: number, end: number, verdict: string): void {
    const count = (this.noteCounts.get(verdict) ?? 0) + 1;
    this.noteCounts.set(verdict, count);
    if (count > NOTES_OF_A_KIND + 1) return;
    const { line } = this.place(start);
    if (count > NOTES_OF_A_KIND) this.note(`From line ${line} on, more text ${verdict}.`);
    else this.note(`Line ${line}: ${quote(this.text.slice(start, end))} ${verdict}.`);
  }
}

/** What a sticky pattern matches at this offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
