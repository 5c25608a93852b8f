import { expect, HEXAGON, hexagon, middleOf, test } from "./app";

test.use({ viewport: { width: 375, height: 553 }, hasTouch: true, isMobile: true });

const by = ({ x, y }, right, down) => ({ x: x + right, y: y + down });

/** Touches as the system reports them, so that the browser scrolls, cancels and adjusts as it does for a hand. */
async function fingersOn(page) {
  const session = await page.context().newCDPSession(page);
  const send = async (type, points) => {
    await session.send("Input.dispatchTouchEvent", { type, touchPoints: points.map((at, id) => ({ ...at, id })) });
    await page.evaluate(() => new Promise(requestAnimationFrame));
  };
  const glide = async (from, moves) => {
    for (const share of [0.1, 0.2, 0.4, 0.6, 0.8, 1, 1])
      await send(
        "touchMove",
        from.map((at, k) => by(at, share * moves[k][0], share * moves[k][1])),
      );
  };
  return {
    async swipe(from, right, down) {
      await send("touchStart", [from]);
      if (right || down) await glide([from], [[right, down]]);
      await send("touchEnd", []);
    },
    /** The first finger lands early, and has moved down by `lead` when the second one does. */
    async pinch(from, lead) {
      await send("touchStart", [from]);
      if (lead) await glide([from], [[0, lead]]);
      const both = [by(from, 0, lead), by(from, -50, lead + 40)];
      await send("touchStart", both);
      await glide(both, [
        [30, -20],
        [-30, 20],
      ]);
      await send("touchEnd", []);
    },
  };
}

const regionWidth = async (app) => {
  const [left, right] = [await app.pixelOf([0, 0]), await app.pixelOf([8, 0])];
  return right.x - left.x;
};

/** Scrolls to just under the picture, which stays at the top. */
async function bringUp(locator) {
  await locator.evaluate((element) => scrollBy(0, element.getBoundingClientRect().top - 330));
  return locator.boundingBox();
}

test("a scroll that starts on a slider leaves it, and a drag or a tap moves it", async ({ app, page }) => {
  await app.open(hexagon());
  const fingers = await fingersOn(page);
  const sigma = app.slider("Barrier reduction σ");
  const along = async (share) => {
    const { x, y, width, height } = await bringUp(sigma);
    return { x: x + share * width, y: y + height / 2 };
  };
  const before = await sigma.inputValue();
  const from = await along(0.9);
  await fingers.swipe(from, 6, -90);
  await expect.poll(async () => (await middleOf(sigma)).y).toBeLessThan(from.y - 30);
  await expect(sigma).toHaveValue(before);
  await expect(app.button("Undo").filter({ visible: true }).and(page.locator(":enabled"))).toHaveCount(0);

  const share = async () => sigma.evaluate(({ value, min, max }) => (value - min) / (max - min));
  await fingers.swipe(await along(0.3), 60, 4);
  await expect.poll(share).toBeGreaterThan(0.6);
  await fingers.swipe(await along(0.1), 0, 0);
  await expect.poll(share).toBeLessThan(0.2);
});

for (const [tool, lead] of [
  ["Move", 0],
  ["Move", 40],
  ["Draw", 0],
  ["Draw", 40],
  ["Cut", 40],
]) {
  test(`a pinch on an edge with ${tool} zooms and edits nothing, ${lead} px late`, async ({ app, page }) => {
    await app.open(hexagon());
    await app.tool(tool);
    const before = await regionWidth(app);
    await (await fingersOn(page)).pinch(await app.pixelOf([5.5, 5.5]), lead);
    await app.settled();
    await expect(app.problem).toHaveValue(HEXAGON);
    await expect(app.region.locator('.draft-points:not([d=""])')).toHaveCount(0);
    expect(await regionWidth(app)).toBeGreaterThan(1.5 * before);
  });
}

test("taps draw a region", async ({ app, page }) => {
  await app.open(hexagon());
  await app.tool("Draw");
  const fingers = await fingersOn(page);
  for (const corner of [
    [1, 1],
    [7, 1],
    [4, 5],
  ])
    await fingers.swipe(await app.pixelOf(corner), 5, 5);
  await expect(app.status).toContainText("(4, 5)");
});

test("a finger scrubs the chart, and scrolls the page from it", async ({ app, page }) => {
  await app.open(hexagon());
  const fingers = await fingersOn(page);
  const { x, y, width } = await bringUp(page.locator(".chart .surface"));
  await fingers.swipe({ x: x + 5, y: y + 40 }, 0.8 * width, 10);
  const step = app.slider("Step");
  await expect.poll(() => step.evaluate(({ value, max }) => value / max)).toBeGreaterThan(0.7);

  const [reached, scrolled] = [await step.inputValue(), await page.evaluate(() => scrollY)];
  await fingers.swipe({ x: x + 30, y: y + 20 }, 3, 90);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeLessThan(scrolled - 30);
  await expect(step).toHaveValue(reached);
});

test("a corner beside the start is dragged, and so is the start", async ({ app, page }) => {
  const link = hexagon().replace("start=4,0.5", "start=6.8,4.6");
  const fingers = await fingersOn(page);
  await app.open(link);
  await fingers.swipe(await app.pixelOf([7, 5]), 35, -35);
  await expect(app.status).toContainText("(8, 6)");
  await expect(app.button(/^Start \(6.8, 4.6\)/)).toHaveCount(1);

  await app.open(link);
  await fingers.swipe(await app.pixelOf([6.8, 4.6]), -100, 50);
  await expect(app.button(/^Start \([34]/)).toHaveCount(1);
  await expect(app.problem).toHaveValue(HEXAGON);
});

test("Erase takes a tap that slips, and not a swipe", async ({ app, page }) => {
  await app.open(hexagon());
  await app.tool("Erase");
  const fingers = await fingersOn(page);
  await fingers.swipe(await app.pixelOf([2, 5]), 50, 40);
  await expect(app.problem).toHaveValue(HEXAGON);
  await fingers.swipe(await app.pixelOf([2, 5]), 12, 11);
  await expect(app.problem).toHaveValue(HEXAGON.replace("-u + 2v <= 8\n", ""));
});

test("a new corner stays in sight, though the next line of the grid is not", async ({ app, page }) => {
  await app.open(hexagon());
  await app.tool(/^Add/);
  const { y, height } = await app.region.locator(".navigable > .surface").boundingBox();
  expect((await app.pixelOf([2, -1])).y).toBeGreaterThan(y + height);
  await (await fingersOn(page)).swipe(await app.pixelOf([2, 0.2]), 0, 0);
  expect((await middleOf(app.button(/^Corner \(2, [-−]/))).y).toBeLessThan(y + height - 3);
});
