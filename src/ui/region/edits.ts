import { perPixelAcross } from "../../geometry/camera";
import type { Halfspace } from "../../geometry/halfspace";
import type { Pixel } from "../../geometry/vector";
import { shifted, withoutConstraint } from "../../scenario/sketch";
import { CAP } from "../../solver/form";
import { beginEdit } from "../../state/sketching";
import type { Canvas } from "./scene";

export type Drag = ((moved: Pixel) => void) | null;

export function isEditable({ scene }: Canvas, constraint?: number): boolean {
  return scene.kind === "sketch" && constraint !== CAP;
}

/** Pushes or pulls an edge or a face along its normal as drawn. One that faces the viewer follows up and down. */
export function grabWall({ frame, grid, projection }: Canvas, halfspace: Halfspace): Drag {
  const edit = beginEdit(frame);
  if (!edit) return null;
  const [right, up] = projection.facing(halfspace.normal);
  const foreshortened = right * right + up * up;
  const along = foreshortened > 0.1 ? { x: right / foreshortened, y: -up / foreshortened } : { x: 0, y: -1 };
  const perPixel = perPixelAcross(projection, halfspace.normal);
  return ({ x, y }) => edit.apply(shifted(edit.model, halfspace, (x * along.x + y * along.y) * perPixel, grid));
}

export function deleteWall({ frame }: Canvas, constraint: number): void {
  const edit = beginEdit(frame);
  edit?.apply(withoutConstraint(edit.model, constraint));
}
