import { type Box, boxAround, boxAt, contains, middleOf, sizeOf } from "../../../geometry/box";
import type { Projection } from "../../../geometry/camera";
import { between, clamp, pixelDistance, scale, subtract, type Vector } from "../../../geometry/vector";

/** Lengths of a step on the screen. The shortest still spans 24 pixels across or down when it runs diagonally. */
const PIXELS = { shortest: 36, comfortable: 42 };
/** Closing in by less than this is not worth a move. */
const WORTH_MOVING = 0.6;
/** A frame smaller than this share of its own coordinates, or of the whole, would show their rounding. */
const FINEST = { ofCoordinates: 1e-11, ofWhole: 1e-14 };

/** The picture that a close-up is a part of. */
export interface Stage {
  whole: Box;
  /** How long a direction is drawn in the whole picture. */
  pixelsOf(direction: Vector): number;
  /** The share of each side of a close-up that its subject may take. */
  fill: number;
}

export function stageOf(whole: Box, { shift }: Projection, fill: number): Stage {
  return { whole, fill, pixelsOf: (direction) => pixelDistance(shift(direction), { x: 0, y: 0 }) };
}

/** A run's iterates, and the point that they close in on. */
export interface Route {
  points: Vector[];
  goal: Vector;
  /** Whether its last step had no ratio test, and may have left the picture. */
  overshot?: boolean;
}

type Stride = [from: Vector, to: Vector];

/** Null where the whole picture serves, and undefined for a step too short for any frame. */
function frameRound(stage: Stage, stride: Stride, goal: Vector, others: Stride[]): Box | null | undefined {
  const { whole, fill } = stage;
  const sizes = sizeOf(whole);
  const lengthOf = ([from, to]: Stride): number => stage.pixelsOf(subtract(to, from));
  const along = (points: Vector[], j: number): number[] => points.map((point) => point[j]);
  const shareFor = (points: Vector[]): number =>
    Math.max(...sizes.map((size, j) => (Math.max(...along(points, j)) - Math.min(...along(points, j))) / size)) / fill;

  const pixels = lengthOf(stride);
  const finest = Math.max(
    FINEST.ofWhole,
    ...sizes.map((size, j) => (FINEST.ofCoordinates * Math.abs(stride[0][j])) / size),
  );
  if (!(pixels > finest * PIXELS.shortest && pixels < 1e12)) return undefined;

  const widest = Math.min(pixels / PIXELS.shortest, Math.max(shareFor(stride), pixels / PIXELS.comfortable));
  const near = others.filter((other) => shareFor([...stride, ...other]) <= widest);
  const subject = [...stride, goal, ...near.flat()];
  const share = clamp(shareFor(subject), finest, widest);
  const isSeen = (each: Stride): boolean =>
    lengthOf(each) >= PIXELS.shortest && each.every((point) => contains(whole, point));
  if (isSeen(stride) && (share > WORTH_MOVING || near.every(isSeen))) return null;

  // The middle of the subject, as far as the step itself stays in.
  const middle = sizes.map((size, j) => {
    const [ends, all] = [along(stride, j), along(subject, j)];
    const spare = Math.max(0, fill * share * size - Math.abs(ends[1] - ends[0])) / 2;
    const own = (ends[0] + ends[1]) / 2;
    return clamp((Math.min(...all) + Math.max(...all)) / 2, own - spare, own + spare);
  });
  return boxAt(middle, scale(sizes, share));
}

/** The whole picture and a point beyond it, in the picture's own shape. */
function frameHolding({ whole, fill }: Stage, point: Vector): Box {
  const both = boxAround([whole.low, whole.high, point]);
  const share = Math.max(...sizeOf(both).map((size, j) => size / sizeOf(whole)[j])) / fill;
  return boxAt(middleOf(both), scale(sizeOf(whole), share));
}

/**
 * The frame that shows a step of the first route that has it, with those of the others that are near. Where there
 * is no step to show, the frame stays as it was. Null stands for the whole picture, which step 0 always gets.
 */
export function closeUpAt(stage: Stage, routes: Route[], step: number): Box | null {
  const [first] = routes;
  if (first?.overshot && step === first.points.length - 1 && !contains(stage.whole, first.goal)) {
    return frameHolding(stage, first.goal);
  }
  const last = Math.max(0, ...routes.map(({ points }) => points.length - 2));
  for (let k = Math.min(step, last); k > 0; k--) {
    const running = routes.filter(({ points }) => k + 1 < points.length);
    const [stride, ...others] = running.map(({ points }): Stride => [points[k], points[k + 1]]);
    const frame = frameRound(stage, stride, running[0].goal, others);
    if (frame !== undefined) return frame;
  }
  return null;
}

/** Up to this change of size a frame's sides move evenly, which keeps a point that moves with them in sight. */
const EVEN_UP_TO = 15;

/** A frame on the way from one to another. A deep zoom keeps a steady rate instead, or it would end in a jolt. */
export function frameBetween(from: Box, to: Box, share: number): Box {
  const ratio = sizeOf(from)[0] / sizeOf(to)[0];
  // Going out from the smaller frame keeps its digits.
  if (ratio > 1 + 1e-9) return frameBetween(to, from, 1 - share);
  const part = ratio > 1 / EVEN_UP_TO ? share : (ratio ** -share - 1) / (1 / ratio - 1);
  return { low: between(from.low, to.low, part), high: between(from.high, to.high, part) };
}
