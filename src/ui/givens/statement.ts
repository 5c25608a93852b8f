import { trim } from "../../geometry/tidy";
import { isNewton, type MethodId, methodOf, nameOf, startsAnywhere } from "../../methods/list";
import type { Rival } from "../../methods/method";
import { simpleFraction } from "../../problem/numbers";
import { LENGTH_RULES, TARGET_RULES } from "../../rules/list";
import { inBook, type Letters } from "../../scenario/letters";
import type { Scenario } from "../../scenario/scenario";
import { type StartVector, startVectors } from "../../solution/givenStart";
import type { Solution } from "../../solution/solve";
import { formatNumber, formatPoint } from "../../words/format";

/** A longer vector would crowd out the rest of the statement. */
const MOST_STATED = 8;
const NAMES = { start: "point", slacks: "slacks", multipliers: "multipliers", y: "y" };

export function nameOfVector({ letter, part }: StartVector, letters: Letters): string {
  return letter ? inBook(letter, letters) : NAMES[part];
}

/** A draft's fault may be its count of numbers, so it belongs to a vector of that length. */
export function draftNameOf({ part, entries }: StartVector): string {
  return `${part} ${entries.length}`;
}

/** As it could be typed again with nothing lost: 1/3 where the decimals do not end. */
export function exactly(value: number): string {
  const fraction = trim(value, 9) === trim(value, 14) ? null : simpleFraction(value, 999, 1e-14);
  return fraction?.join("/") ?? String(trim(value, 15));
}

export function lengthsOf(method: MethodId): Rival["lengths"] {
  return isNewton(method) ? "by-rule" : methodOf(method).lengths;
}

const briefly = (value: number): string =>
  exactly(value).includes("/") ? exactly(value).replace("-", "−") : formatNumber(value, 6);

function stateVector(vector: StartVector, letters: Letters): string {
  const { used = [], letter } = vector;
  const name = nameOfVector(vector, letters) + (letter ? " =" : "");
  if (used.length > 1 && used.every((value) => value === used[0])) {
    if (used[0] === 0 || used[0] === 1) return `${name} ${used[0] ? "e" : 0}`;
  }
  if (used.length > MOST_STATED) return `${name} (${formatNumber(used[0])}, …)`;
  return `${name} ${used.length > 1 ? formatPoint(used, briefly) : briefly(used[0])}`;
}

/** Whether μ₀ was given, and yet the first step aims elsewhere. */
export function missesMu0({ scenario: { mu0 }, runs }: Solution, method: MethodId): boolean {
  const target = runs.find((run) => run.method === method)?.iterates[0].step?.mu;
  return isNewton(method) && mu0 !== null && target !== undefined && Math.abs(target / mu0 - 1) > 1e-9;
}

function stateTarget(solution: Solution, method: MethodId, letters: Letters): string {
  const { schedule, sigma } = solution.scenario;
  const { mu0 } = solution.startingPoint!;
  const { arithmetic, hasInnerSteps } = TARGET_RULES[schedule];
  const factor = arithmetic[0].replace("σ", briefly(sigma));
  if (arithmetic[1] === "mean")
    return `μ = ${factor} × mean x${inBook("s", letters)}${missesMu0(solution, method) ? ", not μ₀" : ""}`;
  const first = `μ = ${briefly(hasInnerSteps ? mu0 : sigma * mu0)}`;
  return sigma === 1 ? first : `${first}, then × ${factor}${hasInnerSteps ? " once near it" : ""}`;
}

function stateLength({ steps, theta, tau }: Scenario, lengths: NonNullable<Rival["lengths"]>): string {
  const { mayOvershoot, sliders, name } = LENGTH_RULES[steps];
  const [byTau, byTheta] = [`τ = ${briefly(tau)}`, `θ = ${briefly(theta)}`];
  if (lengths !== "by-rule") return mayOvershoot && lengths.theta ? byTheta : byTau;
  if (mayOvershoot) return theta === 1 ? "the full step" : `length ${byTheta}`;
  const rule = steps === "separate" ? byTau : sliders.includes("tau") ? `${byTau}, one length` : name;
  return theta === 1 ? rule : `${rule}, at most ${byTheta}`;
}

/** The givens in a line. */
export function statementOf(solution: Solution, method: MethodId, letters: Letters): string {
  const { scenario, startingPoint } = solution;
  if (!startingPoint) return "";
  const isStated = ({ part }: StartVector): boolean =>
    part === "start" || (startsAnywhere(method) && scenario[part] !== null);
  const start = startVectors(solution)
    .filter(isStated)
    .map((vector) => stateVector(vector, letters))
    .join(", ");
  const lengths = lengthsOf(method);
  return [start, isNewton(method) && stateTarget(solution, method, letters), lengths && stateLength(scenario, lengths)]
    .filter(Boolean)
    .join(" · ");
}

/** Which side an infeasible start does not fit, and that it need not. */
export function misfitNote(solution: Solution, method: MethodId, letters: Letters): string | null {
  const { scenario, startingPoint, analysis } = solution;
  if (!startingPoint) return null;
  const { primal, dual } = startingPoint.misfit;
  const [ofPoint, ofMultipliers] = scenario.side === "primal" ? [primal, dual] : [dual, primal];
  if (!isNewton(method) && !startsAnywhere(method)) {
    const moved = ofPoint && methodOf(method).startsInside;
    return moved ? `${nameOf(method)} needs a strictly feasible start. This one is not, so it starts inside.` : null;
  }
  const sign = analysis.problem.objective.sense === "max" ? "−" : "+";
  const [point, multipliers] =
    startVectors(solution)[0].letter && !scenario.slacks
      ? ["Ax ≠ b", `Aᵗ${inBook("y", letters)} ${sign} ${inBook("s", letters)} ≠ c`]
      : ["the point and its slacks miss the constraints", "the multipliers miss the dual’s equations"];
  const sides = [ofPoint && point, ofMultipliers && multipliers].filter(Boolean);
  if (sides.length === 0) return null;
  const which = primal && dual ? "both sides" : `the ${primal ? "primal" : "dual"} side`;
  return `Infeasible on ${which}: ${sides.join(" and ")}. That is no mistake: Newton’s step allows for it.`;
}
