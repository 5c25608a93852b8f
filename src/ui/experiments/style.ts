import type { Contender } from "../../solution/experiments/contenders";
import { colourOf } from "../plot/colour";

/** The classes that give a contender its colour and its dashes. */
export function styleOf({ method, variant }: Contender): string {
  return `${colourOf(method)} variant-${variant}`;
}
