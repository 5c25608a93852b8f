import { readFileSync } from "node:fs";
import { runnerImport } from "vite";
import { EXAMPLES, linkOf } from "../../src/teaching/examples";
import { readLecture } from "../../src/teaching/lecture/markdown";
import { expect, hexagon, middleOf, test } from "./app";
import { findCovered } from "./covered";
import { findIllegible } from "./illegible";

/** A folder for a picture of each screen. They are taken without KaTeX's fonts in place of the page's. */
const SCREENSHOTS = process.env.SCREENSHOTS;
const LATE_STEP = 12;
const SIZES = [
  { name: "laptop", width: 1366, height: 657 },
  { name: "projector", width: 1024, height: 768, present: true },
  { name: "phone", width: 375, height: 553 },
];
const SOLID = "lp=max 2u + 3v + w;u + v + w <= 9;u - w <= 4;v <= 5;u, v, w >= 0&";
const FONTS = { sans: "SansSerif-Regular", serif: "Main-Regular", mono: "Typewriter-Regular" };

test.use({ contextOptions: { reducedMotion: "reduce" } });

/** Sets the page in fonts that come with KaTeX, so that it is laid out alike on every machine. */
async function setInFonts(page, fonts) {
  const files = Object.entries(fonts).map(([role, file]) => [
    role,
    readFileSync(`node_modules/katex/dist/fonts/KaTeX_${file}.woff2`, "base64"),
  ]);
  await page.addInitScript((files) => {
    const sheet = new CSSStyleSheet();
    for (const [role, data] of files) {
      const bytes = Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0));
      document.fonts.add(new FontFace(`test-${role}`, bytes));
      sheet.insertRule(`:root { --${role}: test-${role}, sans-serif !important }`);
    }
    document.adoptedStyleSheets = [sheet];
  }, files);
}

/** Every example and every scene of every lesson, with a text that tells when it is on the page. */
async function allScreens() {
  const { LESSONS } = (await runnerImport("./src/teaching/lessons.ts", { configFile: false })).module;
  const examples = EXAMPLES.map((each, k) => ({ name: `example-${k + 1}`, link: linkOf(each), sign: each.title }));
  const scenes = Object.entries(LESSONS).flatMap(([lesson, source]) =>
    readLecture(source).scenes.map(({ link }, k, all) => ({
      name: `${lesson}-${k + 1}`,
      link: link.replace(/v=1$/, `lesson=${lesson}&scene=${k + 1}&v=1`),
      sign: `${k + 1} of ${all.length}`,
    })),
  );
  return [...examples, ...scenes];
}

