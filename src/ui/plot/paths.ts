import { offset, type Pixel, pixelBetween, pixelDistance } from "../../geometry/vector";

/** Lines are cut off this far out. When zoomed in they can be 10¹² pixels long, and dashing that would hang. */
const REACH = { low: -200, high: 4000 };

export function xy({ x, y }: Pixel): string {
  return `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`;
}

export function isNear({ x, y }: Pixel): boolean {
  return x >= REACH.low && x <= REACH.high && y >= REACH.low && y <= REACH.high;
}

function clipped(from: Pixel, to: Pixel): [Pixel, Pixel] | null {
  let [enter, leave] = [0, 1];
  for (const axis of ["x", "y"] as const) {
    const ends = [REACH.low, REACH.high].map((edge) => (edge - from[axis]) / (to[axis] - from[axis]));
    enter = Math.max(enter, Math.min(...ends));
    leave = Math.min(leave, Math.max(...ends));
  }
  return enter < leave ? [pixelBetween(from, to, enter), pixelBetween(from, to, leave)] : null;
}

/** Leaves out what is far outside the plot, and points too close together to tell apart. */
export function polyline(points: Pixel[]): string {
  let path = "";
  let pen: Pixel | null = null;
  for (let k = 1; k < points.length; k++) {
    const [from, to] = [points[k - 1], points[k]];
    if (isNear(from) && isNear(to)) {
      if (!pen) path += `M${xy((pen = from))}`;
      if (Math.abs(to.x - pen.x) + Math.abs(to.y - pen.y) > 0.3) path += `L${xy((pen = to))}`;
    } else {
      const part = clipped(from, to);
      if (part) path += `${pen ? "L" : "M"}${xy(part[0])}L${xy(part[1])}`;
      pen = part && isNear(to) ? to : null;
    }
  }
  return path;
}

export function polygon(points: Pixel[]): string {
  return points.length > 0 ? `M${points.map(xy).join("L")}Z` : "";
}

/** The shaft and the head of an arrow. A short arrow gets a smaller head. */
export function arrow(points: Pixel[], headSize: number): { shaft: string; head: string } {
  const [from, to] = points.slice(-2);
  const length = pixelDistance(from, to);
  if (!(length > 1 && length < Infinity)) return { shaft: "", head: "" };
  const size = Math.min(headSize, 0.8 * length);
  const base = pixelBetween(to, from, size / length);
  const across = { x: (to.y - from.y) / length, y: (from.x - to.x) / length };
  const head = isNear(to) ? polygon([to, offset(base, across, 0.4 * size), offset(base, across, -0.4 * size)]) : "";
  return { shaft: polyline(points.with(-1, base)), head };
}
