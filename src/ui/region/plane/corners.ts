import { contains } from "../../../geometry/box";
import { perPixelAcross } from "../../../geometry/camera";
import { isConstant } from "../../../geometry/halfspace";
import { hullHalfplanes, reshapePolygon } from "../../../geometry/reshape";
import { snap } from "../../../geometry/tidy";
import { add, clamp, dot, scale, type Vector } from "../../../geometry/vector";
import { reshaped } from "../../../solution/sketchEdits";
import { beginEdit } from "../../../state/sketching";
import type { Viewport } from "../shownRegion";

/** Begins a gesture that takes one corner away, if given, and puts in whatever the returned function is called with. */
export function editCorners({ frame, grid, region }: Viewport, without?: Vector): ((added: Vector[]) => void) | null {
  const edit = beginEdit(frame);
  if (!edit) return null;
  const kept = region.vertices.map(({ point }) => point).filter((point) => point !== without);
  return (added) => {
    const change = reshapePolygon(region, [...kept, ...added], grid);
    if (change) edit.apply(reshaped(edit.analysis, change));
  };
}

export function wouldBeCorner({ region, projection }: Viewport, moved: Vector, to: Vector): boolean {
  const others = region.vertices.map(({ point }) => point).filter((point) => point !== moved);
  const edges = hullHalfplanes(others, region.rays, region.box);
  return (
    edges.length === 0 ||
    edges.some(({ normal, limit }) => dot(normal, to) - limit > 1e-3 * perPixelAcross(projection, normal))
  );
}

/** A corner nearer than this to the plot's edge, in pixels, would be cut off by it. */
const EDGE = 4;

function isInSight({ projection, width, height }: Viewport, point: Vector): boolean {
  const { x, y } = projection.toPixel(point);
  return Math.min(x, y, width - x, height - y) >= EDGE;
}

/** The nearest grid point, or for a point in the picture the nearest that is in the picture too. */
export function snapInSight({ visible, grid, projection }: Viewport, point: Vector): Vector {
  if (!contains(visible, point)) return snap(point, grid);
  const inside = point.map((value, j) => {
    const inset = EDGE / projection.units[j] + grid[j] / 2;
    const [low, high] = [visible.low[j] + inset, visible.high[j] - inset];
    return low < high ? clamp(value, low, high) : value;
  });
  return snap(inside, grid);
}

/**
 * A corner has to stick out, so a point in the region becomes the first grid point beyond the nearest edge. Where
 * the picture ends before that, a finer grid is used, and where it has no room at all, another edge.
 */
export function stickingOut(viewport: Viewport, point: Vector): Vector {
  const { region, projection, grid, visible, width, height } = viewport;
  const edges = region.halfspaces
    .filter((each) => !isConstant(each))
    .map(({ normal, limit }) => {
      const perPixel = perPixelAcross(projection, normal);
      return { normal, depthOf: (at: Vector): number => (limit - dot(normal, at)) / perPixel };
    })
    .sort((a, b) => a.depthOf(point) - b.depthOf(point));
  if (edges.some(({ depthOf }) => depthOf(point) < -0.5)) return point;
  for (const { normal, depthOf } of edges) {
    const [right, up] = projection.facing(normal);
    const outward = projection.unshift({ x: right, y: -up });
    for (const cells of [1, 2, 5, 10].map((parts) => scale(grid, 1 / parts))) {
      for (let pixels = Math.floor(depthOf(point)); pixels < width + height; pixels += 2) {
        const candidate = snap(add(point, outward, pixels), cells);
        if (!contains(visible, candidate)) break;
        if (depthOf(candidate) < -0.5 && isInSight(viewport, candidate)) return candidate;
      }
    }
  }
  return point;
}
