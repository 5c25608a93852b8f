import { reportFor } from "../support/command.js";
import { expect, HEXAGON, middleOf, test } from "./app";

const CUBE = "#lp=max u + 2v + 3w;u <= 6;v <= 6;w <= 6;u, v, w >= 0&v=1";
const moved = ({ x, y }, dx, dy) => ({ x: x + dx, y: y + dy });
const badge = (app, number) => middleOf(app.button(new RegExp(`^Constraint ${number},`)).locator(".badge"));

test("a polygon is extruded, sliced and pulled, and its link gives the same view", async ({ app, page, stranger }) => {
  await app.open();
  await app.button("3-D").click();
  await expect(app.status).toHaveText("Optimum 39 at (7, 5, 5)");

  await app.tool("Push");
  const top = await badge(app, 8);
  await app.drag(top, moved(top, 0, -26), () => expect(app.status).toHaveText("Optimum 41 at (7, 5, 6)"));
  await expect(app.problem).toHaveValue(/\nw <= 6$/);

  await app.tool("Slice");
  await app.button("Fit").click();
  const corner = await middleOf(app.button(/^Corner \(7, 5, 6\)/));
  await app.drag(corner, moved(corner, -30, 30));
  await expect(app.problem).toHaveValue(/\nw <= 6\n\d*u \+ \d*v \+ \d*w <= \d+$/);
  await expect(app.button(/^Corner \(7, 5, 6\)/)).toHaveCount(0);

  await app.tool("Turn");
  const sky = moved(await middleOf(app.region), -200, 0);
  await app.drag(sky, moved(sky, -80, 20));
  const link = await app.sharedLink();
  expect(link).toContain("camera=345,34");
  const { optimum, verdict } = reportFor(link);
  expect(optimum).toBeLessThan(41);
  await expect(app.status).toHaveText(verdict);
  await page.mouse.move(0, 0);
  expect(await (await stranger(link)).picture()).toEqual(await app.picture());

  for (let undos = 0; undos < 3; undos++) await app.button("Undo").click();
  await expect(app.problem).toHaveValue(HEXAGON);
});

test("faces tilt and are erased, and edges are sliced", async ({ app, page }) => {
  await app.open(CUBE);
  await app.tool("Tilt");
  const top = await badge(app, 3);
  await app.drag(top, moved(top, 50, 0));
  await expect(app.problem).toHaveValue(/v <= 6\n\d*u \+ \d*v \+ \d+w <= \d+\n/);

  await app.button("Undo").click();
  await app.tool("Slice");
  const edge = await middleOf(app.button("Edge between 1 and 3"));
  await page.mouse.click(edge.x, edge.y);
  await expect(app.problem).toHaveValue(/\nu \+ w <= 10$/);

  await app.tool("Erase");
  const side = await badge(app, 1);
  await page.mouse.click(side.x, side.y);
  await expect(app.problem).not.toHaveValue(/u <= 6/);
});

test("the start drags inside a solid and out of it, and the objective turns", async ({ app, page }) => {
  await app.open(CUBE);
  for (const [across, link, inside] of [
    [-20, /start=(?!.*infeasible)/, true],
    [180, /start=.*infeasible=1/, false],
  ]) {
    const start = await middleOf(app.button(/^Start \(/));
    await app.drag(start, moved(start, across, 10));
    await expect(page).toHaveURL(link);
    const { notes, runs } = reportFor(page.url());
    expect(notes).toEqual([]);
    expect(runs[0].iterates[0].point.every((value) => value > 0 && value < 6)).toBe(inside);
  }

  const tip = await middleOf(app.button(/^Objective arrow/));
  await app.drag(tip, moved(tip, -30, 70));
  await expect(app.problem).toHaveValue(/^max .*- ?\d*w\n/);
});

test("the camera follows the keys and the menu, and split views share it", async ({ app, page }) => {
  await app.open(CUBE);
  await page.keyboard.press("Tab");
  await page.getByRole("application", { name: /^The solid/ }).focus();
  await page.keyboard.press("ArrowLeft");
  await expect(page).toHaveURL(/camera=317,24/);
  await app.choose("Solid", "Look along w");
  await expect(page).toHaveURL(/camera=270,90/);
  await page.getByText("Start from a dodecahedron").click();
  await expect(app.region).toContainText("20 corners");
  await app.set("View", "Split");
  const edges = await app.region
    .locator(".wall.edges")
    .evaluateAll((paths) => paths.map((path) => path.getAttribute("d").split("M").length));
  expect(edges).toEqual([edges[0], edges[0], edges[0]]);
});

test("a solid's cross-section says what it is, and switching back gives the same solid", async ({ app, page }) => {
  await app.open(CUBE.replace("&v=1", "&title=Cube&v=1"));
  const solid = await app.problem.inputValue();
  await app.button("2-D").click();
  await expect(page.getByRole("list", { name: "Notes" })).toContainText("cross-section at w = ");
  await expect(page.getByRole("region", { name: "Messages" })).not.toContainText("Cube");
  await app.button("3-D").click();
  await expect(app.problem).toHaveValue(solid);
  for (let undos = 0; undos < 2; undos++) await app.button("Undo").click();
  await expect(page.getByRole("region", { name: "Messages" })).toContainText("Cube");
});
