import { readFileSync } from "node:fs";
import { expect, hexagon, test } from "./app";

const EXERCISE = "#start=10,10&infeasible=1&slacks=2&multipliers=1&method=primal-dual";

test("an infeasible step is worked out number by number, and the last iterate is still shown", async ({
  app,
  page,
}) => {
  await app.open(`${EXERCISE}&tab=step&v=1`);
  const panel = page.getByRole("tabpanel");
  const line = (id) => panel.locator(`[data-line="${id}"]`);
  // With every x = 2 and every s = 1: m = 2, the first row of Ax is −2 + 4 + 2, and Aᵗy − s is 5 − 1 for v.
  await expect(panel).toContainText("μ = σm = 0.3 × 2 = 0.6");
  await expect(line("primal-residual")).toContainText("(4, 12, 11, 3)");
  await expect(line("dual-residual")).toContainText("(0, −1, 0, 0, 0, 0)");
  await expect(line("centring-residual")).toContainText("(−7/5, −7/5,");
  await app.button("Decimals").click();
  await expect(line("centring-residual")).toContainText("(−1.4, −1.4,");
  await panel.getByRole("combobox", { name: "Letters" }).selectOption("x, p, s");
  await expect(line("dy")).toContainText("Δp");
  await page.getByRole("tab", { name: "Theorems" }).click();
  await expect(panel).toContainText("this one still has both residuals");
  await page.getByRole("tab", { name: "This step" }).click();
  await app.slider("Step").press("End");
  await expect(panel.getByRole("heading").last()).toHaveText(/^Primal-dual’s iterate \d+$/);
  await expect(line("x")).toContainText("(7, 5,");
  await expect(line("objective")).toContainText("29");
});

test("Reveal keeps back where a Newton step ends, and Export writes the working out", async ({ app, page }) => {
  await app.open(hexagon("tab=step&reveal=1"));
  const panel = page.getByRole("tabpanel");
  await panel.getByRole("button", { name: "Show primal-dual’s" }).click();
  await expect(panel.getByRole("heading").last()).toHaveText("Normal equations");
  await page.getByRole("tab", { name: "Theorems" }).click();
  await expect(panel).toContainText("Reveal keeps its numbers back");
  await expect(panel).not.toContainText(/Δx Newton|x \+ Δx/);
  await page.getByRole("tab", { name: "Table" }).click();
  await expect(panel.getByRole("cell", { name: "?" })).toHaveCount(2);

  await app.button("Export").click();
  await page.getByRole("textbox", { name: "Steps on the sheet" }).fill("3");
  const [download] = await Promise.all([page.waitForEvent("download"), app.button(/^Solution sheet/).click()]);
  expect(readFileSync(await download.path(), "utf8")).toMatch(/Primal-dual, worked by hand[^]*\{Step 3\}/);
});

test("a link that shows This step without the tabs still leads to the theorems", async ({ app, page }) => {
  await app.open(hexagon("tab=step&show=inspector,steps"));
  await app.button("Theorems").click();
  await expect(page.getByRole("heading", { name: /^Theorem 1/ })).toBeInViewport();
});

test("a rival explains itself, and the table keeps to what is shown and revealed", async ({ app, page }) => {
  await app.open(hexagon("compare=mehrotra,simplex&hide=primal-affine&method=mehrotra&tab=step&reveal=1&step=2"));
  const panel = page.getByRole("tabpanel");
  await expect(panel).toContainText(/Predictor: .* chooses σ = .*Corrector: /);
  await page.getByRole("tab", { name: "Table" }).click();
  await expect(panel.getByRole("rowheader")).toHaveText(["0", "1", "2"]);
  await expect(panel.getByRole("option")).toHaveText(["Primal-dual", "Dual-affine", "Mehrotra", "Simplex"]);
  await app.button("Multipliers").click();
  await expect(panel.getByRole("columnheader", { name: /^s ?1$/ })).toBeInViewport();
  await panel.getByRole("combobox").selectOption("simplex");
  await expect(panel.getByRole("table")).not.toContainText(/gap|target|length/);
});

test("Reveal keeps back where a rival goes, and how each run ends", async ({ app, page }) => {
  await app.open(hexagon("steps=common&compare=simplex&method=simplex&tab=step&reveal=1"));
  const [panel, outcomes] = [page.getByRole("tabpanel"), page.locator(".outcomes")];
  await expect(panel).toContainText("leaving that wall improves the objective");
  await expect(panel).not.toContainText(/next slack|goes from \d/);
  await expect(outcomes.locator(".outcome")).toHaveText(Array(4).fill("under way"));
  await expect(outcomes).not.toContainText("jammed");
  await app.set(/^(Playback|Reveal)$/, "Reveal");
  await expect(panel).toContainText(/goes from \d.*next slack/);
  await expect(outcomes).toContainText("jammed");
});

test("the menus offer only the sweeps that the rule reads, and the methods that are shown", async ({ app, page }) => {
  await app.open("#start=path&steps=wide&hide=primal-affine&v=1");
  await app.button("View").click();
  await expect(page.getByRole("button", { name: /^Sweep/ })).toHaveText([/θ/, /σ/, /γ/, /μ₀/]);
  await page.keyboard.press("Escape");
  await app.button("Layers").click();
  await expect(page.getByLabel("Layers follow").getByRole("option")).toHaveText(["Primal-dual", "Dual-affine"]);
});

test("no formula wraps inside a bracket, and nothing in This step is cut off", async ({ app, page }) => {
  const faults = () =>
    page.locator(".this-step").evaluate((tab) => {
      const count = (text, marks) => text.split(marks).length;
      const pieces = [...tab.querySelectorAll(".katex-html > .base, .unbroken, table:not(.matrix)")];
      const faulty = pieces.filter((piece) => {
        const [box, room] = [piece, piece.closest("section")].map((each) => each.getBoundingClientRect());
        const text = piece.textContent;
        // A vector of numbers may wrap at its commas.
        const isOpen = !piece.closest(".tuple") && count(text, /[([]/) !== count(text, /[)\]]/);
        return box.left < room.left - 1 || box.right > room.right + 1 || isOpen;
      });
      return faulty.map((piece) => piece.textContent);
    });
  for (const [width, height, present] of [
    [1280, 720],
    [390, 844],
    [1024, 768, true],
  ]) {
    await page.setViewportSize({ width, height });
    await app.open(`#start=10,10&infeasible=1&multipliers=1&tab=step&v=1`);
    if (present) await app.button("Present").click();
    for (const step of ["0", "15"]) {
      await app.slider("Step").fill(step);
      for (const method of ["primal-affine", "primal-dual", "dual-affine"]) {
        await page.getByRole("tabpanel").getByRole("combobox", { name: "Method" }).selectOption(method);
        await expect(
          page.getByRole("heading", { name: new RegExp(`^${method}’s iterate ${step}$`, "i") }),
        ).toBeAttached();
        expect(await faults(), `${method}, step ${step}, ${width} wide`).toEqual([]);
      }
    }
  }
});
