import { reportFor } from "../support/command.js";
import { expect, HEXAGON, middleOf, test } from "./app";

test.beforeEach(({ app }) => app.open());

test("the page opens solved, and fits 1280×720", async ({ app, page }) => {
  await expect(app.status).toHaveText("Optimum 29 at (7, 5)");
  for (const letter of "gfh")
    await expect(page.getByRole("figure", { name: `Contours of ${letter}` })).toBeInViewport({ ratio: 1 });
  expect(
    await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]),
  ).toEqual([1280, 720]);
});

test("a drawn polygon runs as the report says, and its link gives the same picture", async ({
  app,
  page,
  stranger,
}) => {
  await app.tool("Draw");
  for (const point of [
    [0, 1],
    [6, 0],
    [3, 3],
    [8, 4],
    [2, 6],
  ])
    await app.click(point);
  await app.button("Done").click();
  await expect(app.status).toHaveText("Optimum 28 at (8, 4)");
  expect((await app.problem.inputValue()).split("\n")).toHaveLength(5);

  const thumb = await middleOf(app.slider("Step size θ"));
  await app.drag(thumb, { x: thumb.x - 60, y: thumb.y });
  const link = await app.sharedLink();
  expect(link).toMatch(/start=.*mu0=.*theta=0\.[45].*v=1$/);
  for (const { method, iterates } of reportFor(link).runs) {
    const drawn = await app.iterates(method);
    for (let k = 0; k < 6; k++) {
      const { x, y } = await app.pixelOf(iterates[k].point);
      expect(Math.hypot(drawn[k].x - x, drawn[k].y - y)).toBeLessThan(0.4);
    }
  }
  await page.keyboard.press("ArrowRight");
  expect(await (await stranger(await app.sharedLink())).picture()).toEqual(await app.picture());

  for (let undos = 0; undos < 2; undos++) await app.button("Undo").click();
  await expect(app.problem).toHaveValue(HEXAGON);
});

test("a corner drags with the paths following, as one undo step", async ({ app, page }) => {
  await app.drag([7, 5], [8, 6], () => expect(app.status).toHaveText("Optimum 34 at (8, 6)"));
  await expect(app.problem).toHaveValue(HEXAGON.replace("u + 3v <= 22", "v <= 6").replace("2u + v <= 19", "u <= 8"));
  await page.keyboard.press("ControlOrMeta+z");
  await expect(app.problem).toHaveValue(HEXAGON);
  await page.keyboard.press("ControlOrMeta+y");
  await expect(app.status).toHaveText("Optimum 34 at (8, 6)");
});

test("an edge drags, and a start that is left outside moves inside with a note", async ({ app, page }) => {
  await app.drag([1.5, 0], [1.5, 1]);
  await expect(app.problem).toHaveValue(/v >= 1/);
  await expect(page.getByRole("complementary")).toContainText("moved inside");
});

test("corners are added and erased, and the region is cut and opened", async ({ app }) => {
  await app.tool("Add");
  await app.click([6, 6]);
  await expect(app.status).toHaveText("Optimum 30 at (6, 6)");
  await app.tool("Erase");
  await app.click([6, 6]);
  await expect(app.status).toHaveText("Optimum 29 at (7, 5)");

  await app.tool("Cut");
  await app.drag([4, 6], [8, 2]);
  await expect(app.problem).toHaveValue(/u \+ v <= 10/);
  await expect(app.status).toHaveText("Optimum 26 at (4, 6)");

  await app.open("#lp=min u+v;u+v<=6;u,v>=0&v=1");
  await app.tool("Erase");
  await app.click([2, 4]);
  await expect(app.region).toContainText("the region goes on");
  await expect(app.status).toHaveText("Optimum 0 at (0, 0)");
});

test("the objective and the start drag, and a start outside is an infeasible one", async ({ app, page }) => {
  const tip = await middleOf(app.button(/^Objective arrow/));
  await app.drag(tip, { x: tip.x - 42, y: tip.y + 22 });
  await expect(app.problem).toHaveValue(/^max -u\n/);
  await app.drag([4, 0.5], [2, 3]);
  await expect(page).toHaveURL(/start=2,3&/);
  await app.drag([2, 3], [-2, 3]);
  await expect(page).toHaveURL(/start=-2,3&mu0=10&infeasible=1&/);
});

