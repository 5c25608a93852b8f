import { expect, hexagon, middleOf, test } from "./app";

/** Makes every frame late. */
const dropFrames = (page) =>
  page.evaluate(() => {
    const frame = () => {
      for (const until = performance.now() + 40; performance.now() < until;);
      if (!window.punctual) requestAnimationFrame(frame);
    };
    frame();
  });

for (const [what, handleOf, by] of [
  ["a slider", (app) => app.slider("Barrier reduction σ"), { x: 70, y: 0 }],
  ["a corner", (app) => app.button(/^Corner \(7, 5\)/), { x: 30, y: -30 }],
]) {
  test(`${what} dragged on a slow machine ends on the picture that its link gives, in one undo step`, async ({
    app,
    page,
    stranger,
  }) => {
    await app.open(hexagon());
    const before = await app.picture();
    const from = await middleOf(handleOf(app));
    await dropFrames(page);
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(from.x + by.x, from.y + by.y, { steps: 20 });
    await page.mouse.up();
    await page.evaluate(() => (window.punctual = true));
    await app.settled();

    const contoursOf = (each) =>
      each.locator(".contour-panel .plot path").evaluateAll((paths) => paths.map((path) => path.getAttribute("d")));
    const fresh = await stranger(await app.sharedLink());
    expect(await contoursOf(page)).toEqual(await contoursOf(fresh.region.page()));
    expect(await app.picture()).not.toEqual(before);
    await app.button("Undo").click();
    await expect.poll(app.picture).toEqual(before);
  });
}

test("the region's controls follow a change of dimension while a run plays", async ({ app }) => {
  await app.open(hexagon("theta=0.01&limit=2000&speed=0.25"));
  await app.button("Play").click();
  await expect(app.slider("Step")).not.toHaveValue("0");
  await app.button("3-D").click();
  await expect(app.button("Solid")).toBeVisible();
  await expect(app.button("Pause")).toBeVisible();
});
