import { extent } from "d3-array";
import type { Vector } from "../../../geometry/vector";
import { methodOf } from "../../../methods/list";
import { centralPointAt, coordinates, pathPoints, positionOf, type ShownRegion } from "../shownRegion";
import { lifted, type LiftedRun, type Stage, type Subject } from "./scene";

/** Heights are log₁₀ of the gap. */
export interface GapScene extends Stage {
  runs: LiftedRun[];
  path: Vector[];
}

/** With no run to set the scale, it spans these powers of ten round the problem's own gap, and the bead's. */
const ALONE = [-4, 1.5];

/** The central point for μ at its gap, which is nμ. */
export function liftedCentralPoint(region: ShownRegion, mu: number): Vector {
  return [...coordinates(region, centralPointAt(region, mu)!), Math.log10(region.form!.n * mu)];
}

export function gapScene({ region, runs }: Pick<Subject, "region" | "runs">, beadMu: number): GapScene {
  const { form, path, analysis, box } = region;
  const raised = runs.map((run) => {
    const iterates = methodOf(run.method).hasGap ? run.iterates : [];
    return lifted(
      run,
      iterates.map((iterate) => [...positionOf(region, iterate), Math.log10(iterate.gap)]),
    );
  });
  const own = Math.log10(form!.n * analysis.barrier!.automaticMu);
  const heights = raised.flatMap(({ points }) => points.map((point) => point[2]));
  const bead = runs.length === 0 ? [liftedCentralPoint(region, beadMu)[2]] : [];
  const [least = 0, most = 0] = extent(heights.length > 0 ? heights : [...bead, ...ALONE.map((power) => own + power)]);
  const top = Math.ceil(most);
  const bottom = Math.min(Math.floor(least), top - 2);
  const samples = pathPoints(region).map((point, k) => [...point, Math.log10(form!.n * path!.mu[k])]);
  return {
    floor: box,
    bottom,
    top,
    runs: raised,
    path: samples.filter((point) => point[2] >= bottom && point[2] <= top),
  };
}
