import { expect, hexagon, test } from "./app";

const CONTROLS = "button, a[href], input, select, textarea, summary, [role=separator]";
const SLIDERS = ["Step size θ", "Barrier reduction σ", "Fraction to boundary τ", "Starting barrier μ₀"];

const hexagonWidth = async (app) => (await app.region.locator("[data-region]").boundingBox()).width;
const scrollsSideways = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth);

test.describe("on a laptop", () => {
  test.use({ viewport: { width: 1366, height: 657 } });

  test("the pictures are large, all is in sight, and the controls are few", async ({ app, page }) => {
    await app.open();
    expect(await hexagonWidth(app)).toBeGreaterThanOrEqual(380);
    for (const letter of "gfh") {
      // The axes alone, without their ticks' labels and titles. The tick marks add 4 pixels.
      const axes = page.getByRole("figure", { name: `Contours of ${letter}` }).locator(".axis");
      const { width, height } = await axes.evaluate((path) => path.getBoundingClientRect().toJSON());
      expect(Math.min(width, height) - 4).toBeGreaterThanOrEqual(200);
    }
    await expect(page.getByRole("figure")).toHaveCount(5);
    for (const part of [...(await page.getByRole("figure").all()), ...SLIDERS.map(app.slider), app.slider("Step")])
      await expect(part).toBeInViewport({ ratio: 0.99 });
    expect(await page.locator(CONTROLS).filter({ visible: true }).count()).toBeLessThanOrEqual(50);
    await expect(page.getByText("to have it explained")).toHaveCount(1);
  });

  test("long notes leave the sliders in sight, and can be unfolded", async ({ app, page }) => {
    await app.open("#lp=max x+y+z;x+y<4;x+y<=1e30;z=0;2z=0;x-y<=0;y-x<=0;x>=-1&start=9,9,9&what=1&tab=no&v=1");
    const notes = page.getByRole("list", { name: "Notes" }).getByRole("listitem");
    for (const name of SLIDERS) await expect(app.slider(name)).toBeInViewport({ ratio: 0.99 });
    const few = await notes.count();
    await app.button(/more notes$/).click();
    expect(await notes.count()).toBeGreaterThan(few + 1);
  });

  test("another tab takes the whole workspace, and leaves the region as it is", async ({ app, page }) => {
    await app.open();
    const before = await hexagonWidth(app);
    await page.getByRole("tab", { name: "This step" }).click();
    await app.settled();
    expect((await page.locator(".inspector").boundingBox()).height).toBeGreaterThan(570);
    expect(await hexagonWidth(app)).toBe(before);
  });
});

for (const viewport of [
  { width: 1366, height: 657 },
  { width: 375, height: 553 },
  { width: 750, height: 342 },
]) {
  test.describe(`at ${viewport.width}×${viewport.height}`, () => {
    const phone = viewport.width < 1000;
    test.use({ viewport, hasTouch: phone, isMobile: phone });

    test("a solid and an interval fill the panel", async ({ app }) => {
      for (const lp of ["max u + v + 2w;u + v + w <= 9;u - w <= 4;v <= 5;u, v, w >= 0", "max p;0 <= p <= 3"]) {
        await app.open(`#lp=${lp}&v=1`);
        const [region, plot] = await Promise.all(
          ["[data-region]", ".plot"].map((each) => app.region.locator(each).boundingBox()),
        );
        const share = Math.max(region.width / plot.width, region.height / plot.height);
        expect(share).toBeGreaterThan(0.75);
        expect(share).toBeLessThan(1);
      }
    });

    test("picking a tool does not resize the picture, and nothing scrolls sideways", async ({ app, page }) => {
      await app.open(hexagon());
      const plot = app.region.locator(".plot");
      const before = await plot.boundingBox();
      if (viewport.height > viewport.width) expect(await hexagonWidth(app)).toBeGreaterThanOrEqual(250);
      for (const tool of ["Draw", "Erase", "Move"]) {
        await app.tool(tool);
        expect(await plot.boundingBox()).toEqual(before);
        expect(await scrollsSideways(page)).toBe(false);
      }
      await app.drag([7, 5], [7, 6]);
      await expect(app.button("Undo")).toBeInViewport({ ratio: 1 });
      expect(await plot.boundingBox()).toEqual(before);
    });
  });
}
