import { type ReactNode, useMemo } from "react";
import { sizeOf } from "../../geometry/box";
import type { Projection } from "../../geometry/camera";
import { type Halfspace, isConstant } from "../../geometry/halfspace";
import { clamp } from "../../geometry/vector";
import { labelOf } from "../../words/labels";
import { selectConstraint } from "../../state/pairs";
import { useMovingStep } from "../../state/motion";
import { useLastRevealed } from "../../state/shown";
import { litConstraint, useStore, useView } from "../../state/store";
import { Arrow } from "../plot/Arrow";
import { Handle } from "../plot/Handle";
import { Avoid, Label, PlacedText } from "../plot/Label";
import { PRIORITY } from "../plot/labelPlacer";
import { pointingAt } from "../plot/pointing";
import { linearTicks } from "../plot/ticks";
import { LitIterate, Trajectories } from "../plot/Trails";
import { AxisName } from "./AxisName";
import { Badge } from "./Badge";
import { roleOf } from "./constraintRole";
import { DialAndLocator } from "./DialAndLocator";
import { deleteWall, grabWall } from "./edits";
import { isEditable } from "./gestures";
import { frameOf, moveFrame } from "./framing";
import { COST } from "./freePlaces";
import { Goal } from "./Landmarks";
import type { Stage } from "./lens/closeUp";
import { useCloseUp } from "./lens/useCloseUp";
import { Navigable } from "./Navigable";
import { tracksOf } from "./Runs";
import { type Viewport, describeConstraint, gridFor, type RegionViewProps, strideOn } from "./shownRegion";
import { StartHandle } from "./StartHandle";

/** Room for the ticks and the title. */
const BELOW_LINE = 62;

