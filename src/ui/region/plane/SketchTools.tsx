import { type ReactNode, useRef, useState } from "react";
import type { Halfspace } from "../../../geometry/halfspace";
import { convexHull, leftOf, outlineIn } from "../../../geometry/polygon";
import { snap, tidyHalfspace } from "../../../geometry/tidy";
import { dot, mean, type Vector } from "../../../geometry/vector";
import { drawn, reshaped } from "../../../scenario/sketch";
import { beginEdit, type SketchEdit } from "../../../state/sketching";
import { setState, type Tool } from "../../../state/store";
import { markers } from "../../plot/markers";
import { polygon } from "../../plot/paths";
import { isDragging } from "../../plot/pointer";
import type { Canvas } from "../scene";
import { editCorners, stickingOut } from "./corners";
import { ToolSurface } from "./ToolSurface";

const putToolDown = (): void => setState({ tool: "move" });
const same = (a: Vector, b: Vector): boolean => String(a) === String(b);

/** The hull of the points so far is the problem from the third on. The whole drawing is one undo step. */
function Draw({ canvas }: { canvas: Canvas }): ReactNode {
  const { projection, frame, grid } = canvas;
  const [points, setPoints] = useState<Vector[]>([]);
  const edit = useRef<SketchEdit | null>(null);
  const onPress = (pressed: Vector): void => {
    const point = snap(pressed, grid);
    edit.current ??= beginEdit(frame, {}, true);
    if (points.length >= 3 && same(point, points[0])) return putToolDown();
    setPoints([...points, point]);
    edit.current?.apply(drawn(edit.current.model, [...points, point], frame, grid), true);
  };
  const begun = convexHull(points).length >= 3;
  return (
    <ToolSurface canvas={canvas} name="Draw" onPress={onPress} onDoubleClick={() => begun && putToolDown()}>
      {(cursor) => (
        <>
          {!begun && <rect className="veil" width={canvas.width} height={canvas.height} />}
          <path
            className="draft"
            d={polygon(convexHull(cursor ? [...points, cursor] : points).map(projection.toPixel))}
          />
          <path className="draft-points" d={markers("dot", points.map(projection.toPixel), 4)} />
        </>
      )}
    </ToolSurface>
  );
}

function AddCorner({ canvas }: { canvas: Canvas }): ReactNode {
  const onPress = (point: Vector): { drag(point: Vector): void } => {
    const put = editCorners(canvas);
    const drag = (to: Vector): void => put?.([stickingOut(canvas, snap(to, canvas.grid))]);
    drag(point);
    return { drag };
  };
  const withCornerAt = (cursor: Vector): ReactNode => {
    const corner = stickingOut(canvas, cursor);
    const hull = convexHull([...canvas.scene.space.vertices.map(({ point }) => point), corner]);
    return (
      <>
        <path className="draft" d={polygon(hull.map(canvas.projection.toPixel))} />
        <path className="draft-points" d={markers("dot", [canvas.projection.toPixel(corner)], 4)} />
      </>
    );
  };
  return (
    <ToolSurface canvas={canvas} name="Add a corner" onPress={onPress}>
      {(cursor) => cursor && !isDragging() && withCornerAt(cursor)}
    </ToolSurface>
  );
}

/** Of the two sides of a line, the one that holds the middle of the region. */
function keptSide({ scene, visible, grid }: Canvas, from: Vector, to: Vector): Halfspace {
  const corners = outlineIn(scene.space.halfspaces, visible).map((edge) => edge.from);
  const left = leftOf(from, to);
  const holds = corners.length === 0 || dot(left.normal, mean(corners)) <= left.limit;
  return tidyHalfspace(holds ? left : leftOf(to, from), grid);
}

/** A line is dragged out, or given by two clicks. */
function Cut({ canvas }: { canvas: Canvas }): ReactNode {
  const { projection, frame, visible, grid } = canvas;
  const [first, setFirst] = useState<{ point: Vector; canvas: Canvas } | null>(null);
  const onPress = (pressed: Vector): { drag(point: Vector): void; release(): void } => {
    const from = first?.point ?? snap(pressed, grid);
    const edit = beginEdit(frame);
    let made = false;
    const drag = (point: Vector): void => {
      const to = snap(point, grid);
      if (!edit || same(from, to)) return;
      edit.apply(reshaped(edit.model, { append: [keptSide(canvas, from, to)] }));
      made = true;
    };
    setFirst({ point: from, canvas });
    drag(pressed);
    return { drag, release: () => made && setFirst(null) };
  };
  const lost = (from: Vector, to: Vector): string => {
    const { normal, limit, constraint } = keptSide(first!.canvas, from, to);
    const other = { normal: normal.map((value) => -value), limit: -limit, constraint };
    return polygon(outlineIn([other], visible).map((edge) => projection.toPixel(edge.from)));
  };
  return (
    <ToolSurface canvas={canvas} name="Cut" onPress={onPress}>
      {(cursor) =>
        first && (
          <>
            {cursor && !same(first.point, cursor) && <path className="cut-away" d={lost(first.point, cursor)} />}
            <path className="draft-points" d={markers("dot", [projection.toPixel(first.point)], 4)} />
          </>
        )
      }
    </ToolSurface>
  );
}

const PLACING_TOOLS: Partial<Record<Tool, typeof Draw>> = { draw: Draw, add: AddCorner, cut: Cut };

export function SketchTool({ tool, canvas }: { tool: Tool; canvas: Canvas }): ReactNode {
  const Placing = PLACING_TOOLS[tool];
  return Placing && <Placing canvas={canvas} />;
}
