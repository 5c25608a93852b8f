import { type ReactNode, useLayoutEffect, useMemo } from "react";
import { contains, grow } from "../../geometry/box";
import { footOn } from "../../geometry/halfspace";
import { boundaryIn, outlineIn } from "../../geometry/polygon";
import { solidIn, wholeSolid } from "../../geometry/solid";
import { mean, offset, pixelDistance, type Vector } from "../../geometry/vector";
import type { Push } from "../../solution/forces";
import type { Run } from "../../solution/runs";
import type { Solution } from "../../solution/solve";
import { ofChosen } from "../../solution/summary";
import { useShownRuns } from "../../state/shown";
import { useView } from "../../state/store";
import { Arrow } from "../plot/Arrow";
import { Avoid, Label } from "../plot/Label";
import { around } from "../plot/labelPlacer";
import { markers } from "../plot/markers";
import { type Viewport, wallLabel } from "../region/shownRegion";
import { arrowOf, lengthOf, useBalance, useChainProjection } from "./useBalance";
import "./forces.css";

/** As shares of the plot's shorter side: a push as strong as the objective's pull, and the longest push. */
const LENGTH = { ofPull: 0.24, longest: 0.26 };
/** An arrow of fewer pixels than this is paler, and one of less than a pixel is left out. */
const FADES_BELOW = 12;

/** The middle of each edge or face in sight, by its constraint. */
function middlesOf({ region, visible }: Viewport): Map<number, Vector> {
  const { halfspaces, cap } = region;
  if (region.axes.length === 2) {
    const edges = outlineIn(cap ? [...halfspaces, cap] : halfspaces, visible);
    return new Map(edges.map(({ from, to, constraint }) => [constraint, mean([from, to])]));
  }
  const { faces, vertices } = visible === region.box ? wholeSolid(region) : solidIn(halfspaces, grow(visible, 1.0001));
  return new Map(faces.map(({ ring, plane }) => [plane.constraint, mean(ring.map((vertex) => vertices[vertex]))]));
}

interface WallPushesProps {
  viewport: Viewport;
  solution: Solution;
  /** Without one, the pushes are on the bead. */
  run?: Run;
}

/** Each wall's push, as an arrow that stands on the wall. */
export function WallPushes({ viewport, solution, run }: WallPushesProps): ReactNode {
  const { region, projection, visible, width, height } = viewport;
  const balance = useBalance(solution, region, run);
  const middles = useMemo(() => middlesOf(viewport), [viewport]);
  const isChosen = ofChosen(useShownRuns(solution), useView("method")) === run;
  useLayoutEffect(() => void (isChosen && useChainProjection.setState({ projection })), [isChosen, projection]);
  if (typeof balance === "string") return null;

  const { point, pull, pushes, cutting } = balance;
  const rootOf = ({ wall }: Push): Vector | undefined => {
    if (middles.has(wall.constraint)) return middles.get(wall.constraint);
    // A wall that bounds nothing pushes all the same, from the point of it that is nearest.
    const foot = footOn(wall, point);
    if (point.length === 3 ? contains(grow(visible, 1.5), foot) : contains(visible, foot)) return foot;
    const line = point.length === 2 ? boundaryIn(wall, visible) : null;
    return line ? mean([line.from, line.to]) : undefined;
  };
  const longest = Math.max(...pushes.map(({ force }) => lengthOf(projection, force)));
  const stretch =
    Math.min(width, height) * Math.min(LENGTH.ofPull / lengthOf(projection, pull), LENGTH.longest / longest);
  const arrows = pushes.flatMap((push) => {
    const root = rootOf(push);
    if (!root) return [];
    const from = projection.toPixel(root);
    const to = offset(from, arrowOf(projection, push.force), stretch);
    const length = pixelDistance(from, to);
    return length > 1 || push === cutting?.push ? [{ push, from, to, length }] : [];
  });
  return (
    <g className="wall-pushes">
      {arrows.map(({ push, from, to, length }) => {
        const cuts = push === cutting?.push;
        return (
          <g
            key={push.wall.constraint}
            className={cuts ? "push cutting" : "push"}
            data-term={cuts ? "cutShort" : "forces"}
            opacity={cuts || length > FADES_BELOW ? undefined : (0.3 + (0.7 * length) / FADES_BELOW).toFixed(2)}
          >
            {cuts && <path className="cutting-ring" d={markers("dot", [from], 7)} />}
            <Arrow {...{ from, to }} className="force" size={11} />
            {/* An edge has its number already, except on a floor. A face's lies elsewhere on it. */}
            {(point.length === 3 || projection.slanted) && (cuts || length > FADES_BELOW) && (
              <Label at={around(from, 5)} className={`own-colour ${cuts ? "push cutting" : "push"}`} term="forces">
                {wallLabel(region, push.wall.constraint)}
              </Label>
            )}
          </g>
        );
      })}
      <Avoid these={arrows.map(({ from, to }) => ({ points: [from, to], half: { x: 4, y: 4 }, weight: 4 }))} />
    </g>
  );
}
