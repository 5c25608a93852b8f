import { type ReactNode, useMemo, useState } from "react";
import { grow } from "../../../geometry/box";
import { solidIn, wholeSolid } from "../../../geometry/solid";
import { pixelDistance } from "../../../geometry/vector";
import { useLastRevealed } from "../../../state/shown";
import { useStore, useView } from "../../../state/store";
import type { Movement } from "../../plot/movement";
import { useGrip } from "../../plot/pointer";
import { pointingAt } from "../../plot/pointing";
import { Compass } from "../Compass";
import { dialPlace } from "../dialPlace";
import { frameOf, holdCamera, isCutOut, moveFrame, panTo, setCamera, turnedBy } from "../framing";
import { CentralPath, Goal } from "../Landmarks";
import { stageOf } from "../lens/closeUp";
import { useCloseUp } from "../lens/useCloseUp";
import { Whereabouts } from "../lens/Whereabouts";
import { Navigable } from "../Navigable";
import { Runs, tracksOf } from "../Runs";
import { type Viewport, gridFor, optimumOf, type RegionViewProps } from "../shownRegion";
import { StartHandle } from "../StartHandle";
import { drawingOf } from "./drawing";
import { Faces } from "./Faces";
import { fitSolid, orbitsOf } from "./fitting";
import { Floor, Shadows } from "./Floor";
import { SolidHandles } from "./SolidHandles";

const FILL = 0.8;

/** The value from before a handle was pressed, for as long as it is held. */
function useUnlessHeld<T>(value: T): T {
  const held = useGrip((grip) => grip.held);
  const [kept, keep] = useState<{ value: T } | null>(null);
  if (held !== (kept !== null)) keep(held ? { value } : null);
  return held && kept ? kept.value : value;
}

export function SolidView({ region, solution, runs, size }: RegionViewProps): ReactNode {
  const [chosenFrame, camera] = [useView("frame"), useView("camera")];
  const snapping = useStore((state) => state.snapping);
  const frame = frameOf(region, chosenFrame);
  // No close-up is drawn smaller than a box that is full.
  const stage = useMemo(() => {
    const { projection } = fitSolid(frame, orbitsOf(frame, [frame.high]), { ...camera, zoom: 1 }, size);
    return stageOf(frame, projection, FILL);
  }, [frame, camera, size]);
  const closeUp = useCloseUp(region, runs, stage);
  const visible = closeUp ?? (isCutOut(region, frame) ? frame : region.box);
  const solid = useMemo(
    () => (visible === region.box ? wholeSolid(region) : solidIn(region.halfspaces, grow(visible, 1.0001))),
    [region, visible],
  );
  const shown = closeUp ?? frame;
  const strays = solution.scenario.infeasible || runs.some(({ iterates }) => iterates[0].details?.ellipsoid);
  const orbits = useUnlessHeld(
    useMemo(
      () => orbitsOf(shown, strays || solid.vertices.length === 0 ? [shown.high] : solid.vertices),
      [shown, solid, strays],
    ),
  );
  const { projection, middle, radius, outline } = useMemo(
    () => fitSolid(shown, orbits, closeUp ? { ...camera, zoom: 1, panX: 0, panY: 0 } : camera, size),
    [shown, orbits, closeUp, camera, size],
  );
  const viewport = useMemo(
    (): Viewport => ({
      region,
      frame,
      closeUp,
      visible,
      projection,
      ...size,
      grid: gridFor(grow(shown, 1.3), snapping),
    }),
    [region, frame, closeUp, shown, visible, projection, snapping, size],
  );
  const drawing = useMemo(() => drawingOf(solid, viewport), [solid, viewport]);
  const hub = useMemo(
    () => dialPlace({ x: 0, y: 0, width: size.width, height: size.height - 35 }, outline),
    [size, outline],
  );
  const tracks = tracksOf(viewport, runs, useLastRevealed());

  const onMove = ({ zoom, shift, plain }: Movement): void => {
    if (!plain && visible !== region.box)
      return moveFrame({ ...viewport, width: 2 * middle.x, height: 2 * middle.y }, { zoom, shift, plain });
    if (!plain) {
      const unit = zoom * radius;
      const [panX, panY] = (["x", "y"] as const).map((axis) => (shift[axis] + (zoom - 1) * middle[axis]) / unit);
      return holdCamera({ ...camera, zoom: camera.zoom * zoom, panX: camera.panX + panX, panY: camera.panY + panY });
    }
    const turned = turnedBy(camera, shift);
    // Close up on the optimum, the solid turns about that. Turning about its middle would swing it out of sight.
    const optimum = optimumOf(region);
    if (
      !optimum ||
      closeUp ||
      camera.zoom < 2 ||
      pixelDistance(viewport.projection.toPixel(optimum), middle) > middle.x
    )
      return setCamera(turned);
    const [before, after] = [camera, turned].map((each) => panTo(optimum, viewport.frame, each));
    setCamera({ ...turned, panX: camera.panX + after.x - before.x, panY: camera.panY + after.y - before.y });
  };

  return (
    <Navigable
      size={size}
      label="The solid: arrow keys turn it, with Shift they slide it, plus and minus zoom"
      onMove={onMove}
      pointing={pointingAt(tracks)}
    >
      <Floor viewport={viewport} solid={solid} />
      <Faces viewport={viewport} drawing={drawing} />
      <Shadows viewport={viewport} tracks={tracks} />
      <CentralPath viewport={viewport} />
      <SolidHandles viewport={viewport} drawing={drawing} />
      <Runs {...{ viewport, solution, tracks }} />
      <Goal viewport={viewport} />
      <StartHandle viewport={viewport} solution={solution} />
      <Compass {...{ viewport, hub }} infeasibleRuns={solution.scenario.infeasible ? runs : undefined} />
      <Whereabouts viewport={viewport} fitted={region.box} />
    </Navigable>
  );
}
