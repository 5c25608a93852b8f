import type { Scenario } from "../../scenario/scenario";

export interface Entry {
  name: string;
  /** What it means, for someone who knows simplex and duality and no more. */
  line: string;
  /** How it is written in prose, in the singular. */
  words?: string[];
  /** What else people call it. Only the search knows these. */
  synonyms?: string[];
}

/** Entries by their ids. One whose wording depends on the side or the rules is a function of them. */
export type Definitions = Record<string, Entry | ((scenario: Scenario) => Entry)>;
