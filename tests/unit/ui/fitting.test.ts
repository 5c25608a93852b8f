import { describe, expect, it } from "vitest";
import { boxAround } from "../../../src/geometry/box";
import { HOME_CAMERA } from "../../../src/geometry/camera";
import { fitSolid, shapeOf } from "../../../src/ui/region/solid/fitting";

const square = (side, level) => [-side, side].flatMap((a) => [-side, side].map((b) => [a, b, level]));
const SOLIDS = {
  cube: [...square(1, -1), ...square(1, 1)],
  pyramid: [...square(4, 0), [0, 0, 8]],
  tower: [...square(1, 0), ...square(1, 8)],
};

describe.each(Object.entries(SOLIDS))("a %s", (_, corners) => {
  const box = boxAround(corners);
  const drawn = (size, angles) => fitSolid(shapeOf(box, corners), { ...HOME_CAMERA, ...angles }, size).projection;

  it.each([
    { width: 520, height: 300 },
    { width: 170, height: 280 },
  ])("fills a plot of $width × $height, and stays in it as it turns", (size) => {
    const spans = ["x", "y"].map((axis) => corners.map((corner) => drawn(size).toPixel(corner)[axis]));
    const [across, down] = spans.map((span) => Math.max(...span) - Math.min(...span));
    expect(Math.max(across / size.width, down / size.height)).toBeGreaterThan(0.8);
    for (let azimuth = 0; azimuth < 360; azimuth += 15) {
      const pixels = corners.map(drawn(size, { azimuth }).toPixel);
      expect(pixels.every(({ x, y }) => x > 0 && y > 0 && x < size.width && y < size.height)).toBe(true);
      expect(drawn(size, { azimuth, elevation: azimuth / 2 - 90 }).units[0]).toBeCloseTo(drawn(size).units[0], 9);
    }
  });
});

it.each([
  { width: 595, height: 490 },
  { width: 375, height: 266 },
])("a lopsided solid fills a panel of $width × $height too, and stays in it", (size) => {
  const corners = [
    [0, 0, 9],
    [0, 5, 4],
    [0, 0, 0],
    [0, 5, 0],
    [4, 0, 0],
    [4, 5, 0],
    [6.5, 0, 2.5],
  ];
  const downs = (azimuth) => {
    const { projection } = fitSolid(shapeOf(boxAround(corners), corners), { ...HOME_CAMERA, azimuth }, size);
    return corners.map((corner) => projection.toPixel(corner).y);
  };
  const home = downs(HOME_CAMERA.azimuth);
  expect((Math.max(...home) - Math.min(...home)) / size.height).toBeGreaterThan(0.75);
  for (let azimuth = 0; azimuth < 360; azimuth += 15)
    expect(downs(azimuth).every((y) => y > 0 && y < size.height)).toBe(true);
});
