import { METHOD_IDS, type MethodId, methodOf } from "../../methods/list";
import type { Scenario } from "../../scenario/scenario";
import { SETTINGS, VIEWS } from "./controls";
import { IDEAS } from "./ideas";
import { CONTOURS, REGION } from "./pictures";
import type { Definitions, Entry } from "./term";

export type TermId = MethodId | keyof (typeof IDEAS & typeof SETTINGS & typeof REGION & typeof CONTOURS & typeof VIEWS);

export interface Term extends Entry {
  id: TermId;
  topic: string;
}

function entryOf(method: MethodId): Entry {
  const { name, sentence } = methodOf(method);
  // The names of the others are common words too.
  return { name, line: sentence, words: name.includes("-") ? [name.toLowerCase()] : [], synonyms: [`${name} method`] };
}

/** Every term, worded for the side and the rules in use. */
export function glossaryFor(scenario: Scenario, methods = METHOD_IDS): Term[] {
  const topics: Record<string, Definitions> = {
    Ideas: IDEAS,
    Methods: Object.fromEntries(methods.map((id) => [id, entryOf(id)])),
    Settings: SETTINGS,
    "In the region": REGION,
    "In the contour panels": CONTOURS,
    Views: VIEWS,
  };
  return Object.entries(topics).flatMap(([topic, definitions]) =>
    Object.entries(definitions).map(([id, entry]) => ({
      ...(typeof entry === "function" ? entry(scenario) : entry),
      id: id as TermId,
      topic,
    })),
  );
}
