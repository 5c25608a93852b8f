import { TARGET_RULES } from "../rules/list";
import { DEFAULT_SCENARIO, type Scenario } from "./scenario";

// An exercise words its target and its length otherwise than the link's keys do. This translates, both ways.

/** "A given μ" is the `fixed` schedule. That aims at σμ₀ first, so μ₀ lies one reduction before it. */
export function aimingAt(mu: number, sigma: number): Partial<Scenario> {
  return { schedule: "fixed", sigma, mu0: mu / sigma };
}

/** A given μ stays as it is, unless the exercise goes on to say otherwise. */
export function choosingTarget(schedule: Scenario["schedule"], now: Scenario, mu0: number): Partial<Scenario> {
  if (schedule === "fixed") return aimingAt(mu0, 1);
  const heldStill = TARGET_RULES[now.schedule].holdsStill?.({ ...now, mu0 });
  return { schedule, sigma: heldStill ? DEFAULT_SCENARIO.sigma : now.sigma };
}

/** `full` is the full step itself, and `theta` any other fixed length. */
export type LengthWording = Scenario["steps"] | "theta";

export function lengthWordingOf({ steps, theta }: Scenario): LengthWording {
  return steps === "full" && theta !== 1 ? "theta" : steps;
}

/** A fixed length must not stay behind as a cap on the ratio test. */
export function choosingLength(wording: LengthWording, { steps, theta }: Scenario): Partial<Scenario> {
  if (wording === "theta") return { steps: "full", theta: theta < 1 ? theta : 0.5 };
  return { steps: wording, theta: wording === "full" || steps === "full" ? 1 : theta };
}
