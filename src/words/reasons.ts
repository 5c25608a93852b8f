import type { Diagnosis } from "../solver/diagnose";
import type { PrimalDual } from "../solver/form";
import { offCentre } from "../solver/measures";
import { NO_PAIR } from "../solver/noIndex";
import { growth, multiplierResidual, slackResidual } from "../solver/residuals";
import type { Ending } from "../solver/run";
import type { Stepper } from "../solver/stepper";
import { counted, formatList, formatNumber } from "./format";

interface Circumstances {
  /** Whether the run aims at σ = 1 times the mean of xs or its last target. */
  holdsTarget: boolean;
  infeasible: boolean;
  status: Diagnosis["status"];
  hasGap: boolean;
  stepNoun?: string;
  start: PrimalDual;
  pairLabels: string[];
}

/** Numbers that change by this factor are said to have grown, or sunk. */
const GROWN = 100;
/** Products this near their target have met it. */
const ON_THE_PATH = 1e-6;

function jam(stepper: Stepper, pair: number, label: string, start: PrimalDual): string {
  if (pair !== NO_PAIR && pair === stepper.edge) {
    return `It jammed against the neighbourhood’s edge: any step would take the product xs of pair ${label} out.`;
  }
  const letter = pair === stepper.limitX ? "x" : "s";
  const role = (letter === "x") === (stepper.side === "primal") ? "slack" : "multiplier";
  // A huge direction cuts steps short too, at a value that is not small.
  if (!(stepper[role][pair] < start[role][pair] / GROWN)) return "It jammed: its steps shrank to nothing.";
  const sank = `the ${role} ${letter} of pair ${label} sank to ${formatNumber(stepper[role][pair], 2)}`;
  return `It jammed: ${sank}, and each step had to stop short of zero.`;
}

function overshoot({ slack, multiplier, side }: Stepper, pair: number, label: string): string {
  const [role, values] = slack[pair] <= 0 ? ["slack", slack] : ["multiplier", multiplier];
  const letter = (role === "slack") === (side === "primal") ? "x" : "s";
  const took = `the ${role} ${letter} of pair ${label} to ${formatNumber(values[pair])}`;
  return `With no ratio test, the step took ${took}. That is not positive, so an interior method cannot go on.`;
}

function noDirection({ byX, byS }: Stepper, pair: number): string {
  const [lost, kept] = byX[pair] === 0 ? ["x", byS[pair]] : ["s", byX[pair]];
  return byX[pair] * byS[pair] === 0 && kept !== 0
    ? `With μ = 0 its function no longer depends on ${lost}, so it no longer says xs = 0, and gives no direction.`
    : "With μ = 0 its function cannot be linearised, so it gives no direction.";
}

/** One residual can never reach zero, and what pushes against it grows. */
function withoutOptimum(stepper: Stepper, { status, start, pairLabels }: Circumstances): string {
  const { form } = stepper;
  const [why, residual] =
    status === "infeasible"
      ? ["No point is feasible, so the slacks’ residual", slackResidual(form, stepper)]
      : ["No multipliers are feasible, so their residual", multiplierResidual(form, stepper)];
  // Both sides may be infeasible, and then either may grow.
  const growing =
    growth(stepper.slack, start.slack) > growth(stepper.multiplier, start.multiplier) ? "slack" : "multiplier";
  // Beside huge numbers a residual may be lost in rounding.
  const stuck = `${why} cannot reach zero${residual > 0 && residual < Infinity ? `: it ends at ${formatNumber(residual)}` : ""}.`;
  const values = stepper[growing];
  const largest = Math.max(...values);
  if (!(growth(values, start[growing]) > GROWN && largest < Infinity)) return stuck;
  const pairs = pairLabels.filter((_, i) => values[i] > Math.max(largest / GROWN, start[growing][i]));
  const named = pairs.length > 1 ? `${growing}s of pairs` : `${growing} of pair`;
  const pushing = status === "infeasible" ? "Pushing against it," : "Meanwhile";
  const cause = growing === "slack" ? "As the point runs off," : pushing;
  return `${stuck} ${cause} the ${named} ${formatList(pairs)} grew, up to ${formatNumber(largest, 2)}.`;
}

/** Why a run stopped. The stepper is still at its last iterate. */
export function reasonFor({ cause, steps, pair }: Ending, stepper: Stepper, circumstances: Circumstances): string {
  const { holdsTarget, infeasible, status, hasGap, stepNoun = "step", start, pairLabels } = circumstances;
  if (cause === "not-positive") return overshoot(stepper, pair, pairLabels[pair]);
  if (status !== "optimal" && cause !== "zero-target" && cause !== "bad-scaling")
    return withoutOptimum(stepper, circumstances);
  switch (cause) {
    case "gap-closed":
    case "objective-reached":
      if (!hasGap) return "The objective is at its optimum, to the tolerance.";
      return infeasible ? "The duality gap and both residuals are closed." : "The duality gap is closed.";
    case "on-centre":
      return `It reached the central point for μ = ${formatNumber(stepper.mu)}.`;
    case "jammed":
      return jam(stepper, pair, pairLabels[pair], start);
    case "motionless":
      return holdsTarget && offCentre(stepper.x, stepper.s, stepper.mu) < ON_THE_PATH
        ? "It met its target, and σ = 1 sets no lower one, so it stopped moving."
        : "It stopped moving.";
    case "slacks-lost":
    case "multipliers-lost": {
      const what = cause === "slacks-lost" ? "point" : "multipliers";
      return `${hasGap ? "The gap closed, but rounding" : "Rounding"} has left the ${what} infeasible.`;
    }
    case "out-of-steps":
      return `It had not converged after ${counted(steps, stepNoun)}.`;
    case "diverged":
    case "overflow":
      return "Its numbers grew or shrank beyond what can be computed.";
    case "zero-target":
      return noDirection(stepper, pair);
    case "bad-scaling": {
      const W = stepper.byS[pair] / stepper.byX[pair];
      const where = `at pair ${pairLabels[pair]} (x = ${formatNumber(stepper.x[pair])}, s = ${formatNumber(stepper.s[pair])})`;
      return W < 0
        ? `The scaling W = φₛ/φₓ must be positive, but ${where} it is ${formatNumber(W)}.`
        : `The scaling W = φₛ/φₓ must be a positive number, but ${where} it is zero or cannot be computed.`;
    }
  }
}
