import { expect, HEXAGON, test } from "./app";

const TYPO = "MAX 3X + 5Y\nST\n3X + 2Y 18\nEND";
const choose = (page, name, text) =>
  page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

test("a file with a typo is marked in the editor, and once mended is read in its notation", async ({ app, page }) => {
  await app.open();
  await choose(page, "homework.txt", TYPO);
  await expect(app.problem).toHaveValue(TYPO);
  await expect(app.status).toContainText("Line 3");
  await expect(page.locator(".editor-line.mistake")).toBeVisible();
  await expect(page).toHaveURL(/from=txt/);
  await page.reload();
  await expect(app.status).toContainText("Line 3");
  await expect(page.getByRole("alert")).toHaveCount(0);

  // As typed text X would be free, and the problem unbounded.
  await app.problem.focus();
  await app.problem.evaluate((area, at) => area.setSelectionRange(at, at), TYPO.indexOf("18"));
  await page.keyboard.type("<");
  await expect(app.status).toContainText("Optimum 45");
  await page.keyboard.type("= 1");
  await expect(app.status).toContainText("Optimum 295");
  await expect(app.problem).toHaveValue(TYPO.replace("18", "<= 118"));
  await app.problem.blur();
  await expect(app.problem).toHaveValue("max 3X + 5Y\n3X + 2Y <= 118\nX, Y >= 0");

  while (await app.button("Undo").isEnabled()) await app.button("Undo").click();
  await expect(app.problem).toHaveValue(TYPO);
  await expect(app.status).toContainText("Line 3");
  await app.problem.fill(TYPO.replace("18", "< 4"));
  await expect(app.status).toContainText("Optimum 10");
});

test("an alert goes when its cause is mended", async ({ app, page }) => {
  await app.open("#lp=max u;u<=*2&v=1");
  await expect(page.getByRole("alert")).toContainText("cannot be read");
  await app.problem.fill(HEXAGON);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a number field takes a decimal comma, and keeps nothing of a value that it refuses", async ({ app, page }) => {
  await app.open();
  const [field, slider] = [page.getByRole("spinbutton", { name: "Value of σ" }), app.slider("Barrier reduction σ")];
  for (const [typed, value] of [
    ["1.5", "0.3"],
    ["0,5", "0.5"],
    ["0.2x", "0.5"],
  ]) {
    await field.selectText();
    await field.pressSequentially(typed);
    await expect(slider).toHaveValue(value);
    await field.blur();
    await expect(field).toHaveValue(value);
  }
  await field.press("ArrowUp");
  await expect(slider).toHaveValue("0.51");
});

test("a mistyped number does not get a green answer", async ({ app }) => {
  await app.open("#lp=max 3x+5y;x<=4;y<=6;3x+2y<=l8;x,y>=0&v=1");
  await expect(app.status).toHaveClass("doubtful");
  await app.button("Write 18").click();
  await expect(app.status).toContainText("Optimum 36");
  await expect(app.status).toHaveClass("optimal");
});
