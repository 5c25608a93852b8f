import { isNewton, type MethodId, methodOf } from "../methods/list";
import { neighbourhoodOf, shownNeighbourhood } from "../rules/list";
import type { Neighbourhood } from "../rules/rule";
import type { Scenario } from "../scenario/scenario";
import type { Run } from "./runs";
import { ofChosen } from "./summary";

/**
 * The neighbourhoods that a picture of these runs draws, the widest first. A method that has its own gets them if it
 * is the chosen one, or if the rules have none.
 */
export function drawnNeighbourhoods(scenario: Scenario, runs: Run[], chosen: MethodId): Neighbourhood[] {
  const first = ofChosen(runs, chosen);
  const owners = neighbourhoodOf(scenario) ? runs.filter((run) => run === first) : runs;
  const own = owners
    .map(({ method }) => (isNewton(method) ? undefined : methodOf(method).neighbourhoods))
    .find(Boolean);
  return own ?? [shownNeighbourhood(scenario)];
}
