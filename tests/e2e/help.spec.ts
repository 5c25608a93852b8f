import AxeBuilder from "@axe-core/playwright";
import { pathToFileURL } from "node:url";
import { expect, hexagon, middleOf, test } from "./app";

const pointAt = async (page, locator) => {
  const { x, y } = await middleOf(locator);
  await page.mouse.move(x, y);
};

/** The middle of a word in an element's own text. */
const wordIn = (locator, word) =>
  locator.evaluate((element, word) => {
    const node = [...element.childNodes].find((each) => each.data?.includes(word));
    const range = new Range();
    range.setStart(node, node.data.indexOf(word));
    range.setEnd(node, node.data.indexOf(word) + word.length);
    const { x, y, width, height } = range.getClientRects()[0];
    return { x: x + width / 2, y: y + height / 2 };
  }, word);

test("the sentence follows the step, the method and Reveal, in a box that stands still", async ({ app, page }) => {
  await app.open(hexagon());
  const sentence = page.locator(".step-sentence");
  const box = await sentence.boundingBox();
  await expect(sentence).toContainText("Primal-affine aims at μ = σ × mean xs = 0.3 × 11.4 = 3.42");
  expect((await sentence.locator("p").boundingBox()).height).toBeLessThanOrEqual(box.height);
  await app.button("Show Primal-affine").first().click();
  await app.set(/^(Playback|Reveal)$/, "Reveal");
  await expect(sentence).toHaveText(/^Primal-dual aims .* Where will the step end\?$/);
  await sentence.getByRole("button").click();
  await page.keyboard.press("End");
  await expect(sentence).toHaveText("Dual-affine stopped after 16 steps. The duality gap is closed.");
  expect(await sentence.boundingBox()).toEqual(box);
});

test("words, marks and controls explain themselves and light up", async ({ app, page }) => {
  await app.open(hexagon());
  const tip = page.getByRole("tooltip");
  await pointAt(page, app.region.getByText("central path"));
  await expect(tip).toContainText("all products xs are equal");
  const d = await app.region.locator(".central-path").getAttribute("d");
  await expect(page.locator(".light .glow")).toHaveAttribute("d", d);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  const { x, y } = await wordIn(page.locator(".step-sentence p"), "τ");
  await page.mouse.move(x, y);
  await expect(tip).toContainText("Fraction to boundary");
  await pointAt(page, app.region.locator(".optimum"));
  await expect(page.locator(".tooltip")).toContainText(/\(7, 5\).*The star/);

  await pointAt(page, app.slider("Step size θ"));
  await expect(tip).toContainText("The most of Newton’s step");
  await app.slider("Step size θ").click({ position: { x: 40, y: 8 } });
  await expect(app.slider("Step size θ")).not.toHaveValue("1");
  await expect(tip).toHaveCount(0);

  await app.button("Enlarge the contour panels together").focus();
  await page.keyboard.press("Shift+Tab");
  await expect(tip).toContainText("Target curve");
  await page.keyboard.press("ArrowRight");
  await expect(tip).toContainText("Newton’s line");
  await expect(app.slider("Step")).toHaveValue("0");
  await page.keyboard.press("Escape");
  await expect(tip).toHaveCount(0);
});

