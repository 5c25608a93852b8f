import { readFileSync } from "node:fs";
import { reportFor } from "../support/command.js";
import { expect, HEXAGON, hexagon, test } from "./app";

const cardOf = (page) => page.getByRole("region", { name: "Lecture" });
const file = (text) => ({ name: "week.md", mimeType: "text/markdown", buffer: Buffer.from(text) });

test("three scenes are built, reopened elsewhere from one link, and driven by a clicker", async ({
  app,
  page,
  stranger,
}) => {
  await app.open(hexagon("limit=2"));
  const describe = async (title, caption) => {
    await page.getByRole("textbox", { name: "Scene title" }).fill(title);
    await page.getByRole("textbox", { name: "Caption" }).fill(caption);
  };
  await app.choose("Lessons", "Begin a lecture");
  await describe("One", "<img src=x> *so* $\\mu$ $\\oops{$ $\\href{https://example.org}{a}$");
  for (const [title, sigma] of [
    ["Three", "0.7"],
    ["Two", "0.5"],
  ]) {
    await app.slider("Barrier reduction σ").fill(sigma);
    await app.button("Add this picture as a scene").click();
    await describe(title, `Caption ${title}`);
  }
  const list = page.getByRole("list", { name: "Scenes" }).getByRole("button");
  await app.button("Move the scene up").click();
  await app.button("Delete the scene").click();
  await expect(list).toHaveText(["1. One", "2. Three"]);
  await app.button("Undo").click();
  await expect(list).toHaveText(["1. One", "2. Two", "3. Three"]);
  await app.slider("Barrier reduction σ").fill("0.6");
  await app.button("Replace picture").click();

  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Save as Markdown").click()]);
  expect(readFileSync(await download.path(), "utf8").match(/^## .*/gm)).toEqual(["## One", "## Two", "## Three"]);
  expect(reportFor(await download.path()).notes[0]).toMatch(/^Scene 1, “One”, of 3/);

  const other = await stranger(await app.sharedLink());
  const there = other.region.page();
  await expect(cardOf(there)).toContainText("<img src=x> so");
  await expect(cardOf(there)).toContainText("$\\oops{$");
  await expect(cardOf(there).locator(".katex").first()).toBeVisible();
  await expect(cardOf(there).locator("a, img")).toHaveCount(0);
  const expectAfter = async (key, presses, title, step, sigma) => {
    for (let k = 0; k < presses; k++) await there.keyboard.press(key);
    await expect(cardOf(there).getByRole("heading")).toHaveText(title);
    await expect(other.slider("Step")).toHaveValue(step);
    await expect(other.slider("Barrier reduction σ")).toHaveValue(sigma);
  };
  await expectAfter("PageDown", 2, "One", "2", "0.3");
  await expectAfter("PageDown", 5, "Three", "1", "0.7");
  await expectAfter("PageUp", 2, "Two", "2", "0.6");
  await expect(there).toHaveURL(/step=2.*scene=2/);
  await there.reload();
  await expectAfter("PageDown", 0, "Two", "2", "0.6");
  await other.button("Present").click();
  await other.button("Previous scene").click();
  await expectAfter("ArrowRight", 3, "Two", "0", "0.6");
});

test("a broken scene is named and the rest open, and too many are refused", async ({ app, page }) => {
  await app.open(hexagon("sigma=0.45"));
  await page.locator("input[type=file]").setInputFiles(file("## A\n[Open](#v=1)\n".repeat(101)));
  await expect(page.getByRole("alert")).toContainText("at most 100 scenes");
  await expect(app.slider("Barrier reduction σ")).toHaveValue("0.45");

  const text = "# W\n## A\n[Open](#v=1)\n## B\n[Open](#sigma=7&v=1) Kept\n## C\n[Open](#lp=max p;0<=p<=3&v=1)";
  await app.problem.evaluate((editor, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
  await expect(page.getByRole("alert")).toContainText("Scene 2, “B”, is broken");
  await app.button("Next scene").click();
  await expect(cardOf(page)).toContainText(/sigma must be.*Kept/);
  await expect(app.region).toHaveCount(0);
  await page.keyboard.press("PageDown");
  await expect(app.status).toHaveText("Optimum 3 at p = 3");
  await app.button("Leave the lecture").click();
  await expect(app.problem).toHaveValue(HEXAGON);
  await app.choose("Lessons", "Back to “W”");
  await expect(cardOf(page)).toContainText("1 of 3");
});

test("nothing is lost to a lesson: not by a reload, a link or typing", async ({ app, page }) => {
  await app.open(hexagon("sigma=0.45"));
  await app.button("Start here").click();
  await expect(page).toHaveURL(/lesson=start/);
  await page.reload();
  await app.button("Leave the lesson").click();
  await expect(app.slider("Barrier reduction σ")).toHaveValue("0.45");

  await app.button("Start here").click();
  await cardOf(page).waitFor();
  await page.goto(`${app.address}#lp=max p;0<=p<=3&v=1`);
  await expect(app.status).toHaveText("Optimum 3 at p = 3");
  await expect(cardOf(page)).toHaveCount(0);
  await app.button("Undo").click();
  await expect(app.slider("Barrier reduction σ")).toHaveValue("0.45");

  await app.button("Start here").click();
  await app.button("Show all panels and controls").click();
  await app.problem.fill("max q\n0 <= q <= 4");
  await app.button("Leave the lesson").click();
  await expect(app.problem).toHaveValue(HEXAGON);
  await app.button("Redo").click();
  await expect(app.status).toHaveText("Optimum 4 at q = 4");
});

test("the course notices each task, marks the guess, and offers the next lesson", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open();
  await app.button("Start here").click();
  await expect(page.getByRole("figure")).toHaveCount(1);
  await expect(page.getByRole("slider")).toHaveCount(0);
  await app.button("Higher").click();
  await expect(cardOf(page)).not.toContainText(/✗|complementary slackness/);

  const stepTo = (step) => () => app.slider("Step").fill(String(step));
  const tasks = [
    () => app.drag([5.5, 5.5], [6.1, 7.4]),
    stepTo(3),
    stepTo(3),
    () => page.getByRole("slider").last().press("Home"),
    stepTo(3),
    () => app.slider("Barrier reduction σ").fill("0.1"),
    () => app.button("Pair 6").click(),
    () => app.button("Pair 6").click(),
    stepTo(5),
    () => app.button("Do it for me").click(),
  ];
  for (const [k, task] of tasks.entries()) {
    await expect(cardOf(page)).toContainText(`${k + 1} of ${tasks.length}`);
    await app.settled();
    await expect(cardOf(page)).not.toContainText("✓");
    await task();
    await expect(cardOf(page)).toContainText("✓ Done");
    if (k === 0) await expect(cardOf(page)).toContainText(/✓ 0Still 4\/5✗ Higher.*complementary slackness/);
    await app.button(k + 1 < tasks.length ? "Next scene" : "Next lesson: The barrier").click();
  }
  await expect(cardOf(page)).toContainText("Walls that push back");
});

test("the editor says when the screen is not the scene's picture, and sets the clicker's last step", async ({
  app,
  page,
}) => {
  const differs = page.getByText("The picture on screen is not this scene’s");
  await app.open();
  await app.choose("Lessons", "Begin a lecture");
  await page.getByRole("textbox", { name: "Caption" }).fill("Look");
  await expect(differs).toBeHidden();
  await app.slider("Barrier reduction σ").fill("0.6");
  await expect(differs).toBeVisible();
  await app.button("Replace picture").click();
  await expect(differs).toBeHidden();

  for (const [typed, caption] of [
    ["3", "Look\n\n**Last step:** 3"],
    ["12", "Look\n\n**Last step:** 12"],
    ["", "Look"],
  ]) {
    await page.getByLabel("Next scene after step").fill(typed);
    await expect(page.getByRole("textbox", { name: "Caption" })).toHaveValue(caption);
  }
});

test("unticking one part of a table's scene brings in no other", async ({ app, page }) => {
  await app.open(hexagon("tab=table"));
  await app.choose("Lessons", "Begin a lecture");
  await page.getByText("What is on screen").click();
  await page.getByRole("checkbox", { name: "Step in words" }).uncheck();
  await expect(page.locator(".step-sentence")).toBeHidden();
  await expect(page.locator(".contour-panel")).toHaveCount(0);
});

test("a clicker takes no unseen steps at the end of a lecture", async ({ app, page }) => {
  await app.open();
  await page.locator("input[type=file]").setInputFiles(file("## A\n[Open](#show=region&v=1)\n"));
  await expect(cardOf(page)).toBeVisible();
  await app.settled();
  await page.keyboard.press("PageDown");
  await app.button("Show all panels and controls").click();
  await expect(app.slider("Step")).toHaveValue("0");
});

test.describe("on a small phone", () => {
  test.use({ viewport: { width: 375, height: 553 }, hasTouch: true, isMobile: true });

  /** On the screen, with nothing over its middle. */
  async function expectInSight(locator) {
    await expect(locator).toBeInViewport({ ratio: 0.95 });
    const isOnTop = (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    };
    await expect.poll(() => locator.evaluate(isOnTop)).toBe(true);
  }

  test("a question below the caption’s edge is offered, and the offer goes once it is in sight", async ({
    app,
    page,
  }) => {
    await app.open("#lesson=start&scene=6&v=1");
    const [offer, answer] = [app.button("Read on ↓"), app.button("Fewer")];
    await expect(answer).not.toBeInViewport();
    await offer.tap();
    await expectInSight(answer);
    await page.getByRole("group", { name: "Caption" }).evaluate((caption) => caption.scrollTo(0, 1e4));
    await expect(offer).toBeHidden();
  });

  test("each scene of Start here has its pictures, its caption’s end and its control on one screen", async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await app.open("#lesson=start&v=1");
    const [step, pair] = [app.button("Next step"), app.button("Pair 6")];
    const [mu, sigma] = [page.locator("#mu"), app.slider("Barrier reduction σ")];
    const controls = [app.region, step, step, mu, step, sigma, pair, pair, step, step];
    for (const [k, control] of controls.entries()) {
      await app.settled();
      const onward = app.button(k + 1 < controls.length ? "Next scene" : "Next lesson: The barrier");
      await cardOf(page).locator("[data-answer]").tap();
      await page.getByRole("group", { name: "Caption" }).evaluate((caption) => caption.scrollTo(0, 1e4));
      const pictures = await page.locator(".region-body, .contour-panel, .inspector").all();
      expect(pictures).toHaveLength(control === sigma ? 2 : 1);
      for (const each of [...pictures, cardOf(page).locator(".seen"), control, onward]) await expectInSight(each);
      await onward.tap();
    }
  });
});
