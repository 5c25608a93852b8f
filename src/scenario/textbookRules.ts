import { LENGTH_RULES, TARGET_RULES } from "../rules/list";
import { DEFAULT_SCENARIO, type Scenario, SETTING_NAMES, type SliderSetting } from "./scenario";

/** A target rule and a length rule that books teach together. */
export interface TextbookRule {
  name: string;
  sentence: string;
  settings: Pick<Scenario, "schedule" | "steps"> & Partial<Scenario>;
}

/** Short steps on a many-sided region need far more than the usual limit. */
const MANY_STEPS = 2000;
/** Given slacks or multipliers would take the start off the path again. */
const ON_THE_PATH = { start: "path", slacks: null, multipliers: null, y: null } as const;

export const TEXTBOOK_RULES: TextbookRule[] = [
  {
    name: "Set by the sliders",
    sentence: "Lower the target by σ, then step as far as θ and τ allow.",
    settings: { schedule: "gap", steps: "separate" },
  },
  {
    name: "Short steps",
    sentence: "Aim at (1 − 0.4/√n) times the mean of xs. From the path, full steps then stay near it.",
    settings: { schedule: "short", steps: "separate", ...ON_THE_PATH, theta: 1, limit: MANY_STEPS },
  },
  {
    name: "Long steps",
    sentence: "Go as far as keeps every xs above γ times their mean.",
    settings: { schedule: "gap", steps: "wide", ...ON_THE_PATH },
  },
  {
    name: "Barrier method",
    sentence: "Keep the same μ until the iterate is within β of its central point, then lower it by σ.",
    settings: { schedule: "inner", steps: "separate" },
  },
];

/** The rule that says most about these settings: any with a neighbourhood, and else the first. */
export function textbookRuleOf({ schedule, steps }: Scenario): TextbookRule {
  const [plain] = TEXTBOOK_RULES;
  const differsBy = ({ settings }: TextbookRule): boolean =>
    LENGTH_RULES[steps].neighbourhood
      ? settings.steps === steps
      : settings.schedule === schedule && schedule !== plain.settings.schedule;
  return TEXTBOOK_RULES.find(differsBy) ?? plain;
}

/** The sliders that have a say in the runs. */
export function slidersOf({
  schedule,
  steps,
  start,
  theta,
  tau,
  multipliers,
  y,
  infeasible,
}: Scenario): SliderSetting[] {
  const [target, lengths] = [TARGET_RULES[schedule], LENGTH_RULES[steps]];
  const onPath = start === "path" && !multipliers && !y && !infeasible;
  const used = new Set<SliderSetting>([...target.sliders, ...lengths.sliders, "mu0"]);
  // Centring steps obey τ, and only a start off the path needs any.
  if (lengths.needsCentring && !onPath) used.add("tau");
  // A rule that promises full steps leaves θ and τ nothing to do, unless they have been changed.
  if (target.promisedRate && onPath && theta === DEFAULT_SCENARIO.theta && tau === DEFAULT_SCENARIO.tau) {
    used.delete("tau");
    if (!lengths.neighbourhood) used.delete("theta");
  }
  return (Object.keys(SETTING_NAMES) as SliderSetting[]).filter((setting) => used.has(setting));
}
