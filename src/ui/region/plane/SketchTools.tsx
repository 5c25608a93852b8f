import { type ReactNode, useState } from "react";
import type { Halfspace } from "../../../geometry/halfspace";
import { outlineIn } from "../../../geometry/polygon";
import { convexHull, leftOf } from "../../../geometry/hull";
import { hullHalfplanes } from "../../../geometry/reshape";
import { tidyHalfspace } from "../../../geometry/tidyHalfspace";
import { dot, mean, type Vector } from "../../../geometry/vector";
import { drawn, reshaped } from "../../../solution/sketchEdits";
import { beginEdit, type SketchEdit } from "../../../state/sketching";
import { setState, type Tool, useSetting } from "../../../state/store";
import { markers } from "../../plot/markers";
import { polygon } from "../../plot/paths";
import { isDragging } from "../../plot/pointer";
import type { Viewport } from "../shownRegion";
import { editCorners, stickingOut } from "./corners";
import { Backdrop } from "./Backdrop";
import { ToolSurface } from "./ToolSurface";

const putToolDown = (): void => setState({ tool: "move" });
const same = (a: Vector, b: Vector): boolean => String(a) === String(b);

/** The hull of the points so far is the problem from the third on. The whole drawing is one undo step. */
function Draw({ viewport }: { viewport: Viewport }): ReactNode {
  const { projection, frame, grid } = viewport;
  const [drawing, setDrawing] = useState<{ points: Vector[]; edit: SketchEdit } | null>(null);
  // Typing or Undo ends a drawing, and the next press begins another.
  const current = useSetting("lp") === drawing?.edit.text ? drawing : null;
  const points = current?.points ?? [];
  const onPress = (point: Vector): void => {
    if (points.length >= 3 && same(point, points[0])) return putToolDown();
    const edit = current?.edit ?? beginEdit(frame, {}, true);
    if (!edit) return;
    setDrawing({ points: [...points, point], edit });
    edit.apply(drawn(edit.analysis, [...points, point], frame, grid), true);
  };
  const begun = convexHull(points).length >= 3;
  return (
    <ToolSurface viewport={viewport} name="Draw" onPress={onPress} onDoubleClick={() => begun && putToolDown()}>
      {(cursor) => (
        <>
          {!begun && <Backdrop width={viewport.width} height={viewport.height} />}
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

function AddCorner({ viewport }: { viewport: Viewport }): ReactNode {
  const onPress = (point: Vector): { drag(point: Vector): void } => {
    const put = editCorners(viewport);
    const drag = (to: Vector): void => put?.([to]);
    drag(point);
    return { drag };
  };
  const withCornerAt = (corner: Vector): ReactNode => {
    const { vertices, rays, box } = viewport.region;
    const walls = hullHalfplanes([...vertices.map(({ point }) => point), corner], rays, box);
    const hull = walls.length > 0 ? outlineIn(walls, viewport.visible).map((edge) => edge.from) : [];
    return (
      <>
        <path className="draft" d={polygon(hull.map(viewport.projection.toPixel))} />
        <path className="draft-points" d={markers("dot", [viewport.projection.toPixel(corner)], 4)} />
      </>
    );
  };
  return (
    <ToolSurface
      viewport={viewport}
      name="Add a corner"
      aim={(point) => stickingOut(viewport, point)}
      onPress={onPress}
      drags
    >
      {(cursor) => cursor && !isDragging() && withCornerAt(cursor)}
    </ToolSurface>
  );
}

/** Of the two sides of a line, the one that holds the middle of the region. */
function keptSide({ region, visible, grid }: Viewport, from: Vector, to: Vector): Halfspace {
  const corners = outlineIn(region.halfspaces, visible).map((edge) => edge.from);
  const left = leftOf(from, to);
  const holds = corners.length === 0 || dot(left.normal, mean(corners)) <= left.limit;
  return tidyHalfspace(holds ? left : leftOf(to, from), grid);
}

/** A line is dragged out, or given by two clicks. */
function Cut({ viewport }: { viewport: Viewport }): ReactNode {
  const { projection, frame, visible } = viewport;
  const [first, setFirst] = useState<{ point: Vector; viewport: Viewport } | null>(null);
  const onPress = (pressed: Vector): { drag(point: Vector): void; release(): void } => {
    const from = first?.point ?? pressed;
    const edit = beginEdit(frame);
    let made = false;
    const drag = (to: Vector): void => {
      if (!edit || same(from, to)) return;
      edit.apply(reshaped(edit.analysis, { append: [keptSide(viewport, from, to)] }));
      made = true;
    };
    setFirst({ point: from, viewport });
    drag(pressed);
    return { drag, release: () => made && setFirst(null) };
  };
  const lost = (from: Vector, to: Vector): string => {
    const { normal, limit, constraint } = keptSide(first!.viewport, from, to);
    const other = { normal: normal.map((value) => -value), limit: -limit, constraint };
    return polygon(outlineIn([other], visible).map((edge) => projection.toPixel(edge.from)));
  };
  return (
    <ToolSurface viewport={viewport} name="Cut" onPress={onPress} drags>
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

export function SketchTool({ tool, viewport }: { tool: Tool; viewport: Viewport }): ReactNode {
  const Placing = PLACING_TOOLS[tool];
  return Placing && <Placing viewport={viewport} />;
}
