import { memo, type ReactNode, useRef } from "react";
import type { Vertex } from "../../../geometry/reshape";
import { add, pixelDistance, type Vector } from "../../../geometry/vector";
import { selectConstraint } from "../../../state/pairs";
import { useStore } from "../../../state/store";
import { Handle } from "../../plot/Handle";
import { Avoid } from "../../plot/Label";
import { solidAt } from "../../plot/labelPlacer";
import { polyline } from "../../plot/paths";
import { reachAt } from "../../plot/pointer";
import { Badge } from "../Badge";
import { roleOf } from "../constraintRole";
import { deleteWall, grabWall } from "../edits";
import { type Drag, isEditable } from "../gestures";
import { type Viewport, describeConstraint, describeVertex, strideOn, wallLabel } from "../shownRegion";
import { editCorners, snapInSight, wouldBeCorner } from "./corners";
import type { Outline, Wall } from "./walls";

/** What is too small or too crowded to take hold of gets its handle once the picture is zoomed in. */
const SHORTEST_EDGE = 2;
const MOST_CORNERS = 120;

/** The edges and corners, as things to point at, drag and delete. */
export const PolygonHandles = memo(function PolygonHandles({
  viewport,
  outline,
}: {
  viewport: Viewport;
  outline: Outline;
}): ReactNode {
  const erasing = useStore((state) => state.tool === "erase");
  const { region, projection, grid, width, height } = viewport;
  const stride = strideOn(viewport);
  const keyedTo = useRef<Vector | null>(null);
  const inSight = region.vertices.filter(({ point }) => {
    const { x, y } = projection.toPixel(point);
    return x > -5 && y > -5 && x < width + 5 && y < height + 5;
  });
  const corners = inSight.map(({ point }) => projection.toPixel(point));
  const crowded = inSight.length > 16;
  const graspable = outline.walls.filter(({ from, to }) => pixelDistance(from, to) > SHORTEST_EDGE);

  const wallHandle = ({ halfspace, from, to, isEdge, badgeAt, outward }: Wall): ReactNode => {
    const { constraint } = halfspace;
    const editable = isEditable(viewport, constraint);
    const remove = editable ? () => deleteWall(viewport, constraint) : undefined;
    // One key press must move a slanting edge far enough to change its right-hand side.
    const reach = 1 / Math.max(Math.abs(outward.x), Math.abs(outward.y));
    return (
      <Handle
        key={`${constraint} ${region.analysis.labels[constraint]?.startsWith("E") && outward.x + outward.y > 0}`}
        className={`wall-handle ${isEdge ? "" : "spare"} ${roleOf(region, constraint)}`}
        lines={describeConstraint(region, constraint)}
        constraint={constraint}
        grab={editable && !erasing ? () => grabWall(viewport, halfspace) : undefined}
        stride={{ x: stride.x * reach, y: stride.y * reach }}
        onClick={erasing ? remove : () => selectConstraint(constraint)}
        onDelete={remove}
      >
        <path className="reach-line" d={polyline([from, to])} />
        {badgeAt && <Badge at={badgeAt} label={wallLabel(region, constraint)} />}
      </Handle>
    );
  };

  const cornerHandle = ({ point, tight }: Vertex): ReactNode => {
    const { x, y } = projection.toPixel(point);
    const remove = isEditable(viewport) ? () => editCorners(viewport, point)?.([]) : undefined;
    const grab = (byKey: boolean): Drag => {
      const put = editCorners(viewport, point);
      if (!put) return null;
      return (moved) => {
        const to = snapInSight(viewport, add(point, projection.unshift(moved)));
        // A drag can bring a swallowed corner back out. A key could not.
        if (byKey && !wouldBeCorner(viewport, point, to)) return;
        keyedTo.current = byKey ? to : null;
        put([to]);
      };
    };
    const takesFocus = (): boolean => {
      const arrived = keyedTo.current?.every((value, j) => Math.abs(value - point[j]) < grid[j] / 100) ?? false;
      if (arrived) keyedTo.current = null;
      return arrived;
    };
    return (
      <Handle
        key={String(tight)}
        className="corner"
        lines={describeVertex(region, point, tight)}
        grab={isEditable(viewport) && !erasing ? grab : undefined}
        stride={stride}
        takesFocus={takesFocus}
        onClick={erasing ? remove : undefined}
        onDelete={remove}
      >
        <circle {...reachAt({ x, y }, crowded ? 5 : 10, corners)} />
        <circle className="knob" cx={x} cy={y} r={crowded ? 2.4 : 4.2} />
      </Handle>
    );
  };

  return (
    <g className={erasing ? "erasing" : undefined}>
      {graspable.toSorted((a, b) => Number(a.isEdge) - Number(b.isEdge)).map(wallHandle)}
      {!crowded && <Avoid these={corners.map((corner) => ({ ...solidAt(corner, 4), weight: 3 }))} />}
      {inSight.length <= MOST_CORNERS && inSight.map(cornerHandle)}
    </g>
  );
});
