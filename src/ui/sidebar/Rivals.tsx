import type { ReactNode } from "react";
import { methodOf, RIVAL_IDS, type RivalId } from "../../methods/list";
import { changeScenario } from "../../state/history";
import { useSetting, useStore } from "../../state/store";
import { Check, Select } from "../parts/Choice";

function OwnChoice({ method }: { method: RivalId }): ReactNode {
  const { choice } = methodOf(method);
  const value = useStore(({ scenario }) => choice && scenario[choice.setting]);
  if (!choice || !value) return null;
  const { setting, label, options } = choice;
  return (
    <div className="setting" data-term="pivotRule">
      <span>{label}</span>
      <Select {...{ label, value, options }} onChange={(next) => changeScenario({ [setting]: next })} />
    </div>
  );
}

/** Every rival must have been loaded. */
export function Rivals(): ReactNode {
  const compare = useSetting("compare");
  const toggle = (method: RivalId, on: boolean): void =>
    changeScenario({ compare: RIVAL_IDS.filter((each) => (each === method ? on : compare.includes(each))) });
  return (
    <>
      {RIVAL_IDS.map((method) => (
        <Check key={method} checked={compare.includes(method)} onChange={(on) => toggle(method, on)}>
          {methodOf(method).sentence}
        </Check>
      ))}
      {compare.map((method) => (
        <OwnChoice key={method} method={method} />
      ))}
    </>
  );
}
