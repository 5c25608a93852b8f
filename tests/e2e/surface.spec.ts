import { expect, hexagon, middleOf, test } from "./app";

test("the surface is chosen under View, turns, lifts the gap, and is kept in the link", async ({ app }) => {
  await app.open(hexagon());
  await app.choose("View", "Surface");
  await expect(app.region.getByText(/^lowest for μ = /)).toBeVisible();
  await expect(app.region.locator(".plot [data-term=model] .model-lowest")).toHaveCount(1);

  const middle = await middleOf(app.region);
  await app.drag({ x: middle.x, y: middle.y - 120 }, { x: middle.x - 80, y: middle.y - 100 });
  await app.region.getByRole("button", { name: "Gap" }).click();
  await expect(app.region.getByText("duality gap")).toBeVisible();
  await expect(app.region.locator("[data-method]")).toHaveCount(3);
  const link = await app.sharedLink();
  for (const key of ["lens=surface", "height=gap", "camera=345,34"]) expect(link).toContain(key);

  await app.button("3-D").click();
  await expect(app.region.getByText(/^Surface needs a region in two dimensions/)).toBeVisible();
});

test("with every method hidden, the bowl follows the μ slider", async ({ app }) => {
  await app.open(hexagon("lens=surface&hide=all&mu=10"));
  const lowest = app.region.locator(".lowest-point");
  const before = await middleOf(lowest);
  await app.slider("μ").press("Home");
  await app.settled();
  const [after, optimum] = [await middleOf(lowest), await middleOf(app.region.locator(".optimum"))];
  expect(optimum.x - before.x).toBeGreaterThan(50);
  expect(Math.abs(optimum.x - after.x)).toBeLessThan(2);
});
