import { neighbourhoodOf } from "../rules/list";
import type { Scenario } from "../scenario/scenario";
import type { TextbookRule } from "../scenario/textbookRules";
import { LAYERS } from "../scenario/view";
import { changeScenario } from "./edits";
import { getState, workOf } from "./store";

/** A rule may move the start onto the path. Leaving the rule puts back whatever the user has not changed since. */
export function chooseRule({ settings }: TextbookRule): void {
  const { scenario, view } = workOf(getState());
  const own: Scenario = { ...scenario, ...view.restore };
  const overridden = (Object.keys(settings) as (keyof Scenario)[]).filter(
    (key) => key !== "schedule" && key !== "steps" && own[key] !== settings[key],
  );
  const restore = Object.fromEntries(overridden.map((key) => [key, own[key]]));
  const drawn = neighbourhoodOf({ ...own, ...settings }) !== undefined;
  const layers = LAYERS.filter((layer) => (layer === "neighbourhood" ? drawn : view.layers.includes(layer)));
  changeScenario({ ...view.restore, ...settings }, undefined, { layers, restore });
}
