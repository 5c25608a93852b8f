import { maxNorm } from "../../geometry/vector";
import { methodOf } from "../../methods/list";
import type { Iterate } from "../../solver/recorder";
import { TOLERANCE } from "../../solver/tolerances";
import { formatList, subscript } from "../../words/format";
import { labelOf } from "../../words/labels";
import { isFeasible } from "../iteration";
import type { Run } from "../runs";
import type { Solution } from "../solve";
import { type Line, matrix, scalar, type Stage, vector } from "./description";
import { isPaired, ofPaired, type Part, type TextbookForm } from "./textbookForm";
import { textbookIterate } from "./textbookValues";

/** The step of a run that is to be worked. */
export interface Worked {
  solution: Solution;
  run: Run;
  index: number;
  form: TextbookForm;
}

export const present = <T>(items: (T | false | undefined)[]): T[] => items.filter((item): item is T => Boolean(item));

/** "+" for a minimum's s, as in Aᵗy + s = c. */
export const signOf = (sign: number): string => (sign > 0 ? "+" : "-");

export function problemStage({ analysis }: Solution, form: TextbookForm): Stage {
  const { A, b, c, sign, side, rows, columns } = form;
  const labels = (parts: Part[]): string => formatList(parts.map(({ constraint }) => labelOf(analysis, constraint!)));
  const equalities = (side === "primal" ? rows : columns).filter((part) => !isPaired(part));
  const tight = equalities.filter(({ equality }) => equality === undefined);
  const idle = equalities.filter((part) => part.idle);
  const free = [...columns.keys()].filter((j) => !isPaired(columns[j])).map((j) => `x${subscript(j + 1)}`);
  const [ofX, ofS] = free.length > 0 ? ["x_N", "s_N"] : ["x", "s"];
  const paired = ofPaired(form, columns);
  const asItself = columns.every(({ name }, j) => name === `x${j + 1}`);
  return {
    id: "problem",
    title: "The problem and its dual",
    lines: present<Line>([
      {
        id: "primal",
        name: "Primal",
        formula: `{\\${sign > 0 ? "min" : "max"}\\,c^tx},\\ {Ax = b},\\ {${ofX} \\ge 0}`,
      },
      {
        id: "dual",
        name: "Dual",
        formula: `{\\${sign > 0 ? "max" : "min"}\\,b^ty},\\ {A^ty ${signOf(sign)} s = c},\\ {${ofS} \\ge 0}`,
      },
      !asItself && { id: "columns", name: "Columns", symbol: "x", value: { kind: "names", entries: columns } },
      matrix(A) && { id: "A", name: "Matrix", symbol: "A", value: matrix(A), given: true },
      A.length > 0 && { id: "b", name: "Right-hand side", symbol: "b", value: vector(b, rows), given: true },
      { id: "c", name: "Costs", symbol: "c", value: vector(c, columns), given: true },
    ]),
    notes: present([
      side === "dual" && "Your problem is the dual: y is its point, s holds its slacks, and x its multipliers.",
      A.length === 0
        ? "Every constraint is a sign, so A has no rows, and there is no y."
        : !matrix(A) && `A is ${A.length} × ${c.length}, too large to print.`,
      free.length > 0 &&
        `${formatList(free)} ${free.length > 1 ? "are" : "is"} free, with no sign constraint and no s. F stands for the free columns, and N for the others.`,
      paired.some(({ constraint }, j) => labelOf(analysis, constraint!) !== String(j + 1)) &&
        `In this order, the entries of s belong to the pairs ${labels(paired)}.`,
      rows.some(isPaired) && "Each row has a y. That of an inequality is its multiplier, with the sign of a price.",
      tight.length > 0 && `What is tight at every feasible point counts as an equality: ${labels(tight)}.`,
      idle.length > 0 && `What follows from the other rows keeps its number: ${labels(idle)}.`,
    ]),
  };
}

export function pointLines({ analysis }: Solution, { point, objective }: Iterate, prefix = ""): [Line, Line] {
  const entries = analysis.problem.variables.map((name) => ({ name }));
  return [
    { id: `${prefix}point`, name: "Point", value: { kind: "point", values: [...point], entries }, given: true },
    { id: `${prefix}objective`, name: "Objective", value: scalar(objective), given: true },
  ];
}

/** x, y and s of an iterate, or x alone for a method that finds the others anew. `moves` are the formulas that led there. */
export function iterateLines(
  { solution, run, form }: Worked,
  index: number,
  moves?: Partial<Record<"x" | "y" | "s", string>>,
): Line[] {
  const iterate = run.iterates[index];
  const at = textbookIterate(solution, form, iterate);
  const prefix = moves ? "next-" : "";
  const line = (letter: "x" | "y" | "s", name: string, values: number[], parts: Part[]): Line | false =>
    values.length > 0 && {
      id: prefix + letter,
      name,
      symbol: moves ? `${letter}^+` : letter,
      formula: moves?.[letter],
      value: vector(values, parts),
      given: index === 0,
    };
  const size = maxNorm(iterate.point);
  const isApart = ({ variable }: Part, j: number): boolean =>
    variable !== undefined && Math.abs(at.x[j] - iterate.point[variable]) > TOLERANCE.feasibility * size;
  const [point, objective] = pointLines(solution, iterate, prefix);
  const { hasGap } = methodOf(run.method);
  return present([
    line("x", "Primal", at.x, form.columns),
    hasGap && line("y", "Dual", at.y, form.rows),
    hasGap && line("s", "Dual slack", ofPaired(form, at.s), ofPaired(form, form.columns)),
    Boolean(iterate.residuals) && form.columns.some(isApart) && { ...point, name: "Point, not yet x" },
    objective,
    hasGap && {
      id: `${prefix}gap`,
      name: isFeasible(solution, iterate) ? "Duality gap" : "Sum of products",
      formula: moves ? "(x^+)^ts^+" : "x^ts",
      value: scalar(iterate.gap),
      given: index === 0,
    },
  ]);
}

/** A value that falls reaches 0 at its ratio, and the least ratio is as far as the step can go. */
export function ratioLines(letter: "x" | "s", form: TextbookForm, values: number[], changes: number[]): Line[] {
  const ratios = ofPaired(
    form,
    changes.map((change, j) => (change < 0 ? -values[j] / change : Infinity)),
  );
  const least = Math.min(...ratios);
  const marked = least < Infinity ? ratios.indexOf(least) : undefined;
  return [
    {
      id: `ratios-${letter}`,
      name: `Where ${letter} falls`,
      formula: `{-${letter}_j/\\Delta ${letter}_j}`,
      value: { kind: "vector", values: ratios, entries: ofPaired(form, form.columns), marked },
    },
    { id: `longest-${letter}`, name: "Least ratio", symbol: `\\rho_${letter}`, value: scalar(least) },
  ];
}

/** x₃ where the pair's number is its column's, and otherwise in words. */
export function nameOfHalf(
  { analysis }: Solution,
  { columns, side }: TextbookForm,
  letter: "x" | "s",
  pair: number,
): string {
  const j = columns.findIndex((column) => column.pair === pair);
  const label = labelOf(analysis, columns[j].constraint!);
  if (label === String(j + 1) && columns[j].variable !== undefined) return letter + subscript(label);
  const role = (letter === "x") === (side === "primal") ? "slack" : "multiplier";
  return `the ${role} of ${label === "cap" ? "the cap" : `constraint ${label}`}`;
}
