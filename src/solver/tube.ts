import { add, dot, scale, type Vector } from "../geometry/vector";
import { type InequalityForm, longestStep, rowOf, slacksAt } from "./form";
import { LeastSquares } from "./leastSquares";

/** Whether some feasible multipliers put a point with these slacks in a neighbourhood of the central path. */
export type TubeTest = (slack: Float64Array) => boolean;

/**
 * For N₂(β). With H = GᵗZ⁻²G and p = GᵗZ⁻¹e, the least of ‖xs/μ − 1‖₂² over all μ and all multipliers is
 *
 *     pᵗH⁻¹p − max(0, wᵗH⁻¹p)² / wᵗH⁻¹w,
 *
 * and measuring from the mean instead of the best μ turns the bound β² into β²/(1 + β²/n).
 */
export function narrowTube(form: InequalityForm, beta: number): TubeTest {
  const squares = new LeastSquares(form);
  const { n, d, G } = form;
  const [p, towardP, towardW] = [new Float64Array(d), new Float64Array(d), new Float64Array(d)];
  return (slack) => {
    p.fill(0);
    for (let i = 0; i < n; i++) {
      squares.weight[i] = 1 / slack[i] / slack[i];
      for (let j = 0; j < d; j++) p[j] += G[i * d + j] / slack[i];
    }
    squares.target.set(slack);
    squares.solve(towardP);
    towardW.set(form.w);
    squares.applyInverse(towardW);
    const whole = dot(p, towardP);
    const uphill = Math.max(0, dot(form.w, towardP));
    return whole - (uphill && uphill ** 2 / dot(form.w, towardW)) <= beta ** 2 / (1 + beta ** 2 / form.n);
  };
}

/** Whether some positive mix of the vectors points along the first axis. The other axes are eliminated in turn. */
function reachesFirstAxis(vectors: Vector[]): boolean {
  const last = (vectors[0]?.length ?? 1) - 1;
  if (last === 0) return vectors.some(([along]) => along > 0);
  const side = (sign: number): Vector[] =>
    vectors.filter((each) => sign * each[last] > 0).map((each) => scale(each.slice(0, last), sign / each[last]));
  const level = vectors.filter((each) => each[last] === 0).map((each) => each.slice(0, last));
  const [above, below] = [side(1), side(-1)];
  const best = (among: Vector[]): number => among.reduce((most, [along]) => Math.max(most, along), -Infinity);
  if (last === 1) return best(above) + best(below) > 0 || best(level) > 0;
  return reachesFirstAxis([...level, ...above.flatMap((one) => below.map((other) => add(one, other)))]);
}

/**
 * For every xᵢsᵢ ≥ γm. The products over their mean are then γe + (1 − γ)n·q for some weights q, so w must be a
 * positive mix of the vectors γp + (1 − γ)n·gᵢ/zᵢ.
 */
export function wideTube(form: InequalityForm, gamma: number): TubeTest {
  const axes = [[...form.w], ...levelDirections([...form.w])];
  const rows = form.pairs.map((_, i) => axes.map((axis) => dot(axis, rowOf(form, i))));
  return (slack) => {
    const scaled = rows.map((row, i) => scale(row, 1 / slack[i]));
    const p = scaled.reduce((sum, row) => add(sum, row));
    return reachesFirstAxis(scaled.map((row) => add(scale(p, gamma), row, (1 - gamma) * form.n)));
  };
}

/** Directions that span those in which wᵗu stays the same. */
function levelDirections(w: Vector): Vector[] {
  const lead = w.findIndex((value) => Math.abs(value) === Math.max(...w.map(Math.abs)));
  return [...w.keys()]
    .filter((j) => j !== lead)
    .map((j) => w.map((_, k) => (k === j ? 1 : k === lead ? -w[j] / w[lead] : 0)));
}

const HALVINGS = 11;
/** In the barrier's own measure of length, where the nearest wall is at least 1 away. */
const FARTHEST = 50;
const RAYS_IN_A_SOLID = 12;
const CAP_STEPS = 6;

/**
 * Cross-sections of the tube along some central points, each within a level set of the objective. If the first
 * point is the analytic centre, the sections before it round off the end of the tube.
 */
export function tubeSections(
  form: InequalityForm,
  centres: Vector[],
  holds: TubeTest,
  fromCentre: boolean,
): Vector[][] {
  const w = [...form.w];
  if (w.every((value) => value === 0)) return [];
  return centres.flatMap((centre, k) => {
    const slack = slacksAt(form, centre);
    if (!slack.every((z) => z > 0) || !holds(slack)) return [];
    const shares = (direction: Vector): Float64Array => slack.map((z, i) => -dot(rowOf(form, i), direction) / z);
    // Directions are made orthonormal in the barrier's Hessian, so that rays are spread evenly in a sliver too.
    const frame: Vector[] = [];
    for (const direction of [...levelDirections(w), scale(w, -1)]) {
      const rest = frame.reduce((left, axis) => add(left, axis, -dot(shares(left), shares(axis))), direction);
      frame.push(scale(rest, 1 / Math.hypot(...shares(rest))));
    }
    const edgeToward = (direction: Vector): Vector => {
      const change = shares(direction).map((share, i) => share * slack[i]);
      let [inside, outside] = [0, Math.min(FARTHEST, longestStep(slack, change))];
      for (let round = 0; round < HALVINGS; round++) {
        const t = (inside + outside) / 2;
        if (holds(slack.map((z, i) => z + t * change[i]))) inside = t;
        else outside = t;
      }
      return add(centre, direction, inside);
    };
    const count = form.d === 2 ? 2 : RAYS_IN_A_SOLID;
    const rays = Array.from({ length: count }, (_, r) => {
      const angle = (2 * Math.PI * r) / count;
      return add(scale(frame[0], Math.cos(angle)), frame[1], form.d === 2 ? 0 : Math.sin(angle));
    });
    const tilts = k === 0 && fromCentre ? Array.from({ length: CAP_STEPS }, (_, t) => 1 - t / CAP_STEPS) : [];
    return [...tilts, 0].map((tilt) => {
      const [across, back] = [Math.cos((tilt * Math.PI) / 2), Math.sin((tilt * Math.PI) / 2)];
      return rays.map((ray) => edgeToward(add(scale(ray, across), frame[form.d - 1], back)));
    });
  });
}
