import { expect, middleOf, test } from "./app";

test("Theorems sets Newton's step beside the paper's formula, down to the last step", async ({ app, page }) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await app.open();
  expect(fetched.join()).not.toMatch(/ThisStep|Theorems|KaTeX/);
  await page.getByRole("tab", { name: "This step" }).click();
  const panel = page.getByRole("tabpanel");
  await expect(panel.locator(".katex").first()).toBeVisible();
  await expect(panel).toContainText("the multiplier of constraint 6 would reach 0");
  await page.getByRole("tab", { name: "Theorems" }).click();
  await app.button("Theorem 1").click();
  const compared = panel.getByRole("table").filter({ hasText: "Δx formula" });
  await expect(panel.getByRole("heading", { name: /^Theorem 1/ })).toBeInViewport();
  await expect(compared.getByRole("row").nth(1).getByRole("cell")).toHaveText(["−0.88788", "−0.88788"]);
  await expect(panel).toContainText("s + Δs is not positive for pair 6");
  await expect(app.region).toContainText("centring");
  await app.slider("Step").fill("16");
  await expect(panel).toContainText("Largest relative difference");
  await app.choose("View", "Whole");
  await expect(app.region).toContainText("arrows magnified");
});

test("typing g as a path of one's own reproduces the primal-affine run", async ({ app, page }) => {
  await app.open();
  await app.button("+ Add a path of your own").click();
  const formula = page.getByRole("textbox", { name: /^Your φ/ });
  await formula.fill("mu/x - s");
  await expect(page).toHaveURL(/phi=mu\/x%20-%20s/);
  await app.settled();
  expect(await app.iterates("custom")).toEqual(await app.iterates("primal-affine"));
  await expect(page.getByRole("figure", { name: "Contours of φ" }).locator(".contour").first()).toHaveAttribute(
    "d",
    /M/,
  );

  await page.getByRole("tab", { name: "Theorems" }).click();
  await page.getByRole("tabpanel").getByRole("combobox", { name: "Method" }).selectOption("custom");
  await expect(page.getByRole("tabpanel")).toContainText("The primal-affine method needs only x");

  await formula.fill("mu - x");
  await expect(page.getByText(/φ must vanish on xs = μ/)).toBeVisible();
  const pad = await page.locator(".pad-field").boundingBox();
  await app.drag(await middleOf(page.locator(".pad-field")), { x: pad.x - 5, y: pad.y - 5 });
  await expect(formula).toHaveValue("(mu - x*s)/(x^0 * s^1)");
  expect(await app.iterates("custom")).toEqual(await app.iterates("dual-affine"));
});

test("the multipliers' region and the other methods are drawn", async ({ app, page }) => {
  await app.open("#lp=max 3u + 2v;2u + v <= 10;u + 2v <= 11;u, v >= 0&v=1");
  await page.getByText("Compare with other methods").click();
  for (const name of [/^Affine/, /^Mehrotra/, /^Simplex/]) await page.getByRole("checkbox", { name }).check();
  await expect(app.region.locator("[data-method]")).toHaveCount(6);
  await app.choose("Layers", "The multipliers’ region");
  await page.keyboard.press("Escape");
  await expect(app.region).toContainText("s₁, multiplier");
  const [end, prices] = [(await app.iterates("primal-dual")).at(-1), await app.pixelOf([4 / 3, 1 / 3])];
  expect(Math.hypot(end.x - prices.x, end.y - prices.y)).toBeLessThan(2);
});
