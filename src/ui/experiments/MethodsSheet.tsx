import type { ReactNode } from "react";
import type { MethodId } from "../../methods/list";
import { TEXT_LENGTHS } from "../../scenario/link/keys";
import { OPTIONAL_CONTENDERS, PAPER_CONTENDERS } from "../../solution/experiments/contenders";
import { againstOf, EXPERIMENT_LIMITS, phisOf } from "../../solution/experiments/experiment";
import { changeView } from "../../state/edits";
import { setView, useStore } from "../../state/store";
import { PHI_PRESETS } from "../../teaching/phiPresets";
import { subscript } from "../../words/format";
import { Check } from "../parts/Choice";
import { IconButton } from "../parts/Icon";

function OwnPaths({ phis }: { phis: string[] }): ReactNode {
  const change = (next: string[], gesture?: string): void => changeView({ phis: next.join("|") }, gesture);
  const unused = PHI_PRESETS.find(({ formula }) => !phis.includes(formula))!;
  return (
    <>
      {phis.map((phi, k) => (
        <div key={k} className="experiment-field own-formula" data-term="φ">
          <span className="symbol">φ{phis.length > 1 && subscript(k + 1)} =</span>
          <input
            aria-label={`φ ${k + 1} of the experiment, a formula in x, s and mu`}
            value={phi === " " ? "" : phi}
            placeholder="a formula in x, s and mu"
            maxLength={TEXT_LENGTHS.phi}
            spellCheck={false}
            autoCapitalize="off"
            // A bar parts the formulas, and an empty one would take its field away.
            onChange={({ target }) => change(phis.with(k, target.value.replaceAll("|", "") || " "), "phis")}
          />
          <IconButton icon="close" label={`Remove φ ${k + 1}`} onClick={() => change(phis.toSpliced(k, 1))} />
        </div>
      ))}
      {phis.length < EXPERIMENT_LIMITS.phis && (
        <button className="item" data-term="φ" onClick={() => change([...phis, unused.formula])}>
          Add a φ of your own
        </button>
      )}
    </>
  );
}

export function MethodsSheet(): ReactNode {
  const [view, scenario] = [useStore((state) => state.view), useStore((state) => state.scenario)];
  const against = againstOf(view, scenario);
  const show = (method: MethodId, on: boolean): void =>
    setView({ hide: [...view.hide.filter((each) => each !== method), ...(on ? [] : [method])] });
  const include = (id: string, on: boolean): void => {
    const ids = OPTIONAL_CONTENDERS.map((each) => each.id);
    changeView({ against: ids.filter((each) => (each === id ? on : against.includes(each))).join() });
  };
  return (
    <>
      <div className="experiment-methods">
        {PAPER_CONTENDERS.map(({ name, method }) => (
          <Check key={method} term={method} checked={!view.hide.includes(method)} onChange={(on) => show(method, on)}>
            {name}
          </Check>
        ))}
        {OPTIONAL_CONTENDERS.map(({ id, name, method, variant }) => (
          <Check
            key={id}
            term={variant ? "rule" : method}
            checked={against.includes(id)}
            onChange={(on) => include(id, on)}
          >
            {name}
          </Check>
        ))}
      </div>
      <p className="fine">Short and long steps are primal-dual under those rules.</p>
      <hr />
      <OwnPaths phis={phisOf(view, scenario)} />
    </>
  );
}
