import { expect, hexagon, test } from "./app";

const numbersIn = async (row) =>
  (await row.locator("td").allTextContents()).map((cell) => Number(cell.replace("−", "-")));

/** One primal-dual step on max u + v with u + 2v ≤ 50, 3u + v ≤ 60 and u, v ≥ 0, by Cramer's rule. */
function stepByHand({ point, x, s }) {
  const G = [
    [1, 2],
    [3, 1],
    [-1, 0],
    [0, -1],
  ];
  const sum = (term) => G.reduce((total, row, i) => total + term(row, i), 0);
  const mu = (0.3 * sum((_, i) => x[i] * s[i])) / 4;
  const entry = (a, b) => sum((row, i) => (row[a] * row[b] * s[i]) / x[i]);
  const [p, q] = [0, 1].map((j) => 1 - sum((row, i) => (row[j] * mu) / x[i]));
  const determinant = entry(0, 0) * entry(1, 1) - entry(0, 1) ** 2;
  const du = [p * entry(1, 1) - q * entry(0, 1), q * entry(0, 0) - p * entry(0, 1)].map((top) => top / determinant);
  const dx = G.map(([a, b]) => -a * du[0] - b * du[1]);
  const ds = dx.map((change, i) => (mu - s[i] * change) / x[i] - s[i]);
  const lengthOf = (now, change) =>
    Math.min(1, ...now.map((value, i) => (change[i] < 0 ? (-0.9 * value) / change[i] : 1)));
  const moved = (now, change, length) => now.map((value, i) => value + length * change[i]);
  return {
    point: moved(point, du, lengthOf(x, dx)),
    x: moved(x, dx, lengthOf(x, dx)),
    s: moved(s, ds, lengthOf(s, ds)),
  };
}

test("two primal-dual iterates from (10, 10) with all dual variables 1 take six actions", async ({ app, page }) => {
  await app.open();
  await app.problem.clear();
  const field = (name) => page.getByRole("textbox", { name, exact: true });
  const actions = [
    () => app.problem.fill("max u + v\nu + 2v <= 50\n3u + v <= 60\nu, v >= 0"),
    () => app.button("Set up an exercise").click(),
    () => field("Starting point").fill("10, 10"),
    () => field("Starting multipliers").fill("1"),
    () => page.getByRole("tab", { name: "Table" }).click(),
    () => page.getByRole("combobox", { name: "Method" }).selectOption("primal-dual"),
  ];
  for (const action of actions) {
    await action();
    await app.settled();
  }
  await expect(page).toHaveURL(/infeasible=1/);
  let expected = { point: [10, 10], x: [20, 20, 10, 10], s: [1, 1, 1, 1] };
  for (const step of [0, 1, 2]) {
    const shown = await numbersIn(page.getByRole("group", { name: "Iterates" }).locator("tbody tr").nth(step));
    expected.point.forEach((value, j) => expect(shown[j]).toBeCloseTo(value, 3));
    for (const value of [...expected.x, ...expected.s]) {
      expect(shown.some((each) => Math.abs(each / value - 1) < 1e-3)).toBe(true);
    }
    expected = stepByHand(expected);
  }
});

test("a replaced value is flagged above the table, and one click keeps it", async ({ app, page }) => {
  await app.open(hexagon("multipliers=1,1,1,1,1,1&tab=table"));
  await expect(page.getByRole("tabpanel")).toContainText("do not satisfy");
  await page.getByRole("tabpanel").getByRole("button", { name: "Keep what I gave" }).click();
  await expect(page).toHaveURL(/infeasible=1&multipliers=1,1,1,1,1,1/);
  await expect(app.button("Keep what I gave")).toHaveCount(0);
});

test("the start drags out of the region and back in", async ({ app, page }) => {
  await app.open();
  await app.drag([4, 0.5], [-0.5, 5]);
  await expect(page).toHaveURL(/start=-0.5,5&mu0=10&infeasible=1/);
  await expect(app.region.locator("[data-layer=moved-walls]")).toBeVisible();
  await app.drag([-0.5, 5], [2, 2]);
  await expect(page).toHaveURL(/start=2,2&mu0=10&(?!infeasible)/);
});

test("a rule brings its sliders and its tube, and gives the start back", async ({ app, page }) => {
  await app.open();
  const rule = page.getByRole("combobox", { name: "Rule", exact: true });
  const sliders = page.getByRole("region", { name: "Step rules" }).getByRole("slider");
  await rule.selectOption("Short steps");
  await expect(sliders).toHaveCount(1);
  await expect(app.region.locator(".plot .tube")).toBeVisible();
  await rule.selectOption("Long steps");
  await expect(app.slider("Least product γ")).toBeVisible();
  await rule.selectOption("Set by the sliders");
  await expect(sliders).toHaveCount(4);
  await expect(page).toHaveURL(/start=4,0.5&mu0=10&v=1/);
});

test("the prices stand by the verdict, and the dual opens at them", async ({ app, page }) => {
  await app.open();
  const prices = page.getByRole("group", { name: "Shadow prices" });
  await expect(prices).toContainText(/2: 4\/5.*3: 3\/5/);
  await prices.locator("summary").click();
  await app.button("Open the dual").click();
  await expect(app.status).toHaveText("Optimum 29 at (0, 0.8, 0.6, 0)");
});