for (const keys of [
  "chart=centrality&layers=path,directions",
  "chart=lengths&lens=scaled&phi=log(mu/(x*s))",
  "steps=wide&chart=products&layers=path,neighbourhood",
  "schedule=inner&chart=barrier",
  "schedule=short&compare=karmarkar,simplex",
  "infeasible=1&slacks=1&multipliers=1&chart=residuals",
  "tab=table&infeasible=1&side=dual",
  "tab=step",
  "tab=maps&map=start",
]) {
  test(`every key's entry, head and slider has a line in the glossary: ${keys}`, async ({ app, page }) => {
    await app.open(hexagon(keys));
    const named = page.locator(".legend-item, thead th, .axis-title, .plot .label, .slider input");
    const [unexplained, count] = await named.evaluateAll((elements) => {
      const asked = elements.filter((each) => !/^\d+$/.test(each.textContent));
      const silent = asked.filter((each) => !each.matches("[data-term], [data-term] *, :has([data-term])"));
      return [silent.map(({ textContent }) => textContent), asked.length];
    });
    expect(unexplained).toEqual([]);
    expect(count).toBeGreaterThan(20);
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });
  test("a tap explains a word, and works a control without a tip", async ({ app, page }) => {
    await app.open(hexagon("side=dual"));
    await page.locator(".step-sentence").scrollIntoViewIfNeeded();
    const { x, y } = await wordIn(page.locator(".step-sentence p"), "multipliers");
    await page.touchscreen.tap(x, y);
    await expect(page.getByRole("tooltip")).toContainText("Multiplier, x");
    await app.button(/^Pair \d/).tap();
    await app.button("Log axes").tap();
    await expect(app.button("Log axes")).toHaveAttribute("aria-pressed", "true");
    await expect(page.getByRole("tooltip")).toHaveCount(0);
  });
});

test("after ? one types into the search, and ? again closes it", async ({ app, page }) => {
  await app.open(hexagon());
  await page.keyboard.press("?");
  await expect(page.getByRole("searchbox")).toBeFocused();
  await page.keyboard.type("gap");
  await expect(page.getByRole("term").first()).toContainText("Duality gap");
  await expect(page.locator("html")).not.toHaveClass(/presenting/);
  await page.getByRole("searchbox").clear();
  await page.keyboard.press("?");
  await expect(page.getByRole("searchbox")).toHaveCount(0);
});

test("a menu, a point's tip and an explanation each stay inside a small window", async ({ app, page }) => {
  await page.setViewportSize({ width: 375, height: 553 });
  await app.open(hexagon());
  await pointAt(page, app.region.locator(".objective-tip"));
  await expect(page.locator(".tooltip")).toBeInViewport({ ratio: 1 });
  await pointAt(page, app.region.getByText("start", { exact: true }));
  await expect(page.getByRole("tooltip")).toBeInViewport({ ratio: 1 });
  await app.button("Layers").click();
  await expect(page.getByRole("group", { name: "Layers" })).toBeInViewport({ ratio: 1 });
});

test("a caption keeps its code, and all of itself past its limit", async ({ app, page }) => {
  const lecture = `## A\n#v=1\n\`\`\`\n- x + y <= 1\n\`\`\`\n<b>$x$</b>\n## B\n#v=1\n${"$x^2$ ".repeat(4000)}end`;
  await app.open(`#lecture=${encodeURIComponent(lecture)}&v=1`);
  const caption = page.getByRole("group", { name: "Caption" });
  await expect(caption.locator("pre")).toHaveText("- x + y <= 1");
  await expect(caption.locator(".katex")).toHaveCount(1);
  await expect(caption).toContainText("<b>");
  await app.button("Next scene").click();
  await expect(caption).toContainText("200 formulas");
  expect(await caption.textContent()).toContain(`${"$x^2$ ".repeat(4000)}end`);
});

test("? opens the glossary and the manual, from the one file with no network", async ({ app, page, context }) => {
  await context.setOffline(true);
  await page.goto(pathToFileURL("dist-single/index.html").href);
  await app.settled();
  await page.keyboard.press("?");
  await page.getByRole("searchbox").fill("chord");
  await expect(page.getByRole("definition").first()).toContainText("meets the curve twice");
  // The chord, its construction, and the dots where it meets the curve.
  await expect(page.locator(".light")).toHaveCount(3);

  await app.button("Manual").click();
  const manual = page.getByRole("region", { name: "Manual" });
  await manual.getByRole("link", { name: "a path of your own" }).click();
  await expect(manual.getByRole("heading", { name: "A path of your own" })).toBeInViewport();
  expect((await new AxeBuilder({ page }).include(".help").analyze()).violations).toEqual([]);
  await app.button("The link").click();
  await manual.locator("pre a").first().click();
  await expect(manual).toHaveCount(0);
  await expect(app.problem).toHaveValue(/^max 2u\+3v/);
});
