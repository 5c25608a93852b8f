import { memo, type ReactNode, useMemo } from "react";
import { planeProjection, visibleBox } from "../../../geometry/camera";
import { useLastRevealed } from "../../../state/shown";
import { useStore, useView } from "../../../state/store";
import { deferred } from "../../deferred";
import { Axes, type Axis } from "../../plot/Axes";
import { type Area, areaWithin, Inset } from "../../plot/Plot";
import { pointingAt } from "../../plot/pointing";
import { linearTicks, type Ticks } from "../../plot/ticks";
import { AxisName } from "../AxisName";
import { frameOf, moveFrame } from "../framing";
import { CentralPath } from "../CentralPath";
import { Goal } from "../Landmarks";
import { stageOf } from "../lens/closeUp";
import { useCloseUp } from "../lens/useCloseUp";
import { Navigable } from "../Navigable";
import { Runs, tracksOf } from "../Runs";
import { type Viewport, CRAMPED, gridFor, isBare, type RegionViewProps } from "../shownRegion";
import { StartHandle } from "../StartHandle";
import { Polygon } from "./Polygon";
import { outlineOf, surroundingsOf } from "./walls";

const DialAndLocator = deferred("DialAndLocator");
const PolygonHandles = deferred("PolygonHandles");
const SketchTool = deferred("SketchTool");

const FILL = 0.62;

const PlaneAxes = memo(function PlaneAxes({ viewport, area }: { viewport: Viewport; area: Area }): ReactNode {
  const { region, visible, projection } = viewport;
  const ticksOn = (j: number, exponent?: number): Ticks =>
    linearTicks(visible.low[j], visible.high[j], Math.round((j ? area.height : area.width) / 52), [], exponent);
  const axis = (j: number): Axis => ({
    ticks: ticksOn(j, ticksOn(1 - j).exponent),
    place: (value) => projection.toPixel([value, value])[j ? "y" : "x"],
    title: (j === 0 || area.x > 40) && <AxisName region={region} axis={j} />,
    unturned: region.kind !== "multipliers" && /^[^xys]\d?$/i.test(region.axisNames[j]),
  });
  const up = axis(1);
  // Without the title, which says what they leave out, such labels would mislead.
  if (!up.title && up.ticks.factored) up.ticks = { values: [], labels: [], factored: "" };
  return <Axes area={area} across={axis(0)} up={up} />;
});

export function PlaneView(props: RegionViewProps): ReactNode {
  const { region, solution, runs, size, copy } = props;
  const bare = isBare(props);
  const chosenFrame = useView("frame");
  const snapping = useStore((state) => state.snapping);
  const tool = useStore((state) => state.tool);
  const area = useMemo(
    () => (bare ? areaWithin(size, 3, 1, 3, 3) : areaWithin(size, size.width < CRAMPED ? 28 : 48, 2, 4, 35)),
    [size, bare],
  );
  const frame = useMemo(() => frameOf(region, chosenFrame), [region, chosenFrame]);
  const stage = useMemo(() => {
    const whole = visibleBox(frame, area.width, area.height);
    return stageOf(whole, planeProjection(whole, area.width, area.height), FILL);
  }, [frame, area]);
  const closeUp = useCloseUp(region, runs, stage);
  const viewport = useMemo((): Viewport => {
    const { width, height } = area;
    const visible = closeUp ?? stage.whole;
    const projection = planeProjection(visible, width, height);
    const grid = gridFor(closeUp ?? frame, snapping);
    return { region, frame, closeUp, visible, projection, width, height, grid, bare };
  }, [region, frame, closeUp, stage, snapping, area, bare]);
  const outline = useMemo(() => (viewport.region.kind === "shadow" ? null : outlineOf(viewport)), [viewport]);
  const walls = useMemo(() => surroundingsOf(outline), [outline]);
  const tracks = tracksOf(viewport, runs, useLastRevealed());

  return (
    <>
      {bare ? <rect className="plot-edge" {...area} /> : <PlaneAxes viewport={viewport} area={area} />}
      <Inset area={area}>
        <Navigable
          size={{ width: area.width, height: area.height }}
          label="The picture: arrow keys slide it, plus and minus zoom"
          onMove={(movement) => moveFrame(viewport, movement)}
          pointing={pointingAt(tracks)}
        >
          {outline && <Polygon viewport={viewport} outline={outline} />}
          <CentralPath viewport={viewport} />
          {outline && <PolygonHandles viewport={viewport} outline={outline} />}
          <Runs {...{ viewport, solution, tracks }} />
          <Goal viewport={viewport} />
          <StartHandle viewport={viewport} solution={solution} />
          {region.kind === "sketch" && tool !== "move" && <SketchTool tool={tool} viewport={viewport} />}
        </Navigable>
      </Inset>
      <DialAndLocator
        {...{ viewport, area, tracks, walls }}
        fitted={visibleBox(frameOf(region, null), area.width, area.height)}
        dial={!copy}
        infeasibleRuns={solution.scenario.infeasible ? runs : undefined}
      />
    </>
  );
}
