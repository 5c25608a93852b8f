/** A point or direction in the problem's own coordinates. Points on the screen are `Pixel`s. */
export type Vector = number[];

export interface Pixel {
  x: number;
  y: number;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** a + factor · b */
export function add(a: Vector, b: Vector, factor = 1): Vector {
  return a.map((value, i) => value + factor * b[i]);
}

export function subtract(a: Vector, b: Vector): Vector {
  return add(a, b, -1);
}

export function scale(a: Vector, factor: number): Vector {
  return a.map((value) => value * factor);
}

export function norm(a: Vector): number {
  const square = dot(a, a);
  // Math.hypot is slow, so it serves only where the square overflows or vanishes.
  return square > 0 && square < Infinity ? Math.sqrt(square) : Math.hypot(...a);
}

/** The largest entry in size. */
export function maxNorm(a: ArrayLike<number>): number {
  return Math.max(0, ...Array.from(a, Math.abs));
}

export function unit(a: Vector): Vector {
  return scale(a, 1 / (norm(a) || 1));
}

export function between(a: Vector, b: Vector, fraction: number): Vector {
  return a.map((value, i) => value + fraction * (b[i] - value));
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function mean(points: Vector[]): Vector {
  return points[0].map((_, j) => points.reduce((sum, point) => sum + point[j], 0) / points.length);
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

export function pixelDistance(a: Pixel, b: Pixel): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** a + factor · b */
export function offset(a: Pixel, b: Pixel, factor = 1): Pixel {
  return { x: a.x + factor * b.x, y: a.y + factor * b.y };
}

export function pixelBetween(a: Pixel, b: Pixel, fraction: number): Pixel {
  return { x: a.x + fraction * (b.x - a.x), y: a.y + fraction * (b.y - a.y) };
}
