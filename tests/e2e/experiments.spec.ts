import { readFileSync } from "node:fs";
import { runCommand } from "../support/command.js";
import { expect, hexagon, test } from "./app";

const CUBES = "tab=experiments&family=klee-minty&sizes=2,3,4,5&against=simplex";

test("a point opens its run, and Back returns to the experiment and the user's problem", async ({ app, page }) => {
  await app.open(hexagon(CUBES));
  await expect(page.locator(".finding").first()).toContainText("double with each variable for Simplex");
  const { x, y, width } = await page.locator("[data-contender=simplex] .run-marks").boundingBox();
  await page.mouse.move(x + width - 2, y + 2);
  await expect(page.locator(".tooltip")).toContainText("Simplex: 31 pivots");
  await page.mouse.click(x + width - 2, y + 2);
  await expect(app.problem).toHaveValue(/^max 16x1/);
  await expect(page.locator(".outcome").last()).toHaveText("31 pivots");
  await page.goBack();
  await expect(app.problem).toHaveValue(/^max 2u \+ 3v/);
  await expect(page.locator(".finding").first()).toContainText("From n = 2 to 5");
});

test("an experiment needs no problem that runs, and exports what the command prints", async ({ app, page }) => {
  const link = `#lp=max u;u>=0&${CUBES}&profile=1&v=1`;
  await app.open(link);
  const saved = async (press) => {
    const [download] = await Promise.all([page.waitForEvent("download"), press()]);
    return readFileSync(await download.path(), "utf8");
  };
  expect(await saved(() => app.button("Experiment as CSV").click())).toBe(
    runCommand(["experiment", link, "--csv"]).stdout,
  );
  await app.button("Export").click();
  expect(await saved(() => app.button("Experiment as SVG").click())).toMatch(/which is better\?[^]*too few problems/);
});

test("a long experiment can be cancelled, and one that is too large is refused", async ({ app, page }) => {
  await app.open(hexagon(CUBES));
  await page.getByRole("combobox", { name: "Family" }).selectOption("random");
  await app.button("Sizes").click();
  await page.getByRole("textbox", { name: "Numbers of variables" }).fill("2, 1000");
  await expect(page.locator(".experiment-words")).toContainText("limit of 100 variables");
  await page.getByRole("textbox", { name: "Problems of each" }).fill("100");
  await page.getByRole("textbox", { name: "Numbers of variables" }).fill("2, 60");
  await page.keyboard.press("Escape");
  await expect(page.locator(".experiment-words")).toContainText(/[1-9]\d* of 200 problems/);
  await app.button("Cancel").click();
  await expect(page.locator(".experiment-words")).toContainText(/Cancelled after \d+ of 200/);
  await expect(page.locator("[data-contender=simplex] .run-marks")).toHaveAttribute("d", /^M/);
});

test("the map of winners says when one only takes a longer stride", async ({ app, page }) => {
  await app.open(hexagon("tab=maps&map=winner&phi=1-sqrt(t)"));
  await expect(page.getByText("Your path wins by a longer stride")).toBeVisible({ timeout: 20_000 });
});

test("the command runs only the methods that its flags name", () => {
  const flags = "--family klee-minty --sizes 2,8 --compare simplex --phi t-1 --phi log(t) --tune --json";
  const { runs } = JSON.parse(runCommand(["experiment", ...flags.split(" ")]).stdout);
  expect(runs.slice(3, 6).map(({ contender }) => contender)).toEqual(["custom", "custom-2", "simplex"]);
  expect(runs.at(-1)).toMatchObject({ size: 8, instance: 1, method: "simplex", steps: 255, outcome: "converged" });
  expect(runCommand(["experiment", "--sizes", "5000"])).toMatchObject({ status: 1, stdout: "" });
});
