import { dot } from "../geometry/vector";
import { objectiveIsReached, shortfallAt } from "../solver/convergence";
import { rowOf, slacksAt } from "../solver/form";
import { NO_PAIR } from "../solver/noIndex";
import { type Ending, ending } from "../solver/run";
import { formatNumber } from "../words/format";
import type { Rival, RivalWording, RunRequest } from "./method";

/** The first ball reaches this many times as far as the farthest landmark. */
const MARGIN = 1.1;
/** Only so many dimensions are drawn, so only then are the axes kept. */
const MOST_DRAWN = 3;

/** The pair whose wall is farthest behind the point, or NO_PAIR if the point is feasible. */
function mostViolated(slack: Float64Array, sizes: number[]): number {
  let [worst, depth] = [NO_PAIR, 0];
  slack.forEach((z, i) => {
    if (-z / sizes[i] > depth) [worst, depth] = [i, -z / sizes[i]];
  });
  return worst;
}

/**
 * The ellipsoid is u + Σ tⱼ·axisⱼ with ‖t‖ ≤ 1. A cut keeps the half where normalᵗ(v − u) ≤ 0. With b the vector
 * from the centre to the farthest point of the other half, the smallest ellipsoid round that half has its centre at
 * u − b/(d + 1), and is d/(d + 1) as long along b and d/√(d² − 1) as wide across.
 */
export function runEllipsoid({ stepper, settings: { tol, limit }, observer, given, landmarks }: RunRequest): Ending {
  const { form, u, slack, dSlack, multiplier } = stepper.load(given);
  const { d, w } = form;
  const sizes = form.pairs.map((_, i) => Math.hypot(...rowOf(form, i)));
  const farthest = Math.max(...landmarks.points.map((point) => Math.hypot(...u.map((value, j) => value - point[j]))));
  let axes = Array.from(w, (_, j) => Array.from(w, (_, k) => (j === k ? MARGIN * farthest || 1 : 0)));
  const [along, across] = [d / (d + 1), d > 1 ? d / Math.sqrt(d * d - 1) : 0];
  const first = MARGIN * farthest * Math.hypot(...w);
  multiplier.fill(0);
  slack.set(slacksAt(form, u));
  stepper.mu = 0;
  stepper.stepX = stepper.stepS = 1;

  for (let steps = 0; ; steps++) {
    const cut = mostViolated(slack, sizes);
    const normal = cut === NO_PAIR ? w.map((value) => -value) : rowOf(form, cut);
    const rates = axes.map((axis) => dot(axis, normal));
    const reach = Math.hypot(...rates);
    const ellipsoid = { cut, normal: [...normal], axes: d <= MOST_DRAWN ? axes : [] };
    observer.iterate(stepper, { shortfall: Math.abs(shortfallAt(form, u)), ellipsoid });
    // An optimum is still inside, so no feasible point is better than this one by more than the reach.
    if (cut === NO_PAIR && objectiveIsReached(form, u, first, tol, reach)) return ending("objective-reached", steps);
    if (steps >= limit) return ending("out-of-steps", steps);
    if (!(reach > 0 && reach < Infinity)) return ending("overflow", steps);

    const b = w.map((_, j) => axes.reduce((sum, axis, k) => sum + (axis[j] * rates[k]) / reach, 0));
    axes = axes.map((axis, k) => axis.map((value, j) => across * value + ((along - across) * b[j] * rates[k]) / reach));
    u.set(u.map((value, j) => value - b[j] / (d + 1)));
    const next = slacksAt(form, u);
    dSlack.set(next.map((value, i) => value - slack[i]));
    slack.set(next);
    observer.step(stepper);
  }
}

export const ellipsoid: Rival = {
  name: "Ellipsoid",
  sentence: "The ellipsoid method halves an ellipsoid that holds the optimum, and wraps the half in a smaller one.",
  colour: { light: "#4a5563", dark: "#b9c3cf" },
  marker: { corners: 12, radius: 1.4, inner: 0.8 },
  hasGap: false,
  hasMultipliers: false,
};

export const ellipsoidWording: RivalWording = {
  explain({ iterate, slacks, pairLabels, form: { d } }) {
    const { cut } = iterate.details!.ellipsoid!;
    const shrinkage = (d / (d + 1)) * (d > 1 ? (d / Math.sqrt(d * d - 1)) ** (d - 1) : 1);
    const sentences = [
      cut === NO_PAIR
        ? "The ellipsoid’s centre is feasible, so the objective cuts: the half that is worse than the centre goes."
        : `The ellipsoid’s centre lies farthest beyond constraint ${pairLabels[cut]}, so a cut through the centre, parallel to it, removes a half that is all infeasible.`,
      `The next ellipsoid is the smallest round the half that is left. It has ${formatNumber(shrinkage)} of the ${["length", "area"][d - 1] ?? "volume"}, and still holds an optimum.`,
    ];
    return { sentences, columns: [{ head: "slack", term: "slack", values: iterate[slacks] }] };
  },
  inBrief({ iterate, pairLabels }) {
    const { cut } = iterate.details!.ellipsoid!;
    return cut === NO_PAIR
      ? "is at a feasible point, so it cuts off the half with a worse objective and moves into the other"
      : `is beyond wall ${pairLabels[cut]}, so it cuts off a half that is all infeasible and moves into the other`;
  },
};
