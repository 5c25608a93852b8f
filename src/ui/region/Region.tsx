import { type ReactNode, useMemo } from "react";
import type { Run } from "../../scenario/runs";
import { type Method, METHOD_NAMES } from "../../scenario/scenario";
import type { Solution } from "../../scenario/solve";
import { isDrawable } from "../../scenario/space";
import { outcomeInBrief } from "../../scenario/summary";
import { useStore, useView } from "../../state/store";
import { Figure } from "../parts/Figure";
import { LegendItem, MethodLegend, MethodName } from "../parts/Legend";
import { onDemand } from "../parts/onDemand";
import { Plot } from "../plot/Plot";
import { PlaneView } from "./plane/PlaneView";
import { RegionHead } from "./RegionHead";
import { multiplierScene, type Scene, sketchScene } from "./scene";
import { Hint, Tools, ZoomButtons } from "./Tools";

const LineView = onDemand(async () => (await import("./LineView")).LineView);
const SolidView = onDemand(async () => (await import("./solid/SolidView")).SolidView);

const NO_RUNS: Run[] = [];

function useScene({ model, runs, scenario: { side } }: Solution): Scene {
  const [space, project] = [useView("space"), useView("project")];
  // Only a projection is framed by the runs. Any other scene outlasts a slider's move.
  const framing = isDrawable(model.sketch.space) ? NO_RUNS : runs;
  return useMemo(
    () => (space === "multipliers" && multiplierScene(model, side)) || sketchScene(model, side, project, framing),
    [model, side, space, project, framing],
  );
}

function summarise({ kind, axisNames, space, model }: Scene, runs: Run[]): string {
  const subject = { sketch: "The region", shadow: "The runs projected", multipliers: "The multipliers’ region" }[kind];
  const shape =
    kind === "shadow" ? "" : `, with ${space.vertices.length} corners${space.rays.length > 0 ? ", open" : ""}`;
  const outcomes = runs.map((run) => `${METHOD_NAMES[run.method]}: ${outcomeInBrief(run)}.`);
  return [
    `${subject} on the axes ${axisNames.join(", ")}${shape}.`,
    `The problem is ${model.diagnosis.status === "optimal" ? "solved" : model.diagnosis.status}.`,
    ...outcomes,
  ].join(" ");
}

function SolvedRegion({ solution }: { solution: Solution }): ReactNode {
  const scene = useScene(solution);
  const dimensions = scene.space.axes.length;
  const methods = solution.runs.map(({ method }) => method);
  const split = useView("layout") === "split" && dimensions > 1 && methods.length > 0;
  const aimed = useView("layers").includes("path") && scene.path && dimensions > 1;
  const copies: Method[][] = split ? methods.map((method) => [method]) : [methods];
  const View = dimensions === 1 ? LineView : dimensions === 2 ? PlaneView : SolidView;
  return (
    <Figure name="Feasible region" summary={summarise(scene, solution.runs)} className="region-panel">
      <RegionHead scene={scene} />
      <div className="region-body">
        <Tools scene={scene} />
        <div className={`copies of-${copies.length}`}>
          {copies.map((shown, k) => (
            <div key={k} className="copy">
              {split && <MethodName method={shown[0]} />}
              <Plot>{(size) => <View {...{ scene, solution, size }} methods={shown} />}</Plot>
            </div>
          ))}
          <Hint scene={scene} />
        </div>
        <ZoomButtons scene={scene} />
      </div>
      <MethodLegend methods={methods}>
        {aimed && (
          <LegendItem text="target">
            <circle className="aim" r={5.5} />
          </LegendItem>
        )}
      </MethodLegend>
    </Figure>
  );
}

export function Region(): ReactNode {
  const solution = useStore((state) => state.solution);
  const failed = useStore((state) => state.failure !== null);
  if (solution) return <SolvedRegion solution={solution} />;
  return (
    <div className="region-panel">
      {failed && <p className="placeholder">The picture appears once the problem can be read.</p>}
    </div>
  );
}
