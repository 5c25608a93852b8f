import type { ReactNode } from "react";
import { methodOf } from "../../../methods/list";
import { type Pixel, subtract } from "../../../geometry/vector";
import { nameOfAffinePart } from "../../../solution/affinePart";
import { type Iteration, iterationsAt, primalDualAt } from "../../../solution/iteration";
import type { Solution } from "../../../solution/solve";
import { directionFrom, splitDirection } from "../../../solver/directions";
import { lift } from "../../../solver/form";
import type { Stepper } from "../../../solver/stepper";
import { type Viewport, coordinates, positionOf } from "../shownRegion";
import { DirectionArrows } from "./DirectionArrows";

/** Every method's full Newton step from one and the same iterate, and the two parts of the chosen method's. */
export function Directions({
  viewport,
  solution,
  iteration,
}: {
  viewport: Viewport;
  solution: Solution;
  iteration: Iteration;
}): ReactNode {
  const { region, projection } = viewport;
  const { form } = solution.analysis.barrier!;
  const { side } = solution.scenario;
  if (!iteration.iterate.step) return null;
  const at = primalDualAt(form, side, iteration.iterate);
  const onScreen = ({ du, dMultiplier }: Stepper): Pixel => {
    const change = region.kind === "multipliers" ? dMultiplier : subtract([...lift(form, du)], [...form.origin]);
    return projection.shift(coordinates(region, change));
  };
  const arrows = iterationsAt(solution, 0).flatMap(({ method, phi }) => {
    const found = directionFrom(form, side, at, phi, iteration.mu);
    return found ? [{ method, name: methodOf(method).letter, along: onScreen(found) }] : [];
  });
  const uses = methodOf(iteration.method).paper?.oneSided?.uses;
  const parts = uses && splitDirection(form, side, at, iteration.phi, uses, iteration.mu);

  const named = parts
    ? [
        { name: nameOfAffinePart(parts.descent, uses, region.kind === "multipliers"), along: onScreen(parts.descent) },
        { name: "centring", along: onScreen(parts.centring) },
      ]
    : [];
  const from = projection.toPixel(positionOf(region, iteration.iterate));
  return (
    <DirectionArrows
      {...{ viewport, from, arrows }}
      parts={named.map((part) => ({ ...part, method: iteration.method }))}
    />
  );
}
