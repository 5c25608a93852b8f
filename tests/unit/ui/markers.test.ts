import { expect, it } from "vitest";
import { markers } from "../../../src/ui/plot/markers";

it("a long run keeps the marker of every step that can be told apart, and shorter steps get no larger ones", () => {
  let x = 0;
  const points = Array.from({ length: 150 }, (_, k) => ({ x: (x += 1.5 + 20 * 0.97 ** k), y: 10 }));
  const radii = [...markers("dot", points, 3.6).matchAll(/M[^m]*m-([\d.]+)/g)].map(([, radius]) => Number(radius));
  expect(radii).toHaveLength(150);
  expect(radii).toEqual(radii.toSorted((a, b) => b - a));
  expect([radii[0], radii.at(-1) < 1.5]).toEqual([3.6, true]);
});
