import AxeBuilder from "@axe-core/playwright";
import puppeteer from "puppeteer-core";
import { findProgram } from "../support/browser.js";
import { expect, hexagon, middleOf, test } from "./app";

const VIEWS = {
  "the first screen and its menus": [
    "",
    [
      "Examples",
      "Lessons",
      "Practice",
      "Export",
      "Share",
      "Layers",
      "View",
      "Playback",
      "Pair 2",
      "Glossary, keys and manual",
      "Sketch",
      "Draw",
      "Present",
    ],
  ],
  "this step, with a path of one's own": [hexagon("tab=step&phi=log(mu/(x*s))&title=A&note=B"), []],
  "the maps and all pairs": [hexagon("tab=maps&pair=all&layout=split"), []],
  "the table and the other methods": [hexagon("tab=table&compare=affine-scaling,mehrotra,simplex&steps=common"), []],
  "a solid": ["#lp=max u+2v+3w;u+v+w<=8;u,v,w>=0&v=1", ["Solid", "Sketch", "Slice"]],
  "a line": ["#lp=max x;1<=x<=4&v=1", []],
  "an infeasible problem": ["#lp=max u+v;u+v<=2;u+v>=3&v=1", []],
  "a broken link": ["#lp=max u;u<=*&v=1", []],
  "the embedded page": [hexagon("embed=1"), []],
};

async function expectNoViolations(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 160))}`)).toEqual([]);
}

for (const colorScheme of ["light", "dark"]) {
  test.describe(`in the ${colorScheme} theme, axe finds nothing in`, () => {
    test.use({ colorScheme });
    for (const [name, [link, buttons]] of Object.entries(VIEWS)) {
      test(name, async ({ app, page }) => {
        await app.open(link);
        await expectNoViolations(page);
        for (const button of buttons) {
          await app.button(button).click();
          await page.locator(".sheet:not(:empty), .tools, .app.brief").first().waitFor();
          await expectNoViolations(page);
          await page.keyboard.press("Escape");
        }
      });
    }
    test("a lesson, with the settings unfolded", async ({ app, page }) => {
      await app.open();
      await app.choose("Lessons", "mirror images");
      await page.getByText("More settings", { exact: true }).click();
      await page.getByRole("combobox", { name: "Side" }).waitFor();
      await app.button("Do it for me").click();
      await expectNoViolations(page);
      await app.button("Edit a copy of the lesson").click();
      await expectNoViolations(page);
    });
  });
}

test("every figure has a summary in words, and nothing moves by itself", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open();
  for (const figure of await page.getByRole("figure").all()) await expect(figure).toHaveAccessibleDescription(/step/);
  await page.keyboard.press("ArrowRight");
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);

  const slider = app.slider("Barrier reduction σ");
  await slider.evaluate((input) =>
    new MutationObserver(() => (input.dataset.moved = "yes")).observe(input, { attributeFilter: ["aria-valuetext"] }),
  );
  await app.choose("View", "Sweep barrier reduction");
  await expect(app.region.locator(".trace")).toHaveCount(30);
  await expect(slider).not.toHaveAttribute("data-moved");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("the picture comes first and stays in sight, and targets are large", async ({ app, page }) => {
    await app.open(hexagon());
    await expect(app.region).toBeInViewport({ ratio: 1 });
    await expect(app.slider("Starting barrier μ₀")).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    const sizes = await page
      .locator("button:visible, input:visible, select:visible")
      .evaluateAll((all) => all.map((each) => [each.offsetWidth, each.offsetHeight]));
    expect(Math.min(...sizes.map(([width]) => width))).toBeGreaterThanOrEqual(24);
    expect(Math.min(...sizes.map(([, height]) => height))).toBeGreaterThanOrEqual(44);
    await expectNoViolations(page);
    await page.getByRole("figure", { name: "Contours of h" }).scrollIntoViewIfNeeded();
    // Its controls scroll away.
    await expect(app.region.locator(".region-body")).toBeInViewport({ ratio: 0.99 });
  });

  test("a typing mistake is explained beside the text", async ({ app }) => {
    await app.open(hexagon());
    await app.problem.tap();
    await app.problem.fill("max u\nu <= *");
    await expect(app.status).toContainText("Line 2");
    const [text, message] = [await app.problem.boundingBox(), await app.status.boundingBox()];
    expect(Math.abs(message.y - text.y - text.height)).toBeLessThan(30);
  });

  test("a finger drags a corner, and two pinch", async ({ app, page, context }) => {
    await app.open(hexagon());
    const session = await context.newCDPSession(page);
    const touch = async (...frames) => {
      for (const [k, touchPoints] of frames.entries())
        await session.send("Input.dispatchTouchEvent", { type: k ? "touchMove" : "touchStart", touchPoints });
      await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await touch(
      [await middleOf(app.button(/^Corner \(4, 6\)/))],
      [await app.pixelOf([3, 6])],
      [await app.pixelOf([2, 6])],
    );
    await expect(app.button(/^Corner \(2, 6\)/)).toBeAttached();
    const unit = async () => (await app.pixelOf([1, 0])).x - (await app.pixelOf([0, 0])).x;
    const [before, { x, y }] = [await unit(), await app.pixelOf([2.5, 3.5])];
    await touch(
      ...[20, 30, 40].map((apart) => [
        { x: x - apart, y, id: 0 },
        { x: x + apart, y, id: 1 },
      ]),
    );
    await expect.poll(unit).toBeGreaterThan(1.8 * before);
  });
});

test("Firefox solves, sketches and typesets", async ({ server }) => {
  const executablePath = findProgram(["firefox", "firefox-esr"], ["/Applications/Firefox.app/Contents/MacOS/firefox"]);
  test.skip(!executablePath, "Firefox is not installed.");
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    defaultViewport: { width: 1280, height: 720 },
  });
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    await page.goto(server.address + hexagon("tab=step"));
    await page.waitForSelector(".katex");
    const { x, y, width, height } = await (await page.$('[aria-label^="Corner (7, 5)"]')).boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + height / 2 - 35, { steps: 4 });
    await page.mouse.up();
    await expect.poll(() => page.$eval("[role=status]", (status) => status.textContent)).toBe("Optimum 32 at (7, 6)");
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
