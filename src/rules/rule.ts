import type { RunLimits } from "../solver/run";
import type { Stepper } from "../solver/stepper";

/** The numbers that rules read. */
export interface RuleSettings extends RunLimits {
  sigma: number;
  tau: number;
  beta: number;
  gamma: number;
}

/** With m the mean of the products: ‖xs/m − 1‖₂ ≤ beta, or every xs ≥ gamma · m. */
export type Neighbourhood = { kind: "narrow"; beta: number } | { kind: "wide"; gamma: number };

interface Rule {
  /** A few words for a menu. */
  name: string;
  /** The settings that it reads. */
  sliders: ("theta" | "sigma" | "tau" | "beta" | "gamma")[];
  /** The surroundings of the central path that it keeps to, or returns to. */
  neighbourhood?(settings: Pick<RuleSettings, "beta" | "gamma">): Neighbourhood;
}

/** Which μ the next step aims at. */
export interface TargetRule extends Rule {
  /** From the iterate, its gap and the last target, which is μ₀ at first. */
  next(at: Pick<Stepper, "x" | "s" | "mu">, gap: number, settings: RuleSettings): number;
  /** How `next` is written out: a factor, which is σ or the promised rate, times the mean of xs or the last target. */
  arithmetic: [factor: string, of: "mean" | "last"];
  /** Whether μ never changes, so that the run ends at a central point. */
  holdsStill?(settings: RuleSettings): boolean;
  /** The factor by which theory has the gap fall at each full step, for n pairs. */
  promisedRate?(n: number): number;
  /** Whether several steps may share one target, so that the run has outer and inner iterations. */
  hasInnerSteps?: boolean;
}

/** How much of Newton's step is taken. */
export interface LengthRule extends Rule {
  /** Sets the stepper's two lengths, for its direction. */
  choose(stepper: Stepper, settings: RuleSettings): void;
  /** Whether it may take an x or s to zero or below, which ends the run. */
  mayOvershoot?: boolean;
  /** What no product xs may fall below, written out. */
  floor?: string;
  /** Whether the iterate must first be brought nearer the path, by a step for μ = m with separate lengths. */
  needsCentring?(at: Pick<Stepper, "x" | "s">, gap: number, settings: RuleSettings): boolean;
}
