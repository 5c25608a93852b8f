import { weightsAtZero } from "../geometry/lagrange";
import { type CentralPoint, moveAlongPath, settle } from "./centre";
import type { InequalityForm } from "./form";
import { Stepper } from "./stepper";

/** How far the path is followed, as factors of the μ it starts from. */
const REACH = { up: 1e5, down: 1e-11 };
/** The second difference of the log slacks that the spacing aims at: chords then stay within 0.05% of the curve. */
const BEND = 0.003;
const STRIDE = { shortest: 0.01, longest: 0.3 };
/** A problem with n·d² beyond this has no picture of its own, and its shadow gets a few coarse samples. */
const FINE_WORK = 2e4;
const COARSE_WORK = 5e6;
/** How many samples the next is predicted from. */
const KNOWN = 5;

/** Second derivatives of the log slacks by log μ: in a turn, and where the path is as good as a cubic in μ. */
const CURVATURE = { turning: 1e-2, straight: 1e-4 };

/** A point of the path. Its multipliers are kept only on request, since copying them costs as much as finding them. */
export interface PathSample {
  mu: number;
  u: Float64Array;
  multiplier?: Float64Array;
}

/** Central points by falling μ, spaced closely where the path bends. `endsInFace` if either optimum may be a whole face. */
export function sampleCentralPath(
  form: InequalityForm,
  from: CentralPoint,
  withMultipliers: boolean,
  endsInFace = false,
): PathSample[] {
  const work = form.n * form.d ** 2;
  if (work > COARSE_WORK) return [];
  const follow = (reach: number): PathSample[] => {
    const samples: PathSample[] = [];
    const curvatures = followPath(form, from, reach, work <= FINE_WORK, ({ mu, u, multiplier }) =>
      samples.push({ mu, u: u.slice(), multiplier: withMultipliers ? multiplier.slice() : undefined }),
    );
    const lastTurn = curvatures.findLastIndex((each) => each > CURVATURE.turning);
    const tail = curvatures.findIndex((each, k) => k > lastTurn && each < CURVATURE.straight);
    if (endsInFace && reach < 1 && tail >= 0) smoothTail(form, from, samples.slice(tail));
    return samples;
  };
  return [...follow(REACH.up).reverse(), from, ...follow(REACH.down)];
}

/**
 * Along an optimal face only forces as small as μ hold the path in place, so rounding shakes it ever more as μ falls.
 * This moves the last samples onto the cubic in μ through four exact points before them.
 */
function smoothTail(form: InequalityForm, from: CentralPoint, tail: PathSample[]): void {
  const known = [8, 4, 2, 1].map((times) => (from = moveAlongPath(form, from, times * tail[0].mu)));
  if (from.mu !== tail[0].mu) return;
  for (const sample of tail) {
    const weights = weightsAtZero(known.map(({ mu }) => mu - sample.mu));
    for (const key of ["u", "multiplier"] as const) {
      sample[key]?.set(
        from[key].map(
          (last, j) => last + known.reduce((sum, point, k) => sum + weights[k] * (point[key][j] - last), 0),
        ),
      );
    }
  }
}

/** The latest central points, newest first, in arrays that are used again. */
class Trail {
  readonly points: CentralPoint[] = [];
  private readonly shares = new Float64Array(KNOWN);

  add(stepper: Stepper): void {
    const { u, slack, multiplier } = this.points.length < KNOWN ? stepper.copy() : this.points.pop()!;
    u.set(stepper.u);
    slack.set(stepper.slack);
    multiplier.set(stepper.multiplier);
    this.points.unshift({ u, slack, multiplier, mu: stepper.mu });
  }

  /**
   * Loads the point for μ on a curve through the trail, if it is interior. That saves most Newton steps. The curve has
   * the form that the path takes at the end ahead: a series in μ at the optimum, and μ times one in 1/μ far from it.
   */
  predict(stepper: Stepper, mu: number): void {
    const { points, shares } = this;
    const rising = mu > points[0].mu;
    for (let k = 1; k < points.length; k++) {
      const own = points[k].mu;
      let share = rising ? mu / own : 1;
      for (let other = 0; other < points.length; other++) {
        if (other !== k) share *= ((mu - points[other].mu) / (own - points[other].mu)) * (rising ? own / mu : 1);
      }
      shares[k] = share;
    }
    // Until the trail is full, the newest point fills it up, and adds nothing.
    const at = (k: number): CentralPoint => points[k] ?? points[0];
    extend(stepper.u, shares, at(1).u, at(2).u, at(3).u, at(4).u);
    const interior =
      extend(stepper.slack, shares, at(1).slack, at(2).slack, at(3).slack, at(4).slack) &&
      extend(stepper.multiplier, shares, at(1).multiplier, at(2).multiplier, at(3).multiplier, at(4).multiplier);
    if (!interior) stepper.load(points[0]);
  }
}

type Values = Float64Array;

/** Moves the newest values by a share of the way to each of the four before. True if all are then positive. */
function extend(now: Values, shares: Values, a: Values, b: Values, c: Values, d: Values): boolean {
  let positive = true;
  for (let i = 0; i < now.length; i++) {
    const at = now[i];
    now[i] += shares[1] * (a[i] - at) + shares[2] * (b[i] - at) + shares[3] * (c[i] - at) + shares[4] * (d[i] - at);
    if (!(now[i] > 0)) positive = false;
  }
  return positive;
}

/** The largest second derivative of any log slack by log μ. Brings `slopes` up to date. */
function curvatureOf(slack: Float64Array, before: Float64Array, slopes: Float64Array, stride: number): number {
  let bend = 0;
  for (let i = 0; i < slack.length; i++) {
    const slope = Math.log(slack[i] / before[i]) / stride;
    bend = Math.max(bend, Math.abs(slope - slopes[i]));
    slopes[i] = slope;
  }
  return bend / stride;
}

/** Returns the curvature at each point that it has kept, if it is `fine`. */
function followPath(
  form: InequalityForm,
  from: CentralPoint,
  reach: number,
  fine: boolean,
  keep: (point: CentralPoint) => void,
): number[] {
  const curvatures: number[] = [];
  const stepper = new Stepper(form).load(from);
  const trail = new Trail();
  const slopes = new Float64Array(form.n);
  const span = Math.log(reach);
  let stride = fine ? 0.05 : 1;
  stepper.mu = from.mu;
  for (let gone = stride; gone < Math.abs(span); gone += stride) {
    const mu = from.mu * Math.exp(Math.sign(span) * gone);
    if (fine) {
      trail.add(stepper);
      trail.predict(stepper, mu);
    }
    // Predictions magnify the rounding in the equations as μ grows, and only a step takes it back.
    if (!settle(stepper, mu, 1e-7, span > 0 ? 1 : 0)) break;
    keep(stepper);
    if (!fine) continue;
    const curvature = curvatureOf(stepper.slack, trail.points[0].slack, slopes, stride);
    stride = Math.max(STRIDE.shortest, Math.min(STRIDE.longest, 1.5 * stride, Math.sqrt(BEND / curvature)));
    curvatures.push(curvature);
  }
  return curvatures;
}
