import { memo, type ReactNode, useRef } from "react";
import { useShallow } from "zustand/react/shallow";
import { trim } from "../../geometry/tidy";
import { SETTING_NAMES, SLIDER_RANGES, type SliderSetting } from "../../scenario/scenario";
import { slidersOf } from "../../scenario/textbookRules";
import { changeScenario, type Gesture } from "../../state/edits";
import { useStore } from "../../state/store";
import { Range } from "../parts/Range";
import { RuleChoice } from "./RuleChoice";
import { SettingField } from "./SettingField";

/** μ₀ has no natural range, so its slider spans this many powers of ten each way from the problem's own scale. */
const DECADES = 3;

const Slider = memo(function Slider({ setting }: { setting: SliderSetting }): ReactNode {
  const { name, symbol } = SETTING_NAMES[setting];
  const natural = useStore(({ solution }) => (setting === "mu0" && solution?.analysis.barrier?.automaticMu) || 1);
  const value = useStore(({ scenario }) => scenario[setting]) ?? natural;
  const drag = useRef<Gesture | null>(null);
  const middle = Math.round(Math.log10(natural));
  const range =
    setting === "mu0"
      ? { min: middle - DECADES, max: middle + DECADES, step: 0.05, value: Math.log10(value) }
      : { ...SLIDER_RANGES[setting], step: 0.01, value };
  const slide = (to: number): void =>
    changeScenario({ [setting]: setting === "mu0" ? trim(10 ** to, 2) : to }, drag.current ?? setting);
  return (
    <div className="slider" data-term={setting}>
      <label htmlFor={setting}>
        {name} <span className="symbol">{symbol}</span>
      </label>
      <SettingField
        setting={setting}
        value={value >= 1e6 || (value > 0 && value < 1e-4) ? value.toExponential() : String(value)}
        inputMode="decimal"
        step={setting === "mu0" ? 1 : 0.01}
        aria-label={`Value of ${symbol}`}
      />
      <div className="track">
        {" "}
        <Range
          id={setting}
          {...range}
          aria-valuetext={String(value)}
          onSlide={slide}
          onPointerDown={() => (drag.current = {})}
          onKeyDown={() => (drag.current = null)}
        />
      </div>
    </div>
  );
});

export const Sliders = memo(function Sliders(): ReactNode {
  return (
    <section className="sliders" aria-label="Step rules">
      <RuleChoice />
      {useStore(useShallow(({ scenario }) => slidersOf(scenario))).map((setting) => (
        <Slider key={setting} setting={setting} />
      ))}
    </section>
  );
});
