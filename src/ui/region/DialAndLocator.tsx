import { type ReactNode, useEffect, useMemo, useState } from "react";
import { type Box, sizeOf } from "../../geometry/box";
import { offset } from "../../geometry/vector";
import type { Run } from "../../solution/runs";
import { useMotion, useMovingStep } from "../../state/motion";
import type { Obstacle } from "../plot/labelPlacer";
import type { Area } from "../plot/Plot";
import { useGrip } from "../plot/pointer";
import { pointAtStep, type Track } from "../plot/Trails";
import { Compass } from "./Compass";
import { cheapest, COST, costOf, dialPlaces, locatorPlaces, type Place, type Surroundings } from "./freePlaces";
import { Locator } from "./lens/Locator";
import { optimumOf, type Viewport } from "./shownRegion";

/** A frame moved by hand gets a locator from this magnification on. */
const LOST_FROM = 4;
/** Iterates further than this many steps from the current one are out of sight or heaped up. */
const NEARBY = 30;
const MARKER = { x: 9, y: 9 };

function runsAsObstacles({ region, projection }: Viewport, tracks: Track[], position: number): Obstacle[] {
  const [index, optimum] = [Math.floor(position), optimumOf(region)];
  const steps = tracks.map((track) => [position, index + 1, position + 1].map((step) => pointAtStep(track, step)));
  const landmarks = [tracks[0]?.points[0], optimum && projection.toPixel(optimum)].flatMap((each) => each ?? []);
  return [
    ...steps.map((points) => ({ points, half: MARKER, weight: COST.step })),
    ...landmarks.map((point) => ({ points: [point], half: MARKER, weight: COST.wall })),
    ...tracks.map(({ points }) => ({
      points: points.slice(Math.max(0, index - NEARBY), index + NEARBY),
      weight: COST.trail,
    })),
  ];
}

function usePointerDown(): boolean {
  const [down, setDown] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    for (const name of ["pointerdown", "pointerup", "pointercancel"])
      addEventListener(name, () => setDown(name === "pointerdown"), { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  return down;
}

/**
 * The best place. While the picture moves, the last one is kept until a wall or the step comes under it, and while
 * `pinned` it is kept whatever comes. At rest it is forgotten, so that one link gives one picture.
 */
function usePlace<T extends Place>(places: T[], around: Surroundings, most: number, pinned = false): T | undefined {
  const [animated, pressed] = [useMotion(({ animations }) => animations > 0), usePointerDown()];
  const moving = animated || pressed;
  const [last, setLast] = useState<T>();
  const stays = last && places.includes(last) && (pinned || (moving && costOf(last, around) < COST.wall));
  const place = stays ? last : cheapest(places, around, most);
  if (place !== last) setLast(() => place);
  return place;
}

interface DialAndLocatorProps {
  viewport: Viewport;
  /** Where the picture lies in the plot. The tracks and the walls count from its corner. */
  area: Area;
  tracks: Track[];
  walls: Surroundings;
  /** What shows when nothing is magnified. */
  fitted: Box;
  dial?: boolean;
  infeasibleRuns?: Run[];
}

/** The objective's dial, and the locator once the picture is only a part of the region, each where it covers least. */
export function DialAndLocator(props: DialAndLocatorProps): ReactNode {
  const { viewport, area, tracks, walls, fitted, dial, infeasibleRuns } = props;
  const obstacles = [...runsAsObstacles(viewport, tracks, useMovingStep()), ...walls.obstacles];
  const part = viewport.closeUp ?? viewport.visible;
  const times = sizeOf(fitted)[0] / sizeOf(part)[0];
  const magnified = viewport.closeUp ? Math.abs(Math.log(times)) > 0.1 : times >= LOST_FROM;
  const dialled = dial && viewport.region.kind !== "shadow";

  const hub = usePlace(
    useMemo(() => (dialled ? dialPlaces(area) : []), [dialled, area]),
    { obstacles, outline: walls.outline },
    // It is a control, so only a small copy of the picture does without it for the sake of a wall.
    viewport.bare ? COST.wall : Infinity,
    useGrip((grip) => grip.held),
  );
  const taken = [hub, hub?.also].flatMap((box) => (box ? { points: [box], half: box.half, weight: Infinity } : []));
  const card = usePlace(
    useMemo(() => (magnified ? locatorPlaces(area) : []), [magnified, area]),
    { obstacles: [...taken, ...obstacles], outline: [] },
    COST.wall,
  );
  const hubInPlot = useMemo(
    () =>
      hub && { ...hub, ...offset(area, hub), caption: hub.caption && { ...hub.caption, ...offset(area, hub.caption) } },
    [hub, area],
  );
  return (
    <>
      {hubInPlot && <Compass {...{ viewport, infeasibleRuns }} hub={hubInPlot} />}
      {card && <Locator {...{ viewport, part, times }} place={{ ...card, ...offset(area, card) }} />}
    </>
  );
}
