import { type ReactNode, useEffect, useRef } from "react";
import { TEXT_LENGTHS } from "../../scenario/link/keys";
import { PHI_PRESETS } from "../../teaching/phiPresets";
import { changeScenario } from "../../state/edits";
import { getState, useSetting, useStore } from "../../state/store";
import { wasEdited } from "../../state/undo";
import { IconButton } from "../parts/Icon";
import { PhiPad } from "./PhiPad";

export function OwnPath(): ReactNode {
  const phi = useSetting("phi");
  const refusal = useStore((state) => state.solution?.phiError);
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // When it is asked for, not when a link happens to hold one, and never so that a lecture's card scrolls away.
    const { lecture } = getState();
    const cardStays = getComputedStyle(box.current!.closest(".sidebar")!).display !== "contents";
    if (lecture ? cardStays : wasEdited()) box.current?.scrollIntoView({ block: "nearest" });
  }, []);
  return (
    <div ref={box} className="own-path">
      <div className="row">
        <label htmlFor="phi" className="symbol">
          φ =
        </label>
        <input
          id="phi"
          aria-label="Your φ, a formula in x, s and mu"
          aria-invalid={Boolean(refusal)}
          value={phi === " " ? "" : phi}
          placeholder="a formula in x, s and mu"
          maxLength={TEXT_LENGTHS.phi}
          spellCheck={false}
          autoCapitalize="off"
          // An empty formula would take this field away in the middle of retyping it.
          onChange={({ target }) => changeScenario({ phi: target.value || " " }, "phi")}
        />
        <IconButton icon="close" label="Remove your path" onClick={() => changeScenario({ phi: "" })} />
      </div>
      <p className="complaint" aria-live="polite">
        {refusal}
      </p>
      <div className="own-path-choices">
        <PhiPad />
        <div className="presets">
          {PHI_PRESETS.map(({ name, formula }) => (
            <button
              key={name}
              className="toggle symbol"
              title={formula}
              aria-pressed={formula === phi}
              onClick={() => changeScenario({ phi: formula })}
            >
              {name}
            </button>
          ))}
          <span className="fine">
            where <i>t = xs/μ</i>
          </span>
        </div>
      </div>
    </div>
  );
}
