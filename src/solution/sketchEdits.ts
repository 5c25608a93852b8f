import { type Box, sizeOf } from "../geometry/box";
import type { Halfspace } from "../geometry/halfspace";
import { hullHalfplanes, type Reshaping } from "../geometry/reshape";
import { decade, roundTo, trim } from "../geometry/tidy";
import { limitQuantum, tidyHalfspace } from "../geometry/tidyHalfspace";
import { dot, norm, type Vector } from "../geometry/vector";
import { editProblem } from "../problem/edit";
import { printProblem } from "../problem/printProblem";
import type { Objective, Problem, Row } from "../problem/types";
import type { Analysis } from "./analysis";

// Each function here gives the problem text after one edit of the picture.

/** Coefficients on the picture's axes, as coefficients on all the variables. */
function spread({ problem, region }: Analysis, onAxes: Vector): number[] {
  return problem.variables.map((_, variable) => onAxes[region.axes.indexOf(variable)] ?? 0);
}

/** Written with ≥ where that avoids a row of minus signs. */
function rowFor(coefficients: number[], limit: number): Row {
  if (coefficients.some((value) => value > 0)) return { coefficients, relation: "<=", rhs: limit };
  return { coefficients: coefficients.map((value) => 0 - value), relation: ">=", rhs: 0 - limit };
}

export function reshaped(analysis: Analysis, { replace = new Map(), append = [] }: Partial<Reshaping>): string {
  const rows = (halfspaces: Halfspace[]): Row[] =>
    halfspaces.map(({ normal, limit }) => rowFor(spread(analysis, normal), limit));
  const replaced = new Map([...replace].map(([constraint, halfspaces]) => [constraint, rows(halfspaces)]));
  return editProblem(analysis.text, analysis.problem, { replace: replaced, append: rows(append) });
}

export function withoutConstraint(analysis: Analysis, constraint: number): string {
  return reshaped(analysis, { replace: new Map([[constraint, []]]) });
}

/** Moves a boundary parallel to itself, by raising its limit. Only the right-hand side changes. */
export function shifted(analysis: Analysis, { normal, constraint }: Halfspace, raise: number, grid: Vector): string {
  const row = analysis.problem.constraints[constraint];
  const own = analysis.region.halfspaces.find((each) => each.constraint === constraint) as Halfspace;
  const sign = (row.relation === ">=" ? -1 : 1) * Math.sign(dot(own.normal, normal));
  const rhs = roundTo(row.rhs + sign * raise, limitQuantum(normal, grid));
  if (rhs === row.rhs) return analysis.text;
  return editProblem(analysis.text, analysis.problem, { replace: new Map([[constraint, [{ ...row, rhs }]]]) });
}

/** `ascent` is the direction in which the objective is to improve. */
export function aimed(analysis: Analysis, ascent: Vector): string {
  const { sense, constant } = analysis.problem.objective;
  const coefficients = spread(analysis, ascent).map((value) => (sense === "max" ? value : 0 - value));
  return editProblem(analysis.text, analysis.problem, { objective: { sense, constant, coefficients } });
}

/** A whole new problem on the same two axes, with the same objective. Null while the points enclose no area. */
export function drawn({ region, problem }: Analysis, points: Vector[], box: Box, grid: Vector): string | null {
  const edges = hullHalfplanes(points, [], box).map((edge) => tidyHalfspace(edge, grid));
  if (edges.length === 0) return null;
  const coefficients = region.ascent.map((value) => trim(region.sense * value));
  return printProblem({
    variables: region.axes.map((axis) => region.variables[axis]),
    objective: { sense: problem.objective.sense, coefficients, constant: trim(region.offset) },
    constraints: edges.map(({ normal, limit }) => rowFor(normal, limit)),
  });
}

/** w after u and v, x3 after x1 and x2, and otherwise z: a name that comes last, so that it is the upright axis. */
function nextName(variables: string[]): string {
  const last = variables[variables.length - 1];
  if (/\d$/.test(last)) return last.replace(/\d+$/, (digits) => String(Number(digits) + 1));
  if (/^[a-y]$/i.test(last)) return String.fromCharCode(last.charCodeAt(0) + 1);
  return /^[a-y]/i.test(last) ? "z" : `${last}2`;
}

/** A prism on the polygon. */
export function extruded({ text, problem, region }: Analysis): { lp: string; height: number } {
  const side = Math.min(...sizeOf(region.box));
  const height = roundTo(0.8 * side, decade(0.8 * side));
  const upward = [...problem.variables.map(() => 0), 1];
  const slope = Number((norm(region.ascent) / 2 || 1).toPrecision(1));
  const objective: Objective = {
    ...problem.objective,
    coefficients: [...problem.objective.coefficients, region.sense * slope],
  };
  const widened: Problem = {
    ...problem,
    variables: [...problem.variables, nextName(problem.variables)],
    objective: { ...problem.objective, coefficients: [...problem.objective.coefficients, 0] },
    constraints: problem.constraints.map((row) => ({ ...row, coefficients: [...row.coefficients, 0] })),
  };
  const append: Row[] = [
    { coefficients: upward, relation: ">=", rhs: 0 },
    { coefficients: upward, relation: "<=", rhs: height },
  ];
  return { lp: editProblem(text, widened, { append, objective }), height };
}

/** Whether a row with no variables left in it is true. */
function holdsAtZero({ relation, rhs }: Row): boolean {
  return relation === "<=" ? rhs >= 0 : relation === ">=" ? rhs <= 0 : rhs === 0;
}

/** The solid's cross-section at one height. That of an empty solid keeps the bounds on the height that it breaks. */
export function flattened({ problem, region, diagnosis }: Analysis, height: number): string {
  const upright = region.axes[2];
  const without = <T>(values: T[]): T[] => values.filter((_, variable) => variable !== upright);
  return printProblem({
    title: problem.title,
    variables: without(problem.variables),
    objective: { ...problem.objective, coefficients: without(problem.objective.coefficients) },
    constraints: problem.constraints
      .map((row) => ({
        ...row,
        coefficients: without(row.coefficients),
        rhs: trim(row.rhs - row.coefficients[upright] * height),
      }))
      .filter(
        (row) =>
          row.coefficients.some((value) => value !== 0) || (diagnosis.status === "infeasible" && !holdsAtZero(row)),
      ),
  });
}
