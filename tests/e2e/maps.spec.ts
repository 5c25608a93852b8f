import { expect, HEXAGON, hexagon, test } from "./app";

async function pointOn(page, name, across, up) {
  await expect(page.getByText("Point to preview")).toBeVisible();
  const { x, y, width, height } = await page.getByRole("application", { name }).boundingBox();
  await page.mouse.move(x + across * width, y + (1 - up) * height);
}

test("a step-size map previews under the pointer, and a click moves the sliders to that run", async ({ app, page }) => {
  await app.open(hexagon("tab=maps"));
  await pointOn(page, "Map of primal-dual", 0.6, 0.25);
  await expect(app.region.locator(".preview")).toHaveCount(3);
  await expect(app.slider("Barrier reduction σ")).toHaveValue("0.3");
  const promised = (await page.locator(".tooltip div").allTextContents()).slice(1).map((line) => line.split(": ")[1]);
  await page.mouse.down();
  await page.mouse.up();
  await expect(app.slider("Barrier reduction σ")).toHaveValue(/^0\.(59|6|61)$/);
  await expect(app.slider("Step size θ")).toHaveValue(/^0\.(49|5|52)$/);
  await expect(page.locator(".outcome")).toHaveText(promised);
});

test("a start map sets the start, and an edit makes a new map", async ({ app, page }) => {
  await app.open(hexagon("tab=maps&map=start"));
  await pointOn(page, "Map of primal-affine", 0.33, 0.5);
  await page.mouse.down();
  await page.mouse.up();
  await expect(page).toHaveURL(/start=[12]\.\d+,[23]\.\d+/);
  const summary = page.getByRole("figure", { name: "Maps" }).locator("figcaption");
  const before = await summary.textContent();
  await app.slider("Barrier reduction σ").fill("0.6");
  await expect(summary).not.toHaveText(before);
  await expect(summary).toContainText(/Primal-dual: 38 to 38/);
  await page.getByRole("combobox", { name: "Map" }).selectOption("winner");
  await expect(page.locator(".map-cells .cell-winner")).toHaveCount(3);
});

test("runs are pinned, and sweeps leave a fan and put the settings back", async ({ app, page }) => {
  await app.open();
  await app.choose("View", "Pin these runs");
  await app.slider("Step size θ").fill("0.5");
  await expect(app.region.locator(".trace")).toHaveCount(3);
  await app.choose("View", "Sweep barrier reduction");
  await expect(app.region.locator(".trace")).toHaveCount(30);
  await expect(app.slider("Barrier reduction σ")).toHaveValue("0.3");
  await app.choose("View", "Rotate the objective");
  await expect(app.region.locator(".traced-path")).toHaveCount(24, { timeout: 45_000 });
  await expect(app.problem).toHaveValue(HEXAGON);
  await app.button("Clear").click();
  await expect(page.locator(".traced-path")).toHaveCount(0);
});
