import { type Scenario, SETTING_NAMES, type SliderSetting } from "./scenario";

export type TraceKind = "pin" | "objective" | SliderSetting;

export const TRACE_KINDS = ["pin", "objective", ...Object.keys(SETTING_NAMES)] as TraceKind[];

/** Faint runs behind the current ones: a scenario's own, or those of a sweep of its objective or one of its sliders. */
export interface Trace {
  kind: TraceKind;
  scenario: Scenario;
}

/** Beside these there may be one sweep. Each is solved again whenever its link opens. */
export const MOST_PINS = 16;

export function pinsIn(traces: Trace[]): number {
  return traces.filter(({ kind }) => kind === "pin").length;
}
