import { EXAMPLES, linkOf } from "../../src/teaching/examples";
import { expect, hexagon, middleOf, test } from "./app";

/** Points at a place, and expects the crosshair and its label at another. */
async function expectCursor(app, page, pointed, shown) {
  const [from, wanted] = [await app.pixelOf(pointed), await app.pixelOf(shown)];
  await page.mouse.move(from.x, from.y, { steps: 2 });
  await expect(app.region.locator(".label.cursor")).toHaveText(`(${shown.join(", ")})`);
  const { x, y } = await middleOf(app.region.locator(".crosshair"));
  expect(Math.hypot(x - wanted.x, y - wanted.y)).toBeLessThan(2);
}

test("each tool acts where its cursor is", async ({ app, page }) => {
  await app.open(hexagon());
  await app.tool("Add");
  // A corner has to stick out, so from inside the cursor itself moves out.
  await expectCursor(app, page, [6, 5], [6, 6]);
  await page.mouse.down();
  await expect(app.status).toHaveText("Optimum 30 at (6, 6)");
  await expectCursor(app, page, [7, 6], [7, 6]);
  await page.mouse.up();
  await expect(app.status).toHaveText("Optimum 32 at (7, 6)");

  await app.tool("Cut");
  await app.click([4.1, 5.9]);
  await expectCursor(app, page, [7.9, 2.1], [8, 2]);
  await app.click([7.9, 2.1]);
  await expect(app.problem).toHaveValue(/u \+ v <= 10/);

  await app.tool("Draw");
  await app.click([1, 1]);
  await app.click([5, 1]);
  await expectCursor(app, page, [3.1, 4.9], [3, 5]);
  await app.click([3.1, 4.9]);
  await expect(app.status).toHaveText("Optimum 21 at (3, 5)");
});

test("a drag takes an example's caption away without moving the picture, and undo brings it back", async ({
  app,
  page,
}) => {
  const messages = page.getByRole("region", { name: "Messages" });
  await app.open(linkOf(EXAMPLES.find(({ title }) => title === "Infeasible")));
  const before = await app.region.boundingBox();
  await app.drag([2, 5], [1, 3], async () => {
    await expect(app.status).toContainText("Optimum");
    await expect(messages).toHaveText("");
    expect(await app.region.boundingBox()).toMatchObject({ x: before.x, y: before.y });
  });
  await expect.poll(async () => (await app.region.boundingBox()).y).toBeLessThan(before.y);
  await app.button("Undo").click();
  await expect(messages).toContainText("Infeasible");
});
