import { dot } from "../../geometry/vector";
import { NO_PAIR } from "../../solver/noIndex";
import { firstRoot } from "../../solver/quadratic";
import { TOLERANCE } from "../../solver/tolerances";
import type { LengthRule, RuleSettings } from "../rule";

export function longestInNeighbourhood(
  { x, s, dx, ds }: Record<"x" | "s" | "dx" | "ds", ArrayLike<number>>,
  { theta, gamma }: Pick<RuleSettings, "theta" | "gamma">,
): [length: number, edge: number] {
  const share = gamma / x.length;
  // γ · m is a quadratic in the length, and so is each product.
  const [floor, slope, bend] = [share * dot(x, s), share * (dot(x, ds) + dot(s, dx)), share * dot(dx, ds)];
  let [length, edge] = [theta, NO_PAIR];
  for (let i = 0; i < x.length; i++) {
    const room = Math.max(0, x[i] * s[i] - floor);
    const root = firstRoot(dx[i] * ds[i] - bend, x[i] * ds[i] + s[i] * dx[i] - slope, room);
    if (root < length) [length, edge] = [root, i];
  }
  return [length, edge];
}

/** Long steps: one length, the longest up to θ along which every xᵢsᵢ ≥ γ · m. */
export const wide: LengthRule = {
  name: "long, in the neighbourhood",
  sliders: ["theta", "gamma"],
  floor: "γ × mean",
  neighbourhood: ({ gamma }) => ({ kind: "wide", gamma }),

  needsCentring({ x, s }, gap, { gamma }) {
    const least = (1 - TOLERANCE.onTheEdge) * gamma * (gap / x.length);
    for (let i = 0; i < x.length; i++) if (x[i] * s[i] < least) return true;
    return false;
  },

  choose(stepper, settings) {
    const [length, edge] = longestInNeighbourhood(stepper, settings);
    stepper.setLength(length);
    stepper.edge = edge;
  },
};
