import type { ReactNode } from "react";
import type { Run } from "../../../solution/runs";
import type { Solution } from "../../../solution/solve";
import { ofChosen } from "../../../solution/summary";
import { useView } from "../../../state/store";
import { Copies } from "../Copies";
import type { ShownRegion } from "../shownRegion";
import { ScaledKey } from "./ScaledKey";
import { hasScaling } from "./scaledScene";
import { ScaledView } from "./ScaledView";
import "./lens.css";

interface RescaledProps {
  region: ShownRegion;
  solution: Solution;
  runs: Run[];
  split: boolean;
}

/** The chosen method's scaling, or with Split that of each method which has one. */
export function Rescaled({ region, solution, runs, split }: RescaledProps): ReactNode {
  const scaling = runs.filter((run) => hasScaling(region, run));
  const chosen = ofChosen(scaling, useView("method"));
  if (!chosen) return <p className="placeholder">None of the methods shown has a scaling of this kind.</p>;
  const copies = split ? scaling : [chosen];
  const choice = split ? undefined : { methods: scaling.map(({ method }) => method), method: chosen.method };
  return (
    <div className="rescaled">
      <Copies copies={copies.map((run) => [run])} named={split}>
        {([run], size) => <ScaledView {...{ region, solution, run, size }} />}
      </Copies>
      <ScaledKey dimensions={region.axes.length} choice={choice} />
    </div>
  );
}
