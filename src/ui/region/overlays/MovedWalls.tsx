import type { ReactNode } from "react";
import { grow } from "../../../geometry/box";
import { type Halfspace, WALL } from "../../../geometry/halfspace";
import { outlineIn } from "../../../geometry/polygon";
import { isOwnEdge, solidIn } from "../../../geometry/solid";
import { between, dot, offset, type Pixel, pixelBetween, pixelDistance } from "../../../geometry/vector";
import { fittedObjective, movedWalls, residualsLeft } from "../../../solution/movedWalls";
import type { Run } from "../../../solution/runs";
import type { Solution } from "../../../solution/solve";
import { straddle, useMovingStep } from "../../../state/motion";
import { chosenFirst } from "../../../state/shown";
import { useStore, useView } from "../../../state/store";
import { Arrow } from "../../plot/Arrow";
import { colourOf } from "../../plot/colour";
import { Avoid, Label } from "../../plot/Label";
import { around } from "../../plot/labelPlacer";
import { polygon, polyline } from "../../plot/paths";
import type { Viewport } from "../shownRegion";
import "./overlays.css";

interface MovedProps {
  viewport: Viewport;
  runs: Run[];
}

/** The chosen method's run, or else the first that began at an infeasible start. */
function useInfeasibleRun(runs: Run[]): [Solution, Run | undefined] {
  const solution = useStore((state) => state.solution!);
  return [solution, chosenFirst(runs, useView("method")).find(({ iterates }) => iterates[0].residuals)];
}

/** The walls of this many earlier steps stay, faintly, to show the way that they came. */
const EARLIER = 4;
/** A wall is named only while it stands this many pixels from its place. */
const APART = 8;

function edgesOf(
  { region, visible, projection }: Viewport,
  walls: Halfspace[],
): { ends: Pixel[]; constraint: number }[] {
  if (region.axes.length === 2) {
    const edges = outlineIn(walls, grow(visible, 1.05));
    return edges.map(({ from, to, constraint }) => ({ ends: [from, to].map(projection.toPixel), constraint }));
  }
  const solid = solidIn(walls, grow(visible, 1.6));
  return solid.edges.map((edge) => ({
    ends: edge.ends.map((vertex) => projection.toPixel(solid.vertices[vertex])),
    constraint: isOwnEdge(solid, edge) ? solid.faces[edge.faces[0]]?.plane.constraint : WALL,
  }));
}

/** An infeasible iterate lies inside the region with these walls. Each step takes them its own share of the way home. */
export function MovedWalls({ viewport, runs }: MovedProps): ReactNode {
  const position = useMovingStep();
  const [solution, run] = useInfeasibleRun(runs);
  if (!run || !residualsLeft(solution, run.iterates[0]).slacks) return null;
  const { iterates } = run;
  const [from, to, share] = straddle(iterates, position);
  const later = movedWalls(solution, to);
  const walls = movedWalls(solution, from).map((wall, i) => ({
    ...wall,
    limit: wall.limit + share * (later[i].limit - wall.limit),
  }));
  const lines = (edges: ReturnType<typeof edgesOf>): string =>
    edges.map(({ ends, constraint }) => (constraint === WALL ? "" : polyline(ends))).join("");
  const passed = Math.min(Math.ceil(position), iterates.length - 1);
  const flat = viewport.region.axes.length === 2;
  const earlier = iterates
    .slice(Math.max(0, passed - (flat ? EARLIER : 1)), passed)
    .filter((each) => residualsLeft(solution, each).slacks);
  const edges = residualsLeft(solution, from).slacks ? edgesOf(viewport, walls) : [];

  const strayOf = ({ constraint }: (typeof edges)[number]): number => {
    const [moved, home] = [walls, viewport.region.halfspaces].map((among) =>
      among.find((wall) => wall.constraint === constraint),
    );
    if (!moved || !home) return 0;
    const { x, y } = viewport.projection.shift(moved.normal);
    return (Math.abs(moved.limit - home.limit) / dot(moved.normal, moved.normal)) * Math.hypot(x, y);
  };
  const [named] = edges
    .filter((edge) => flat && strayOf(edge) > APART)
    .sort((a, b) => pixelDistance(b.ends[0], b.ends[1]) - pixelDistance(a.ends[0], a.ends[1]));
  return (
    <g className={`inert ${colourOf(run.method)}`} data-layer="moved-walls">
      {flat && <path className="moved-region" d={polygon(edges.map(({ ends }) => ends[0]))} />}
      <path
        className="moved-walls earlier"
        d={earlier.map((each) => lines(edgesOf(viewport, movedWalls(solution, each)))).join("")}
      />
      <path className="moved-walls" data-term="movedWalls" d={lines(edges)} />
      <Avoid these={edges.map(({ ends }) => ({ points: ends }))} />
      {named && (
        <Label
          at={[0.35, 0.5, 0.65, 0.2, 0.8]
            .map((share) => pixelBetween(named.ends[0], named.ends[1], share))
            .flatMap((stop) => around(stop, 4))}
          slide={8}
          term="movedWalls"
          className={`own-colour ${colourOf(run.method)}`}
        >
          moved walls
        </Label>
      )}
    </g>
  );
}

/** The objective that the multipliers fit, as a second hand on the objective's dial. */
export function FittedObjective({
  viewport,
  runs,
  hub,
  radius,
}: MovedProps & { hub: Pixel; radius: number }): ReactNode {
  const position = useMovingStep();
  const [solution, run] = useInfeasibleRun(runs);
  if (!run) return null;
  const [from, to, share] = straddle(run.iterates, position);
  if (!residualsLeft(solution, from).multipliers) return null;
  const fitted = between(fittedObjective(solution, from), fittedObjective(solution, to), share);
  const [right, up] = viewport.projection.facing(fitted);
  // Its length tells how it compares with the true objective's, as far as the dial has room.
  const length = Math.min(1.25, Math.hypot(...fitted) / Math.hypot(...viewport.region.ascent) || 0);
  const tip = offset(hub, { x: right || 0, y: -up || 0 }, radius * length);
  return (
    <g className={colourOf(run.method)} data-term="fitted">
      <Arrow from={hub} to={tip} className="fitted-objective" size={9} />
      <circle className="fitted-tip" cx={tip.x} cy={tip.y} r={length < 0.2 ? 3 : 0} />
    </g>
  );
}
