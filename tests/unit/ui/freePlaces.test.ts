import { describe, expect, it } from "vitest";
import { columnsFor } from "../../../src/ui/region/Copies";
import { cheapest, COST, dialPlaces, locatorPlaces } from "../../../src/ui/region/freePlaces";

const area = { x: 48, y: 2, width: 400, height: 250 };
const pixels = (...points) => points.map(([x, y]) => ({ x, y }));

describe("the objective's dial", () => {
  const beside = (left, right) => {
    const outline = pixels([left, 0], [right, 0], [right, 250], [left, 250]);
    const obstacles = [{ points: [...outline, outline[0]], weight: COST.wall }];
    return cheapest(dialPlaces(area), { obstacles, outline }, Infinity);
  };

  it("takes a corner that the region leaves free, and shrinks to fit one", () => {
    const [right, left, small] = [beside(0, 280), beside(120, 400), beside(0, 345)];
    expect(right.x - right.radius).toBeGreaterThan(280);
    expect(left.x + left.radius).toBeLessThan(120);
    expect(small.x - small.radius).toBeGreaterThan(345);
    expect(small.radius).toBeLessThan(right.radius);
  });

  it("goes into the margin sooner than onto a wall", () => {
    const obstacles = Array.from({ length: 13 }, (_, k) => ({
      points: pixels([0, 20 * k], [400, 20 * k]),
      weight: COST.wall,
    }));
    const { x, y, radius } = cheapest(dialPlaces(area), { obstacles, outline: [] }, Infinity);
    expect(x + radius).toBeLessThan(0);
    expect(y - radius).toBeGreaterThan(area.height);
  });
});

it.each([area, { width: 140, height: 120 }])("the locator keeps off any step in a plot of $width × $height", (size) => {
  const spots = [0.1, 0.5, 0.9].flatMap((a) => [0.1, 0.5, 0.9].map((b) => [a * size.width, b * size.height]));
  for (const [from, to] of spots.flatMap((from) => spots.map((to) => pixels(from, to)))) {
    const obstacles = [{ points: [from, to], half: { x: 9, y: 9 }, weight: COST.step }];
    const { x, y, half } = cheapest(locatorPlaces(size), { obstacles, outline: [] }, COST.wall);
    for (let share = 0; share <= 1; share += 0.02) {
      const [across, down] = [from.x + share * (to.x - from.x) - x, from.y + share * (to.y - from.y) - y];
      expect(Math.abs(across) > half.x || Math.abs(down) > half.y).toBe(true);
    }
  }
});

it.each([
  { width: 595, height: 490 },
  { width: 1100, height: 490 },
  { width: 375, height: 400 },
])("Split leaves no slivers in $width × $height", (size) => {
  for (let count = 3; count <= 11; count++) {
    const columns = columnsFor(count, size);
    const [width, height] = [size.width / columns, size.height / Math.ceil(count / columns)];
    expect(Math.max(width / height, height / width)).toBeLessThan(2.3);
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(90);
  }
});
