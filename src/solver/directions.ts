import type { InequalityForm, PrimalDual } from "./form";
import { NO_PAIR } from "./noIndex";
import type { Phi } from "./phi";
import { type Side, Stepper } from "./stepper";

/** Newton's direction for φ from one iterate, or null where φ has none. */
export function directionFrom(form: InequalityForm, side: Side, at: PrimalDual, phi: Phi, mu: number): Stepper | null {
  const stepper = new Stepper(form, side).load(at);
  stepper.mu = mu;
  const found = stepper.direction(phi) === NO_PAIR && [...stepper.dx, ...stepper.ds].every(Number.isFinite);
  return found ? stepper : null;
}

export interface Parts {
  descent: Stepper;
  centring: Stepper;
}

/**
 * The two terms of (1.1) or (1.2). Newton's direction is linear in φ's value: −s gives the primal-affine method's
 * descent and μ/x its centring, and likewise −x and μ/s for the dual-affine method.
 */
export function splitDirection(
  form: InequalityForm,
  side: Side,
  at: PrimalDual,
  phi: Phi,
  uses: "x" | "s",
  mu: number,
): Parts | null {
  const part = (valueOf: (own: number, other: number) => number): Stepper | null => {
    const partial: Phi = (table) => {
      phi(table);
      const [own, other] = uses === "x" ? [table.x, table.s] : [table.s, table.x];
      own.forEach((value, i) => (table.value[i] = valueOf(value, other[i])));
    };
    return directionFrom(form, side, at, partial, mu);
  };
  const [descent, centring, repair] = [part((_, other) => -other), part((own) => mu / own), part(() => 0)];
  // Every direction also removes the residuals of an infeasible iterate. That is left to the first part alone.
  for (const key of ["du", "dSlack", "dMultiplier"] as const) {
    repair?.[key].forEach((change, i) => centring && (centring[key][i] -= change));
  }
  return descent && centring && { descent, centring };
}
