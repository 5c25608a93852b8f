import { isNewton, methodOf, nameOf, RIVAL_WORDINGS } from "../methods/list";
import { LENGTH_RULES, TARGET_RULES } from "../rules/list";
import type { Scenario } from "../scenario/scenario";
import type { Run } from "../solution/runs";
import type { Solution } from "../solution/solve";
import { pairLabel, stepsOf } from "../solution/summary";
import { distanceFromCentre } from "../solver/measures";
import { NO_PAIR } from "../solver/noIndex";
import type { Iterate, Step } from "../solver/recorder";
import { counted, formatNumber, subscript } from "../words/format";
import { isFeasible } from "../solution/iteration";
import { TOLERANCE } from "../solver/tolerances";

/** A longer predictor has been stopped by the boundary, and not by its neighbourhood. */
const NEARLY_FULL = 1 - 2 * TOLERANCE.sliver;

/** One step of one run. */
interface Told {
  solution: Solution;
  run: Run;
  index: number;
  iterate: Iterate;
  step: Step;
}

/** With as many digits as tell the two apart, if they differ. */
function formatApart(value: number, other: number, fewest = 3): string {
  let digits = fewest;
  while (digits < 15 && value !== other && formatNumber(value, digits) === formatNumber(other, digits)) digits++;
  return formatNumber(value, digits);
}

/** μ₀ stands beside a quite different μ on the first screen, which needs a reason. */
function partOfMu0({ scenario: { multipliers, y, infeasible, start, mu0 }, analysis }: Solution, mu: number): string {
  if (multipliers || y || analysis.diagnosis.status !== "optimal") {
    return mu0 !== null && formatNumber(mu0) !== formatNumber(mu) ? " (μ₀ is not the target)" : "";
  }
  if (start === "path") return " (μ₀ set the start)";
  return ` (μ₀ ${infeasible ? "" : "only "}set the first multipliers)`;
}

function aimByRule({ solution, run, index, iterate: { x, s, gap }, step }: Told): string {
  const { schedule, sigma, beta } = solution.scenario;
  const { arithmetic, promisedRate, hasInnerSteps } = TARGET_RULES[schedule];
  const [factor, of] = arithmetic;
  const last = run.iterates[index - 1]?.step?.mu ?? solution.startingPoint!.mu0;
  const [base, baseName] = of === "mean" ? [gap / x.length, "mean xs"] : [last, index === 0 ? "μ₀" : "last μ"];
  const numbers = `${formatNumber(promisedRate?.(x.length) ?? sigma)} × ${formatNumber(base)}`;
  const product = `μ = ${factor} × ${baseName} = ${numbers} = ${formatNumber(step.mu)}`;
  if (!hasInnerSteps) return `aims at ${product}${index === 0 && of === "mean" ? partOfMu0(solution, step.mu) : ""}`;

  const distance = distanceFromCentre(x, s, last);
  if (distance <= beta) return `is within β of its target (${formatApart(distance, beta, 2)} ≤ ${beta}), so ${product}`;
  const far = Number.isFinite(distance) ? ` (${formatApart(distance, beta, 2)} > ${beta})` : "";
  return `is not within β of its target${far}, so it keeps ${index === 0 ? "μ = μ₀" : "μ"} = ${formatNumber(step.mu)}`;
}

function aimOf(told: Told): string {
  const { solution, run, iterate, step } = told;
  const mean = iterate.gap / iterate.x.length;
  const ruled = isNewton(run.method);
  // Equal products put only a feasible iterate on the path. Any other also has residuals for its step to work on.
  const feasible = isFeasible(solution, iterate);
  if (step.kind === "predictor")
    return `${feasible ? "is near the path" : "has nearly equal xs"}, so it aims straight at μ = 0`;
  if (step.kind === "centring") {
    const uneven = feasible ? "is far from the path" : "has unequal xs";
    const cause = ruled ? `has an xs below ${LENGTH_RULES[solution.scenario.steps].floor}` : uneven;
    return `${cause}, so it ${feasible ? "only " : ""}centres: μ = mean xs = ${formatNumber(step.mu)}`;
  }
  if (ruled) return aimByRule(told);
  return `picks its own σ: μ = σ × mean xs = ${formatNumber(step.mu / mean)} × ${formatNumber(mean)} = ${formatNumber(step.mu)}`;
}

