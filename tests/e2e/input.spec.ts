import { readFileSync } from "node:fs";
import { EXAMPLES } from "../../src/teaching/examples";
import { ROOT } from "../support/command.js";
import { expect, HEXAGON, hexagon, test } from "./app";

const paste = (locator, text) =>
  locator.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);

test("a typing mistake is marked, and the last picture stays, dimmed", async ({ app, page }) => {
  await app.open();
  const picture = await app.picture();
  await app.problem.fill(HEXAGON.replace("<= 22", "<= * 22"));
  await expect(app.status).toContainText("Line 3, column 11");
  await expect(page.locator(".editor-line.mistake")).toBeVisible();
  await expect(app.region.locator(".plot")).toHaveCSS("opacity", "0.35");
  expect(await app.picture()).toEqual(picture);
  await app.drag([7, 5], [8, 6]);
  await expect(app.problem).toHaveValue(/\* 22/);
  await app.problem.fill(HEXAGON);
  await expect(app.region.locator(".plot")).toHaveCSS("opacity", "1");
});

test("infeasible, unbounded and open problems are drawn as what they are", async ({ app, page }) => {
  await app.open("#lp=max u+v;u+v<=2;u<=9;u+v>=3&v=1");
  await expect(app.status).toContainText("constraints 1 and 3 cannot hold together");
  await expect(app.region.locator(".handle.conflict")).toHaveText(["1", "3"]);
  await expect(page.locator(".editor-line.conflict")).toHaveText(["1", "3"]);
  await expect(page.locator("[data-method]")).toHaveCount(0);

  await app.problem.fill("min x + y\nx + 2y <= 4");
  await expect(app.status).toContainText("Unbounded");
  await expect(app.region.locator(".ray .head")).toBeVisible();
  await app.button("Add x and y ≥ 0").click();
  await expect(app.status).toHaveText("Optimum 0 at (0, 0)");
  await expect(app.region).toContainText("your x");

  await app.problem.fill("min 3u + 2v\n2u + v >= 8\nu + 2v >= 7\nu, v >= 0");
  await expect(app.status).toHaveText("Optimum 13 at (3, 2)");
  await expect(app.region).toContainText("the region goes on");
});

test("problems of every shape get a picture in every tab", async ({ app, page }) => {
  const problems = [
    "max x;1<=x<=4",
    "max x;x>=1",
    "max x;x<=1;x>=2",
    "max 0u+0v;u+v<=1;u,v>=0",
    "max u+v;u<=1;v<=1",
    "max u+v;u=1;v=2",
    "max u+v;u+v<=2;u+v>=2;u,v>=0",
    "max v;v<=3;u>=0;v>=0",
    "max v;0<=v<=1;0u<=1",
    "max u+v",
    "max 1e9u+1e-9v;1e6u+1e-6v<=1;u,v>=0",
    "max u+v+w;u+v<=2;w<=1;w>=1;u,v>=0",
    "max u+v+w;u+v+w<=-1;u,v,w>=0",
    "max u+v+w;u,v,w>=0",
    "max w;w<=1;u,v,w>=0",
    "max a+2b+3c+4d+e;a+b+c+d+e<=10;a+2d<=6;a,b,c,d,e>=0",
    "max a+b+c+d;a,b,c,d>=0",
    "max a+b+c+d;a+b+c+d<=-1;a,b,c,d>=0",
  ];
  await app.open(
    "#layers=path,levels,barrier,dikin,directions,shadows&compare=affine-scaling,mehrotra,simplex&phi=log(mu/(x*s))&v=1",
  );
  for (const problem of problems) {
    await app.problem.fill(problem.replaceAll(";", "\n"));
    await app.settled();
    await expect(app.status).toHaveText(/^(Optimum|Infeasible|Unbounded)/);
    for (const tab of ["This step", "Maps", "Table", "Overview"]) {
      await page.getByRole("tab", { name: tab }).click();
      await expect(page.getByRole("tabpanel")).not.toBeEmpty();
      await expect(app.region.locator(".plot .surface").first()).toBeVisible();
      expect(await page.locator("main").innerHTML(), `${problem}, ${tab}`).not.toMatch(
        /NaN|Infinity|undefined|cannot be shown/,
      );
    }
  }
});

test("past three dimensions the runs are projected on two chosen variables", async ({ app, page }) => {
  await app.open("#lp=max a+2b+3c+4d;a+b+c+d<=10;a+2d<=6;a,b,c,d>=0&v=1");
  const before = await app.iterates("primal-dual");
  await page.getByRole("combobox", { name: "Up" }).selectOption("d");
  await expect(page).toHaveURL(/project=a,d/);
  expect(await app.iterates("primal-dual")).not.toEqual(before);
});