/** A link that names a step and no lens would open on the whole picture, as old links do. */
function atStep(link, step) {
  const lens = /[#&](lens|frame)=/.test(link) ? "" : "lens=follow&";
  return link.replace(/(?<=[#&])step=\d+&/, "").replace(/v=1$/, `${lens}step=${step}&v=1`);
}

/** Gives a function that opens a link in place, and waits until all of it is fetched, solved and drawn. */
function visitor(page) {
  const fetching = new Set();
  page.on(
    "request",
    (request) => /\.(js|css|woff2)$/.test(request.url()) && !/worker/i.test(request.url()) && fetching.add(request),
  );
  for (const end of ["requestfinished", "requestfailed"]) page.on(end, (request) => fetching.delete(request));
  const settle = async ([link, sign]) => {
    let changed = true;
    const observer = new MutationObserver(() => (changed = true));
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
    if (link)
      await new Promise((resolve) => (addEventListener("hashchange", resolve, { once: true }), (location.hash = link)));
    const step = Number(/step=(\d+)/.exec(link)?.[1]);
    const hasArrived = () => {
      const slider = document.querySelector("input[aria-label=Step]");
      const atStep = !link || !slider || Number(slider.value) === Math.min(step, slider.max);
      const drawn = document.querySelector("main[aria-busy=false]:not(:has(.map-row:empty))");
      return atStep && drawn && document.body.textContent.includes(sign);
    };
    const end = performance.now() + 30_000;
    while (changed || !hasArrived()) {
      if (performance.now() > end) throw new Error(`The page did not come to rest on “${sign}”.`);
      changed = false;
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    }
    observer.disconnect();
  };
  return async (link, sign = "") => {
    await page.evaluate(settle, [link, sign]);
    while (fetching.size > 0) await page.evaluate(settle, ["", sign]);
  };
}

for (const { name: size, present, ...viewport } of SIZES) {
  test(`no text of any example or lesson is overprinted or cut off, and no step covered, on a ${size}`, async ({
    app,
    page,
  }) => {
    test.setTimeout(900_000);
    if (!SCREENSHOTS) await setInFonts(page, FONTS);
    await page.setViewportSize(viewport);
    await app.open();
    if (present) await page.keyboard.press("p");
    const visit = visitor(page);
    const faults = [];
    for (const { name, link, sign } of await allScreens()) {
      for (const step of [0, LATE_STEP]) {
        await visit(atStep(link, step), sign);
        const found = [...(await page.evaluate(findIllegible)), ...(await page.evaluate(findCovered))];
        faults.push(...found.map((fault) => `${name}, step ${step}: ${fault}`));
        if (!SCREENSHOTS) continue;
        // Labels take their best places once the picture has stood still for a moment.
        await page.waitForTimeout(450);
        await page.screenshot({ path: `${SCREENSHOTS}/${size}-${name}-${step}.png`, fullPage: true });
      }
    }
    await expect(page.locator(".presenting")).toHaveCount(present ? 1 : 0);
    expect(faults).toEqual([]);
  });
}

test("the plots stay legible with every layer and lens, in a wide font", async ({ app, page }) => {
  await setInFonts(page, { sans: FONTS.mono, serif: FONTS.mono, mono: FONTS.mono });
  await app.open();
  const visit = visitor(page);
  const layers = "layers=path,levels,dikin,directions,neighbourhood,shadows";
  for (const problem of [hexagon().replace("&v=1", ""), `#${SOLID}`, "#lp=max p;0 <= p <= 3;p <= 3.1&"]) {
    for (const keys of [layers, `${layers}&layout=split`, "lens=scaled&layout=split&pair=all&tab=maps"]) {
      for (const step of [0, LATE_STEP]) {
        const link = atStep(`${problem}${keys}&v=1`, step);
        await visit(link);
        await expect(page.getByRole("alert")).toHaveCount(0);
        expect.soft(await page.evaluate(findIllegible, ".plot"), link).toEqual([]);
      }
    }
  }
});

for (const { name: size, width, height } of SIZES.filter(({ present }) => !present)) {
  test(`Split covers no step on a ${size}, and ten methods each get a picture`, async ({ app, page }) => {
    await setInFonts(page, FONTS);
    await page.setViewportSize({ width, height });
    await app.open();
    const visit = visitor(page);
    const ten = "compare=affine-scaling,dikin,mehrotra,simplex,predictor-corrector,karmarkar,ellipsoid";
    for (const keys of [
      "compare=affine-scaling&step=3",
      "start=7.9,3&step=1",
      `${SOLID}${ten}&step=2`,
      `${ten}&step=3`,
    ]) {
      await visit(`#${keys}&layout=split&lens=follow&v=1`);
      expect.soft(await page.evaluate(findCovered), keys).toEqual([]);
      expect.soft(await page.evaluate(findIllegible, ".region-panel"), keys).toEqual([]);
    }
    await expect(app.region.locator(".plot")).toHaveCount(10);
    const { width: across, height: down } = await app.region.locator(".plot").last().boundingBox();
    expect(Math.min(across / 110, down / 75)).toBeGreaterThan(1);
  });
}

test("a covered step is found, under a drawing, a label or a part of the page", async ({ app, page }) => {
  await app.open(hexagon("step=3&lens=follow"));
  expect(await page.evaluate(findCovered)).toEqual([]);
  const iterate = await middleOf(app.region.locator("[data-method=primal-dual] .marks.current"));
  for (const [selector, fault] of [
    [".locator .card", /primal-dual is under the card/],
    [".dial", /primal-dual is under the dial/],
    [".objective-text", /primal-dual is under “max 2u/],
    [".transport", /primal-dual is under/],
  ]) {
    const cover = page.locator(selector);
    const { x, y } = await middleOf(cover);
    const move = (translate) =>
      cover.evaluate(({ style }, to) => Object.assign(style, { translate: to, zIndex: 9 }), translate);
    await move(`${iterate.x - x}px ${iterate.y - y}px`);
    expect((await page.evaluate(findCovered)).join()).toMatch(fault);
    await move("");
  }
});

test("overprinted and clipped text is found, in SVG and in HTML", async ({ app, page }) => {
  await setInFonts(page, FONTS);
  const spoilt = async (css) => {
    await page.evaluate((css) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(css);
      document.adoptedStyleSheets = [document.adoptedStyleSheets[0], sheet];
    }, css);
    return (await page.evaluate(findIllegible)).join("\n");
  };
  await app.open();
  expect(await spoilt("")).toBe("");
  expect(
    await spoilt(".region-panel .label { transform: translate(99px, 99px) scale(0.1); font-size: 125px }"),
  ).toMatch(/“start”.* overprints/);
  expect(await spoilt(".region-panel .label { transform: translate(0, -900px) }")).toMatch(/“start”.* is cut off/);
  expect(await spoilt(".badge-text { transform: translate(0, -900px) }")).toMatch(/“1” in badge-text is cut off/);
  await app.button("Sketch").click();
  expect(await spoilt(".tools button { margin-right: -2.5rem }")).toMatch(/“Draw”.* overprints “Move”/);
  expect(await spoilt(".tools button { flex: none; width: 1rem; min-width: 0; overflow: hidden }")).toMatch(
    /“Move”.* cut off/,
  );
});
