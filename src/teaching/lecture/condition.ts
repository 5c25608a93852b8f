import { InputError } from "../../problem/inputError";
import { type Key, readNumber, SCENARIO_KEYS, shorten, VIEW_KEYS } from "../../scenario/link/keys";
import type { Scenario } from "../../scenario/scenario";
import type { View } from "../../scenario/view";
import { beadMu } from "../../solution/currentMu";
import { axesOf } from "../../solution/manyPairs";
import type { Solution } from "../../solution/solve";
import { isBeyond, isSameFormula, isSameProblem, readWall } from "./meaning";

/** One comparison of a link's key, a wall or the optimum with a value. It is data, and is never run as code. */
export interface Clause {
  key: string;
  relation: "=" | "!=" | "<" | "<=" | ">" | ">=" | "has" | "beyond";
  value: string;
}

/** The page as a condition sees it. */
export interface Moment {
  solution: Solution;
  view: View;
  lastStep: number;
}

const KEYS = { ...SCENARIO_KEYS, ...VIEW_KEYS } as Record<string, Key<unknown>>;
const ORDERS: Partial<Record<Clause["relation"], (a: number, b: number) => boolean>> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

const meansLastStep = ({ key, value }: Clause): boolean => key === "step" && value === "last";
/** Texts that can be spelt in many ways. */
const SAME_MEANING: Record<string, typeof isSameFormula | undefined> = { phi: isSameFormula, lp: isSameProblem };
const wallNumber = (key: string): number => Number(/^wall(\d+)$/.exec(key)?.[1]);
const squeezed = (text: string): string => text.replace(/\s/g, "");

function readClause(text: string): Clause {
  const [, key, relation, value] = /^(\w+)\s*(<=|>=|!=|[=<>]|\bhas\b|\bbeyond\b)\s*(.*)$/.exec(text.trim()) ?? [];
  if (!key) throw new InputError(`“${shorten(text)}” is not a comparison, such as sigma <= 0.2.`);
  const clause = { key, relation, value } as Clause;
  if (relation === "beyond" || wallNumber(key)) {
    if (relation === "beyond" && wallNumber(key) && readWall(value).constraints.length === 1) return clause;
    throw new InputError("A wall is compared with one inequality, as in wall2 beyond u + 3v <= 22.");
  }
  if (key !== "optimum" && !Object.hasOwn(KEYS, key)) throw new InputError(`“${shorten(key)}” is no key of the link.`);
  const numeric = key === "optimum" || relation in ORDERS;
  const fits = numeric ? Number.isFinite(readNumber(value)) : KEYS[key].read(value) !== undefined;
  if (fits || meansLastStep(clause)) return clause;
  throw new InputError(`${key} ${relation} needs ${numeric ? "a number" : KEYS[key].expected}.`);
}

/** Comparisons joined by "and", each with or without backticks. */
export function readCondition(text: string): Clause[] {
  const plain = text.replaceAll("`", "").replaceAll("≤", "<=").replaceAll("≥", ">=").replace(/\.$/, "");
  return plain ? plain.split(/\sand\s/).map(readClause) : [];
}

function valueOf(key: string, { solution, view, lastStep }: Moment): unknown {
  const { diagnosis } = solution.analysis;
  if (key === "optimum") return diagnosis.status === "optimal" ? Number(diagnosis.optimum.toPrecision(10)) : null;
  if (key === "axes") return axesOf(solution.analysis, view);
  if (key === "step") return Math.min(view.step, lastStep);
  if (key === "mu") return beadMu(solution, view.mu) ?? null;
  if (key === "mu0") return solution.startingPoint?.mu0 ?? null;
  return ({ ...solution.scenario, ...view } as Record<string, unknown>)[key];
}

function clauseHolds(clause: Clause, moment: Moment): boolean {
  const { key, relation } = clause;
  if (relation === "beyond") return isBeyond(moment.solution.analysis.problem, wallNumber(key), readWall(clause.value));
  const value = meansLastStep(clause) ? String(moment.lastStep) : clause.value;
  const actual = valueOf(key, moment);
  const order = ORDERS[relation];
  if (order) return typeof actual === "number" && order(actual, readNumber(value));
  if (key === "optimum") return actual !== null && (actual === readNumber(value)) === (relation === "=");
  const isSame = SAME_MEANING[key];
  if (isSame && relation !== "has")
    return isSame(actual as string, KEYS[key].read(value) as string) === (relation === "=");
  const [is, wanted] = [actual, KEYS[key].read(value)].map((each) =>
    each === null ? "" : squeezed(KEYS[key].write(each!)),
  );
  if (relation === "has") return wanted.split(",").every((item) => is.split(",").includes(item));
  return (is === wanted) === (relation === "=");
}

export function holds(condition: Clause[], moment: Moment): boolean {
  return condition.length > 0 && condition.every((clause) => clauseHolds(clause, moment));
}

/** The settings that meet a condition, or null if it does not name them, as with `optimum > 29`. */
export function wayToMeet(condition: Clause[], now: Scenario & View): [Partial<Scenario>, Partial<View>] | null {
  const way: [Record<string, unknown>, Record<string, unknown>] = [{}, {}];
  for (const clause of condition) {
    const { key, relation, value } = clause;
    if (key === "optimum" || !["=", "<=", ">=", "has"].includes(relation)) return null;
    const text = relation === "has" ? `${now[key as keyof typeof now]},${value}` : value;
    const setting = meansLastStep(clause) ? Number.MAX_SAFE_INTEGER : KEYS[key].read(text);
    if (setting === undefined) return null;
    way[key in SCENARIO_KEYS ? 0 : 1][key] = setting;
  }
  return condition.length > 0 ? way : null;
}
