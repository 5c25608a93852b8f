import type { ReactNode } from "react";
import { type MethodId, nameOf } from "../../../methods/list";
import { type Lens, LENSES } from "../../../scenario/view";
import { ofChosen, shownRuns } from "../../../solution/summary";
import { setView, useStore, useView } from "../../../state/store";
import { Select } from "../../parts/Choice";
import { chooseLens } from "../framing";
import type { SheetProps } from "../RegionMenus";
import { LENS_NAMES, lensOf } from "../shownRegion";
import { needOf } from "./LensNote";
import { unfold } from "./unfolding";
import "./lens.css";

const ABOUT: Record<Lens, string> = {
  whole: "All of the region, standing still.",
  follow: "Closes in when the step gets too short to see.",
  scaled: "The region as the method sees it from its iterate.",
  surface: "The barrier as a bowl over the region, or the gap.",
};

export function LensSheet({ region, close }: SheetProps): ReactNode {
  const [lens, method, hide] = [lensOf(region, useView("lens")), useView("method"), useView("hide")];
  const split = useView("layout") === "split";
  const runs = shownRuns(
    useStore((state) => state.solution!.runs),
    hide,
  );
  const choose = (next: Lens): void => {
    close();
    if (next === "scaled" && lens !== next) unfold();
    chooseLens(next);
  };
  return (
    <>
      {LENSES.map((each) => {
        const possible = lensOf(region, each) === each;
        return (
          <button
            key={each}
            className="item lens-choice"
            aria-pressed={each === lens}
            disabled={!possible}
            onClick={() => choose(each)}
          >
            <b>{LENS_NAMES[each]}</b>
            <span className="fine">{possible ? ABOUT[each] : `Needs ${needOf(region, each)}.`}</span>
          </button>
        );
      })}
      {runs.length > 1 && !split && (
        <>
          <hr />
          <div className="row">
            Method
            <Select<MethodId>
              label="Method to follow"
              value={ofChosen(runs, method).method}
              options={runs.map((run) => [run.method, nameOf(run.method)])}
              onChange={(next) => setView({ method: next })}
            />
          </div>
        </>
      )}
    </>
  );
}