test("the picture pans, zooms, fits and closes in on the optimum", async ({ app, page }) => {
  const before = await app.pixelOf([7, 5]);
  const grip = await app.pixelOf([2, 4]);
  await app.drag(grip, { x: grip.x + 40, y: grip.y });
  expect((await app.pixelOf([7, 5])).x).toBeCloseTo(before.x + 40, 0);
  const fixed = await app.pixelOf([2, 4]);
  await page.mouse.wheel(0, -500);
  await expect.poll(async () => (await app.pixelOf([3, 4])).x - fixed.x).toBeGreaterThan(60);
  expect(Math.abs((await app.pixelOf([2, 4])).x - fixed.x)).toBeLessThan(1.5);
  await app.button("Fit").click();
  expect(await app.pixelOf([7, 5])).toEqual(before);

  await app.slider("Step").fill("12");
  await app.set("View", "Zoom to the optimum");
  await expect(app.region).toContainText(/u − 7 \(×10⁻/);
});

test("everything can be sketched by keyboard", async ({ app, page }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    await app.settled();
  };
  await app.button(/^Corner \(7, 5\)/).focus();
  await press("ArrowUp");
  await expect(app.status).toHaveText("Optimum 32 at (7, 6)");
  await expect(app.button(/^Corner \(7, 6\)/)).toBeFocused();
  await press("Delete");
  await expect(app.status).toHaveText("Optimum 26 at (4, 6)");
  await app.button(/^Constraint 1/).focus();
  await press("ArrowDown");
  await expect(app.problem).toHaveValue(/-u \+ 2v <= 6/);

  await app.button("Sketch").press("Enter");
  await app.button("Move").focus();
  await press("Tab", "Enter");
  await expect(page.getByRole("application", { name: /^Draw/ })).toBeFocused();
  await press("Enter", "ArrowRight", "ArrowRight", "Enter", "ArrowUp", "Enter", "Escape");
  await expect(app.status).toHaveText("Optimum 24 at (6, 4)");
});

test("keys never swallow a corner, and the focus stays with it when its neighbour goes", async ({ app, page }) => {
  await app.button(/^Corner \(7, 5\)/).focus();
  for (const [key, corner] of [
    ["Left", "6, 5"],
    ["Left", "6, 5"],
    ["Up", "6, 6"],
    ["Up", "6, 7"],
    ["Up", "6, 8"],
  ]) {
    await page.keyboard.press(`Arrow${key}`);
    await app.settled();
    await expect(app.button(new RegExp(`^Corner \\(${corner}\\)`))).toBeFocused();
    if (corner === "6, 6") await page.mouse.move(500, 300).then(() => page.mouse.wheel(0, 300));
  }
});

test("pointing at a constraint or an iterate lights it up everywhere", async ({ app, page }) => {
  await app.button("Pair 2").click();
  await app.button("Pair 4").hover();
  await expect(page.locator(".editor-line.lit")).toHaveText("4");
  await expect(app.region.locator(".lit-wall")).toHaveAttribute("d", /M/);
  await page.keyboard.press("Escape");
  const { x, y } = (await app.iterates("dual-affine"))[1];
  await page.mouse.move(x, y);
  await expect(page.locator(".tooltip")).toContainText("Dual-affine, step 1");
  await expect(page.getByRole("figure", { name: "Contours of h" }).locator(".lit-ring")).toHaveAttribute("d", /M/);
  await app.button(/^Corner \(8, 3\)/).hover();
  await expect(page.locator(".tooltip")).toContainText("objective 25");
});

test("the steps play, pause and follow the keys", async ({ app, page }) => {
  for (const key of ["ArrowRight", "PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  await expect(app.slider("Step")).toHaveValue("2");
  await page.keyboard.press("Space");
  await expect.poll(async () => Number(await app.slider("Step").inputValue())).toBeGreaterThan(2);
  await page.keyboard.press("Space");
  await expect(app.button("Play")).toBeVisible();
  await page.getByRole("tab", { name: "Table" }).click();
  await page.keyboard.press("End");
  await expect(page.locator("tr.current th")).toHaveText("17");
  await app.set("View", "Split");
  await expect(app.region.locator("svg.plot")).toHaveCount(3);
});
