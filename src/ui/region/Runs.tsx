import { memo, type ReactNode } from "react";
import { colourOf } from "../plot/colour";
import type { Pixel } from "../../geometry/vector";
import type { Run } from "../../solution/runs";
import type { Solution } from "../../solution/solve";
import { straddle, useMovingStep } from "../../state/motion";
import { useLastRevealed } from "../../state/shown";
import { useStore, useView } from "../../state/store";
import { deferred } from "../deferred";
import { onDemand } from "../parts/onDemand";
import { Avoid, Label } from "../plot/Label";
import { around, solidAt } from "../plot/labelPlacer";
import { markers } from "../plot/markers";
import { polyline } from "../plot/paths";
import { LitIterate, type Track, Trajectories } from "../plot/Trails";
import { type Viewport, centralPointAt, coordinates, CRAMPED, pathPoints, positionOf } from "./shownRegion";

const Overlays = deferred("Overlays");
const OwnStep = onDemand(async () => (await import("../check/parts")).OwnStepInRegion);
const MovedWalls = deferred("MovedWalls");
const Ellipsoid = deferred("Ellipsoid");

/** The runs on the screen, as far as the iterate `last`. */
export function tracksOf({ region, projection }: Viewport, runs: Run[], last: number): Track[] {
  return runs.map((run) => ({
    run,
    points: run.iterates.slice(0, last + 1).map((iterate) => projection.toPixel(positionOf(region, iterate))),
  }));
}

interface TraceProps {
  viewport: Viewport;
  solution: Solution;
  /** As one string, so that an unchanged list is seen to be unchanged. */
  methods: string;
  shows: "runs" | "path" | "preview";
}

/** Earlier or possible runs. Those of a problem in other variables have no place in this picture. */
const Trace = memo(function Trace({ viewport, solution, methods, shows }: TraceProps): ReactNode {
  const { region, projection } = viewport;
  const last = useLastRevealed();
  const traced = region.kind === "multipliers" ? solution.analysis.dualRegion : solution.analysis.region;
  if (String(traced?.variables) !== String(region.variables)) return null;
  if (shows === "path") {
    const points = pathPoints({ ...region, path: traced!.path });
    return <path className="traced-path" d={polyline(points.map(projection.toPixel))} />;
  }
  const holds = region.kind !== "multipliers" ? "point" : solution.scenario.side === "primal" ? "s" : "x";
  const runs = solution.runs.filter(({ method }) => methods.split(",").includes(method));
  const tracks = tracksOf({ ...viewport, region: { ...region, holds } }, runs, last);
  return tracks.map(({ run: { method }, points }) => (
    <g key={method} className={`${colourOf(method)} ${shows === "runs" ? "trace" : "preview"}`}>
      <path className="trail" d={polyline(points)} />
      <path className="marks" d={markers(method, points, shows === "runs" ? 2 : 3)} />
    </g>
  ));
});

export function Traces(props: Pick<TraceProps, "viewport" | "methods">): ReactNode {
  return useStore((state) => state.tracedRuns).map(({ trace, solution }, k) => (
    <Trace key={k} {...props} solution={solution} shows={trace.kind === "objective" ? "path" : "runs"} />
  ));
}

interface RunsProps {
  viewport: Viewport;
  solution: Solution;
  tracks: Track[];
  /** Whether step 0 is marked like any other, instead of showing the runs whole. */
  stepping?: boolean;
}

/** The trajectories with all that goes with them: their targets, the optional layers, and traces of other runs. */
export function Runs({ viewport, solution, tracks, stepping }: RunsProps): ReactNode {
  const position = useMovingStep();
  const step = Math.round(position);
  const preview = useStore((state) => state.preview);
  const [chosen, tab, reveal, check] = [useView("layers"), useView("tab"), useView("reveal"), useView("check")];
  const asked = tab === "step" || tab === "theorems" ? [...chosen, "directions" as const] : chosen;
  const layers = reveal || check ? asked.filter((layer) => layer !== "directions") : asked;
  const overlaid = layers.some((layer) => layer !== "path" && layer !== "shadows");
  const runs = tracks.map(({ run }) => run);
  const methods = String(runs.map(({ method }) => method));
  const own = viewport.region.kind === "sketch";
  const targetOf = ({ run }: Track): Pixel[] => {
    const [from, to, share] = straddle(run.iterates, position);
    const mu = from.step?.mu ?? 0;
    const point = centralPointAt(viewport.region, mu + share * ((to.step?.mu ?? mu) - mu));
    return point ? [viewport.projection.toPixel(coordinates(viewport.region, point))] : [];
  };
  const roomy = viewport.width >= CRAMPED && viewport.region.axes.length === 2;
  // At first all methods share one target. Later the rings part, and close in on the optimum.
  const [namedTarget] =
    position === 0 && tracks[0] && roomy && layers.includes("path") && !overlaid ? targetOf(tracks[0]) : [];
  return (
    <g className={viewport.closeUp || stepping ? "runs close" : "runs"}>
      {overlaid && <Overlays {...{ viewport, solution, tracks, step, layers }} />}
      {own && solution.scenario.infeasible && <MovedWalls viewport={viewport} runs={runs} />}
      {own &&
        runs.map((run) => run.iterates[0].details?.ellipsoid && <Ellipsoid key={run.method} {...{ viewport, run }} />)}
      <Traces {...{ viewport, methods }} />
      <LitIterate tracks={tracks} />
      <g className={preview ? "behind-preview" : undefined}>
        <Trajectories {...{ tracks, position, reveal, stepping }} />
        {layers.includes("path") &&
          tracks.map((track) => (
            <path
              key={track.run.method}
              data-term="aim"
              className={`aim ${colourOf(track.run.method)}`}
              d={markers("dot", targetOf(track), 5.5)}
            />
          ))}
      </g>
      {check && <OwnStep viewport={viewport} />}
      {namedTarget && (
        <>
          <Avoid these={[{ ...solidAt(namedTarget, 5), weight: 4 }]} />
          <Label at={around(namedTarget, 9)} term="aim">
            target
          </Label>
        </>
      )}
      {preview && <Trace {...{ viewport, methods }} solution={preview} shows="preview" />}
    </g>
  );
}
