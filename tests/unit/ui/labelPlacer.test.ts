import { describe, expect, it } from "vitest";
import { around, placeAll, solidAt } from "../../../src/ui/plot/labelPlacer";
import { seeded } from "../../support/random";

const area = { x: 10, y: 20, width: 200, height: 100 };
const candidate = (xs, more = {}) => ({
  area,
  priority: 1,
  half: { x: 15, y: 6 },
  spots: xs.map((x) => ({ x, y: 50 })),
  ...more,
});
const upright = (x) => ({ area, points: [-1e9, 1e9].map((y) => ({ x, y })) });
const spotsOf = (candidates, obstacles = [], moving = false) => {
  const placed = placeAll(candidates, obstacles, moving);
  return candidates.map((each) => placed.get(each)?.spot);
};

describe("the label placer", () => {
  it("lets the higher priority choose, moves the next and drops the last", () => {
    expect(
      spotsOf([candidate([50, 100], { priority: 3 }), candidate([55, 100], { priority: 2 }), candidate([50])]),
    ).toEqual([undefined, 1, 0]);
  });

  it("prefers a spot off the lines, and covers one only if it is not avoidsLines", () => {
    expect(spotsOf([candidate([50, 100])], [upright(55)])).toEqual([1]);
    expect(spotsOf([candidate([50])], [upright(55)])).toEqual([0]);
    expect(spotsOf([candidate([50], { avoidsLines: true })], [upright(55)])).toEqual([undefined]);
  });

  it("stays put while a line sweeps under it, and does not blink at the edge of another label", () => {
    expect(spotsOf([candidate([50, 100], { held: 0 })], [upright(55)], true)).toEqual([0]);
    expect(spotsOf([candidate([50]), candidate([81, 80], { held: -1 })], [], true)).toEqual([0, undefined]);
    expect(spotsOf([candidate([50]), candidate([81, 80], { held: -1 })], [], false)).toEqual([0, 0]);
    expect(spotsOf([candidate([50]), candidate([81], { held: -1 })], [], true)).toEqual([0, 0]);
  });

  it("drops a label at a point that is not a number", () => {
    expect(spotsOf([candidate([NaN, Infinity], { slide: 9 })])).toEqual([undefined]);
  });

  it("never overprints, leaves the area or covers a solid thing", () => {
    const random = seeded(5).real;
    const point = () => ({ x: 240 * random(0, 1) - 20, y: 140 * random(0, 1) - 20 });
    for (let trial = 0; trial < 100; trial++) {
      const knob = point();
      const candidates = Array.from({ length: 30 }, (_, k) =>
        candidate([], {
          spots: around(point(), 5),
          half: { x: 3 + 30 * random(0, 1), y: 6 },
          slide: k % 20,
          held: (k % 9) - 1,
        }),
      );
      const placed = [...placeAll(candidates, [{ ...solidAt(knob, 8), area }], trial % 2 === 0)];
      const boxes = placed.map(([{ half }, at]) => ({ x: at.x - area.x, y: at.y - area.y, half }));
      const meet = (a, b) => ["x", "y"].every((j) => Math.abs(a[j] - b[j]) < a.half[j] + b.half[j] - 1e-9);
      const outside = ({ x, y, half }) =>
        Math.abs(x - 100) + half.x > 100 + 1e-9 || Math.abs(y - 50) + half.y > 50 + 1e-9;
      const others = (k) => [...boxes.slice(0, k), { ...knob, half: { x: 8, y: 8 } }];
      expect(boxes.length).toBeGreaterThan(8);
      expect(boxes.filter((box, k) => outside(box) || others(k).some((other) => meet(box, other)))).toEqual([]);
    }
  });
});
