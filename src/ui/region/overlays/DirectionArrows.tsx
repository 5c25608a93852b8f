import type { ReactNode } from "react";
import { trim } from "../../../geometry/tidy";
import { offset, type Pixel, pixelBetween } from "../../../geometry/vector";
import { isNewton, type MethodId } from "../../../methods/list";
import { formatNumber } from "../../../words/format";
import { termOfFunction } from "../../parts/term";
import { Arrow } from "../../plot/Arrow";
import { colourOf } from "../../plot/colour";
import { Avoid, Label } from "../../plot/Label";
import { around, PRIORITY, type Spot } from "../../plot/labelPlacer";
import { polyline } from "../../plot/paths";
import type { Viewport } from "../shownRegion";

/** Arrows are drawn true to scale unless the longest would be shorter than this, in pixels. */
const SHORTEST = 36;

interface Direction {
  method: MethodId;
  name: string;
  along: Pixel;
}

interface DirectionArrowsProps {
  viewport: Viewport;
  from: Pixel;
  arrows: Direction[];
  /** The descent and the centring that add up to one of the arrows. */
  parts?: Direction[];
}

export function DirectionArrows({
  viewport: { width, height },
  from,
  arrows,
  parts = [],
}: DirectionArrowsProps): ReactNode {
  const longest = Math.max(...arrows.map(({ along }) => Math.hypot(along.x, along.y)));
  const magnified = longest < SHORTEST && longest > 0 ? trim((2 * SHORTEST) / longest, 1) : 1;
  const tipOf = (along: Pixel): Pixel => offset(from, along, magnified);
  const partTips = parts.map(({ along }) => tipOf(along));
  const sum = parts.length > 0 && offset(partTips[0], parts[1].along, magnified);

  const tips = [...arrows.map(({ along }) => tipOf(along)), ...partTips];
  const beside = (tip: Pixel): Spot[] =>
    [1, 0.8, 0.6, 0.4, 0.25, 0.12, 0.05].flatMap((share) => around(pixelBetween(from, tip, share), 6));
  return (
    <g className="directions inert">
      <Avoid these={tips.map((tip) => ({ points: [from, tip], half: { x: 2, y: 2 }, weight: 12 }))} />
      {sum && <path className="plumb" d={polyline([partTips[0], sum, partTips[1]])} />}
      {arrows.map(({ method, name, along }) => (
        <g key={method} className={colourOf(method)}>
          <Arrow from={from} to={tipOf(along)} className="direction" term="directions" size={12} />
          <Label
            term={isNewton(method) ? termOfFunction(name) : "directions"}
            at={beside(tipOf(along))}
            priority={PRIORITY.remark}
            className={`own-colour ${isNewton(method) ? "symbol" : ""} ${colourOf(method)}`}
          >
            {name}
          </Label>
        </g>
      ))}
      {partTips.map((tip, k) => (
        <g key={k} className={colourOf(parts[k].method)}>
          <Arrow from={from} to={tip} term={k ? "centring" : "descent"} className="full-step" />
          <Label
            term={k ? "centring" : "descent"}
            at={beside(tip)}
            className={`own-colour ${colourOf(parts[k].method)}`}
          >
            {parts[k].name}
          </Label>
        </g>
      ))}
      {magnified > 1 && (
        <Label
          at={[height - 10, 10, height - 78].flatMap((y) => [width / 2, 0].map((x) => ({ x, y })))}
          priority={PRIORITY.title}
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
