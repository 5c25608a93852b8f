import { range } from "d3-array";
import type { ReactNode } from "react";
import { norm, offset, type Pixel, pixelDistance, unit, type Vector } from "../../../geometry/vector";
import { nameOf } from "../../../methods/list";
import type { Run } from "../../../solution/runs";
import { useMovingStep } from "../../../state/motion";
import { useLastRevealed } from "../../../state/shown";
import { useView } from "../../../state/store";
import { formatNumber } from "../../../words/format";
import { Arrow } from "../../plot/Arrow";
import { colourOf } from "../../plot/colour";
import { Label } from "../../plot/Label";
import { PRIORITY } from "../../plot/labelPlacer";
import type { Movement } from "../../plot/movement";
import { polyline } from "../../plot/paths";
import { pointingAt } from "../../plot/pointing";
import { setCamera, turnedBy } from "../framing";
import { CentralPath } from "../CentralPath";
import { Star } from "../Landmarks";
import { Navigable } from "../Navigable";
import type { Iterate } from "../../../solver/recorder";
import { Runs } from "../Runs";
import { positionOf, type RegionViewProps, type Viewport } from "../shownRegion";
import { type ScaledScene, scaledScene } from "./scaledScene";
import { scaledViewports } from "./scaledViewports";
import { ScaledWalls } from "./ScaledWalls";
import { useUnfolding } from "./unfolding";

/** Placing an iterate by its slacks keeps more digits, and reads them all. Beyond this many its coordinates serve. */
const MOST_SLACKS = 50_000;
const ORIGIN = [0, 0, 0];
/** The objective's arrow is never shorter, however small the unit ball is drawn. */
const SHORTEST_ARROW = 30;
const ROOM_FOR_UNIT = 130;

/** The points within 1 of the iterate. A sphere gets three great circles, which turn with it. */
function UnitBall({ viewport: { region, projection }, run }: { viewport: Viewport; run: Run }): ReactNode {
  const { x, y } = projection.toPixel(ORIGIN);
  const radius = projection.units[0];
  const dimensions = region.axes.length;
  const greatCircle = (axis: number): string =>
    polyline(
      range(49).map((k) => {
        const angle = (k * Math.PI) / 24;
        return projection.toPixel([Math.cos(angle), Math.sin(angle)].toSpliced(axis, 0, 0));
      }),
    );
  return (
    <g className={`inert ${colourOf(run.method)}`}>
      {dimensions === 1 ? (
        <rect className="unit-ball" data-term="unitBall" x={x - radius} y={y - 12} width={2 * radius} height={24} />
      ) : (
        <circle className="unit-ball" data-term="unitBall" cx={x} cy={y} r={radius} />
      )}
      {dimensions === 3 && <path className="dikin-rings" d={range(3).map(greatCircle).join("")} />}
    </g>
  );
}

/** The way of steepest gain in this scaling, which is where a pure affine step would go. */
function Objective({ viewport, ascent }: { viewport: Viewport; ascent: Vector }): ReactNode {
  const { projection } = viewport;
  const from = projection.toPixel(ORIGIN);
  const along = projection.shift(unit(ascent));
  const tip = offset(from, along, Math.max(1, SHORTEST_ARROW / projection.units[0]));
  const length = pixelDistance(from, tip);
  if (!(length > 4)) return null;
  const lift = { x: 0, y: viewport.region.axes.length === 1 ? -22 : 0 };
  return (
    <Arrow from={offset(from, lift)} to={offset(tip, lift)} className="objective slender" term="objective" size={8} />
  );
}

interface KeyProps {
  viewport: Viewport;
  scene: ScaledScene;
  run: Run;
  position: number;
}

function StepLength({ viewport: { width, height }, scene, run, position }: KeyProps): ReactNode {
  const next = run.iterates[position + 1];
  if (useView("reveal") || !next) return null;
  return (
    <Label
      at={[height - 10, 10].map((y) => ({ x: width - 4, y, side: { x: -1, y: 0 } }))}
      priority={PRIORITY.title}
      slide={9}
      className="strong"
      term="unitBall"
      shrinks
    >
      step: {formatNumber(norm(scene.place(next)), 2)}
      {width >= ROOM_FOR_UNIT && " × radius"}
    </Label>
  );
}

/** The region in one method's own scaling, which changes at every step. */
export function ScaledView({ region, solution, run, size }: Omit<RegionViewProps, "runs"> & { run: Run }): ReactNode {
  const [position, last] = [useMovingStep(), useLastRevealed()];
  const camera = useView("camera");
  const { extent } = useUnfolding();
  const scene = scaledScene(region, solution, run, position, extent);
  if (!scene) {
    return (
      <Label at={{ x: size.width / 2, y: size.height / 2 }} className="aside" shrinks>
        cannot be drawn at this step
      </Label>
    );
  }

  const { scaled, plain } = scaledViewports(region, scene, camera, size);
  const { toPixel } = scaled.projection;
  const exactSteps = MOST_SLACKS / scene.walls.length;
  const pixelOf = (iterate: Iterate, k: number): Pixel =>
    Math.abs(k - position) <= exactSteps
      ? toPixel(scene.place(iterate))
      : plain.projection.toPixel(positionOf(region, iterate));
  const tracks = [{ run, points: run.iterates.slice(0, last + 1).map(pixelOf) }];
  const solid = region.axes.length === 3;
  const onMove = ({ zoom, shift, plain: turns }: Movement): void =>
    setCamera(solid && turns ? turnedBy(camera, shift) : { ...camera, zoom: camera.zoom * zoom });
  return (
    <Navigable
      size={size}
      label={`The region as ${nameOf(run.method)} sees it: ${solid ? "arrow keys turn it, " : ""}plus and minus zoom`}
      onMove={onMove}
      pointing={pointingAt(tracks)}
    >
      <ScaledWalls viewport={scaled} />
      <g opacity={extent ** 4}>
        <UnitBall viewport={scaled} run={run} />
      </g>
      <CentralPath viewport={plain} />
      <Runs {...{ solution, tracks }} viewport={plain} stepping />
      <Objective viewport={scaled} ascent={scene.rescaling.backward(region.ascent)} />
      {scene.optimum && <Star at={toPixel(scene.optimum)} />}
      {extent === 1 && <StepLength viewport={scaled} {...{ scene, run, position }} />}
      <rect className="inert scaled-edge" {...size} />
    </Navigable>
  );
}
