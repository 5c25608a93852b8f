import { reportFor } from "../support/command.js";
import { expect, test } from "./app";

const questionOn = (page) => page.getByRole("region", { name: "Question" });

async function finishTheStep(page) {
  const next = reportFor(page.url()).runs.find(({ method }) => method === "primal-dual").iterates[1];
  for (const letter of ["x", "s"]) {
    const typed = next[letter].map((value) => value.toPrecision(5)).join(", ");
    await page.getByRole("textbox", { name: `${letter}⁺`, exact: true }).fill(typed);
  }
  await page.keyboard.press("Enter");
}

test("a class's link asks for a number, and only a step done without help is counted", async ({ app, page }) => {
  await app.open("#exercise=primal-dual&v=1");
  await expect(app.region).toBeHidden();
  await page.reload();
  await page.getByRole("textbox", { name: "Your name or student number" }).fill(" 2207");
  await page.keyboard.press("Enter");
  await expect(questionOn(page)).toContainText("Exercise 2207 Minimise −3x₁ − 9x₂");
  await expect(page).toHaveURL(/lp=.*seed=2207/);
  await finishTheStep(page);
  await expect(questionOn(page)).toContainText("1 done without help");

  await app.button("Try a new exercise").click();
  await expect(page).toHaveURL(/seed=\d{6}/);
  await app.settled();
  await app.button("Hint for μ").click();
  await finishTheStep(page);
  await expect(page.getByText("Step done, with help.")).toBeVisible();
  await page.reload();
  await expect(questionOn(page)).toContainText("1 done without help");
});

test("Practice opens an exercise, whose question goes when a given changes", async ({ app, page }) => {
  await app.open();
  await app.choose("Practice", "Dual-affine");
  await expect(questionOn(page)).toContainText("one dual-affine step");
  await app.slider("Fraction to boundary τ").press("ArrowLeft");
  await expect(questionOn(page)).toContainText("no longer shows this exercise");
  await app.button("Back to it").click();
  await expect(questionOn(page)).toContainText("one dual-affine step");
});
