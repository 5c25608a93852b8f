import { memo, type ReactNode, useEffect, useMemo } from "react";
import { planeProjection, visibleBox } from "../../../geometry/camera";
import { useStore, useView } from "../../../state/store";
import { onDemand } from "../../parts/onDemand";
import { Axes, type Axis } from "../../plot/Axes";
import { type Area, areaWithin } from "../../plot/Plot";
import { pointingAt } from "../../plot/pointing";
import { linearTicks } from "../../plot/ticks";
import { AxisName } from "../AxisName";
import { Compass } from "../Compass";
import { frameOf, moveFrame } from "../framing";
import { CentralPath, Goal } from "../Landmarks";
import { Navigable } from "../Navigable";
import { Runs, tracksOf } from "../Runs";
import { type Canvas, CRAMPED, gridFor, type SceneProps } from "../scene";
import { StartHandle } from "../StartHandle";
import { Polygon } from "./Polygon";
import { PolygonHandles } from "./PolygonHandles";
import { outlineOf } from "./walls";

const SketchTool = onDemand(async () => (await import("./SketchTools")).SketchTool);

const PlaneAxes = memo(function PlaneAxes({ canvas, area }: { canvas: Canvas; area: Area }): ReactNode {
  const { scene, visible, projection } = canvas;
  const axis = (j: number, length: number): Axis => ({
    ticks: linearTicks(visible.low[j], visible.high[j], Math.round(length / 52)),
    place: (value) => projection.toPixel([value, value])[j ? "y" : "x"],
    title: (j === 0 || area.x > 40) && <AxisName scene={scene} axis={j} />,
    unturned: scene.kind !== "multipliers" && /^[^xys]\d?$/i.test(scene.axisNames[j]),
  });
  return <Axes area={area} across={axis(0, area.width)} up={axis(1, area.height)} />;
});

export function PlaneView({ scene, solution, methods, size }: SceneProps): ReactNode {
  const chosenFrame = useView("frame");
  const snapping = useStore((state) => state.snapping);
  const tool = useStore((state) => state.tool);
  // Fetched once the first picture is up, so that the first click of a tool finds it there.
  useEffect(() => void setTimeout(SketchTool.preload), []);
  const area = useMemo(() => areaWithin(size, size.width < CRAMPED ? 28 : 48, 2, 4, 35), [size]);
  const canvas = useMemo((): Canvas => {
    const { width, height } = area;
    const frame = frameOf(scene, chosenFrame);
    const visible = visibleBox(frame, width, height);
    const projection = planeProjection(visible, width, height);
    return { scene, frame, visible, projection, width, height, grid: gridFor(frame, snapping) };
  }, [scene, chosenFrame, snapping, area]);
  const outline = useMemo(() => (canvas.scene.kind === "shadow" ? null : outlineOf(canvas)), [canvas]);
  const tracks = tracksOf(canvas, solution, methods);

  return (
    <>
      <PlaneAxes canvas={canvas} area={area} />
      <svg {...area}>
        <Navigable
          size={{ width: area.width, height: area.height }}
          label="The picture: arrow keys slide it, plus and minus zoom"
          onMove={(movement) => moveFrame(canvas, movement)}
          pointing={pointingAt(tracks)}
        >
          {outline && <Polygon canvas={canvas} outline={outline} />}
          <CentralPath canvas={canvas} />
          {outline && <PolygonHandles canvas={canvas} outline={outline} />}
          <Runs {...{ canvas, solution, tracks }} />
          <Goal canvas={canvas} />
          <StartHandle canvas={canvas} solution={solution} />
          <Compass canvas={canvas} />
          {scene.kind === "sketch" && tool !== "move" && <SketchTool tool={tool} canvas={canvas} />}
        </Navigable>
      </svg>
    </>
  );
}
