import { expect, hexagon, middleOf, test } from "./app";

test("hiding every method leaves the path, with a bead for the pointer, the keys and a slider", async ({
  app,
  page,
}) => {
  await app.open(hexagon());
  await expect(app.region.getByText("analytic centre")).toBeVisible();
  for (const name of ["Primal-affine", "Primal-dual", "Dual-affine"]) await app.button(`Show ${name}`).first().click();
  const bead = app.button(/^Bead/);
  await expect(bead).toHaveAccessibleName(/μ = 10,/);
  await expect(app.region.getByText("start", { exact: true })).toHaveCount(0);
  await app.settled();

  // The central point for μ = 3 is (5.44, 4.30).
  await app.drag(await middleOf(bead), [5.44, 4.3]);
  await expect(page).toHaveURL(/hide=all&mu=3&/);
  await expect(page.getByRole("figure", { name: "Contours of f" })).toContainText("The bead, at μ = 3.");
  await bead.press("ArrowRight");
  await expect(app.slider("μ")).toHaveAttribute("aria-valuetext", "2.5");
  await app.slider("μ").fill("-1");
  await expect(bead).toHaveAccessibleName(/μ = 0.1,/);
  await app.button("Show methods").click();
  await expect(app.region.locator("[data-method]")).toHaveCount(3);
});

test("the forces' chain closes step by step, and marks the push that cuts a step short", async ({ app, page }) => {
  const forces = page.getByRole("group", { name: "Forces" });
  await app.open(hexagon("layers=forces&method=primal-dual&infeasible=1&multipliers=1&theta=0.5"));
  await expect(forces).toContainText("open by 1:");
  await app.button("Next step").click();
  await expect(forces).toContainText("open by 0.5:");

  await app.open("#start=4,0.1&mu0=1&sigma=0&tau=0.99&steps=common&method=primal-dual&layers=forces&v=1");
  await expect(forces).toContainText("cancel the objective. Push 6 must stay positive");
  await expect(app.region.locator(".wall-pushes .cutting")).toHaveCount(1);
});

test("a clicker moves the bead, and in a lecture then goes on to the next scene", async ({ app, page }) => {
  const shown = page.locator(".mu-slider output");
  const press = async (key, text) => {
    await page.keyboard.press(key);
    await expect(shown).toHaveText(text);
  };
  await app.open("#mu0=10&hide=all&v=1");
  await expect(shown).toHaveText("μ = 10");
  await press("PageDown", "μ = 3.2");
  await press("PageUp", "μ = 10");

  await app.open("#lesson=class&v=1");
  await expect(page.getByRole("region", { name: "Lecture" })).toContainText("1 of 10");
  for (const mu of [3.2, 1, 0.32, 0.1]) await press("PageDown", `μ = ${mu}`);
  await page.keyboard.press("PageDown");
  await expect(page.getByRole("region", { name: "Lecture" })).toContainText("2 of 10");
});
