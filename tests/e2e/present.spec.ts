import { expect, hexagon, test } from "./app";

test.use({ viewport: { width: 1024, height: 768 } });

const lecture = (...scenes) => `#lecture=${encodeURIComponent(`# L\n${scenes.join("\n")}`)}&v=1`;
const scene = (title, keys, caption = "") => `## ${title}\n[Open](#start=4,0.5&mu0=10&${keys}&v=1)\n\n${caption}\n`;

async function present(app, link) {
  await app.open(link);
  await app.button("Present").click();
  await app.button("Settings").or(app.button("Next scene")).first().waitFor();
  await app.settled();
}

test("a clicker steps after a menu, a list, a field or a slider was used", async ({ app, page }) => {
  await present(app, hexagon());
  const rule = page.getByRole("combobox", { name: "Rule" });
  const uses = [
    [() => app.button("Layers").click(), "PageDown"],
    [() => rule.focus(), "PageDown"],
    [() => page.getByLabel("Value of σ").fill("0.4"), "PageDown"],
    [() => app.slider("Fraction to boundary τ").click(), "ArrowRight"],
  ];
  for (const [k, [use, key]] of uses.entries()) {
    await use();
    await page.keyboard.press(key);
    await expect(app.slider("Step")).toHaveValue(String(k + 1));
  }
  await expect(page.locator(".sheet")).toHaveCount(0);
  await expect(rule.locator("option:checked")).toHaveText("Set by the sliders");
  await expect(app.slider("Barrier reduction σ")).toHaveValue("0.4");
});

test("the clicker alone reaches all of a caption, the working, the table and an answer", async ({ app, page }) => {
  const long = Array.from({ length: 30 }, (_, k) => `Paragraph ${k + 1} of a long caption.`).join("\n\n");
  await present(
    app,
    lecture(
      scene("Long", "show=region", long),
      scene("Working", "tab=step", "**Last step:** 0"),
      scene("Table", "tab=table&sigma=0.8", "**Last step:** 1"),
      scene("Guess", "show=region", "**Predict:** Which?\n- [ ] This\n- [x] That"),
      scene("End", "show=region"),
    ),
  );
  expect((await app.region.boundingBox()).height).toBeGreaterThan(600);
  const heading = page.getByRole("group", { name: "Caption" }).getByRole("heading");
  const clickTo = async (title, locator) => {
    await expect(async () => {
      await page.keyboard.press("PageDown");
      await expect(locator).toBeInViewport({ timeout: 1000 });
    }).toPass({ intervals: [0], timeout: 60_000 });
    await expect(heading).toHaveText(title);
  };
  await clickTo("Long", page.getByText("Paragraph 30 of"));
  await clickTo("Working", page.locator("[data-tab=step] .scroller > :last-child"));
  await clickTo("Table", page.locator("[data-tab=table] tbody tr").last());
  await clickTo("Guess", app.button("✓ That"));
});

test("Present outlasts the full screen, and shows in large type only what is asked for", async ({ app, page }) => {
  await present(app, hexagon("hide=dual-affine&compare=simplex"));
  await page.evaluate(() => document.fullscreenElement && document.exitFullscreen());
  await expect(app.button("Present")).toHaveAttribute("aria-pressed", "true");
  const strip = page.getByRole("complementary");
  await expect(strip.getByText("Primal-dual")).toBeVisible();
  for (const text of ["Dual-affine", "Prices"])
    await expect(strip.getByText(text).filter({ visible: true })).toHaveCount(0);
  const sizes = await page
    .locator(".legend-item, .step-sentence p, .reasons, .slider label, .formula, .target")
    .filter({ visible: true })
    .evaluateAll((all) => all.map((each) => parseFloat(getComputedStyle(each).fontSize)));
  expect(Math.min(...sizes)).toBeGreaterThanOrEqual(15);

  await present(app, hexagon("hide=dual-affine&show=region,verdict,methods,settings"));
  for (const text of ["Dual-affine", "Prices"]) await expect(strip.getByText(text).first()).toBeVisible();
});

test("an embedded lecture cannot be left for the whole app", async ({ app }) => {
  await app.open("#lesson=mirror&scene=2&embed=1&v=1");
  await expect(app.button("Previous scene")).toBeVisible();
  await expect(app.button(/^(Leave|Finish|Next lesson)/)).toHaveCount(0);
});
