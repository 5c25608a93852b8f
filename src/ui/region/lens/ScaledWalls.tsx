import type { ReactNode } from "react";
import { grow } from "../../../geometry/box";
import { solidIn } from "../../../geometry/solid";
import type { Pixel } from "../../../geometry/vector";
import { selectConstraint } from "../../../state/pairs";
import { labelOf } from "../../../words/labels";
import { Handle } from "../../plot/Handle";
import { Badge } from "../Badge";
import { Polygon } from "../plane/Polygon";
import { outlineOf } from "../plane/walls";
import { describeConstraint, type Viewport } from "../shownRegion";
import { drawingOf } from "../solid/drawing";
import { Faces } from "../solid/Faces";
import { BLOCK } from "./scaledViewports";

/** A face of fewer square pixels has no room for its number. */
const SMALLEST_NUMBERED = 900;
/** With more walls than this the solid is not cut a second time just to place the numbers in sight. */
const MANY_WALLS = 200;

function drawn(viewport: Viewport): [shape: ReactNode, numbers: { constraint: number; at: Pixel[] | null }[]] {
  const { region, visible } = viewport;
  if (region.axes.length < 3) {
    const outline = outlineOf(viewport);
    return [
      <Polygon key="shape" {...{ viewport, outline }} />,
      outline.walls.map(({ halfspace, badgeAt }) => ({ constraint: halfspace.constraint, at: badgeAt })),
    ];
  }
  const drawing = drawingOf(solidIn(region.halfspaces, visible), viewport);
  const near =
    region.halfspaces.length > MANY_WALLS
      ? drawing
      : drawingOf(solidIn(region.halfspaces, grow(visible, 1 / BLOCK)), viewport);
  const large = near.faces.filter(({ area }) => area > SMALLEST_NUMBERED);
  return [
    <Faces key="shape" {...{ viewport, drawing }} />,
    large.map(({ plane, spots }) => ({ constraint: plane.constraint, at: spots })),
  ];
}

/** The rescaled region, with the numbers of its walls. They can be pointed at and chosen, but not moved. */
export function ScaledWalls({ viewport }: { viewport: Viewport }): ReactNode {
  const { region } = viewport;
  const [shape, numbers] = drawn(viewport);
  return (
    <>
      {shape}
      {numbers.map(
        ({ constraint, at }) =>
          at && (
            <Handle
              key={constraint}
              lines={describeConstraint(region, constraint)}
              constraint={constraint}
              onClick={() => selectConstraint(constraint)}
            >
              <Badge at={at} label={labelOf(region.analysis, constraint)} />
            </Handle>
          ),
      )}
    </>
  );
}
