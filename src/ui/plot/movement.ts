import type { Pixel } from "../../geometry/vector";

/** One increment of a gesture: it takes the pixel p to zoom · p + shift. */
export interface Movement {
  zoom: number;
  shift: Pixel;
  /** A plain drag or arrow key, which turns a solid instead of sliding it. */
  plain: boolean;
}

export function zoomAbout({ x, y }: Pixel, zoom: number): Movement {
  return { zoom, shift: { x: (1 - zoom) * x, y: (1 - zoom) * y }, plain: false };
}
