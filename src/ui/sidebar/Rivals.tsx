import type { ReactNode } from "react";
import { COMPARE_METHODS, type CompareMethod } from "../../scenario/scenario";
import { changeScenario } from "../../state/history";
import { useSetting } from "../../state/store";
import { Check, Select } from "../parts/Choice";

const DESCRIPTIONS = {
  "affine-scaling": "Affine scaling, with no centring",
  mehrotra: "Mehrotra’s predictor–corrector",
  simplex: "Simplex, from corner to corner",
};

export function Rivals(): ReactNode {
  const [compare, rule] = [useSetting("compare"), useSetting("rule")];
  const toggle = (method: CompareMethod, on: boolean): void =>
    changeScenario({ compare: COMPARE_METHODS.filter((each) => (each === method ? on : compare.includes(each))) });
  return (
    <>
      {COMPARE_METHODS.map((method) => (
        <Check key={method} checked={compare.includes(method)} onChange={(on) => toggle(method, on)}>
          {DESCRIPTIONS[method]}
        </Check>
      ))}
      {compare.includes("simplex") && (
        <div className="setting">
          <span>Pivot rule</span>
          <Select
            label="Pivot rule"
            value={rule}
            options={
              [
                ["dantzig", "Dantzig’s"],
                ["bland", "Bland’s"],
              ] as const
            }
            onChange={(next) => changeScenario({ rule: next })}
          />
        </div>
      )}
    </>
  );
}