test("files are opened, dropped and pasted, and a bad one loses nothing", async ({ app, page }) => {
  const [lp, mps] = ["lp", "mps"].map((extension) => `${ROOT}tests/fixtures/problem/workshop.${extension}`);
  await app.open();
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), app.button("Open").click()]);
  await chooser.setFiles(lp);
  await expect(app.problem).not.toHaveValue(HEXAGON);
  await expect(app.status).toHaveText(/^Optimum (?!29 )/);
  const fromLp = await app.problem.inputValue();

  await app.button("Undo").click();
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "workshop.mps"));
      return transfer;
    },
    readFileSync(mps, "utf8"),
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(app.status).toHaveText(/^Optimum (?!29 )/);

  await app.button("Undo").click();
  await paste(app.problem, readFileSync(lp, "utf8"));
  await expect(app.problem).toHaveValue(fromLp);

  await paste(app.problem, "u <= 1\n".repeat(200_000));
  await expect(page.getByRole("alert")).toContainText("1 MB");
  await expect(app.problem).toHaveValue(fromLp);
});

test("a real paste spells out another tool's bounds, and puts homework at the caret", async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const pasteByKeys = async (text) => {
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await app.problem.press("ControlOrMeta+v");
  };
  await app.open();
  await pasteByKeys("@variable(m, x >= 0)");
  await expect(page.getByRole("alert")).toContainText("JuMP");
  await expect(app.problem).toHaveValue(HEXAGON);

  await pasteByKeys("max: 5x + y;\n2x + y <= 16;\nx - y <= 11;");
  await expect(app.problem).toHaveValue("max 5x + y\n2x + y <= 16\nx - y <= 11\nx, y >= 0");
  await expect(app.status).toContainText("Optimum 40");
  await expect(page.getByText("Read as lp_solve")).toBeVisible();

  await app.problem.evaluate((area) => area.setSelectionRange(11, 11));
  await pasteByKeys("x <= 2; y <= 3");
  await expect(app.problem).toHaveValue(/^max 5x \+ y\nx <= 2; y <= 32x/);
  await page.keyboard.press("Enter");
  await expect(app.status).toContainText("Optimum 13");
});

test("a reload loses nothing, and another link in the same tab can be undone", async ({ app, page }) => {
  await app.open();
  await page.getByRole("spinbutton", { name: "Value of σ" }).fill("0.55");
  await expect(page).toHaveURL(/sigma=0\.55.*v=1$/);
  await page.reload();
  await expect(app.slider("Barrier reduction σ")).toHaveValue("0.55");
  await page.goto(`${app.address}#lp=max u;0<=u<=2;0<=v<=u&v=1`);
  await expect(app.status).toContainText("Optimum 2");
  await app.button("Undo").click();
  await expect(app.problem).toHaveValue(HEXAGON);
  await expect(app.slider("Barrier reduction σ")).toHaveValue("0.55");
});

for (const [link, cause] of [
  ["#lp=max u+v;u+v<=4;u>", /cut off/],
  ["#z=AAAA&v=1", /damaged/],
  ["#lp=max u;u<=1&v=7", /newer version/],
]) {
  test(`the link ${link} gets an alert`, async ({ app, page }) => {
    await app.open(link);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(app.problem).toHaveValue(HEXAGON);
  });
}

test("a setting out of range is refused with its reason", async ({ app, page }) => {
  await app.open();
  await page.getByRole("spinbutton", { name: "Value of τ" }).fill("1");
  await expect(page.getByText("Needs a number above 0 and below 1.")).toBeVisible();
  await expect(app.slider("Fraction to boundary τ")).toHaveValue("0.9");
});

test("a long solve shows progress and can be cancelled", async ({ app, page }) => {
  const names = Array.from({ length: 120 }, (_, j) => `x${j + 1}`);
  await app.open(hexagon("theta=0.0001&limit=10000"));
  await app.problem.fill(
    [`max ${names.join(" + ")}`, ...names.map((name, j) => `0 <= ${name} <= ${j + 1}`)].join("\n"),
  );
  await expect(page.getByText(/Primal-affine: step \d+/)).toBeVisible();
  await app.button("Cancel").click();
  await expect(app.status).toContainText("Cancelled");
  await app.button("Undo").click();
  await expect(app.status).toContainText("Optimum 29");
  await expect(page.getByText("step limit at 10000").first()).toBeVisible();
});

test("a worker that dies is replaced", async ({ app, page }) => {
  await app.open();
  const solvers = () => page.workers().filter((each) => each.url().includes("solver"));
  const [worker] = solvers();
  await worker.evaluate(() => {
    self.onmessage = () => {
      throw new Error("A test made this worker fail.");
    };
  });
  await app.problem.fill(HEXAGON.replace("2u + 3v", "u"));
  await expect(app.status).toHaveText("Optimum 8 at (8, 3)");
  expect(solvers().at(-1)).not.toBe(worker);
});

test("every example opens from the menu, under its thumbnail", async ({ app, page }) => {
  await app.open();
  for (const { title, notice } of EXAMPLES) {
    await app.button("Examples").click();
    const entry = page.getByRole("link", { name: new RegExp(`^${title}`) });
    await expect(entry.locator("svg .wall").first()).toBeAttached();
    await entry.click();
    await app.settled();
    await expect(page.getByRole("region", { name: "Messages" })).toContainText(notice);
    await expect(app.region.locator(".handle").first()).toBeAttached();
    expect(await page.locator("main").innerHTML()).not.toMatch(/NaN|Infinity/);
  }
});
