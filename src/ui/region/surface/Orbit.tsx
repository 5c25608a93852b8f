import { type ReactNode, useMemo } from "react";
import { grow } from "../../../geometry/box";
import { usePathAlone, useLastRevealed } from "../../../state/shown";
import { useStore, useView } from "../../../state/store";
import { Bead } from "../../bead/Bead";
import { deferred } from "../../deferred";
import type { Movement } from "../../plot/movement";
import { pointingAt } from "../../plot/pointing";
import { movedBy, setCamera, turnedBy } from "../framing";
import { Navigable } from "../Navigable";
import { Traces, tracksOf } from "../Runs";
import { gridFor, isBare, type RegionViewProps, type Viewport } from "../shownRegion";
import { fitSolid } from "../solid/fitting";
import { Floor, type Scale } from "../solid/Floor";
import { StartHandle } from "../StartHandle";
import { Ground } from "./Ground";
import { LiftedRuns } from "./LiftedRuns";
import { type LiftedRun, type Stage, useSubject } from "./scene";
import { floorViewport, levelIn, prismOver, type Raise, raising } from "./viewports";

const Overlays = deferred("Overlays");

export interface Drawn {
  ground: Viewport;
  raise: Raise;
  fromBelow: boolean;
}

interface OrbitProps extends RegionViewProps {
  stage: Stage;
  /** The upright axis, with its ticks at the stage's heights. */
  scale: Scale;
  lifted: LiftedRun[];
  position: number;
  /** Whether step 0 is marked like any other, instead of showing the runs whole. */
  stepping?: boolean;
  /** What stands on the floor: beneath the runs, and on top of them. */
  beneath(drawn: Drawn): ReactNode;
  above?(drawn: Drawn): ReactNode;
}

/** The region as a floor with heights above it, seen through the solid's camera. */
export function Orbit(props: OrbitProps): ReactNode {
  const { region, solution, runs, size, stage, scale, lifted, position, stepping, beneath, above } = props;
  const [camera, layers, bare] = [useView("camera"), useView("layers"), isBare(props)];
  const snapping = useStore((state) => state.snapping);
  const { floor } = stage;
  const shape = useMemo(() => prismOver(region, floor, size), [region, floor, size]);
  const { projection, middle, radius } = useMemo(
    () => fitSolid(shape, camera, size, bare),
    [shape, camera, size, bare],
  );
  const [space, ground] = useMemo(() => {
    const grid = gridFor(grow(floor, 1.18), snapping);
    const whole: Viewport = { region, projection, frame: shape.box, visible: shape.box, grid, ...size, bare };
    return [whole, floorViewport(whole, floor)];
  }, [region, projection, shape, floor, snapping, size, bare]);
  const drawn = { ground, raise: raising(space, stage), fromBelow: camera.elevation < 0 };
  const { reveal } = useSubject(props);
  const last = useLastRevealed();
  const flat = tracksOf(ground, runs, last);
  const raised = lifted.map(({ run, points }) => ({
    run,
    points: points.slice(0, last + 1).map((point) => drawn.raise(point)),
  }));
  const upright = { ...scale, values: scale.values.map((height) => levelIn(shape.box, stage, height)) };
  const onFloor = layers.filter(
    (layer) => layer !== "path" && layer !== "shadows" && !(layer === "directions" && reveal),
  );

  const onMove = (movement: Movement): void =>
    setCamera(movement.plain ? turnedBy(camera, movement.shift) : movedBy(camera, movement, middle, radius));

  return (
    <Navigable
      size={size}
      label="The surface: arrow keys turn it, with Shift they slide it, plus and minus zoom"
      onMove={onMove}
      pointing={pointingAt([...raised, ...flat])}
    >
      <Floor viewport={space} upright={upright} />
      <Ground viewport={ground} />
      <g className="runs">
        {onFloor.length > 0 && (
          <Overlays viewport={ground} solution={solution} tracks={flat} step={Math.round(position)} layers={onFloor} />
        )}
        <Traces viewport={ground} methods={String(runs.map(({ method }) => method))} />
      </g>
      {beneath(drawn)}
      <LiftedRuns {...{ raised, flat, ground, position, stepping }} />
      {above?.(drawn)}
      {usePathAlone() ? (
        <Bead viewport={ground} solution={solution} />
      ) : (
        position === 0 && <StartHandle viewport={ground} solution={solution} />
      )}
    </Navigable>
  );
}
