import { dot } from "../../geometry/vector";
import { PAPER_IDS, RIVAL_IDS } from "../../methods/list";
import { DEFAULT_SCENARIO, type Scenario } from "../../scenario/scenario";
import type { View } from "../../scenario/view";
import { seeded } from "../../solution/experiments/seeded";
import { type ExactStep, simpleFirstStep } from "./firstStep";
import { compare, type Fraction, over, times, valueOf } from "./fraction";
import type { Givens, Kind } from "./kinds/kind";
import { type KindId, KINDS } from "./kinds/list";
import { foldSeed } from "./seed";

export interface Exercise extends Givens {
  kind: KindId;
  /** As it was typed. */
  seed: string;
}

// Seeds rest on which draws are kept, so the two tests below may never change.
const LARGEST_GIVEN = 20;

/** Small numbers, a start that is as feasible as its kind says, and one optimal corner, which is not x₁ = x₂ = 0. */
function isSound(kind: Kind, { A, b, c, x }: Givens): boolean {
  const crosses = (row: number[], other: number[]): boolean => row[0] * other[1] !== row[1] * other[0];
  return (
    [...b, c[0], c[1]].every((value) => value !== 0 && Math.abs(value) <= LARGEST_GIVEN) &&
    Math.min(...c) < 0 &&
    crosses(A[0], A[1]) &&
    A.every((row, i) => Math.max(row[0], row[1]) > 0 && crosses(row, c) && (dot(row, x) === b[i]) === !kind.infeasible)
  );
}

/** Everything moves, and a ratio test decides something, so that each usual slip gives another number. */
function isInstructive({ x, tau, dual }: Givens, { dx, dy, ds }: ExactStep): boolean {
  if ([...dx, ...dy].some(([top]) => top === 0)) return false;
  const reach = (values: number[], changes: Fraction[]): Fraction[] =>
    changes.flatMap((change, j) => (change[0] < 0 ? [times(tau, over([-values[j], 1], change))] : [])).sort(compare);
  const tests = dual ? [reach(x, dx), reach(dual.s, ds)] : [reach(x, dx)];
  const blocked = tests.filter(([least]) => least && (!dual || compare(least, [1, 1]) < 0));
  const isClear = blocked.every(([least, next]) => !next || compare(least, next) < 0);
  return isClear && blocked.length > 0 && (blocked.length === 1 || compare(blocked[0][0], blocked[1][0]) !== 0);
}

/** Draws small whole numbers until they suit work by hand. */
export function exerciseOf(id: KindId, seed: string): Exercise {
  const [kind, random] = [KINDS[id], seeded(`${foldSeed(seed)} ${id}`)];
  for (;;) {
    const givens = kind.draw(random);
    const step = isSound(kind, givens) && simpleFirstStep(kind, givens);
    if (step && isInstructive(givens, step)) return { ...givens, kind: id, seed };
  }
}

/** The objective and the two equalities, as they would be typed. */
export function rowsOf({ A, b, c }: Givens): string[] {
  const sum = (row: number[]): string =>
    row
      .flatMap((a, j) => (a === 0 ? [] : `${a < 0 ? "-" : "+"} ${Math.abs(a) === 1 ? "" : Math.abs(a)}x${j + 1}`))
      .join(" ")
      .replace(/^\+ |^(-) /, "$1");
  return [sum(c), ...A.map((row, i) => `${sum(row)} = ${b[i]}`)];
}

export function scenarioOf(exercise: Exercise): Scenario {
  const { x, tau, dual } = exercise;
  const { method, infeasible = false } = KINDS[exercise.kind];
  return {
    ...DEFAULT_SCENARIO,
    lp: `min ${rowsOf(exercise).join("\n")}\nx1, x2, x3, x4 >= 0`,
    start: x,
    infeasible,
    tau: valueOf(tau),
    compare: RIVAL_IDS.filter((id) => id === method),
    ...(dual && { y: dual.y, multipliers: dual.s, sigma: valueOf(dual.sigma) }),
  };
}

export function viewOf({ kind, seed }: Exercise): Partial<View> {
  const { method } = KINDS[kind];
  const hide = PAPER_IDS.filter((id) => id !== method);
  return { exercise: kind, seed, method, hide, tab: "step", lens: "whole", check: true };
}

const DECIDING = [
  ...(["lp", "start", "y", "multipliers", "slacks", "infeasible", "side"] as const),
  ...(["sigma", "tau", "theta", "schedule", "steps"] as const),
];

/** Whether the scenario's first step is still the one that the exercise asks for. */
export function isUnchanged(exercise: Exercise, scenario: Scenario): boolean {
  const own = scenarioOf(exercise);
  const runs = own.compare.every((id) => scenario.compare.includes(id));
  return runs && DECIDING.every((key) => String(own[key]) === String(scenario[key]));
}
