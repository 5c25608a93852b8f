import type { ReactNode } from "react";
import { familyNamed } from "../../solution/experiments/experiment";
import { FAMILIES, FAMILY_IDS } from "../../solution/experiments/families/list";
import { changeView } from "../../state/edits";
import { setView, useView } from "../../state/store";
import { Check, Segmented, Select } from "../parts/Choice";
import { Menu } from "../parts/Menu";
import { MethodsSheet } from "./MethodsSheet";
import { ProblemsSheet } from "./ProblemsSheet";

export const QUESTIONS = ["How do the steps grow?", "Which is better?"];

interface ControlsProps {
  /** Why the experiment cannot run. A sheet repeats it, since it may cover it. */
  refusal?: string;
  /** Absent while there is nothing to export. */
  onExport?(): void;
}

export function Controls({ refusal, onExport }: ControlsProps): ReactNode {
  const family = familyNamed(useView("family"));
  const complaint = refusal && <p className="complaint">{refusal}</p>;
  return (
    <>
      <div className="tab-controls">
        <Select
          label="Family"
          term="family"
          value={family}
          options={[
            ...(family ? [] : [[undefined, "Choose a family"] as const]),
            ...FAMILY_IDS.map((id) => [id, FAMILIES[id].name] as const),
          ]}
          onChange={(next) => changeView({ family: next, sizes: "" })}
        />
        <Menu label="Sizes" term="family">
          {() => (
            <>
              {family && <ProblemsSheet family={FAMILIES[family]} />}
              {complaint}
            </>
          )}
        </Menu>
        <Menu label="Methods" term="experiments">
          {() => (
            <>
              <MethodsSheet />
              {complaint}
            </>
          )}
        </Menu>
      </div>
      <div className="tab-controls">
        <Segmented
          label="Question"
          value={useView("profile")}
          options={[
            [false, QUESTIONS[0], "growth"],
            [true, QUESTIONS[1], "profile"],
          ]}
          onChange={(profile) => setView({ profile })}
        />
        <Check term="tune" checked={useView("tune")} onChange={(tune) => changeView({ tune })}>
          Each at its best σ
        </Check>
        <button
          className="link"
          data-term="experiments"
          aria-label="Experiment as CSV"
          disabled={!onExport}
          onClick={onExport}
        >
          CSV
        </button>
      </div>
    </>
  );
}
