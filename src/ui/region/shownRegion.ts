import { tickStep } from "d3-array";
import { type Box, boxAround, sizeOf, wantsEqualUnits } from "../../geometry/box";
import type { Projection } from "../../geometry/camera";
import { weightsAtZero } from "../../geometry/lagrange";
import { add, dot, type Pixel, type Vector } from "../../geometry/vector";
import { formatExact, formatNumber, formatPoint, subscript } from "../../words/format";
import { labelOf } from "../../words/labels";
import type { Lens } from "../../scenario/view";
import type { Analysis } from "../../solution/analysis";
import type { Run } from "../../solution/runs";
import type { Solution } from "../../solution/solve";
import { isDrawable, type Region } from "../../solution/region";
import { copiesOf } from "../../problem/copies";
import { printRow } from "../../problem/print";
import { type InequalityForm } from "../../solver/form";
import { CAP } from "../../solver/noIndex";
import type { Iterate } from "../../solver/recorder";
import type { Size } from "../plot/Plot";

/** What the region view is about: the sketch, its shadow on two variables, or the multipliers' own region. */
export interface ShownRegion extends Region {
  analysis: Analysis;
  kind: "sketch" | "shadow" | "multipliers";
  /** Which of an iterate's arrays holds the region's variables, and which its slacks. */
  holds: "point" | "x" | "s";
  slacks: "x" | "s";
  axisNames: string[];
}

/** A region laid over a plotting area. */
export interface Viewport extends Size {
  region: ShownRegion;
  projection: Projection;
  /** What is framed, and all that is drawn: the latter may be wider. */
  frame: Box;
  visible: Box;
  grid: Vector;
  /** The part of the frame that Follow has closed in on. */
  closeUp?: Box | null;
  /** Whether it is a copy too small for axes. */
  bare?: boolean;
}

/** A plot narrower than this, as in the split view, does without the labels that matter least. */
export const CRAMPED = 250;

export interface RegionViewProps {
  region: ShownRegion;
  solution: Solution;
  /** Those that this copy of the picture draws. */
  runs: Run[];
  size: Size;
  /** Which copy this is, in the split view. The first has the dial for all. */
  copy?: number;
}

export function isBare({ size, copy }: RegionViewProps): boolean {
  return copy !== undefined && (size.width < 200 || size.height < 150);
}

export function shownDualRegion(analysis: Analysis, side: string): ShownRegion | null {
  if (!analysis.dualRegion) return null;
  const holds = side === "primal" ? "s" : "x";
  const { axes, variables } = analysis.dualRegion;
  const axisNames = axes.map((axis) => holds + (variables[axis] === "cap" ? " cap" : subscript(variables[axis])));
  return { ...analysis.dualRegion, analysis, kind: "multipliers", holds, slacks: holds, axisNames };
}

/** Past three dimensions there is no shape to draw, only the runs' shadow on two variables. */
function shadowRegion({ region, diagnosis }: Analysis, project: string[], runs: Run[]): Region {
  const asked = project.map((name) => region.variables.indexOf(name)).filter((variable) => variable >= 0);
  const axes = [...new Set([...asked, ...region.axes])].slice(0, 2);
  const landmarks = runs.flatMap(({ iterates }) => iterates.map(({ point }) => point));
  if (diagnosis.status === "optimal") landmarks.push(diagnosis.face.point);
  if (diagnosis.status === "unbounded") landmarks.push(diagnosis.point);
  const points = landmarks.map((point) => axes.map((axis) => point[axis]));
  return { ...region, axes, box: boxAround(points.length > 0 ? points : [[0, 0]]) };
}

export function shownRegion(analysis: Analysis, side: string, project: string[], runs: Run[]): ShownRegion {
  const drawable = isDrawable(analysis.region);
  const region = drawable ? analysis.region : shadowRegion(analysis, project, runs);
  const axisNames = region.axes.map((axis) => region.variables[axis]);
  const slacks = side === "primal" ? "x" : "s";
  return { ...region, analysis, kind: drawable ? "sketch" : "shadow", holds: "point", slacks, axisNames };
}

export const LENS_NAMES: Record<Lens, string> = {
  whole: "Whole",
  follow: "Follow",
  scaled: "Rescaled",
  surface: "Surface",
};

/** The form that the runs move in. A problem with no optimum has one only for an infeasible start. */
export function formOf({ form, kind, analysis }: ShownRegion): InequalityForm | undefined {
  return form ?? (kind === "sketch" ? analysis.barrier?.form : undefined);
}