/** A region of one dimension, on its number line. Each method gets a lane above it, so that none hides another. */
export function LineView({ region, solution, runs, size }: RegionViewProps): ReactNode {
  const chosenFrame = useView("frame");
  const stage = useMemo((): Stage => {
    const whole = frameOf(region, chosenFrame);
    return { whole, fill: 0.6, pixelsOf: ([length]) => (Math.abs(length) * size.width) / sizeOf(whole)[0] };
  }, [region, chosenFrame, size]);
  const closeUp = useCloseUp(region, runs, stage);
  const frame = closeUp ?? stage.whole;
  const [position, reveal, last] = [useMovingStep(), useView("reveal"), useLastRevealed()];
  const lit = useStore(litConstraint);
  const grid = gridFor(
    frame,
    useStore((state) => state.snapping),
  );
  const { width, height } = size;
  const [level, unit] = [height - BELOW_LINE, width / sizeOf(frame)[0]];
  const projection: Projection = {
    units: [unit],
    toward: [0],
    toPixel: ([value]) => ({ x: (value - frame.low[0]) * unit, y: level }),
    shift: ([value]) => ({ x: value * unit, y: 0 }),
    unshift: ({ x }) => [x / unit],
    facing: ([value]) => [Math.sign(value), 0, 0],
  };
  const viewport: Viewport = { region, projection, frame: stage.whole, closeUp, visible: frame, grid, width, height };
  const { halfspaces, cap, ascent } = region;
  const walls = [...halfspaces, ...(cap ? [cap] : [])].filter((each) => !isConstant(each));
  const placeOf = ({ normal, limit }: Halfspace): number =>
    clamp(projection.toPixel([limit / normal[0]]).x, -50, width + 50);
  const ends = (sign: number): number[] => halfspaces.filter(({ normal }) => sign * normal[0] > 0).map(placeOf);
  const [left, right] = [Math.max(0, ...ends(-1)), Math.min(width, ...ends(1))];
  const lane = Math.min(34, (level - 60) / runs.length);
  const tracks = tracksOf(viewport, runs, last).map(({ run, points }, k, all) => ({
    run,
    points: points.map(({ x }) => ({ x, y: level - 8 - lane * (all.length - k) })),
  }));
  const ticks = linearTicks(frame.low[0], frame.high[0], Math.round(width / 60));
  const tickPlaces = ticks.values.map((value) => projection.toPixel([value]).x);
  const pointer = (share: number): { x: number; y: number } => ({
    x: width - 50 + 26 * share * Math.sign(ascent[0]),
    y: level + 38,
  });
  const aboveLine = useMemo(() => ({ x: 0, y: 0, width: size.width, height: size.height - BELOW_LINE - 6 }), [size]);
  const obstacles = walls.map((wall) => ({
    points: [30, level].map((y) => ({ x: placeOf(wall), y })),
    half: { x: 10, y: 10 },
    weight: COST.wall,
  }));

  return (
    <Navigable
      size={size}
      label="The line: arrow keys slide it, plus and minus zoom"
      onMove={(movement) => moveFrame(viewport, movement)}
      pointing={pointingAt(tracks)}
    >
      <g className="inert">
        {left <= right && region.analysis.diagnosis.status !== "infeasible" && (
          <>
            <rect
              className="region"
              data-term="region"
              data-region
              x={left}
              y={40}
              width={right - left}
              height={Math.max(0, level - 40)}
            />
            <path className="wall interval" d={`M${left} ${level}H${right}`} />
          </>
        )}
        <path className="axis" d={`M0 ${level}H${width}${tickPlaces.map((x) => `M${x} ${level}v6`).join("")}`} />
        {tickPlaces.map((x, k) => (
          <PlacedText key={k} className="tick middle" at={{ x, y: level + 18 }} priority={PRIORITY.tick} slide={7}>
            {ticks.labels[k]}
          </PlacedText>
        ))}
        <PlacedText
          className="axis-title middle"
          at={[0.5, 0.3].map((share) => ({ x: share * width, y: level + 38 }))}
          priority={PRIORITY.title}
          slide={Infinity}
          shrinks
        >
          <AxisName region={region} axis={0} />
          {ticks.factored}
        </PlacedText>
        <Arrow from={pointer(-1)} to={pointer(1)} className="objective" term="objective" />
        <Avoid these={[{ points: [pointer(-1), pointer(1)], weight: 4 }]} />
        {ascent[0] !== 0 && (
          <Label at={{ x: width - 102, y: level + 38 }} term="objective">
            better
          </Label>
        )}
      </g>
      {walls.map((wall, k) => {
        const { constraint } = wall;
        const [x, top] = [
          placeOf(wall),
          30 + 18 * walls.slice(0, k).filter((each) => Math.abs(placeOf(each) - placeOf(wall)) < 16).length,
        ];
        const editable = isEditable(viewport, constraint);
        const line = `M${x} ${top}V${level}`;
        return (
          <Handle
            key={k}
            className={`wall-handle ${roleOf(region, constraint)}`}
            lines={describeConstraint(region, constraint)}
            constraint={constraint}
            grab={editable ? () => grabWall(viewport, wall) : undefined}
            stride={strideOn(viewport)}
            onClick={() => selectConstraint(constraint)}
            onDelete={editable ? () => deleteWall(viewport, constraint) : undefined}
          >
            {lit === constraint && <path className="lit-wall" d={line} />}
            <path className="reach-line" d={line} />
            <path
              className={`wall ${roleOf(region, constraint)}`}
              d={`${line}m0 -12h${-8 * Math.sign(wall.normal[0])}`}
            />
            <Badge
              at={[0, 18, 36].map((down) => ({ x, y: top + down }))}
              label={labelOf(region.analysis, constraint)}
            />
          </Handle>
        );
      })}
      <g className="runs">
        <LitIterate tracks={tracks} />
        <Trajectories {...{ tracks, position, reveal }} />
      </g>
      <Goal viewport={viewport} />
      <StartHandle viewport={viewport} solution={solution} />
      <DialAndLocator
        {...{ viewport, tracks }}
        area={aboveLine}
        walls={{ obstacles, outline: [] }}
        fitted={frameOf(region, null)}
      />
    </Navigable>
  );
}
