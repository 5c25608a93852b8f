import { extent, ticks } from "d3-array";
import { memo, type ReactNode, useMemo } from "react";
import { colourOf } from "../../plot/colour";
import { type Halfspace, WALL } from "../../../geometry/halfspace";
import { boundaryIn, outlineIn } from "../../../geometry/polygon";
import { sectionOf } from "../../../geometry/solid";
import { dot, pixelBetween, pixelDistance } from "../../../geometry/vector";
import { formatNumber } from "../../../words/format";
import { middleOf, sizeOf } from "../../../geometry/box";
import { variablesAt } from "../../../solution/region";
import type { Run } from "../../../solution/runs";
import { Label } from "../../plot/Label";
import { around, PRIORITY } from "../../plot/labelPlacer";
import { polygon, polyline } from "../../plot/paths";
import { type Viewport, centralPointAt, coordinates, positionOf } from "../shownRegion";

/** Lines of equal objective, at round values. */
export const LevelLines = memo(function LevelLines({
  viewport: { region, visible, projection },
}: {
  viewport: Viewport;
}): ReactNode {
  const { ascent, sense, offset } = region;
  const [least = 0, most = 0] = extent(outlineIn([], visible), ({ from }) => offset + sense * dot(ascent, from));
  const digits = Math.min(15, 3 + Math.max(0, Math.ceil(Math.log10(Math.abs(most) / (most - least)))));
  return ticks(least, most, 11).map((value, k) => {
    const line = boundaryIn({ normal: ascent, limit: sense * (value - offset), constraint: WALL }, visible);
    if (!line) return null;
    const [low, high] = [line.from, line.to].map(projection.toPixel).sort((a, b) => b.y - a.y || a.x - b.x);
    const length = pixelDistance(low, high);
    return (
      <g key={k}>
        <path className="level-line" data-term="levels" d={polyline([low, high])} />
        {length > 60 && (
          <Label
            at={[22, 40, length - 22].map((along) => pixelBetween(low, high, along / length))}
            priority={PRIORITY.level}
            className="level-label"
            term="levels"
          >
            {formatNumber(value, digits || 3)}
          </Label>
        )}
      </g>
    );
  });
});

/** A solid's outlines at round values of the objective. One plane alone may be seen edge on. */
export function LevelSections({ viewport: { region, visible, projection } }: { viewport: Viewport }): ReactNode {
  const sections = useMemo(() => {
    const { ascent, sense, offset, halfspaces } = region;
    const reach = dot(ascent.map(Math.abs), sizeOf(visible)) / 2;
    const middle = offset + sense * dot(ascent, middleOf(visible));
    return ticks(middle - reach, middle + reach, 8).map((value) =>
      sectionOf({ normal: ascent, limit: sense * (value - offset), constraint: WALL }, halfspaces, visible),
    );
  }, [region, visible]);
  return (
    <path
      className="level-line"
      data-term="levels"
      d={sections.map((each) => polygon(each.map(projection.toPixel))).join("")}
    />
  );
}

interface LevelPlaneProps {
  viewport: Viewport;
  run: Run | undefined;
  index: number;
  mu: number | undefined;
}

/** Where the objective has its value at a run's iterate, or with no run at the bead, or else in the middle. */
export function LevelPlane({ viewport: { region, visible, projection }, run, index, mu }: LevelPlaneProps): ReactNode {
  const { ascent, halfspaces, sense, offset } = region;
  const bead = centralPointAt(region, mu ?? 0);
  const through = run
    ? positionOf(region, run.iterates[index])
    : coordinates(region, bead ?? variablesAt(region, middleOf(visible)));
  const plane: Halfspace = { normal: ascent, limit: dot(ascent, through), constraint: WALL };
  const section = sectionOf(plane, halfspaces, visible).map(projection.toPixel);
  const colour = run ? colourOf(run.method) : "bowl";
  return (
    <>
      <path data-term="levels" className={`level-plane ${colour}`} d={polygon(section)} />
      <Label
        at={section.flatMap((corner) => around(corner, 5))}
        priority={PRIORITY.level}
        className={`own-colour ${colour}`}
        term="levels"
      >
        {`objective ${formatNumber(offset + sense * plane.limit, 4)}`}
      </Label>
    </>
  );
}
