import { type ReactNode, useMemo } from "react";
import { nameOf } from "../../methods/list";
import type { Run } from "../../solution/runs";
import type { Solution } from "../../solution/solve";
import { isDrawable } from "../../solution/region";
import { outcomeInBrief } from "../../solution/summary";
import { lacksMultipliers } from "../../solution/withheld";
import { useShownRuns } from "../../state/shown";
import { useStore, useView } from "../../state/store";
import { deferred } from "../deferred";
import { Figure } from "../parts/Figure";
import { TracesKey } from "../parts/TracesKey";
import { LegendItem, MethodLegend } from "../parts/Legend";
import { onDemand } from "../parts/onDemand";
import { useThrottled } from "../parts/useThrottled";
import { Copies } from "./Copies";
import { PlaneView } from "./plane/PlaneView";
import { RegionHead, Rescaled } from "./RegionHead";
import { lensOf, shownDualRegion, type ShownRegion, shownRegion } from "./shownRegion";
import { boxWithStart, useOwnEnd, useStartOutside } from "./startOutside";
import { Hint } from "./Tools";
import { counted } from "../../words/format";

const LineView = onDemand(async () => (await import("./LineView")).LineView);
const ForceChain = onDemand(async () => (await import("../forces/forcesLayer")).ForceChain);
const TubeKey = onDemand(async () => (await import("./overlays/TubeKey")).TubeKey);
const Surface = onDemand(async () => (await import("./surface/Surface")).Surface);
const LensNote = deferred("LensNote");
const SolidView = onDemand(async () => (await import("./solid/SolidView")).SolidView);

const NO_RUNS: Run[] = [];

function useShownRegion(solution: Solution): ShownRegion {
  const { analysis, runs } = solution;
  const { side } = solution.scenario;
  const [asked, project] = [useView("space"), useView("project")];
  const space = lacksMultipliers(solution) ? "sketch" : asked;
  // Only a projection is framed by the runs. Any other region outlasts a slider's move.
  const framing = isDrawable(analysis.region) ? NO_RUNS : runs;
  const region = useMemo(
    () => (space === "multipliers" && shownDualRegion(analysis, side)) || shownRegion(analysis, side, project, framing),
    [analysis, side, space, project, framing],
  );
  const start = useStartOutside(region, solution);
  const own = useOwnEnd((end) => end.outside);
  return useMemo(() => {
    const outside = [start, own].filter((point) => point?.length === region.axes.length) as number[][];
    return outside.length > 0 ? { ...region, box: outside.reduce(boxWithStart, region.box) } : region;
  }, [region, start, own]);
}

function summarise({ kind, axisNames, vertices, rays, analysis }: ShownRegion, runs: Run[]): string {
  const subject = { sketch: "The region", shadow: "The runs projected", multipliers: "The multipliers’ region" }[kind];
  const shape =
    kind === "shadow" ? "" : `, with ${counted(vertices.length, "corner")}${rays.length > 0 ? ", open" : ""}`;
  const outcomes = runs.map((run) => `${nameOf(run.method)}: ${outcomeInBrief(run)}.`);
  return [
    `${subject} on the axes ${axisNames.join(", ")}${shape}.`,
    `The problem is ${analysis.diagnosis.status === "optimal" ? "solved" : analysis.diagnosis.status}.`,
    ...outcomes,
  ].join(" ");
}

function SolvedRegion({ solution }: { solution: Solution }): ReactNode {
  const region = useShownRegion(solution);
  const forControls = useThrottled(region);
  const dimensions = region.axes.length;
  const shown = useShownRuns(solution);
  const reveal = useView("reveal");
  const split = useView("layout") === "split" && dimensions > 1 && shown.length > 0;
  const asked = useView("lens");
  const lens = asked === "scaled" && shown.length === 0 ? "follow" : lensOf(region, asked);
  const Lensed = lens === "scaled" ? Rescaled : lens === "surface" && Surface;
  const tubed = useView("layers").includes("neighbourhood") && region.path && region.kind !== "shadow";
  const aimed =
    useView("layers").includes("path") && region.path && dimensions > 1 && shown.length > 0 && lens !== "surface";
  const forces = useView("layers").includes("forces") && !lacksMultipliers(solution);
  const traced = useView("traces").length > 0;
  const copies = useMemo(() => (split ? shown.map((run) => [run]) : [shown]), [split, shown]);
  const View = dimensions === 1 ? LineView : dimensions === 2 ? PlaneView : SolidView;
  return (
    <Figure name="Feasible region" summary={summarise(region, reveal ? NO_RUNS : shown)} className="region-panel">
      <RegionHead region={forControls} />
      <div className="region-body">
        {Lensed ? (
          <Lensed {...{ region, solution, split }} runs={shown} />
        ) : (
          <Copies copies={copies} named={split}>
            {(runs, size, k) => <View {...{ region, solution, runs, size }} copy={split ? k : undefined} />}
          </Copies>
        )}
        {forces && <ForceChain {...{ solution, region }} />}
      </div>
      <div className={traced ? "region-foot traced" : "region-foot"}>
        {lens !== asked ? <LensNote region={forControls} lens={asked} /> : !Lensed && <Hint region={forControls} />}
      </div>
      <MethodLegend methods={shown.map(({ method }) => method)}>
        {aimed && (
          <LegendItem term="aim" text="target">
            <circle className="aim" r={5.5} />
          </LegendItem>
        )}
        {tubed && <TubeKey scenario={solution.scenario} copies={copies} />}
        <TracesKey />
      </MethodLegend>
    </Figure>
  );
}

export function RegionPanel(): ReactNode {
  const solution = useStore((state) => state.solution);
  const failed = useStore((state) => state.failure !== null);
  if (solution) return <SolvedRegion solution={solution} />;
  return (
    <div className="region-panel">
      {failed && <p className="placeholder">The picture appears once the problem can be read.</p>}
    </div>
  );
}
