import { expect, test } from "./app";

// The mean of xs is 15/4. σ and τ are odd, so that the page shows no number of the answer for another reason.
const HOMEWORK =
  "#lp=min -x1-2x2;x1%2Bx2%2Bx3=4;x1-x2%2Bx4=2;x1,x2,x3,x4>=0&start=1,1,2,2&y=-4,-1&method=primal-dual&sigma=0.37&tau=0.83&compare=dikin,simplex";

const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const line = (page, id) => page.locator(`.answer-line[data-line="${id}"]`);

/** The numbers of the working's lines, as This step has them. */
async function answers(app, page) {
  await app.open(`${HOMEWORK}&tab=step&decimals=1&v=1`);
  const lines = await page
    .locator(".worked-line")
    .evaluateAll((all) => all.map((each) => [each.dataset.line, each.querySelector("dd > :last-child").textContent]));
  return Object.fromEntries(lines);
}

/** All that can be read or heard: text, names, descriptions, tooltips and the values of fields. */
const readable = (page) =>
  page.evaluate(() => {
    const attributes = ["aria-label", "aria-valuetext", "title", "data-hint", "placeholder"];
    const texts = [...document.querySelectorAll("body *:not(script, style)")].flatMap((element) => [
      ...[...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE).map((node) => node.data),
      ...attributes.map((name) => element.getAttribute(name)),
      element.value,
    ]);
    return texts.join(" ");
  });

const numbersIn = (text) => text.match(/\d+\.\d+/g) ?? [];

/** The answers that a text holds, to three digits or more. */
function givenAway(text, secrets) {
  return numbersIn(text).filter((shown) => {
    const unit = 10 ** -shown.split(".")[1].length;
    const isPrecise = shown.replace(/^[0.]+|\./g, "").length >= 3;
    return isPrecise && secrets.some((secret) => Math.abs(secret - Number(shown)) <= 0.51 * unit);
  });
}

test("nothing on the page gives the step away", async ({ app, page }) => {
  test.slow();
  const views = [
    "tab=table",
    "tab=theorems&layers=path,barrier,directions,forces,dikin",
    "tab=maps&lens=scaled",
    "lens=surface",
  ];
  for (const [method, ids] of [
    ["primal-dual", ["mu", "dy", "ds", "dx", "next-x", "next-y", "next-s"]],
    ["dikin", ["y", "s", "dx", "length-x", "next-x"]],
  ]) {
    const link = HOMEWORK.replace("primal-dual", method);
    await app.open(`${link}&tab=step&step=1&v=1`);
    const texts = await Promise.all(ids.map((id) => page.locator(`[data-line="${id}"] dd`).last().textContent()));
    const secrets = numbersIn(texts.join(" ")).map(Number);
    expect(givenAway(await readable(page), secrets).length).toBeGreaterThan(10);
    for (const view of views) {
      await app.open(`${link}&step=1&check=1&${view}&v=1`);
      for (const key of ["Home", " ", "End", "ArrowRight", "PageDown"]) await page.keyboard.press(key);
      await app.settled();
      await expect(app.slider("Step")).toHaveValue("1");
      expect(givenAway(await readable(page), secrets), `${method}, ${view}`).toEqual([]);
      await expect(page.locator('[data-step="current"], .newton-line[d^="M"], path.aim[d^="M"]')).toHaveCount(0);
    }
  }
  await expect(page.getByRole("tab", { name: "Table" })).toBeDisabled();
  await app.button("Export").click();
  await expect(app.button("Problem as an LP file")).toBeVisible();
  await expect(app.button(/Iterates|Report|Solution sheet/)).toHaveCount(0);
});

test("by keyboard, a slip is named, drawn and mended, and the work outlasts a reload", async ({ app, page }) => {
  const right = await answers(app, page);
  await app.button("Check my work").press("Enter");
  await field(page, "μ").pressSequentially("15/4\n");
  await expect(line(page, "mu")).toContainText("σ is left out");
  await expect(field(page, "μ")).toBeFocused();
  await field(page, "μ").fill("1,39");
  await page.keyboard.press("Enter");
  await expect(line(page, "mu")).toHaveAttribute("data-verdict", "right");
  await expect(field(page, "Δy")).toBeFocused();

  await field(page, "x⁺").fill("-1 2 3 5");
  await field(page, "s⁺").fill(right["next-s"]);
  await page.keyboard.press("Enter");
  await expect(page.locator(".check-summary")).toContainText("The first wrong line is x⁺. Your step leaves the region");
  await expect(app.region.locator("g.own-step")).toBeVisible();
  await expect(page.getByRole("figure", { name: "Contours of f" }).locator("g.own-step")).toBeVisible();
  await expect(app.button("Undo")).toBeDisabled();

  await page.reload();
  await expect(field(page, "x⁺")).toHaveValue("-1 2 3 5");
  await field(page, "x⁺").fill(right["next-x"]);
  await page.keyboard.press("Enter");
  await expect(page.locator(".check-summary")).toHaveText("Step done, with no help.");
  await expect(app.button("On to the next step")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "Primal-dual’s iterate 1" })).toBeVisible();
  await expect(field(page, "μ")).toHaveValue("");
  await expect(field(page, "μ")).toBeFocused();

  await app.button("Stop checking").press("Enter");
  await expect(page.locator('.worked-line[data-line="next-x"]')).toBeVisible();
});

test("homework is set up unseen, Tab goes from field to field, and a corrected given keeps the typing", async ({
  app,
  page,
}) => {
  await app.open(`${HOMEWORK}&v=1`);
  await app.choose("Practice", "Check my own homework");
  await expect(page.getByRole("button", { name: /^Given/ })).toHaveAttribute("aria-expanded", "true");
  await expect(app.button("Next step")).toBeDisabled();
  await field(page, "μ").fill("1.39");
  await page.keyboard.press("Tab");
  await page.keyboard.type("1, 2");
  // Past an empty field Tab stops at its hint, where a number goes on to the next field.
  await page.keyboard.press("Tab");
  await page.keyboard.press("Tab");
  await expect(app.button("Hint for Δs")).toBeFocused();
  await page.keyboard.type("-1 2 3 4");
  await app.slider("Fraction to boundary τ").fill("0.5");
  await app.settled();
  for (const [name, text] of Object.entries({ μ: "1.39", Δy: "1, 2", Δs: "", Δx: "-1 2 3 4" }))
    await expect(field(page, name)).toHaveValue(text);
  await expect(page.locator(".answer-help > *")).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 375, height: 553 }, hasTouch: true, isMobile: true });

  test("a hint comes before the answer, and both count as help", async ({ app, page }) => {
    await app.open(`${HOMEWORK}&check=1&v=1`);
    for (const name of ["x⁺", "s⁺"]) {
      await app.button(`Hint for ${name}`).tap();
      await expect(page.locator(".shown-answer")).toHaveCount(name === "x⁺" ? 0 : 1);
      await app.button(`Answer for ${name}`).tap();
    }
    await expect(page.locator(".check-summary")).toHaveText("Step done, with help.");
    await expect(page.locator(".check-summary")).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  });
});

test("a method that cannot be checked says so", async ({ app, page }) => {
  await app.open(`${HOMEWORK.replace("primal-dual", "simplex")}&check=1&v=1`);
  await expect(page.getByText("Simplex’s steps cannot be checked.")).toBeVisible();
});
