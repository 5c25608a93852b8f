import { mean } from "d3-array";
import { middleOf } from "../geometry/box";
import { HOME_CAMERA } from "../geometry/camera";
import { trim } from "../geometry/tidy";
import { formatNumber } from "../words/format";
import type { Scenario } from "../scenario/scenario";
import type { Region } from "../solution/region";
import { extruded, flattened } from "../solution/sketchEdits";
import type { Solution } from "../solution/solve";
import { tidyStartOf } from "../solution/summary";
import { replaceProblem } from "./edits";
import { forAll } from "./sketching";
import { type DimensionSwitch, getState, isCurrent, setState, workOf } from "./store";

type Upright = DimensionSwitch["upright"];

const START_KEYS = ["start", "slacks", "multipliers", "y", "infeasible"] as const;

/** That of the start, unless an infeasible start is above or below the solid, where the section would be empty. */
function sectionHeight({ axes, box, vertices, rays }: Region, start: number[] | null): number {
  const height = start?.[axes[2]] ?? NaN;
  const reaches = (way: number): boolean =>
    vertices.some(({ point }) => way * (point[2] - height) > 0) || rays.some((ray) => way * ray[2] > 0);
  if (start && (vertices.length === 0 || (reaches(1) && reaches(-1)))) return height;
  return vertices.length > 0
    ? trim(mean(vertices, ({ point }) => point[2])! + (mean(rays, (ray) => ray[2]) ?? 0))
    : middleOf(box)[2];
}

/** A prism on the polygon, or the solid's cross-section near the height of the start. */
function otherDimension(solution: Solution): [lp: string, upright: Upright, notes: string[]] {
  const { analysis } = solution;
  const { axes, variables } = analysis.region;
  if (axes.length === 2) {
    const { lp, height } = extruded(analysis);
    return [lp, { variable: variables.length, height: height / 4 }, []];
  }
  const height = sectionHeight(analysis.region, tidyStartOf(solution));
  const empty =
    analysis.diagnosis.status === "infeasible" ? " The solid was empty, and so is every section of it." : "";
  const note = `This began as the solid's cross-section at ${variables[axes[2]]} = ${formatNumber(height, 6)}.${empty} Undo brings the solid back.`;
  return [flattened(analysis, height), { variable: axes[2], height }, [note]];
}

/** The present start in the other dimension, where the pairs are others. */
function carriedStart(solution: Solution, { variable, height }: Upright): Partial<Scenario> {
  const { start, slacks, multipliers } = solution.scenario;
  const point = tidyStartOf(solution);
  const rising = solution.analysis.region.axes.length === 2;
  const carried = point && (rising ? point.toSpliced(variable, 0, height) : point.toSpliced(variable, 1));
  return { start: start === "path" ? start : carried, slacks: forAll(slacks), multipliers: forAll(multipliers) };
}

/** Switching there and back, with no edit between, gives exactly the earlier problem, and its start unless that moved. */
export function switchDimensions(): void {
  const state = getState();
  if (!isCurrent(state)) return;
  const [{ scenario, lastSwitch }, { solution }] = [workOf(state), state];
  const back = lastSwitch?.to.lp === scenario.lp ? lastSwitch : null;
  const [lp, upright, notes] = back ? [back.from.lp, back.upright, []] : otherDimension(solution!);
  const start =
    back && START_KEYS.every((key) => scenario[key] === back.to[key])
      ? Object.fromEntries(START_KEYS.map((key) => [key, back.from[key]]))
      : carriedStart(solution!, upright);
  const change = { lp, ...start };
  const switched = { from: scenario, to: { ...scenario, ...change }, upright };
  replaceProblem(change, undefined, { camera: HOME_CAMERA }, notes, switched);
  // It is the same run in another dimension, so it plays on.
  setState({ playing: state.playing });
}
