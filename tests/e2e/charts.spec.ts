import { readFileSync } from "node:fs";
import { expect, hexagon, test } from "./app";

test("the chart's caveat stays in an exported figure and in Present", async ({ app, page }) => {
  const caveat = "Simplex: objective’s error, not a gap";
  await app.open(hexagon("compare=simplex"));
  await expect(page.getByRole("combobox", { name: "Chart" }).getByRole("option")).toHaveCount(3);
  await app.button("Export").click();
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Convergence as SVG").click()]);
  expect(readFileSync(await download.path(), "utf8")).toContain(`>${caveat}</text>`);
  await app.button("Present").click();
  await expect(page.locator(".chart-key").getByText(caveat)).toBeInViewport({ ratio: 1 });
});

test("a problem with no optimum runs anyway at one click", async ({ app, page }) => {
  await app.open("#lp=max%20u+v;u+v<=1;u+v>=3;u,v>=0&v=1");
  await app.button(/^Run anyway/).click();
  await expect(page.locator(".contour-panel")).toHaveCount(3);
  await page.getByRole("combobox", { name: "Chart" }).selectOption("residuals");
  await expect(page.locator(".chart [data-method]")).toHaveCount(6);
  await expect(page).toHaveURL(/infeasible=1/);
});

test("hidden methods leave the panels, the chart and the maps, which get room in Present", async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await app.open(hexagon("hide=primal-affine"));
  await expect(page.locator(".contour-panel")).toHaveCount(2);
  await expect(page.locator(".chart [data-method]")).toHaveCount(2);
  await app.button("Present").click();
  await page.getByRole("tab", { name: "Maps" }).click();
  const maps = page.getByRole("application", { name: "Map of" });
  await expect(maps).toHaveCount(2);
  const { width, height } = await maps.last().boundingBox();
  expect(Math.min(width, height)).toBeGreaterThan(150);
});
