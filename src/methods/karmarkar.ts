import { dot } from "../geometry/vector";
import { objectiveIsReached, shortfallAt } from "../solver/convergence";
import { rowOf } from "../solver/form";
import { LeastSquares } from "../solver/leastSquares";
import { type Ending, ending } from "../solver/run";
import { TOLERANCE } from "../solver/tolerances";
import { formatNumber } from "../words/format";
import type { Rival, RivalWording, RunRequest, StepAccount } from "./method";

/**
 * With u = v/t the slacks become tk − Gv. Each is divided by its present value z and they are scaled to sum to N,
 * which puts the iterate at the centre e of a simplex. Writing v = t·u + δ, B = Z⁻¹G and p = Bᵗe, a point of it is
 *
 *     e − (B − epᵗ/N) δ,    with t = 1 + pᵗδ/N,
 *
 * and its shortfall from the optimum, times t, is linear: Δ − (w − Δp/N)ᵗδ. The step lowers that as far as it can
 * within τ times the radius of the inscribed ball, √(N/(N − 1)).
 */
export function runKarmarkar({
  stepper,
  start,
  settings: { tau, tol, limit },
  observer,
  landmarks,
}: RunRequest): Ending {
  const { form, u, du, slack, dSlack, multiplier } = stepper.load(start);
  // In an open region the slacks alone would let t reach zero.
  const N = form.n + (landmarks.bounded ? 0 : 1);
  const squares = new LeastSquares(form);
  const solved = (vector: Float64Array): Float64Array => {
    const copy = vector.slice();
    squares.applyInverse(copy);
    return copy;
  };
  const first = shortfallAt(form, u);
  multiplier.fill(0);
  stepper.mu = 0;
  stepper.stepX = stepper.stepS = 1;

  for (let steps = 0; ; steps++) {
    const shortfall = shortfallAt(form, u);
    const potential = N * Math.log(shortfall) - slack.reduce((sum, z) => sum + Math.log(z), 0);
    observer.iterate(stepper, { shortfall, ...(Number.isFinite(potential) && { potential }) });
    if (objectiveIsReached(form, u, first, tol)) return ending("objective-reached", steps);
    if (steps >= limit) return ending("out-of-steps", steps);

    squares.weight.set(slack.map((z) => z ** -2));
    squares.solve(du);
    const p = form.w.map((_, j) => slack.reduce((sum, z, i) => sum + form.G[i * form.d + j] / z, 0));
    const gain = form.w.map((value, j) => value - (shortfall * p[j]) / N);
    // δ = (BᵗB − ppᵗ/N)⁻¹ gain, by Sherman and Morrison's formula.
    const [plain, viaP] = [solved(gain), solved(p)];
    const share = dot(p, plain) / (N - dot(p, viaP));
    const delta = plain.map((value, j) => value + share * viaP[j]);
    const shift = dot(p, delta) / N;
    const moves = slack.map((z, i) => shift - dot(rowOf(form, i), delta) / z);
    const length = (tau * Math.sqrt(N / (N - 1))) / Math.sqrt(dot(moves, moves) + (N - form.n) * shift ** 2);
    const t = 1 + length * shift;
    if (!(t > 0 && t < Infinity)) return ending("overflow", steps);

    du.set(delta.map((value) => (length * value) / t));
    dSlack.set(slack.map((_, i) => -dot(rowOf(form, i), du)));
    if (dSlack.every((change, i) => Math.abs(change) < TOLERANCE.motionless * slack[i])) {
      return ending("motionless", steps);
    }
    stepper.advance();
    observer.step(stepper);
  }
}

export const karmarkar: Rival = {
  name: "Karmarkar",
  sentence: "Karmarkar’s method projects the iterate to the centre of a simplex, and steps within a ball there.",
  colour: { light: "#84482a", dark: "#d9a98b" },
  marker: { corners: 6, radius: 1.2 },
  hasGap: false,
  hasMultipliers: false,
  startsInside: true,
  lengths: { tau: "τ of the radius of the largest ball" },
};

export const karmarkarWording: RivalWording = {
  explain({ iterate, next, slacks, tau }) {
    const [before, after] = [iterate, next].map(({ details }) => details?.potential ?? NaN);
    const [from, to] = [iterate, next].map(({ details }) => formatNumber(details?.shortfall ?? NaN));
    const sentences = [
      "Dividing each slack by its present value, and rescaling them all to keep their sum, puts the iterate at the centre of a simplex.",
      `There the step goes τ = ${formatNumber(tau)} of the radius of the largest ball that fits, in the best direction, and is then mapped back.`,
    ];
    const result = [
      `The method must know the optimum. The objective’s distance from it goes from ${from} to ${to}.`,
      ...(Number.isFinite(before + after)
        ? [
            `The potential goes from ${formatNumber(before, 4)} to ${formatNumber(after, 4)}. It is the sum over the slacks of log(that distance / slack), where an open region has one more slack, fixed at 1.`,
          ]
        : []),
    ].join(" ");
    const columns: StepAccount["columns"] = [
      { head: "slack", term: "slack", values: iterate[slacks] },
      { head: "next slack", term: "slack", values: next[slacks], ahead: true },
    ];
    return { sentences, result, columns };
  },
  inBrief: ({ tau }) =>
    `maps the iterate to the centre of a simplex, and steps τ = ${formatNumber(tau)} of the way to the rim of the largest ball in it`,
};
