import type { ReactNode } from "react";
import { isNewton, METHOD_IDS, type MethodId, nameOf, newtonIdsFor, RIVAL_IDS } from "../../methods/list";
import { readVector } from "../../problem/readVector";
import { LENGTH_RULES, TARGET_RULES } from "../../rules/list";
import { SCENARIO_KEYS } from "../../scenario/link/keys";
import type { Scenario, SliderSetting, StepSetting } from "../../scenario/scenario";
import { aimingAt, choosingLength, choosingTarget, type LengthWording, lengthWordingOf } from "../../scenario/wording";
import type { Solution } from "../../solution/solve";
import { changeScenario } from "../../state/edits";
import { getState, setView, useStore } from "../../state/store";
import { Select } from "../parts/Choice";
import { GivenField } from "./GivenField";
import { exactly, lengthsOf } from "./statement";

interface NumberFieldProps {
  /** What stands before the field. */
  text: string;
  label: string;
  /** The key whose range it has. */
  setting: SliderSetting;
  numberOf?(scenario: Scenario): number;
  change?(value: number, before: Scenario): Partial<Scenario> | string;
}

function NumberField(props: NumberFieldProps): ReactNode {
  const { text, label, setting } = props;
  const scenario = useStore((state) => state.scenario);
  const read = (typed: string, before: Scenario): Partial<Scenario> | string => {
    const [reading, key] = [readVector(typed, 1), SCENARIO_KEYS[setting]];
    const value = "values" in reading && !/e\s*$/i.test(typed) ? key.read(String(reading.values[0])) : undefined;
    if ("fault" in reading && typed.includes(",")) return reading.fault;
    if (typeof value !== "number") return `Needs ${key.expected}.`;
    return props.change?.(value, before) ?? { [setting]: value };
  };
  const textOf = (each: Scenario): string => exactly(props.numberOf?.(each) ?? each[setting as StepSetting]);
  return (
    <label className="number">
      {text}
      <GivenField {...{ label, scenario, read, textOf }} />
    </label>
  );
}

export function MethodField({ solution, method }: { solution: Solution; method: MethodId }): ReactNode {
  const offered = METHOD_IDS.filter((id) => !isNewton(id) || newtonIdsFor(solution.formula).includes(id));
  const choose = (chosen: MethodId): void => {
    const { scenario, view } = getState();
    changeScenario({ compare: RIVAL_IDS.filter((id) => id === chosen || scenario.compare.includes(id)) });
    setView({ method: chosen, hide: view.hide.filter((id) => id !== chosen) });
  };
  const options = offered.map((id) => [id, nameOf(id)] as const);
  return <Select label="Exercise’s method" value={method} options={options} onChange={choose} />;
}

const TARGETS: [Scenario["schedule"], string][] = [
  ["gap", "σ × the mean of xs"],
  ["fixed", "a given μ"],
];

export function TargetFields({ solution }: { solution: Solution }): ReactNode {
  const scenario = useStore((state) => state.scenario);
  const { schedule } = scenario;
  const mu0Of = ({ mu0 }: Scenario): number => mu0 ?? solution.analysis.barrier?.automaticMu ?? 1;
  const givenMu = (each: Scenario): number => each.sigma * mu0Of(each);
  const aim = (mu: number, sigma: number): Partial<Scenario> | string =>
    SCENARIO_KEYS.mu0.read(String(mu / sigma)) ? aimingAt(mu, sigma) : "Needs a number above 0, and at most 1.";
  const isWorded = TARGETS.some(([each]) => each === schedule);
  return (
    <div className="given">
      <span>Target</span>
      <div className="clauses">
        <Select
          label="Target"
          value={schedule}
          options={isWorded ? TARGETS : [...TARGETS, [schedule, TARGET_RULES[schedule].name]]}
          onChange={(chosen) => changeScenario(choosingTarget(chosen, scenario, mu0Of(scenario)))}
        />
        {schedule === "fixed" ? (
          <>
            <NumberField
              text="μ ="
              label="Given μ"
              setting="mu0"
              numberOf={givenMu}
              change={(mu, { sigma }) => aim(mu, sigma || 1)}
            />
            <NumberField
              text="then ×"
              label="Factor for each later μ"
              setting="sigma"
              change={(sigma, before) => aim(givenMu(before) || mu0Of(before), sigma)}
            />
          </>
        ) : (
          TARGET_RULES[schedule].sliders.includes("sigma") && <NumberField text="σ =" label="Given σ" setting="sigma" />
        )}
      </div>
    </div>
  );
}

const LENGTHS: [LengthWording, string][] = [
  ["separate", "τ of the way, two lengths"],
  ["common", "τ of the way, one length"],
  ["theta", "a fixed θ"],
  ["full", "the full step"],
];

export function LengthFields({ method }: { method: MethodId }): ReactNode {
  const scenario = useStore((state) => state.scenario);
  const lengths = lengthsOf(method);
  if (!lengths) return null;
  const rule = LENGTH_RULES[scenario.steps];
  const byRule = lengths === "by-rule";
  const isFixed = Boolean(rule.mayOvershoot && (byRule || lengths.theta));
  const wording = byRule ? lengthWordingOf(scenario) : isFixed ? "full" : "separate";
  const options: [LengthWording, string][] = byRule ? [...LENGTHS] : [["separate", lengths.tau]];
  if (!byRule && lengths.theta) options.push(["full", lengths.theta]);
  if (!options.some(([each]) => each === wording)) options.push([wording, rule.name]);
  return (
    <div className="given">
      <span>Length</span>
      <div className="clauses">
        <Select
          label="Length"
          value={wording}
          options={options}
          onChange={(chosen) => changeScenario(choosingLength(chosen, scenario))}
        />
        {(byRule ? rule.sliders.includes("tau") : !isFixed) && <NumberField text="τ =" label="Given τ" setting="tau" />}
        {(byRule || isFixed) && <NumberField text={isFixed ? "θ =" : "at most"} label="Given θ" setting="theta" />}
      </div>
    </div>
  );
}
