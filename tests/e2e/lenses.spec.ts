import { expect, hexagon, middleOf, test } from "./app";

const currentStep = (app, method) => app.region.locator(`[data-method=${method}] [data-step=current]`);

async function expectInSight(app, method) {
  const step = currentStep(app, method);
  const [box, plot] = [
    await step.boundingBox(),
    await app.region
      .locator(".plot")
      .filter({ has: step.page().locator(`[data-method=${method}]`) })
      .boundingBox(),
  ];
  expect(Math.max(box.width, box.height)).toBeGreaterThanOrEqual(24);
  expect(Math.min(box.x - plot.x, box.y - plot.y)).toBeGreaterThanOrEqual(0);
  expect(box.x + box.width).toBeLessThanOrEqual(plot.x + plot.width);
  expect(box.y + box.height).toBeLessThanOrEqual(plot.y + plot.height);
}

test("Follow keeps the step in sight in a plane, in Split and in a solid", async ({ app }) => {
  const solid = "#lp=max u+2v+3w;u+v+w<=4;u<=3;v<=3;w<=2;u,v,w>=0&v=1";
  for (const [link, methods] of [
    [hexagon(), ["primal-affine"]],
    [hexagon("layout=split"), ["primal-affine", "primal-dual", "dual-affine"]],
    [solid, ["primal-affine"]],
  ]) {
    await app.open(link);
    await expect(app.region.locator(".locator")).toHaveCount(0);
    for (const step of ["3", "8", "15"]) {
      await app.slider("Step").fill(step);
      for (const method of methods) await expectInSight(app, method);
    }
    await expect(app.region.locator(".locator").first()).toContainText(/×\d/);
  }
});

test("the frame stands still under a sketch gesture, and after a pan by hand", async ({ app, page }) => {
  await app.open(hexagon("step=4&lens=follow"));
  const ticks = () => app.region.locator(".axes").innerHTML();
  const before = await ticks();
  const wall = await middleOf(app.region.getByRole("button", { name: /^Constraint 2/ }).locator(".badge"));
  await app.drag(wall, { x: wall.x, y: wall.y + 40 }, async () => {
    await expect(app.problem).not.toHaveValue(/3v <= 22$/m);
    await app.settled();
    expect(await ticks()).toBe(before);
  });
  await expectInSight(app, "primal-affine");

  const { x, y, height } = await app.region.locator(".surface").boundingBox();
  await app.drag({ x: x + 8, y: y + height - 8 }, { x: x + 40, y: y + height - 20 });
  await expect(page).toHaveURL(/frame=/);
  const panned = await ticks();
  await page.keyboard.press("ArrowRight");
  await app.settled();
  expect(await ticks()).toBe(panned);
});

test("a step glides, unless it comes from the slider or motion is reduced", async ({ app, page }) => {
  await app.open(hexagon("step=1&speed=0.5"));
  const marker = app.region.locator("[data-method=primal-dual] .current");
  const placesDuring = async (act) => {
    await marker.evaluate((path) => {
      const places = (window.places = new Set());
      new MutationObserver(() => places.add(path.getAttribute("d"))).observe(path, { attributes: true });
    });
    await act();
    await app.settled();
    return page.evaluate(() => window.places.size);
  };
  await page.emulateMedia({ reducedMotion: "no-preference" });
  expect(await placesDuring(() => app.button("Next step").click())).toBeGreaterThan(2);
  expect(await placesDuring(() => app.slider("Step").fill("1"))).toBe(1);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await placesDuring(() => app.button("Next step").click())).toBe(1);
});

test("methods can be hidden or shown alone, and Reveal stops at the iterate", async ({ app, page }) => {
  await app.open(hexagon("step=2"));
  const drawn = app.region.locator("[data-method]");
  await app.button("Show Primal-dual").first().click();
  await expect(drawn).toHaveCount(2);
  await app.button("Show Dual-affine").focus();
  await app.button("Show only Dual-affine").press("Enter");
  await expect(drawn).toHaveAttribute("data-method", "dual-affine");
  await app.set(/^(Playback|Reveal)$/, "Reveal");
  await expect(app.region.locator(".ahead, [data-step]")).toHaveCount(0);
  expect(await app.iterates("dual-affine")).toHaveLength(3);
  await expect(page).toHaveURL(/hide=primal-affine,primal-dual&reveal=1/);
  await app.button("Show all methods").click();
  await expect(drawn).toHaveCount(3);
});

test("Rescaled lays the Dikin ellipse on the unit circle", async ({ app }) => {
  await app.open(hexagon("step=15&layers=dikin"));
  await app.choose("View", "Rescaled");
  const [ball, dikin] = [
    await app.region.locator(".plot .unit-ball").boundingBox(),
    await app.region.locator(".dikin").boundingBox(),
  ];
  for (const side of ["x", "y", "width", "height"]) expect(Math.abs(ball[side] - dikin[side])).toBeLessThan(1);
  await app.set("View", "Split");
  await expect(app.region.locator(".plot .unit-ball")).toHaveCount(3);
});
