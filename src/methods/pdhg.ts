import { dot } from "../geometry/vector";
import { convergenceOf } from "../solver/convergence";
import { type InequalityForm, rowOf } from "../solver/form";
import { type Ending, ending } from "../solver/run";
import type { Rival, RivalWording, RunRequest } from "./method";

/** It converges if the product of its two step sizes is below 1/‖G‖₂². */
const STEP_SHARE = 0.9;
const POWER_STEPS = 2000;

/** into = Gᵗy */
function timesTransposed({ n, d, G }: InequalityForm, y: Float64Array, into: Float64Array): Float64Array {
  into.fill(0);
  for (let i = 0; i < n; i++) for (let j = 0; j < d; j++) into[j] += G[i * d + j] * y[i];
  return into;
}

/** ‖G‖₂ by the power method, from a vector with no pattern that a problem's symmetry could share. */
function spectralNorm(form: InequalityForm): number {
  const v = form.w.map((_, j) => Math.sqrt(j + Math.PI));
  let norm = 0;
  for (let k = 0, before = NaN; k < POWER_STEPS && !(Math.abs(norm - before) <= 1e-15 * norm); k++) {
    const length = Math.hypot(...v);
    const image = form.k.map((_, i) => dot(rowOf(form, i), v) / length);
    [before, norm] = [norm, Math.hypot(...image)];
    timesTransposed(
      form,
      image.map((value) => value / norm),
      v,
    );
  }
  return norm;
}

/**
 * The primal-dual hybrid gradient method, with no restarts, on wᵗu − λᵗ(Gu − k) for λ ≥ 0. With η = 0.9/‖G‖₂:
 *
 *     u⁺ = u + η(w − Gᵗλ),   λ⁺ = max(0, λ + η(G(2u⁺ − u) − k))
 */
export function runPdhg({ stepper, given, settings: { tol, limit }, observer }: RunRequest): Ending {
  const { form, u, du, slack, dSlack, multiplier, dMultiplier } = stepper.load(given);
  const rows = form.pairs.map((_, i) => rowOf(form, i));
  const eta = STEP_SHARE / spectralNorm(form);
  const firstGap = dot(slack, multiplier);
  const clipped = { u, multiplier, slack: slack.slice() };
  rows.forEach((row, i) => (slack[i] = form.k[i] - dot(row, u)));
  stepper.mu = 0;
  stepper.stepX = stepper.stepS = 1;

  for (let steps = 0; ; steps++) {
    observer.iterate(stepper);
    // It stops by the test of an interior method, to which a negative slack is a residual.
    let gap = 0;
    for (let i = 0; i < form.n; i++) {
      clipped.slack[i] = Math.max(0, slack[i]);
      gap += Math.abs(slack[i]) * multiplier[i];
    }
    if (convergenceOf(form, clipped, given, gap, firstGap, tol) === "gap-closed") return ending("gap-closed", steps);
    if (steps >= limit) return ending("out-of-steps", steps);

    timesTransposed(form, multiplier, du);
    for (let j = 0; j < form.d; j++) u[j] += du[j] = eta * (form.w[j] - du[j]);
    for (let i = 0; i < form.n; i++) {
      const next = form.k[i] - dot(rows[i], u);
      dSlack[i] = next - slack[i];
      dMultiplier[i] = Math.max(-multiplier[i], -eta * (next + dSlack[i]));
      slack[i] = next;
      multiplier[i] += dMultiplier[i];
    }
    if (!Number.isFinite(dot(slack, multiplier))) return ending("overflow", steps);
    observer.step(stepper);
  }
}

export const pdhg: Rival = {
  name: "PDHG",
  sentence: "PDHG, the primal-dual hybrid gradient method, solves no system: its steps are cheap, and many.",
  colour: { light: "#806400", dark: "#e6c84f" },
  marker: { corners: 3, radius: 1.4, turn: 0.5 },
  hasGap: false,
  hasMultipliers: true,
};

export const pdhgWording: RivalWording = {
  explain: ({ iterate, next, slacks }) => ({
    sentences: [
      "The point moves by η(w − Gᵗλ), where η = 0.9/‖G‖₂. Each multiplier λ then falls by η times its slack one such move further on, but not below 0.",
    ],
    columns: [
      { head: "slack", term: "slack", values: iterate[slacks] },
      { head: "multiplier", term: "multiplier", values: iterate[slacks === "x" ? "s" : "x"] },
      { head: "next slack", term: "slack", values: next[slacks], ahead: true },
    ],
  }),
  inBrief: () => "moves as the objective and the multipliers push it, even through a wall, and then adjusts them",
};
