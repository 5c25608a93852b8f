import { type ReactNode, useState } from "react";
import { methodOfSheet, readSheetSteps, SHEET_STEPS, solutionSheet } from "../../exports/sheet";
import { getState, useStore } from "../../state/store";
import { MethodChoice } from "../parts/MethodChoice";
import { useShownRuns } from "../../state/shown";
import { save } from "./save";

function sheetFile(steps: number): Blob {
  const { solution, view } = getState();
  return new Blob([solutionSheet(solution!, view, steps)], { type: "application/x-tex" });
}

/** The working of This step, for one method's first steps. */
export function SolutionSheet({ close }: { close(): void }): ReactNode {
  const solution = useStore((state) => state.solution)!;
  const method = useStore(({ view }) => methodOfSheet(solution, view));
  const methods = useShownRuns(solution).map((run) => run.method);
  const [text, setText] = useState("2");
  const steps = readSheetSteps(text);
  if (!method) return null;
  return (
    <>
      <hr />
      <button
        className="item"
        disabled={!steps}
        onClick={() => (close(), void save("solution.tex", () => sheetFile(steps!)))}
      >
        Solution sheet in LaTeX
      </button>
      <div className="row sheet-choices">
        <MethodChoice methods={methods} chosen={method} />
        <label>
          steps 1 to{" "}
          <input
            aria-label="Steps on the sheet"
            aria-invalid={!steps}
            inputMode="numeric"
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
        </label>
      </div>
      {!steps && <p className="complaint export-note">Needs {SHEET_STEPS}.</p>}
    </>
  );
}
