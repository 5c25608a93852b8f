import type { ReactNode } from "react";
import { methodOf, RIVAL_IDS, type RivalId } from "../../methods/list";
import { changeScenario } from "../../state/edits";
import { useSetting, useStore } from "../../state/store";
import { Check, Select } from "../parts/Choice";

function OwnSetting({ method }: { method: RivalId }): ReactNode {
  const { setting } = methodOf(method);
  const value = useStore(({ scenario }) => setting && scenario[setting.key]);
  if (!setting || !value) return null;
  const { key, label, options } = setting;
  return (
    <div className="setting" data-term={key === "rule" ? "pivotRule" : method}>
      <span>{label}</span>
      <Select {...{ label, value, options }} onChange={(next) => changeScenario({ [key]: next })} />
    </div>
  );
}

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
        <OwnSetting key={method} method={method} />
      ))}
    </>
  );
}
