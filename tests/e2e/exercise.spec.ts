import { expect, test } from "./app";

const STANDARD = "min -2x1+x2\nx1-x2+x3=15\nx2+x4=15\nx1,x2,x3,x4>=0";
const fieldsOf = (page) => (name) => page.getByRole("textbox", { name, exact: true });

test("the book's exercise takes eight actions from an empty editor, and gives the book's Δy", async ({ app, page }) => {
  await app.open();
  await app.problem.clear();
  const field = fieldsOf(page);
  const actions = [
    () => app.problem.fill(STANDARD),
    () => app.button("Set up an exercise").click(),
    () => page.getByRole("combobox", { name: "Exercise’s method" }).selectOption("primal-dual"),
    () => field("Starting x").fill("e"),
    () => field("Starting y").fill("0"),
    () => field("Starting s").fill("e"),
    () => field("Given σ").fill("1"),
    () => app.button("Decimals").click(),
  ];
  for (const action of actions) {
    await action();
    await app.settled();
  }
  await expect(page.getByRole("region", { name: "Exercise" })).toContainText(/both sides.*no mistake/);
  await expect(page.getByRole("group", { name: "The step, worked out" })).toContainText("(6.4, 9.2)");
});

test("a mistake gets a message at its field, stays as typed, and changes nothing", async ({ app, page }) => {
  await app.open(`#lp=${STANDARD.replaceAll("\n", ";")}&v=1`);
  await app.button("Set up an exercise").click();
  const field = fieldsOf(page);
  for (const [name, text, message] of [
    ["Starting x", "1, 2, 3", /Needs 4 numbers/],
    ["Starting s", "1 1 0 1", /positive.*x3/],
    ["Given σ", "1,5", /from 0 to 1/],
  ]) {
    await field(name).click();
    await page.keyboard.type(text);
    await page.keyboard.press("Tab");
    await expect(field(name)).toHaveValue(text);
    await expect(field(name)).toHaveAccessibleDescription(message);
  }
  await page.getByRole("tab", { name: "Table" }).click();
  await page.getByRole("tab", { name: "This step" }).click();
  await app.button(/^Given/).dblclick();
  await expect(field("Starting x")).toHaveValue("1, 2, 3");
  await expect(field("Given σ")).toHaveAccessibleDescription(/from 0 to 1/);
  await expect(page).not.toHaveURL(/start|multipliers|sigma|infeasible/);
  await field("Starting y").fill("0");
  await expect(field("Starting y")).toHaveAccessibleDescription(/s = −2 for x1/);
});

test("an emptied field stays empty, and Automatic ends an infeasible start", async ({ app, page }) => {
  await app.open("#start=4,1&multipliers=1&infeasible=1&v=1");
  await app.button("Set up an exercise").click();
  const [field, infeasible] = [fieldsOf(page), page.getByRole("checkbox", { name: "Infeasible start" })];
  await field("Starting multipliers").clear();
  await field("Starting point").click();
  await expect(field("Starting multipliers")).toHaveValue("");
  await expect(infeasible).not.toBeChecked();
  await field("Starting point").fill("-1; 0,5");
  await expect(page).toHaveURL(/start=-1,0.5&infeasible=1/);
  await app.button("Automatic").click();
  await expect(infeasible).not.toBeChecked();
  await expect(field("Starting point")).toHaveValue("");
});

test("one click adds slack variables, and the picture stays", async ({ app, page }) => {
  await app.open();
  await app.button("Set up an exercise").click();
  await app.settled();
  const before = await app.iterates("primal-dual");
  await app.button("Add slack variables").click();
  await expect(app.problem).toHaveValue(/-u \+ 2v \+ w1 = 8\n.*u, v, w1, w2, w3, w4 >= 0$/s);
  await expect(fieldsOf(page)("Starting x")).toHaveValue("4, 0.5, 11, 16.5, 10.5, 1.5");
  await app.settled();
  expect(await app.iterates("primal-dual")).toEqual(before);
});

test("the form has the one choice of method and each equation's y, and the table has the book's letters", async ({
  app,
  page,
}) => {
  await app.open(`#lp=${STANDARD.replaceAll("\n", ";")}&y=-3,-5&letters=x,y,z&v=1`);
  await app.button("Set up an exercise").click();
  await expect(fieldsOf(page)("Starting y")).toHaveAccessibleDescription("E1 −3 E2 −5");
  await expect(page.getByRole("group", { name: "The step, worked out" })).toBeVisible();
  await expect(page.getByRole("combobox", { name: /method/i })).toHaveCount(1);
  await page.getByRole("tab", { name: "Table" }).click();
  await expect(page.getByRole("columnheader", { name: /^(length z|z ?4)$/ })).toHaveCount(2);
});
