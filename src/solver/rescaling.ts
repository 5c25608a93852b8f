import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { dot, scale, type Vector } from "../geometry/vector";
import { type InequalityForm, rowOf } from "./form";
import { type Phi, tabulate } from "./phi";
import type { Iterate } from "./recorder";

/** With a greater ratio of the longest axis to the shortest, rounding decides the direction of the longest. */
const MOST_DISTORTION = 1e14;

/**
 * How far each slack may change within a method's unit ball: √(μ φ_λ/φ_z), for a slack z and its multiplier λ.
 * Null where that has no real value, as for a user's φ whose two derivatives differ in sign.
 */
export function slackRadii(phi: Phi, { x, s }: Iterate, mu: number, slacks: "x" | "s"): Vector | null {
  const { byX, byS } = tabulate(phi, x, s, mu);
  const [bySlack, byMultiplier] = slacks === "x" ? [byX, byS] : [byS, byX];
  const radii = Array.from(bySlack, (rate, i) => Math.sqrt(mu * (byMultiplier[i] / rate)));
  return radii.every((radius) => radius > 0 && radius < Infinity) ? radii : null;
}

/** The map y = M^½ Δu, for M = Gᵗ R⁻² G with the radii on the diagonal of R. */
export interface Rescaling {
  forward(direction: Vector): Vector;
  /** It also takes a normal the other way, since M^½ is symmetric. */
  backward(direction: Vector): Vector;
  /** Slack i falls by radiiᵢ · (normalsᵢ · y). */
  normals: Vector[];
  /** The y at which the slacks have fallen by so much. It keeps the digits that Δu loses beside a wall. */
  ofFall(fall: Float64Array): Vector;
}

/**
 * From R⁻¹G = UΣVᵗ come M^½ = VΣVᵗ and R⁻¹G M^−½ = UVᵗ, without forming M, which would square the distortion.
 * An `extent` below 1 gives only part of the stretch, down to a plain magnification of the same volume at 0.
 */
export function rescalingOf(form: InequalityForm, radii: Vector, extent = 1): Rescaling | null {
  const rows = radii.map((radius, i) => scale([...rowOf(form, i)], 1 / radius));
  if (form.n < form.d || !rows.every((row) => row.every((entry) => Math.abs(entry) < 1e140))) return null;
  const {
    leftSingularVectors: U,
    rightSingularVectors: V,
    diagonal,
  } = new SingularValueDecomposition(new Matrix(rows));
  if (!(diagonal[0] < MOST_DISTORTION * diagonal[form.d - 1])) return null;
  const magnification = Math.exp(diagonal.reduce((sum, value) => sum + Math.log(value), 0) / form.d);
  const heldBack = diagonal.map((value) => (value / magnification) ** (1 - extent));
  const [into, outOf] = [V.transpose().to2DArray(), V.to2DArray()];
  const turned = (along: Vector): Vector => outOf.map((row) => dot(row, along));
  const stretch = (direction: Vector, power: number): Vector => {
    const along = into.map((axis, j) => dot(axis, direction) * (diagonal[j] / heldBack[j]) ** power);
    return turned(along);
  };
  const left = U.to2DArray();
  const perFall = diagonal.map((_, j) => Float64Array.from(left, (row, i) => row[j] / radii[i]));
  const share = (fall: Float64Array, j: number): number => {
    const rates = perFall[j];
    let sum = 0;
    for (let i = 0; i < fall.length; i++) sum += rates[i] * fall[i];
    return sum;
  };
  return {
    normals: left.map((row) => turned(row.map((entry, j) => entry * heldBack[j]))),
    forward: (direction) => stretch(direction, 1),
    backward: (direction) => stretch(direction, -1),
    ofFall: (fall) => turned(heldBack.map((factor, j) => share(fall, j) / factor)),
  };
}