function percent(length: number): string {
  return `${formatApart(100 * length, 100, 2)}%`;
}

function whatLimits({ solution, iterate, step }: Told): string {
  const { analysis, scenario } = solution;
  const { limitX, limitS, edge, kind, stepX, stepS } = step;
  const named = (letter: string, pair: number): string => {
    const label = pairLabel(analysis, pair);
    return letter + (/^\d+$/.test(label) ? subscript(label) : `(${label})`);
  };
  const zeros = [limitX !== NO_PAIR && `${named("x", limitX)} = 0`, limitS !== NO_PAIR && `${named("s", limitS)} = 0`];
  if (zeros.some(Boolean)) return `: τ of the way to ${zeros.filter(Boolean).join(" and ")}`;
  if (edge !== NO_PAIR) return `, until ${named("x", edge)}${named("s", edge)} = ${LENGTH_RULES[scenario.steps].floor}`;
  if (stepX === 1 && stepS === 1) return "";
  if (kind === "predictor" && stepX < NEARLY_FULL) {
    return isFeasible(solution, iterate)
      ? ", as far as it may stray from the path"
      : ", as far as the xs may drift apart";
  }
  return stepX === scenario.theta ? ", all that θ allows" : ", just short of the boundary";
}

function lengthsOf({ stepX, stepS }: Step, { side, theta }: Scenario): string {
  const share = (length: number): string => (length === 1 ? "the full step" : `${percent(length)} of the step`);
  if (stepX === stepS) return `It takes ${share(stepX)}`;
  // The one that is not cut short comes first, so that the reason follows the one that is.
  const [ofX, ofS] = side === "primal" ? ["slacks", "multipliers"] : ["multipliers", "slacks"];
  const [first, second] = stepS === theta ? [ofS, ofX] : [ofX, ofS];
  const [length, other] = stepS === theta ? [stepS, stepX] : [stepX, stepS];
  const byTheta = length === theta && theta !== 1 ? " (θ)" : "";
  return `Its ${first} take ${share(length)}${byTheta}, its ${second} ${percent(other)}`;
}

/**
 * The step that leaves a run's iterate, in a line. Past the run's end it says how the run ended.
 * When `hideAhead` it tells only what is known before the step is taken.
 */
export function stepSentence(solution: Solution, run: Run, index: number, hideAhead = false): string {
  const { method, iterates } = run;
  const name = nameOf(method);
  const iterate: Iterate | undefined = iterates[index];
  const step = iterate?.step;
  if (run.outcome === "under-way" && !step) return `${name} is at iterate ${index}. Where will the step end?`;
  if (!step) {
    const steps = stepsOf(run);
    const taken =
      counted(steps, methodOf(method).stepNoun ?? "step") + (run.firstPhase ? " from its first corner" : "");
    const when = steps > 0 ? `after ${taken}` : run.firstPhase ? "at its first corner" : "at the start";
    return `${name} stopped ${when}. ${run.reason}`;
  }

  const inBrief = isNewton(method) ? undefined : RIVAL_WORDINGS[method].inBrief;
  if (inBrief) {
    const next = iterates[index + 1];
    const [from, to] = [formatApart(iterate.objective, next.objective), formatApart(next.objective, iterate.objective)];
    if (hideAhead) return `${name} has the objective at ${formatNumber(iterate.objective, 6)}. Where will it go next?`;
    const { analysis, scenario } = solution;
    const { form } = analysis.barrier!;
    const pairLabels = form.pairs.map((_, pair) => pairLabel(analysis, pair));
    const slacks = scenario.side === "primal" ? "x" : "s";
    const does = inBrief({ form, side: scenario.side, slacks, iterate, step, next, pairLabels, tau: scenario.tau });
    return `${name} ${does}. The objective ${from === to ? `stays at ${from}` : `goes from ${from} to ${to}`}.`;
  }

  const told = { solution, run, index, iterate, step };
  const outcome = hideAhead ? "Where will the step end?" : `${lengthsOf(step, solution.scenario)}${whatLimits(told)}.`;
  return `${name} ${aimOf(told)}. ${outcome}`;
}
