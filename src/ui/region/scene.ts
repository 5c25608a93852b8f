import { tickStep } from "d3-array";
import { type Box, boxAround, sizeOf, wantsEqualUnits } from "../../geometry/box";
import type { Projection } from "../../geometry/camera";
import { add, between, dot, type Pixel, type Vector } from "../../geometry/vector";
import { formatExact, formatNumber, formatPoint, subscript } from "../../scenario/format";
import { labelOf } from "../../scenario/labels";
import type { Model, Stage } from "../../scenario/model";
import type { Run } from "../../scenario/runs";
import type { Method } from "../../scenario/scenario";
import type { Solution } from "../../scenario/solve";
import { isDrawable, type Space } from "../../scenario/space";
import { printRow } from "../../problem/print";
import { CAP } from "../../solver/form";
import type { Iterate } from "../../solver/recorder";
import type { Size } from "../plot/Plot";

/** What the region view is about: the sketch, its shadow on two variables, or the multipliers' own region. */
export interface Scene extends Stage {
  model: Model;
  kind: "sketch" | "shadow" | "multipliers";
  /** Which of an iterate's arrays holds the space's variables, and which its slacks. */
  holds: "point" | "x" | "s";
  slacks: "x" | "s";
  axisNames: string[];
}

/** A scene laid over a plotting area. */
export interface Canvas extends Size {
  scene: Scene;
  projection: Projection;
  /** What is framed, and all that is drawn: the latter may be wider. */
  frame: Box;
  visible: Box;
  grid: Vector;
}

/** A plot narrower than this, as in the split view, does without the labels that matter least. */
export const CRAMPED = 250;

export interface SceneProps {
  scene: Scene;
  solution: Solution;
  methods: Method[];
  size: Size;
}

export function multiplierScene(model: Model, side: string): Scene | null {
  if (!model.multipliers) return null;
  const holds = side === "primal" ? "s" : "x";
  const { axes, variables } = model.multipliers.space;
  const axisNames = axes.map((axis) => holds + (variables[axis] === "cap" ? " cap" : subscript(variables[axis])));
  return { ...model.multipliers, model, kind: "multipliers", holds, slacks: holds, axisNames };
}

/** Past three dimensions there is no shape to draw, only the runs' shadow on two variables. */
function shadowSpace({ sketch: { space }, diagnosis }: Model, project: string[], runs: Run[]): Space {
  const asked = project.map((name) => space.variables.indexOf(name)).filter((variable) => variable >= 0);
  const axes = [...new Set([...asked, ...space.axes])].slice(0, 2);
  const landmarks = runs.flatMap(({ iterates }) => iterates.map(({ point }) => point));
  if (diagnosis.status === "optimal") landmarks.push(diagnosis.face.point);
  if (diagnosis.status === "unbounded") landmarks.push(diagnosis.point);
  const points = landmarks.map((point) => axes.map((axis) => point[axis]));
  return { ...space, axes, box: boxAround(points.length > 0 ? points : [[0, 0]]) };
}

export function sketchScene(model: Model, side: string, project: string[], runs: Run[]): Scene {
  const drawable = isDrawable(model.sketch.space);
  const space = drawable ? model.sketch.space : shadowSpace(model, project, runs);
  const axisNames = space.axes.map((axis) => space.variables[axis]);
  const slacks = side === "primal" ? "x" : "s";
  return { ...model.sketch, space, model, kind: drawable ? "sketch" : "shadow", holds: "point", slacks, axisNames };
}

export function coordinates({ space }: Scene, variables: ArrayLike<number>): Vector {
  return space.axes.map((axis) => variables[axis]);
}

export function positionOf(scene: Scene, iterate: Iterate): Vector {
  return coordinates(scene, iterate[scene.holds]);
}

export function pathPoints({ path, space }: Pick<Stage, "path" | "space">): Vector[] {
  const width = space.variables.length;
  return Array.from(path?.mu ?? [], (_, k) => space.axes.map((axis) => path!.points[k * width + axis]));
}

/** All the variables at the central point for μ, between the two nearest samples. */
export function centralPointAt({ path, space }: Stage, mu: number): Vector | null {
  if (!path || !(mu > 0)) return null;
  const width = space.variables.length;
  const sample = (k: number): Vector => [...path.points.subarray(k * width, (k + 1) * width)];
  const next = path.mu.findIndex((each) => each <= mu);
  if (next <= 0) return sample(next === 0 ? 0 : path.mu.length - 1);
  // Near the optimum the path is linear in μ.
  return between(sample(next), sample(next - 1), (mu - path.mu[next]) / (path.mu[next - 1] - path.mu[next]));
}

/** Where the central path ends, or failing that an optimal point. */
export function optimumOf(scene: Scene): Vector | null {
  const { model, kind } = scene;
  if (model.diagnosis.status !== "optimal") return null;
  const exact = kind !== "multipliers" && (model.faceDimension === 0 || !scene.path);
  const variables = exact ? model.diagnosis.face.point : centralPointAt(scene, Number.MIN_VALUE);
  return variables && coordinates(scene, variables);
}

/** About eight cells across the frame, whatever the screen, so that a sketch has small coefficients. */
export function gridFor(frame: Box, snapping: boolean): Vector {
  const sizes = sizeOf(frame);
  const lengths = wantsEqualUnits(frame) ? sizes.map(() => Math.min(...sizes)) : sizes;
  return lengths.map((length) => tickStep(0, length, 9) / (snapping ? 1 : 100));
}

/** How far one cell of the grid is on the screen, and so how far an arrow key moves a handle. */
export function strideOn({ grid, projection: { units } }: Canvas): Pixel {
  return { x: grid[0] * units[0], y: grid.at(-1)! * units.at(-1)! };
}

/** The point of a plane at a pixel of its plot. */
export function pointAt({ visible, projection }: Canvas, pixel: Pixel): Vector {
  return add([visible.low[0], visible.high[1]], projection.unshift(pixel));
}

export function describeConstraint({ model, kind, holds }: Scene, constraint: number): string[] {
  const label = labelOf(model, constraint);
  if (kind === "multipliers") return [`${holds}${subscript(label)} ≥ 0`, `the multiplier of constraint ${label}`];
  if (constraint === CAP) return ["The cap", "added because the optimal points go on for ever"];
  return [`Constraint ${label}`, printRow(model.problem.constraints[constraint], model.problem.variables)];
}

export function describeVertex({ model, space }: Scene, point: Vector, tight: number[]): string[] {
  const size = Math.max(...sizeOf(space.box));
  const exact = (value: number, scale: number): string =>
    formatExact(Math.abs(value) < 1e-12 * scale ? 0 : Number(value.toPrecision(14)));
  const objective = space.offset + space.sense * dot(space.ascent, point);
  return [
    `Corner ${formatPoint(point, (value) => exact(value, size))}`,
    `objective ${formatNumber(objective, 7)}`,
    `tight: ${tight.map((constraint) => labelOf(model, constraint)).join(", ")}`,
  ];
}
