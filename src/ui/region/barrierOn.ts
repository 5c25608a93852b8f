import { type Barrier, barrierFor } from "../../solver/barrier";
import { coordinatesOf } from "../../solver/form";
import { centralPointAt, type ShownRegion } from "./shownRegion";

/** A region's barrier for μ, or for the last μ of its sampled path if that is larger. */
export function barrierOn(region: ShownRegion, asked: number): Barrier | null {
  const { form, path } = region;
  if (!form || !path) return null;
  const mu = Math.max(asked, path.mu.at(-1)!);
  return barrierFor(form, coordinatesOf(form, centralPointAt(region, mu)!), mu);
}
