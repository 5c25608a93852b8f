import { expect, HEXAGON, hexagon, test } from "./app";

const TRIANGLE = [
  [0, 1],
  [6, 0],
  [3, 3],
];

test("Draw neither overwrites typing nor brings an undone drawing back", async ({ app }) => {
  await app.open();
  await app.tool("Draw");
  for (const point of TRIANGLE) await app.click(point);
  await app.button("Undo").click();
  await app.settled();
  await app.click([5, 5]);
  await expect(app.problem).toHaveValue(HEXAGON);

  for (const point of TRIANGLE) await app.click(point);
  const typed = `${await app.problem.inputValue()}\nu <= 5`;
  expect(typed).not.toContain(HEXAGON);
  await app.problem.fill(typed);
  await app.settled();
  await app.click([1, 3]);
  await expect(app.problem).toHaveValue(typed);
});

test("a link's traces are drawn, and lectures stay listed until they are deleted", async ({ app, page }) => {
  await app.open(hexagon("traces=sigma"));
  const traces = app.region.locator(".trace");
  await expect(traces).toHaveCount(30);
  for (const title of ["Week 1", "Week 2"]) {
    await app.choose("Lessons", "Begin a lecture");
    await page.getByRole("textbox", { name: "Lecture title" }).fill(title);
    await page.getByRole("region", { name: "Lecture" }).getByRole("button", { name: "Done" }).click();
    await app.button("Leave the lecture").click();
  }
  await app.open();
  await app.button("Lessons").click();
  await app.button("Delete “Week 2”").click();
  await app.button(/^Week 1/).click();
  await expect(traces).toHaveCount(30);
  await app.button("Lessons").click();
  await expect(page.getByRole("list", { name: "Your lectures" }).getByRole("listitem")).toHaveText([/^Week 1/]);
});

test("Share says when a link is long, and offers a file that opens the same", async ({ app, page }) => {
  await app.open();
  await app.button("Share").click();
  await expect(page.getByRole("textbox", { name: /^Link/ })).toBeVisible();
  await expect(app.button("Save as a file")).toHaveCount(0);
  await page.keyboard.press("Escape");

  const rows = Array.from({ length: 100 }, (_, k) => `${Math.cos(k)}u + ${Math.sin(k)}v <= 5`);
  const long = ["max u + v", ...rows].join("\n");
  await app.problem.fill(long);
  await app.settled();
  await app.button("Share").click();
  await expect(page.getByText("may break one past about 2,000")).toBeVisible();
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Save as a file").click()]);
  await app.open();
  await page.locator("input[type=file]").setInputFiles(await download.path());
  await expect(app.problem).toHaveValue(long);
});
