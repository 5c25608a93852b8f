import type { ReactNode } from "react";
import { methodOf } from "../../../methods/list";
import { colourOf } from "../../plot/colour";
import { trim } from "../../../geometry/tidy";
import { offset, type Pixel, pixelBetween, subtract } from "../../../geometry/vector";
import { formatNumber } from "../../../words/format";
import { nameOfAffinePart } from "../../../solution/affinePart";
import { type Iteration, iterationsAt, primalDualAt } from "../../../solution/iteration";
import type { Solution } from "../../../solution/solve";
import { directionFrom, splitDirection } from "../../../solver/directions";
import { lift } from "../../../solver/form";
import type { Stepper } from "../../../solver/stepper";
import { Arrow } from "../../plot/Arrow";
import { Avoid, Label } from "../../plot/Label";
import { around, RANK, type Spot } from "../../plot/labelPlacer";
import { polyline } from "../../plot/paths";
import { type Viewport, coordinates, positionOf } from "../shownRegion";
import { termOfFunction } from "../../parts/term";

/** Arrows are drawn true to scale unless the longest would be shorter than this, in pixels. */
const SHORTEST = 36;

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
  const { region, projection, width, height } = viewport;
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
    return found ? [{ method, along: onScreen(found) }] : [];
  });
  const uses = methodOf(iteration.method).paper?.oneSided?.uses;
  const parts = uses && splitDirection(form, side, at, iteration.phi, uses, iteration.mu);

  const longest = Math.max(...arrows.map(({ along }) => Math.hypot(along.x, along.y)));
  const magnified = longest < SHORTEST && longest > 0 ? trim((2 * SHORTEST) / longest, 1) : 1;
  const from = projection.toPixel(positionOf(region, iteration.iterate));
  const tipOf = (along: Pixel): Pixel => offset(from, along, magnified);
  const partTips = parts ? [parts.descent, parts.centring].map((part) => tipOf(onScreen(part))) : [];
  const partNames = parts ? [nameOfAffinePart(parts.descent, uses, region.kind === "multipliers"), "centring"] : [];
  const sum = parts && offset(partTips[0], onScreen(parts.centring), magnified);

  const tips = [...arrows.map(({ along }) => tipOf(along)), ...partTips];
  const beside = (tip: Pixel): Spot[] =>
    [1, 0.8, 0.6, 0.4, 0.25, 0.12, 0.05].flatMap((share) => around(pixelBetween(from, tip, share), 6));
  return (
    <g className="directions inert">
      <Avoid these={tips.map((tip) => ({ points: [from, tip], half: { x: 2, y: 2 }, weight: 12 }))} />
      {sum && <path className="plumb" d={polyline([partTips[0], sum, partTips[1]])} />}
      {arrows.map(({ method, along }) => (
        <g key={method} className={colourOf(method)}>
          <Arrow from={from} to={tipOf(along)} className="direction" term="directions" size={12} />
          <Label
            term={termOfFunction(methodOf(method).letter)}
            at={beside(tipOf(along))}
            rank={RANK.remark}
            className={`own-colour symbol ${colourOf(method)}`}
          >
            {methodOf(method).letter}
          </Label>
        </g>
      ))}
      {partTips.map((tip, k) => (
        <g key={k} className={colourOf(iteration.method)}>
          <Arrow from={from} to={tip} term={k ? "centring" : "descent"} className="full-step" />
          <Label
            term={k ? "centring" : "descent"}
            at={beside(tip)}
            className={`own-colour ${colourOf(iteration.method)}`}
          >
            {partNames[k]}
          </Label>
        </g>
      ))}
      {magnified > 1 && (
        <Label
          at={[height - 10, 10, height - 78].flatMap((y) => [width / 2, 0].map((x) => ({ x, y })))}
          rank={RANK.title}
          slide={Infinity}
          className="aside"
          term="directions"
          shrinks
        >
          arrows magnified {formatNumber(magnified)} times
        </Label>
      )}
    </g>
  );
}