/** The lens in use. Rescaling needs runs that move in just the coordinates drawn; a surface, also a plane with a path. */
export function lensOf(region: ShownRegion, asked: Lens): Lens {
  const { kind, axes, path } = region;
  const filled = kind !== "shadow" && String(formOf(region)?.axes) === String(axes);
  return !isPlain(asked) && !(filled && (asked === "scaled" || (path && axes.length === 2))) ? "follow" : asked;
}

/** Whether a lens shows the region as it is, and so can be sketched in. */
export const isPlain = (lens: Lens): boolean => lens === "whole" || lens === "follow";

export function coordinates(region: ShownRegion, variables: ArrayLike<number>): Vector {
  return region.axes.map((axis) => variables[axis]);
}

export function positionOf(region: ShownRegion, iterate: Iterate): Vector {
  return coordinates(region, iterate[region.holds]);
}

export function pathPoints(region: Region): Vector[] {
  const { path } = region;
  const width = region.variables.length;
  return Array.from(path?.mu ?? [], (_, k) => region.axes.map((axis) => path!.points[k * width + axis]));
}

/** All the variables at the central point for μ, on the cubic in log μ through the four nearest samples. */
export function centralPointAt({ path, variables }: Region, mu: number): Vector | null {
  if (!path || !(mu > 0)) return null;
  const width = variables.length;
  const next = path.mu.findIndex((each) => each <= mu);
  const base = next < 0 ? path.mu.length - 1 : next;
  const first = Math.max(0, Math.min(next - 2, path.mu.length - 4));
  const nodes = next > 0 ? Array.from(path.mu.subarray(first, first + 4), (each) => Math.log(each / mu)) : [];
  const weights = weightsAtZero(nodes);
  // Summing differences keeps the digits that a close-up needs.
  return Array.from(
    path.points.subarray(base * width, (base + 1) * width),
    (value, j) =>
      value + weights.reduce((sum, weight, k) => sum + weight * (path.points[(first + k) * width + j] - value), 0),
  );
}

/** Where the central path ends, or failing that an optimal point. */
export function optimumOf(region: ShownRegion): Vector | null {
  const { analysis, kind } = region;
  if (analysis.diagnosis.status !== "optimal") return null;
  const exact = kind !== "multipliers" && (analysis.faceDimension === 0 || !region.path);
  const variables = exact ? analysis.diagnosis.face.point : centralPointAt(region, Number.MIN_VALUE);
  return variables && coordinates(region, variables);
}

/** About eight cells across the frame, whatever the screen, so that a sketch has small coefficients. */
export function gridFor(frame: Box, snapping: boolean): Vector {
  const sizes = sizeOf(frame);
  const lengths = wantsEqualUnits(frame) ? sizes.map(() => Math.min(...sizes)) : sizes;
  return lengths.map((length) => tickStep(0, length, 9) / (snapping ? 1 : 100));
}

/** How far one cell of the grid is on the screen, and so how far an arrow key moves a handle. */
export function strideOn({ grid, projection: { units } }: Viewport): Pixel {
  return { x: grid[0] * units[0], y: grid.at(-1)! * units.at(-1)! };
}

/** The point of a plane at a pixel of its plot. */
export function pointAt({ visible, projection }: Viewport, pixel: Pixel): Vector {
  return add([visible.low[0], visible.high[1]], projection.unshift(pixel));
}

/** A wall's number. The copies that a count makes are one wall, with a range of numbers. */
export function wallLabel({ analysis, kind }: ShownRegion, constraint: number): string {
  const ends = kind === "multipliers" ? [constraint] : new Set(copiesOf(analysis.problem, constraint));
  return [...ends].map((end) => labelOf(analysis, end)).join("–");
}

export function describeConstraint(region: ShownRegion, constraint: number): string[] {
  const { analysis, kind, holds } = region;
  const label = wallLabel(region, constraint);
  if (kind === "multipliers") return [`${holds}${subscript(label)} ≥ 0`, `the multiplier of constraint ${label}`];
  if (constraint === CAP) return ["The cap", "added because the optimal points go on for ever"];
  return [`Constraint ${label}`, printRow(analysis.problem.constraints[constraint], analysis.problem.variables)];
}

export function describeVertex(region: ShownRegion, point: Vector, tight: number[]): string[] {
  const size = Math.max(...sizeOf(region.box));
  const exact = (value: number, scale: number): string =>
    formatExact(Math.abs(value) < 1e-12 * scale ? 0 : Number(value.toPrecision(14)));
  const objective = region.offset + region.sense * dot(region.ascent, point);
  return [
    `Corner ${formatPoint(point, (value) => exact(value, size))}`,
    `objective ${formatNumber(objective, 7)}`,
    `tight: ${tight.map((constraint) => labelOf(region.analysis, constraint)).join(", ")}`,
  ];
}
