import { expect, hexagon, middleOf, test } from "./app";

/** Five sliders, and a step limit that stops every method. */
const CROWDED = hexagon("schedule=inner&limit=5");

const widthOf = async (locator) => (await locator.boundingBox()).width;
const overflowOf = (locator) =>
  locator.evaluate((each) => [each.scrollWidth - each.clientWidth, each.scrollHeight - each.clientHeight]);

test("a hint covers neither the region nor a tick", async ({ app }) => {
  await app.open();
  for (const hint of ["Drag a corner", "Drag a line"]) {
    if (hint === "Drag a line") await app.tool("Cut");
    const { y } = await app.region.getByText(hint).boundingBox();
    const lowest = () =>
      app.region
        .locator(".tick")
        .evaluateAll((ticks) => Math.max(...ticks.map((tick) => tick.getBoundingClientRect().bottom)));
    await expect.poll(lowest).toBeLessThan(y);
  }
});

test("dividers move by pointer and keyboard, within limits, and are remembered until reset", async ({ app, page }) => {
  await app.open();
  for (const [name, panel] of [
    ["Width of the sidebar", page.getByRole("complementary")],
    ["Width of the region", app.region],
  ]) {
    const divider = page.getByRole("separator", { name });
    const size = () => widthOf(panel);
    const [before, from] = [await size(), await middleOf(divider)];
    await app.drag(from, { ...from, x: from.x + 50 });
    expect(await size()).toBeCloseTo(before + 50, -0.5);
    await page.reload();
    await divider.waitFor();
    expect(await size()).toBeCloseTo(before + 50, -0.5);

    await divider.press("ArrowLeft");
    expect(await size()).toBeLessThan(before + 40);
    await expect(app.slider("Step")).toHaveValue("0");
    await app.drag(await middleOf(divider), { x: 0, y: 0 });
    expect(await size()).toBeGreaterThan(230);
    await divider.press("End");
    expect(await overflowOf(page.locator("html"))).toEqual([0, 0]);
    await divider.dblclick();
    expect(await size()).toBe(before);
  }
});

test.describe("at 1024×768", () => {
  test.use({ viewport: { width: 1024, height: 768 } });

  test("Present shows the problem, the counts and why methods stopped, and Settings has the rest", async ({
    app,
    page,
  }) => {
    await app.open(CROWDED);
    await app.button("Present").click();
    const strip = page.getByRole("complementary");
    for (const text of ["u + 3v ≤ 22", "Optimum 29", "step limit at 5", "It had not converged after 5 steps"])
      await expect(strip.getByText(text).first()).toBeInViewport({ ratio: 1 });
    const tops = await strip.getByRole("slider").evaluateAll((all) => all.map((each) => each.offsetTop));
    expect(tops).toEqual(Array(5).fill(tops[0]));
    expect(await overflowOf(strip)).toEqual([0, 0]);
    expect((await page.getByRole("main").boundingBox()).height).toBeGreaterThan(0.75 * 768);

    await app.button("Settings").click();
    await app.button("+ Add a path of your own").click();
    await page.getByText("Compare with other methods").click();
    await strip.getByRole("checkbox", { name: /^Simplex/ }).check();
    await page.getByText("More settings", { exact: true }).click();
    await expect(page.getByRole("combobox", { name: "Side" })).toBeVisible();
    expect(await overflowOf(page.locator("html"))).toEqual([0, 0]);
    await app.button("Settings").click();
    await expect(strip.getByText("3 pivots")).toBeInViewport({ ratio: 1 });
  });
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("the scrubber has a row, pairs are large, no field zooms, and nothing scrolls sideways", async ({
    app,
    page,
  }) => {
    for (const link of [hexagon("phi=mu-x*s&tab=maps"), "#lp=max u+2v+3w;u+v+w<=8;u,v,w>=0&lens=scaled&v=1"]) {
      await app.open(link);
      for (const fold of await page.locator("summary").all()) await fold.press("Enter");
      await page.getByRole("combobox", { name: "Side" }).waitFor();
      expect(await widthOf(app.slider("Step"))).toBeGreaterThan(370);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
      await page.getByRole("tab", { name: "Overview" }).click();
      await app.button(/^Pair \d/).click();
      const { width, height } = await page.locator(".sheet").getByLabel("Pair 1").boundingBox();
      expect(Math.min(width, height)).toBeGreaterThanOrEqual(44);
      const sizes = await page
        .locator("input, select, textarea")
        .evaluateAll((all) => all.map((each) => parseFloat(getComputedStyle(each).fontSize)));
      expect(Math.min(...sizes)).toBeGreaterThanOrEqual(16);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    }
  });
});
