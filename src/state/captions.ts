import type { View } from "../scenario/view";
import { subjectsOf } from "../teaching/exampleCaptions";
import type { Work } from "./store";

// An example's caption is a claim about that example, so an edit takes it away. A user's own words are never touched
// here. The two are told apart by their text, which is all that a link or a reload keeps of them.

export type Caption = Pick<View, "title" | "note">;

export const NO_CAPTION: Caption = { title: "", note: "" };

export const isCaptioned = ({ title, note }: Caption): boolean => Boolean(title || note);

/** The parts of the caption that the user wrote, and an example's if they are about what is `unchanged`. */
export function keptCaption({ scenario, view }: Work, unchanged?: "problem"): Caption {
  if (!isCaptioned(view)) return NO_CAPTION;
  const subjects = subjectsOf(scenario.lp, view.title, view.note);
  const kept = (part: keyof Caption): string => (!subjects[part] || subjects[part] === unchanged ? view[part] : "");
  return { title: kept("title"), note: kept("note") };
}
