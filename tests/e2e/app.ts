import { expect, test as base } from "@playwright/test";
import { startServer } from "../support/command.js";

export { expect };

export const HEXAGON = "max 2u + 3v\n-u + 2v <= 8\nu + 3v <= 22\n2u + v <= 19\nu - v <= 5\nu, v >= 0";
export const hexagon = (keys = "") => `#lp=${HEXAGON.replaceAll("\n", ";")}&start=4,0.5&mu0=10&${keys}&v=1`;

export const middleOf = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
};

/** The page as a user handles it. */
export function drive(page, address) {
  const region = page.getByRole("figure", { name: "Feasible region" });
  const app = {
    address,
    region,
    problem: page.getByRole("textbox", { name: "Problem" }),
    status: page.getByRole("status"),
    button: (name) => page.getByRole("button", { name, exact: typeof name === "string" }),
    slider: (name) => page.getByRole("slider", { name, exact: true }),
    settled: () => page.locator("main[aria-busy=false]").waitFor({ state: "attached" }),

    async open(link = "") {
      await page.goto("about:blank");
      await page.goto(address + link);
      await app.settled();
      await page.waitForLoadState("networkidle");
    },

    async choose(menu, item) {
      await app.button(menu).click();
      await page.getByRole("group", { name: menu }).getByText(item).first().click();
      await app.settled();
    },

    /** Presses one item of a menu that stays open, and closes it. */
    async set(menu, item) {
      await app.button(menu).click();
      await page.locator(".sheet").getByLabel(item).or(page.locator(".sheet").getByText(item)).first().click();
      await page.keyboard.press("Escape");
      await app.settled();
    },

    async tool(name) {
      await app.button(/^(Sketch|Done)$/).waitFor();
      if (await app.button("Sketch").isVisible()) await app.button("Sketch").click();
      await app.button(name).click();
    },

    /** Where a point of a plane region is on the screen, going by the labels on the axes. */
    async pixelOf(point) {
      const ticks = await region
        .locator(".axes")
        .first()
        .evaluate((axes) => {
          const axis = axes.querySelector(".axis");
          return [
            [".tick.middle", /M(\S+) ([\d.-]+)v4/g],
            [".tick.end", /M(0) ([\d.-]+)h-4/g],
          ].map(([selector, mark], j) =>
            [...axis.getAttribute("d").matchAll(mark)].map(([, x, y], k) => {
              const at = new DOMPoint(x, y).matrixTransform(axis.getScreenCTM());
              return [Number(axes.querySelectorAll(selector)[k].textContent.replace("−", "-")), j ? at.y : at.x];
            }),
          );
        });
      const [x, y] = ticks.map((marks, j) => {
        const [[low, from], [high, to]] = [marks[0], marks.at(-1)];
        return from + ((point[j] - low) / (high - low)) * (to - from);
      });
      return { x, y };
    },

    async click(point) {
      const { x, y } = await app.pixelOf(point);
      await page.mouse.click(x, y);
      await app.settled();
    },

    /** From and to pixels, or points of the region. `midway` is called before the button is let go. */
    async drag(from, to, midway) {
      const [a, b] = await Promise.all([from, to].map((each) => (Array.isArray(each) ? app.pixelOf(each) : each)));
      await page.mouse.move(a.x, a.y);
      await page.mouse.down();
      await page.mouse.move(b.x, b.y, { steps: 8 });
      await midway?.();
      await page.mouse.up();
      await app.settled();
    },

    /** The markers of one method in the region, in pixels. */
    iterates: (method) =>
      region
        .locator(`[data-method=${method}] .marks`)
        .first()
        .evaluate((path) =>
          [...path.getAttribute("d").matchAll(/M(\S+) ([\d.-]+)/g)].map(([, x, y]) => {
            const at = new DOMPoint(x, y).matrixTransform(path.getScreenCTM());
            return { x: at.x, y: at.y };
          }),
        ),

    /** Every line of every figure. */
    picture: () =>
      page
        .locator("figure .plot path:not(.lit-wall, .lit-face, .lit-ring)")
        .evaluateAll((paths) => paths.map((path) => path.getAttribute("d"))),

    async sharedLink() {
      await app.button("Share").click();
      const link = await page.getByRole("textbox", { name: /^Link/ }).inputValue();
      await page.keyboard.press("Escape");
      return link;
    },
  };
  return app;
}

export const test = base.extend({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await startServer();
      await use(server);
      server.stop();
    },
    { scope: "worker" },
  ],

  /** Any test fails on an exception, a console warning, a request to another host, or NaN on the page. */
  page: async ({ page }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on("console", (message) => /error|warning/.test(message.type()) && faults.push(message.text()));
    page.on("request", (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && faults.push(request.url()));
    await use(page);
    expect(await page.locator("body").innerHTML()).not.toMatch(/NaN|Infinity|undefined|cannot be shown/);
    expect(faults).toEqual([]);
  },

  app: ({ page, server }, use) => use(drive(page, server.address)),

  /** Opens a link in a browser context that shares nothing with the test's own. */
  stranger: async ({ browser, viewport }, use) => {
    const context = await browser.newContext({ viewport });
    await use(async (link) => {
      const app = drive(await context.newPage(), "");
      await app.open(link);
      return app;
    });
    await context.close();
  },
});
