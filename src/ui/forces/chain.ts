import { offset, type Pixel } from "../../geometry/vector";
import type { Size } from "../plot/Plot";

export interface Link {
  from: Pixel;
  to: Pixel;
}

/**
 * The pull and then the pushes, head to tail, in the order given. They are joined by their angle from the pull, so
 * that a closed chain is a convex polygon and never crosses itself.
 */
export function headToTail(pull: Pixel, pushes: Pixel[]): Link[] {
  const turnTo = ({ x, y }: Pixel): number => Math.atan2(pull.y * x - pull.x * y, pull.x * x + pull.y * y);
  const turns = pushes.map((push) => (turnTo(push) + 2 * Math.PI) % (2 * Math.PI));
  const links: Link[] = [{ from: { x: 0, y: 0 }, to: pull }];
  let from = pull;
  for (const k of [...pushes.keys()].sort((a, b) => turns[a] - turns[b])) {
    links[k + 1] = { from, to: offset(from, pushes[k]) };
    from = links[k + 1].to;
  }
  return links;
}

/** Centres the chain in a plot, as large as fits. `least` keeps an arrow that points at the viewer from growing. */
export function fitted(links: Link[], { width, height }: Size, margin: number, least: number): Link[] {
  const [across, down] = (["x", "y"] as const).map((axis) => {
    const ends = [0, ...links.map(({ to }) => to[axis])];
    const [low, high] = [Math.min(...ends), Math.max(...ends)];
    return { middle: (low + high) / 2, span: Math.max(high - low, least) || 1 };
  });
  const stretch = Math.max(0, Math.min((width - 2 * margin) / across.span, (height - 2 * margin) / down.span));
  const place = ({ x, y }: Pixel): Pixel => ({
    x: width / 2 + stretch * (x - across.middle),
    y: height / 2 + stretch * (y - down.middle),
  });
  return links.map(({ from, to }) => ({ from: place(from), to: place(to) }));
}
