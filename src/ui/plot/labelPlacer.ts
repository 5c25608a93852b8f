import { type Pixel, pixelBetween, pixelDistance } from "../../geometry/vector";

interface Taken extends Pixel {
  halfWidth: number;
  halfHeight: number;
}

const HALF_HEIGHT = 7;
const HALF_LETTER = 3.2;

/** Points along a line, a label's height apart. */
export function stopsAlong(points: Pixel[], spacing = 9): Pixel[] {
  const stops: Pixel[] = [];
  let owed = 0;
  for (let k = 1; k < points.length && stops.length < 200; k++) {
    const length = Math.min(2000, pixelDistance(points[k - 1], points[k]));
    for (; owed < length; owed += spacing) stops.push(pixelBetween(points[k - 1], points[k], owed / length));
    owed -= length;
  }
  return stops;
}

/** Puts labels where they cover nothing that was put down before them. */
export class LabelPlacer {
  private readonly taken: Taken[] = [];
  private readonly topLeft: Pixel;
  private readonly bottomRight: Pixel;

  constructor(topLeft: Pixel, bottomRight: Pixel) {
    this.topLeft = topLeft;
    this.bottomRight = bottomRight;
  }

  keepClear(points: Pixel[], radius: number): void {
    for (const { x, y } of points) this.taken.push({ x, y, halfWidth: radius, halfHeight: radius });
  }

  /** The middle of the label, at the first of the candidates that is free. */
  place(text: string, candidates: Pixel[]): Pixel | undefined {
    const halfWidth = HALF_LETTER * text.length + 2;
    const { topLeft, bottomRight, taken } = this;
    const found = candidates.find(
      ({ x, y }) =>
        x - halfWidth >= topLeft.x &&
        x + halfWidth <= bottomRight.x &&
        y - HALF_HEIGHT >= topLeft.y &&
        y + HALF_HEIGHT <= bottomRight.y &&
        taken.every(
          (t) => Math.abs(t.x - x) > t.halfWidth + halfWidth || Math.abs(t.y - y) > t.halfHeight + HALF_HEIGHT,
        ),
    );
    if (found) taken.push({ x: found.x, y: found.y, halfWidth, halfHeight: HALF_HEIGHT });
    return found;
  }

  /** Like `place`, but next to one of the points. */
  placeBeside(text: string, points: Pixel[], gap: number): Pixel | undefined {
    const [across, down] = [HALF_LETTER * text.length + 3 + gap, HALF_HEIGHT + 1 + gap];
    const sides = [
      [-1, 0],
      [1, 0],
      [0, 1],
      [0, -1],
      [-1, 1],
      [1, 1],
      [-1, -1],
      [1, -1],
    ];
    return this.place(
      text,
      points.flatMap(({ x, y }) => sides.map(([h, v]) => ({ x: x + h * across, y: y + v * down }))),
    );
  }
}
