import type { Vector } from "../geometry/vector";
import type { Neighbourhood } from "../rules/rule";
import { coordinatesOf, type InequalityForm, lift } from "../solver/form";
import { narrowTube, tubeSections, type TubeTest, wideTube } from "../solver/tube";
import type { Region } from "./region";

/** A sample of the path is skipped while it has moved less than this share of what is left of the way. */
const LEAST_MOVE = 0.04;
/** Testing a point of a solid's wide tube takes n² steps. */
const MOST_FACES = 30;

export type TubeRegion = Pick<Region, "form" | "path" | "centre" | "axes" | "variables">;

export function tubeTestFor(form: InequalityForm, neighbourhood: Neighbourhood): TubeTest {
  return neighbourhood.kind === "narrow" ? narrowTube(form, neighbourhood.beta) : wideTube(form, neighbourhood.gamma);
}

/** Cross-sections, in the picture's coordinates, of the points that a neighbourhood holds. */
export function tubeOf({ form, path, centre, axes, variables }: TubeRegion, neighbourhood: Neighbourhood): Vector[][] {
  if (!form || !path || form.d < 2 || form.d > 3) return [];
  if (form.d === 3 && neighbourhood.kind === "wide" && form.n > MOST_FACES) return [];
  const samples = Array.from(path.mu, (_, k) => [...coordinatesOf(form, path.points.subarray(k * variables.length))]);
  const apart = (a: Vector, b: Vector): number => Math.hypot(...a.map((value, j) => value - b[j]));
  const centres = [samples[0]];
  for (const sample of samples) {
    const last = centres.at(-1)!;
    if (apart(sample, last) > LEAST_MOVE * apart(last, samples.at(-1)!)) centres.push(sample);
  }
  return tubeSections(form, centres, tubeTestFor(form, neighbourhood), centre !== null).map((section) =>
    section.map((u) => lift(form, u)).map((point) => axes.map((axis) => point[axis])),
  );
}
