import { memo, type ReactNode } from "react";
import { contains, grow } from "../../../geometry/box";
import { normalFacing } from "../../../geometry/camera";
import type { Halfspace } from "../../../geometry/halfspace";
import { slice, tidyThrough } from "../../../geometry/reshape";
import { add, type Pixel, type Vector } from "../../../geometry/vector";
import { labelOf } from "../../../words/labels";
import { reshaped } from "../../../solution/sketchEdits";
import { selectConstraint } from "../../../state/pairs";
import { beginEdit } from "../../../state/sketching";
import { getState, useStore } from "../../../state/store";
import { Handle } from "../../plot/Handle";
import { isNear } from "../../plot/paths";
import { Badge } from "../Badge";
import { deleteWall, grabWall } from "../edits";
import { type Drag, isEditable } from "../gestures";
import { type Viewport, describeConstraint, describeVertex, strideOn, wallLabel } from "../shownRegion";
import type { Drawing, DrawnFace } from "./drawing";

/** Pixels of drag that tilt a face by 45°, and that slice as far as the next corner. */
const SWEEP = { tilt: 130, slice: 90 };
const CLICK_DEPTH = 0.4;
/** With more faces than this only the large ones in front are numbered. */
const FEW_FACES = 9;

function grabToTilt({ frame, grid, projection }: Viewport, { plane, middle }: DrawnFace): Drag {
  const edit = beginEdit(frame);
  if (!edit) return null;
  return ({ x, y }) => {
    const facing = add(projection.facing(plane.normal), [x, -y, 0], 1 / SWEEP.tilt);
    const tilted = tidyThrough(normalFacing(projection, facing), middle, grid, getState().snapping ? 4 : 0.3);
    edit.apply(reshaped(edit.analysis, { replace: new Map([[plane.constraint, [tilted]]]) }));
  };
}

/** Gives a function that cuts off the corner or edge where some faces meet, to a depth. */
function beginSlice({ frame, grid, region }: Viewport, planes: Halfspace[]): ((depth: number) => void) | null {
  const edit = beginEdit(frame);
  const corners: Vector[] = region.vertices.map(({ point }) => point);
  return (
    edit &&
    ((depth) => edit.apply(reshaped(edit.analysis, { append: [slice(planes, corners, region.box, grid, depth)] })))
  );
}

export const SolidHandles = memo(function SolidHandles({
  viewport,
  drawing,
}: {
  viewport: Viewport;
  drawing: Drawing;
}): ReactNode {
  const { region, projection } = viewport;
  const editable = isEditable(viewport);
  const tool = useStore((state) => (editable ? state.tool : "move"));
  const { faces, edges } = drawing;
  const few = faces.length <= FEW_FACES;
  const cell = strideOn(viewport);

  const faceHandle = (face: DrawnFace): ReactNode => {
    const { plane, front, area, spots, path } = face;
    const { constraint } = plane;
    const numbered = isNear(spots[0]) && (few ? front || area > 400 : front && area > 320);
    // The whole face is a handle only for a tool that works on faces. Otherwise a drag there turns the solid.
    const whole = front && /push|tilt|erase/.test(tool);
    if (!numbered && !whole) return null;
    const remove = editable ? () => deleteWall(viewport, constraint) : undefined;
    const grab = (): Drag => (tool === "tilt" ? grabToTilt(viewport, face) : grabWall(viewport, plane));
    return (
      <Handle
        key={`${constraint} ${region.analysis.labels[constraint]?.startsWith("E") && front}`}
        className={`face-handle ${front ? "" : "spare"}`}
        lines={describeConstraint(region, constraint)}
        constraint={constraint}
        grab={editable && /push|tilt/.test(tool) ? grab : undefined}
        stride={tool === "tilt" ? { x: 30, y: 30 } : cell}
        onClick={tool === "erase" ? remove : () => selectConstraint(constraint)}
        onDelete={remove}
      >
        {whole && <path className="reach" d={path} />}
        {numbered && <Badge at={spots} label={wallLabel(region, constraint)} />}
      </Handle>
    );
  };

  const slicing = (planes: Halfspace[]): { grab(): Drag; onClick(): void } => ({
    grab: () => {
      const cut = beginSlice(viewport, planes);
      return cut && (({ x, y }: Pixel) => cut(Math.hypot(x, y) / SWEEP.slice));
    },
    onClick: () => beginSlice(viewport, planes)?.(CLICK_DEPTH),
  });

  const block = grow(viewport.visible, 1.001);
  const cornerHandles = (few || tool === "slice" ? region.vertices : []).map(({ point, tight }) => {
    const { x, y } = projection.toPixel(point);
    const meeting = faces.filter(({ plane }) => tight.includes(plane.constraint));
    const seen = meeting.length === 0 || meeting.some(({ front }) => front);
    if (!isNear({ x, y }) || !contains(block, point) || (!few && !seen)) return null;
    const actions = tool === "slice" && meeting.length > 0 && slicing(meeting.map(({ plane }) => plane));
    return (
      <Handle key={String(tight)} className="corner" lines={describeVertex(region, point, tight)} {...actions}>
        <circle className="reach" cx={x} cy={y} r={few ? 10 : 6} />
        <circle className={tool === "slice" ? "knob" : "pin"} cx={x} cy={y} r={tool === "slice" && few ? 5 : 2.4} />
      </Handle>
    );
  });

  const edgeHandles = (tool === "slice" ? edges : [])
    .filter(({ hidden, cut, planes }) => !hidden && !cut && planes.length === 2)
    .map(({ path, planes }) => {
      const name = planes.map(({ constraint }) => labelOf(region.analysis, constraint)).join(" and ");
      return (
        <Handle key={name} className="edge-handle" lines={[`Edge between ${name}`]} {...slicing(planes)}>
          <path className="reach-line" d={path} />
        </Handle>
      );
    });

  return (
    <g className={tool === "erase" ? "erasing" : undefined}>
      {faces.filter(({ front }) => front).map(faceHandle)}
      {faces.filter(({ front }) => !front).map(faceHandle)}
      {edgeHandles}
      {cornerHandles}
    </g>
  );
});
