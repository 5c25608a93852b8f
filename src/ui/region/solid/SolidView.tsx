import { type ReactNode, useMemo, useState } from "react";
import { grow } from "../../../geometry/box";
import { solidIn, wholeSolid } from "../../../geometry/solid";
import { pixelDistance } from "../../../geometry/vector";
import { useLastRevealed } from "../../../state/shown";
import { useStore, useView } from "../../../state/store";
import type { Movement } from "../../plot/movement";
import { useGrip } from "../../plot/pointer";
import { pointingAt } from "../../plot/pointing";
import { DialAndLocator } from "../DialAndLocator";
import { frameOf, holdCamera, isCutOut, movedBy, moveFrame, setCamera, turnedBy } from "../framing";
import { CentralPath } from "../CentralPath";
import { Goal } from "../Landmarks";
import { stageOf } from "../lens/closeUp";
import { useCloseUp } from "../lens/useCloseUp";
import { Navigable } from "../Navigable";
import { Runs, tracksOf } from "../Runs";
import { type Viewport, gridFor, isBare, optimumOf, type RegionViewProps } from "../shownRegion";
import { StartHandle } from "../StartHandle";
import { drawingOf, surroundingsOf } from "./drawing";
import { Faces } from "./Faces";
import { fitSolid, shapeOf } from "./fitting";
import { Floor, rulersOf, Shadows } from "./Floor";
import { SolidHandles } from "./SolidHandles";

const FILL = 0.8;

/** The value from before a handle was pressed, for as long as it is held. */
function useUnlessHeld<T>(value: T): T {
  const held = useGrip((grip) => grip.held);
  const [kept, keep] = useState<{ value: T } | null>(null);
  if (held !== (kept !== null)) keep(held ? { value } : null);
  return held && kept ? kept.value : value;
}

export function SolidView(props: RegionViewProps): ReactNode {
  const { region, solution, runs, size, copy } = props;
  const bare = isBare(props);
  const [chosenFrame, camera] = [useView("frame"), useView("camera")];
  const snapping = useStore((state) => state.snapping);
  const frame = frameOf(region, chosenFrame);
  // No close-up is drawn smaller than a box that is full.
  const full = useMemo(() => shapeOf(frame, []), [frame]);
  const stage = useMemo(
    () => stageOf(full.box, fitSolid(full, { ...camera, zoom: 1 }, size, bare).projection, FILL),
    [full, camera, size, bare],
  );
  const closeUp = useCloseUp(region, runs, stage);
  const visible = closeUp ?? (isCutOut(region, frame) ? frame : region.box);
  const solid = useMemo(
    () => (visible === region.box ? wholeSolid(region) : solidIn(region.halfspaces, grow(visible, 1.0001))),
    [region, visible],
  );
  const shown = closeUp ?? frame;
  const strays = solution.scenario.infeasible || runs.some(({ iterates }) => iterates[0].details?.ellipsoid);
  const shape = useUnlessHeld(useMemo(() => shapeOf(shown, strays ? [] : solid.vertices), [shown, solid, strays]));
  const { projection, middle, radius } = useMemo(
    () => fitSolid(shape, closeUp ? { ...camera, zoom: 1, panX: 0, panY: 0 } : camera, size, bare),
    [shape, closeUp, camera, size, bare],
  );
  const viewport = useMemo(
    (): Viewport => ({
      region,
      frame,
      closeUp,
      visible,
      projection,
      ...size,
      bare,
      grid: gridFor(grow(shown, 1.3), snapping),
    }),
    [region, frame, closeUp, shown, visible, projection, snapping, size, bare],
  );
  const drawing = useMemo(() => drawingOf(solid, viewport), [solid, viewport]);
  const walls = useMemo(() => surroundingsOf(drawing, rulersOf(viewport)), [drawing, viewport]);
  const area = useMemo(() => ({ x: 0, y: 0, ...size }), [size]);
  const tracks = tracksOf(viewport, runs, useLastRevealed());

  const onMove = (movement: Movement): void => {
    const { shift, plain } = movement;
    if (!plain && visible !== region.box)
      return moveFrame({ ...viewport, width: 2 * middle.x, height: 2 * middle.y }, movement);
    if (!plain) return holdCamera(movedBy(camera, movement, middle, radius));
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
    const [was, is] = [projection, fitSolid(shape, turned, size, bare).projection].map(({ toPixel }) =>
      toPixel(optimum),
    );
    setCamera({ ...turned, panX: camera.panX + (was.x - is.x) / radius, panY: camera.panY + (was.y - is.y) / radius });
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
      <DialAndLocator
        {...{ viewport, area, tracks, walls }}
        fitted={region.box}
        dial={!copy}
        infeasibleRuns={solution.scenario.infeasible ? runs : undefined}
      />
    </Navigable>
  );
}
