import type { ReactNode } from "react";
import { chosenPair, currentStep } from "../../state/playback";
import { useStore, useView } from "../../state/store";
import { ContourKey } from "./ContourKey";
import { ContourPanel } from "./ContourPanel";
import { momentsOf } from "../../scenario/moment";
import { NothingToRun } from "./NothingToRun";
import { windowsFor } from "./window";

/** The (xᵢ, sᵢ) panels, one for each φ. */
export function Contours(): ReactNode {
  const solution = useStore((state) => state.solution);
  const step = useStore(currentStep);
  const [pair, axes, enlarge] = [useView("pair"), useView("axes"), useView("enlarge")];
  if (!solution) return <div className="contours" />;
  const form = solution.model.course?.form;
  if (!form || form.d === 0) return <NothingToRun model={solution.model} />;

  const chosen = chosenPair(solution.model, pair);
  const pairs = chosen === "all" ? [...form.pairs.keys()] : [chosen];
  const moments = momentsOf(solution, step);
  const alone = moments.filter(({ method }) => method === enlarge);
  const shown = alone.length > 0 ? alone : moments;
  const windows = windowsFor(shown, pairs, axes === "log");
  return (
    <div className="contours">
      <div className={`contour-row of-${shown.length}`}>
        {shown.map((moment, k) => (
          <ContourPanel key={moment.method} {...{ solution, moment, pairs }} window={windows[k]} />
        ))}
      </div>
      <ContourKey />
    </div>
  );
}
