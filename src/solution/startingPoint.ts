import { maxNorm } from "../geometry/vector";
import { moveAlongPath } from "../solver/centre";
import { coordinatesOf, lift, type Position, type PrimalDual } from "../solver/form";
import { fitMultipliers, interiorAt, pullInside } from "../solver/start";
import { counted, formatNumber, formatPoint } from "../words/format";
import type { BarrierProblem } from "./analysis";
import { infeasibleStart } from "./infeasibleStart";
import { multiplierResidual, slackResidual } from "../solver/residuals";
import { primalResidual } from "./recoverY";
import type { Replacement, StartPart } from "./replacement";
import { automaticY, fitsDual, type GivenY, givenY } from "./startOfY";
import { leavesOnePoint } from "./noOptimum";
import type { Program } from "../problem/types";
import type { Scenario } from "../scenario/scenario";

/** The iterate that all methods start from. */
export interface StartingPoint {
  start: PrimalDual;
  /** Only an infeasible start has one: see `InfeasibleStart`. */
  offset?: Float64Array;
  mu0: number;
  notes: string[];
  replaced: Replacement[];
  /** The y in use: one number for each equality as typed. */
  y: Float64Array;
  /** Which sides' equations an infeasible start misses. The primal side is that of x. */
  misfit: { primal: boolean; dual: boolean };
}

function startPosition(barrier: BarrierProblem, given: number[] | null, notes: string[]): Position {
  const { form, anchor, automaticStart } = barrier;
  if (!given) return automaticStart;
  if (given.length !== form.origin.length) {
    const sizes = `${counted(given.length, "value")} for ${counted(form.origin.length, "variable")}`;
    notes.push(`The start has ${sizes}, so an automatic one is used.`);
    return automaticStart;
  }
  const u = coordinatesOf(form, given);
  const inside = interiorAt(form, u);
  const position = inside ?? pullInside(form, anchor, u);
  const point = lift(form, position.u);
  const size = maxNorm(given);
  if (!inside || point.some((value, j) => Math.abs(value - given[j]) > 1e-9 * size)) {
    const place = point.length <= 6 ? ` to ${formatPoint(point, (value) => formatNumber(value, 4))}` : "";
    const cause = inside ? "did not satisfy the equalities" : "was not strictly inside the region";
    notes.push(`The start ${cause}, so it was moved inside${place}.`);
  }
  return position;
}

function givenMultipliers({ form }: BarrierProblem, given: number[] | null, notes: string[]): Float64Array | null {
  if (!given) return null;
  const fallback = "so those of the central point for μ₀ are used.";
  if (given.length !== form.n) {
    notes.push(`The multipliers have ${counted(given.length, "value")} for ${counted(form.n, "pair")}, ${fallback}`);
    return null;
  }
  const fitted = fitMultipliers(form, Float64Array.from(given));
  const change = Math.max(...fitted.map((value, i) => Math.abs(value / given[i] - 1)));
  if (change < 1e-12) return Float64Array.from(given);
  const rounded = change < 0.02;
  const cause = "The multipliers do not satisfy the dual's equations";
  notes.push(rounded ? `${cause} exactly, so they were adjusted by under 2%.` : `${cause}, ${fallback}`);
  return rounded ? fitted : null;
}

function centralFor(barrier: BarrierProblem, mu0: number, notes: string[]): PrimalDual {
  if (barrier.form.d === 0 || barrier.form.optimum === undefined) return barrier.central;
  const { mu, ...central } = moveAlongPath(barrier.form, barrier.central, mu0);
  if (mu !== mu0) {
    notes.push(`Rounding hides the central point for μ₀, so that for μ = ${formatNumber(mu)} is used.`);
  }
  return central;
}

const FITTING = { primal: false, dual: false };

/** The only feasible point is the optimum, so nothing that is given has a say. */
function onlyPoint(program: Program, barrier: BarrierProblem, scenario: Scenario, mu0: number): StartingPoint {
  const { form, automaticStart, equalities } = barrier;
  const multiplier = new Float64Array(form.n);
  const part = (["start", "slacks", "multipliers", "y"] as const).find((each) => Array.isArray(scenario[each]));
  const note = "The equalities leave one point, so only an infeasible start can use what was given.";
  const replaced: Replacement[] =
    part && leavesOnePoint(program, form) ? [{ part, fault: "misfit", note, keepable: true }] : [];
  const y = automaticY(equalities, multiplier, true);
  const notes = replaced.map((each) => each.note);
  return { start: { ...automaticStart, multiplier }, y, misfit: FITTING, mu0, notes, replaced };
}

