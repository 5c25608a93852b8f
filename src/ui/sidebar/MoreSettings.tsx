import type { ReactNode } from "react";
import { LENGTH_RULES, TARGET_RULES } from "../../rules/list";
import { DEFAULT_SCENARIO, type Scenario } from "../../scenario/scenario";
import { AUTOMATIC_START, changeScenario } from "../../state/edits";
import { useStore } from "../../state/store";
import { Select } from "../parts/Choice";
import { SettingField } from "./SettingField";

const TERMS = { schedule: "schedule", steps: "length", side: "side" } as const;

function optionsOf<T extends string>(rules: Record<T, { name: string }>): [T, string][] {
  return (Object.keys(rules) as T[]).map((id) => [id, rules[id].name]);
}

export function MoreSettings(): ReactNode {
  const scenario = useStore((state) => state.scenario);
  const choice = <K extends keyof typeof TERMS>(label: string, key: K, options: [Scenario[K], string][]): ReactNode => (
    <div className="setting" data-term={TERMS[key]}>
      <span>{label}</span>
      <Select
        label={label}
        value={scenario[key]}
        options={options}
        onChange={(value) => changeScenario({ [key]: value })}
      />
    </div>
  );
  const field = (label: string, key: "tol" | "limit"): ReactNode => (
    <label className="setting" data-term={key}>
      <span>{label}</span>
      <SettingField setting={key} value={String(scenario[key])} />
    </label>
  );
  const { lp, phi, compare } = scenario;
  return (
    <>
      {choice("Next target", "schedule", optionsOf(TARGET_RULES))}
      {choice("Lengths", "steps", optionsOf(LENGTH_RULES))}
      {choice("Side", "side", [
        ["primal", "primal: slacks are x"],
        ["dual", "dual: slacks are s"],
      ])}
      <p className="fine">
        Your problem can play the part of the primal or of the dual. Switching swaps the letters <i>x</i> and <i>s</i>,
        and so the paths of g and h.
      </p>
      {field("Tolerance", "tol")}
      {field("Most steps", "limit")}
      <button
        className="link"
        onClick={() => changeScenario({ ...DEFAULT_SCENARIO, ...AUTOMATIC_START, lp, phi, compare })}
      >
        Reset the settings
      </button>
    </>
  );
}
