import { expect, it } from "vitest";
import { solidIn } from "../../../src/geometry/solid";
import { drawingOf } from "../../../src/ui/region/solid/drawing";

/** Seen from 30 degrees above, at 150 pixels to the unit. */
const facing = ([x, y, z]) => [x, 0.5 * y + 0.866 * z, -0.866 * y + 0.5 * z];
const projection = { facing, toPixel: (point) => ({ x: 150 * facing(point)[0], y: -150 * facing(point)[1] }) };

function uprightEdgesDrawn(sides) {
  const angles = Array.from({ length: sides }, (_, k) => (2 * Math.PI * (k + 0.3)) / sides);
  const normals = [[0, 0, 1], [0, 0, -1], ...angles.map((angle) => [Math.cos(angle), Math.sin(angle), 0])];
  const walls = normals.map((normal, constraint) => ({ normal, limit: 1, constraint }));
  const { edges } = drawingOf(solidIn(walls, { low: [-2, -2, -2], high: [2, 2, 2] }), { projection });
  const drawn = edges.filter(({ smooth }) => !smooth);
  const rims = drawn.filter(({ planes }) => planes.some(({ constraint }) => constraint < 2));
  expect(rims).toHaveLength(2 * sides);
  return drawn.length - rims.length;
}

it("a prism keeps its edges until they would run together, and then only its rims and its outline", () => {
  expect([6, 40, 400].map(uprightEdgesDrawn)).toEqual([6, 40, 2]);
});