/** A strictly feasible start. What was given and does not fit is replaced. */
function feasibleStart(barrier: BarrierProblem, scenario: Scenario, dual: GivenY, mu0: number): StartingPoint {
  const { form, equalities } = barrier;
  const about: Record<StartPart, string[]> = { start: [], slacks: [], multipliers: [], y: [] };
  const others: string[] = [];
  const given = givenMultipliers(barrier, dual.multipliers, scenario.multipliers ? about.multipliers : []);
  const central = given && scenario.start !== "path" ? barrier.central : centralFor(barrier, mu0, others);
  const { u, slack } = scenario.start === "path" ? central : startPosition(barrier, scenario.start, about.start);
  const { slacks } = scenario;
  const fits = (z: number, i: number): boolean => Math.abs((slacks![i] ?? slacks![0]) / z - 1) < 1e-12;
  if (slacks && !([1, slack.length].includes(slacks.length) && slack.every(fits))) {
    about.slacks.push("The slacks are not those of the start, so the start’s own are used.");
  }
  const multiplier = given ?? central.multiplier;
  const kept = dual.y && fitsDual(equalities!, dual.y, multiplier) ? Float64Array.from(dual.y) : null;
  if (dual.y && !kept) about.y.push("y does not fit the multipliers, so the y that does is used.");

  const perPair = [1, slack.length];
  const counts = { start: [form.origin.length], slacks: perPair, multipliers: perPair, y: [scenario.y?.length] };
  const misfits = (Object.keys(about) as StartPart[]).flatMap((part) =>
    about[part].map((note): Replacement => {
      const keepable = counts[part].includes(scenario[part]!.length);
      return { part, fault: keepable ? "misfit" : "count", note, keepable };
    }),
  );
  const replaced = [...misfits, ...dual.replaced];
  const notes = [...replaced.map(({ note }) => note), ...others];
  const y = kept ?? automaticY(equalities, multiplier, true);
  return { start: { u, slack, multiplier }, y, misfit: FITTING, mu0, notes, replaced };
}

/** The start as it is given, whether or not it fits. */
function keptStart(
  program: Program,
  barrier: BarrierProblem,
  scenario: Scenario,
  dual: GivenY,
  mu0: number,
): StartingPoint {
  const { form, equalities } = barrier;
  const [aboutStart, others]: string[][] = [[], []];
  const central = centralFor(barrier, mu0, others);
  const usable = scenario.start !== "path" && scenario.start?.length === form.origin.length ? scenario.start : null;
  const own = usable ?? (scenario.start === "path" ? central : startPosition(barrier, scenario.start, aboutStart));
  const point = Array.isArray(own) ? own : [...lift(form, own.u)];
  const replaced = aboutStart.map((note): Replacement => ({ part: "start", fault: "count", note, keepable: false }));
  const kept = infeasibleStart(program, form, point, { ...scenario, multipliers: dual.multipliers }, central, replaced);
  // The slacks of a computed point are better known than its coordinates can tell.
  if (!Array.isArray(own) && !scenario.slacks && form.optimum !== undefined && form.d > 0)
    kept.start = { ...kept.start, u: own.u, slack: own.slack };
  replaced.push(...dual.replaced);

  const { slack, multiplier } = kept.start;
  const holds = multiplierResidual(form, kept.start) === 0;
  const y = dual.y ? Float64Array.from(dual.y) : automaticY(equalities, multiplier, holds);
  const [ofSlacks, ofMultipliers] = equalities
    ? [primalResidual(equalities, point, slack, scenario.side) > 0, !fitsDual(equalities, y, multiplier)]
    : [slackResidual(form, kept.start) > 0, !holds];
  const misfit =
    scenario.side === "primal" ? { primal: ofSlacks, dual: ofMultipliers } : { primal: ofMultipliers, dual: ofSlacks };
  return { ...kept, y, misfit, mu0, notes: [...others, ...replaced.map(({ note }) => note)], replaced };
}

export function findStartingPoint(program: Program, barrier: BarrierProblem, scenario: Scenario): StartingPoint {
  const mu0 = scenario.mu0 ?? barrier.automaticMu;
  if (barrier.form.d === 0 && !(scenario.infeasible && barrier.standsIn))
    return onlyPoint(program, barrier, scenario, mu0);
  const dual = givenY(program, barrier, scenario);
  return scenario.infeasible
    ? keptStart(program, barrier, scenario, dual, mu0)
    : feasibleStart(barrier, scenario, dual, mu0);
}
