import { keysIn, recall, remember } from "./storage";

// Each lecture has a key of its own in the browser's storage, so that two tabs never overwrite each other's list.

const PREFIX = "newton-paths-lecture:";
/** Earlier releases kept one lecture here, until its tab was closed. */
const OLD_KEY = "newton-paths-lecture";

export interface SavedLecture {
  key: string;
  markdown: string;
  savedAt: number;
}

interface Copy extends SavedLecture {
  /** What the storage held under the key when this tab last looked. It is behind if the storage is full or refused. */
  stored: string | undefined;
}

/** This tab's copy of each lecture that it has opened from the list or written, by the id of its document. */
const copies = new Map<string, Copy>();

export const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join("-");

function read(key: string): SavedLecture | undefined {
  try {
    const { markdown, savedAt } = JSON.parse(recall("localStorage", key) ?? "");
    return typeof markdown === "string" ? { key, markdown, savedAt: Number(savedAt) || 0 } : undefined;
  } catch {
    return undefined;
  }
}

/** The latest first. Those that the browser would not store are listed until the page is closed. */
export function savedLectures(): SavedLecture[] {
  const stored = keysIn("localStorage").flatMap((key) => (key.startsWith(PREFIX) && read(key)) || []);
  const unstored = [...copies.values()].filter((copy) => copy.stored !== copy.markdown);
  const superseded = ({ key, markdown }: SavedLecture): boolean =>
    unstored.some((copy) => copy.key === key && copy.stored === markdown);
  return [...unstored, ...stored.filter((each) => !superseded(each))].sort((a, b) => b.savedAt - a.savedAt);
}

/** If another tab has changed the same lecture meanwhile, both versions are kept. */
export function saveLecture(id: string, markdown: string): void {
  const copy = copies.get(id);
  const key = copy && read(copy.key)?.markdown === copy.stored ? copy.key : PREFIX + newId();
  const savedAt = Date.now();
  remember("localStorage", key, JSON.stringify({ markdown, savedAt }));
  copies.set(id, { key, markdown, savedAt, stored: read(key)?.markdown });
}

/** Whether the browser refused the latest version of this lecture. */
export function isUnstored(id: string): boolean {
  const copy = copies.get(id);
  return copy !== undefined && copy.stored !== copy.markdown;
}

export const wasSaved = (id: string): boolean => copies.has(id);

function idOfCopy({ key, markdown }: SavedLecture): string | undefined {
  return [...copies].find(([, copy]) => copy.key === key && copy.markdown === markdown)?.[0];
}

/** The id under which to open a saved lecture, so that edits are saved over it. */
export function idOfSaved(saved: SavedLecture): string {
  const id = idOfCopy(saved) ?? newId();
  if (!copies.has(id)) copies.set(id, { ...saved, stored: saved.markdown });
  return id;
}

/** Returns a function that takes the deletion back. */
export function deleteLecture(saved: SavedLecture): () => void {
  const id = idOfSaved(saved);
  if (read(saved.key)?.markdown === copies.get(id)!.stored) remember("localStorage", saved.key, null);
  copies.delete(id);
  return () => {
    copies.set(id, { ...saved, stored: undefined });
    saveLecture(id, saved.markdown);
  };
}

export function migrateLectures(): void {
  const markdown = recall("sessionStorage", OLD_KEY);
  if (markdown === null) return;
  const id = newId();
  if (!savedLectures().some((each) => each.markdown === markdown)) saveLecture(id, markdown);
  if (!isUnstored(id)) remember("sessionStorage", OLD_KEY, null);
}
