import type { TermId } from "../../teaching/glossary/glossary";

declare module "react" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- The declarations merge only if they have the same T.
  interface DOMAttributes<T> {
    /** The glossary's term that this stands for. Shared parts take it as `term`. */
    "data-term"?: TermId;
    /** A line that the explanation adds for this case. */
    "data-hint"?: string;
    /** Marks prose, whose words are looked up. Lone letters count too, unless they may be the user's variables. */
    "data-prose"?: "words" | "words and letters";
    /** Makes the terms inside one stop for Tab, along which the arrow keys move. */
    "data-roving"?: true;
  }
}

export interface Termed {
  term?: TermId;
}

/** Any function but the paper's three is a φ. */
export function termOfFunction(letter: string): TermId {
  return (["g", "f", "h"] as const).find((each) => each === letter) ?? "φ";
}
