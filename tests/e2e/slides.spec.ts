import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { GifReader } from "omggif";
import { reportFor } from "../support/command.js";
import { expect, hexagon, test } from "./app";

const SHORT = "tol=0.01";
const LONG = "theta=0.01&limit=400";
const GOLD = "rgb(242, 183, 5)";

async function order(app, page, name, ticked = []) {
  await app.button("Export").click();
  await app.button(/GIF|zip/.test(name) ? "Whole run" : "One picture").click();
  for (const box of ["Leave out", "Plain names"]) await page.getByLabel(box).setChecked(ticked.includes(box));
  await app.button(name).click();
}

async function exported(app, page, name, ticked) {
  const [download] = await Promise.all([page.waitForEvent("download"), order(app, page, name, ticked)]);
  await expect(app.button("Export")).toHaveAttribute("aria-expanded", "false");
  return readFileSync(await download.path());
}

const svgsIn = (zip) => Object.values(unzipSync(zip)).map((bytes) => strFromU8(bytes));
const wordsOf = (svg) => [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, text]) => text.replace(/<.*?>/g, ""));
const stepsOf = (link) => reportFor(link).runs.map(({ iterates }) => iterates.length - 1);

/** All of the user's that an export might disturb. */
const standing = async (app, page) => ({
  address: page.url(),
  picture: await app.picture(),
  step: await page.locator(".scrubber").innerText(),
  undo: [await app.button("Undo").isEnabled(), await app.button("Redo").isVisible()],
});

const partDone = (page) => page.waitForFunction(() => document.querySelector("dialog progress")?.value > 0.01);

test("a GIF glides through the run: its frames differ, and the page is left as it was", async ({ app, page }) => {
  const link = hexagon(`${SHORT}&lens=follow&step=2`);
  await app.open(link);
  const before = await standing(app, page);
  const gif = new GifReader(await exported(app, page, "Feasible region as GIF"));
  expect(await standing(app, page)).toEqual(before);

  const { width, height } = gif;
  const pixels = new Uint8Array(4 * width * height);
  const plots = Array.from({ length: gif.numFrames() }, (_, k) => {
    expect(gif.frameInfo(k)).toMatchObject({ width, height, has_local_palette: false });
    gif.decodeAndBlitFrameRGBA(k, pixels);
    expect([...pixels.slice(0, 4)]).toEqual([255, 255, 255, 255]);
    // Below the caption, which would differ even if the picture stood still.
    return createHash("md5")
      .update(pixels.slice(4 * width * 40))
      .digest("hex");
  });
  expect(plots.length).toBeGreaterThan(3 * Math.max(...stepsOf(link)));
  expect(new Set(plots).size).toBe(plots.length);
  expect(gif.frameInfo(plots.length - 1).delay).toBeGreaterThan(200);
});

for (const [figure, keys] of [
  ["Feasible region", "lens=follow"],
  ["Feasible region", "lens=scaled&layout=split"],
  ["All contour panels", "reveal=1"],
  ["Convergence", "compare=simplex"],
]) {
  test(`a frame of ${figure} with ${keys} is the picture that a link to its step gives`, async ({ app, page }) => {
    const link = (step) => hexagon(`${SHORT}&${keys}&step=${step}`);
    await app.open(link(0));
    const frames = svgsIn(await exported(app, page, `${figure} as SVGs in a zip`));
    expect(frames).toHaveLength(Math.max(...stepsOf(link(0))) + 1);
    expect(new Set(frames.map((svg) => /^<svg[^>]*>/.exec(svg)[0])).size).toBe(1);
    for (const [step, svg] of frames.entries()) expect(wordsOf(svg)[0]).toMatch(new RegExp(`, step ${step}$`));
    await app.open(link(3));
    expect(frames[3]).toBe(String(await exported(app, page, `${figure} as SVG`)));
  });
}

test("the frames wait for code that is still on its way", async ({ app, page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/Locator-*.js", async (route) => (await held, route.continue()));
  await page.goto(app.address + hexagon(SHORT));
  await app.settled();
  const zip = exported(app, page, "Feasible region as SVGs in a zip");
  await expect(page.getByRole("dialog")).toHaveCSS("opacity", "1");
  await page.evaluate(async () => {
    for (let frame = 0; frame < 60; frame++) await new Promise(requestAnimationFrame);
  });
  release();
  for (const svg of svgsIn(await zip).slice(2)) expect(wordsOf(svg).join()).toMatch(/×\d/);
});

test("one panel's PNGs are numbered, of one size, and end with its own run", async ({ app, page }) => {
  await app.open(hexagon("compare=ellipsoid"));
  const files = unzipSync(await exported(app, page, "Contours of h as PNGs in a zip"));
  expect(Object.keys(files)).toEqual(
    Array.from({ length: 17 }, (_, step) => `contours-of-h-${String(step).padStart(2, "0")}.png`),
  );
  const heads = Object.values(files).map((png) => Buffer.from(png).toString("latin1", 0, 24));
  expect([...new Set(heads)]).toEqual([expect.stringContaining("PNG")]);
});

test("Cancel and Escape stop an export, which keys cannot disturb", async ({ app, page }) => {
  await app.open(hexagon(`${LONG}&step=7`));
  const before = await standing(app, page);
  const downloads = [];
  page.on("download", (download) => downloads.push(download.suggestedFilename()));
  for (const stop of [() => app.button("Cancel").click(), () => page.keyboard.press("Escape")]) {
    await order(app, page, "Feasible region as GIF");
    await partDone(page);
    for (const key of ["ArrowRight", "End", "2"]) await page.keyboard.press(key);
    await stop();
    await expect(app.button("Export")).toBeFocused();
    await expect.poll(() => standing(app, page)).toEqual(before);
  }
  expect(wordsOf(String(await exported(app, page, "Convergence as SVG")))[0]).toBe("Convergence, step 7");
  expect(await standing(app, page)).toEqual(before);
  expect(downloads).toEqual(["newton-paths-convergence.svg"]);
  await expect(page.getByText("The export failed")).toBeHidden();
});

test("playing waits for an export, and goes on after it fails", async ({ app, page }) => {
  await app.open(hexagon(`${LONG}&speed=0.25`));
  await app.button("Play").click();
  await order(app, page, "Convergence as GIF");
  await partDone(page);
  await expect(page.locator("[aria-label=Play]")).toBeAttached();
  await page.setViewportSize({ width: 1200, height: 720 });
  await expect(page.getByText("The export failed. The picture or the window changed")).toBeVisible();
  await expect(app.button("Pause")).toBeVisible();
});

test("a run past the limit is refused with a reason, and a map has no run", async ({ app, page }) => {
  await app.open(hexagon("theta=0.001&limit=501&tab=maps"));
  await app.button("Export").click();
  await expect(app.button("Maps as SVG")).toBeVisible();
  await app.button("Whole run").click();
  await expect(app.button("Feasible region as GIF")).toBeDisabled();
  await expect(page.getByText("A run of 501 steps is too long: the most is 500.")).toBeVisible();
  await expect(app.button("Maps as GIF")).toBeHidden();
});

test("the selection, the cursor and “your” can be left out, and the user's words stay", async ({ app, page }) => {
  await app.open("#lp=max 2x+3y;x+3y<=22;2x+y<=19;x,y>=0&title=your x <b>&step=2&v=1");
  const svg = async (figure, ...ticked) => String(await exported(app, page, `${figure} as SVG`, ticked));
  const count = (text, part) => text.split(part).length - 1;
  const [asShown, bare, plain] = [
    await svg("Feasible region"),
    await svg("Feasible region", "Leave out"),
    await svg("Feasible region", "Plain names"),
  ];
  expect([asShown, bare, plain].map((each) => count(each, `stroke="${GOLD}"`))).toEqual([1, 0, 1]);
  expect(count(asShown, "<circle") - count(bare, "<circle")).toBe(4);
  expect(wordsOf(bare)).toEqual(wordsOf(asShown));
  expect(wordsOf(asShown)).toEqual(expect.arrayContaining(["your x", "your y"]));
  expect(wordsOf(plain)).toEqual(wordsOf(asShown).map((words) => words.replace(/^your (.)$/, "$1")));
  expect(wordsOf(plain)[0]).toBe("your x &lt;b&gt;");

  const cursor = `d="${await page.locator(".chart .now").getAttribute("d")}"`;
  expect(await svg("Convergence")).toContain(cursor);
  const chart = await svg("Convergence", "Leave out");
  expect(chart).not.toContain(cursor);
  expect(wordsOf(chart)[1]).toBe("Convergence");
});

test("a rescaled picture names its method, and no other", async ({ app, page }) => {
  await app.open(hexagon("lens=scaled&method=primal-dual&step=1"));
  const words = wordsOf(String(await exported(app, page, "Feasible region as SVG")));
  expect(words.filter((each) => /Primal|Dual/.test(each))).toEqual([
    "Feasible region as Primal-dual sees it, step 1",
    "Primal-dual",
  ]);
});
