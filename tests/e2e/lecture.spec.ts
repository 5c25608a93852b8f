import { readFileSync } from "node:fs";
import { reportFor, runCommand } from "../support/command.js";
import { expect, hexagon, test } from "./app";

const MARKUP = '<img src=x onerror="throw 1"> & </svg>';

async function exported(app, page, name) {
  await app.button("Export").click();
  const [download] = await Promise.all([page.waitForEvent("download"), app.button(name).click()]);
  return download.path();
}

for (const viewport of [
  { width: 1280, height: 720 },
  { width: 1024, height: 768 },
]) {
  test.describe(`on a ${viewport.width}×${viewport.height} projector`, () => {
    test.use({ viewport });
    test("Present enlarges the type, keeps every figure in sight and follows a clicker", async ({ app, page }) => {
      await app.open();
      const tickHeight = async () => (await app.region.locator(".tick").first().boundingBox()).height;
      const before = await tickHeight();
      await app.button("Present").click();
      await expect.poll(tickHeight).toBeGreaterThan(1.2 * before);
      for (const figure of await page.getByRole("figure").all()) await expect(figure).toBeInViewport({ ratio: 0.99 });
      await app.slider("Step size θ").focus();
      await page.keyboard.press("PageDown");
      await expect(app.slider("Step")).toHaveValue("1");
      await expect(app.slider("Step size θ")).toHaveValue("1");

      await page.getByRole("figure", { name: "Contours of h" }).hover();
      await app.button("Enlarge the panel of h").click();
      await expect(page.getByRole("figure")).toHaveCount(1);
      await page.keyboard.press("Escape");
      await page.keyboard.press("?");
      await app.button("Keys").click();
      await expect(page.getByRole("region", { name: "Keys" })).toContainText("PageDown");
      await page.keyboard.press("Escape");
      await page.keyboard.press("p");
      await expect(app.problem).toBeVisible();
    });
  });
}

test("the theme follows the system until it is switched", async ({ app, page }) => {
  await app.open();
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await app.set("View", "Switch between light and dark");
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
});

test("Share copies the link, and its title and note travel as plain text into an embedded page", async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open();
  await app.button("Share").click();
  await expect(page.getByText("Copied")).toBeVisible();
  expect(reportFor(await page.evaluate(() => navigator.clipboard.readText())).optimum).toBe(29);
  expect((await page.getByRole("img", { name: "QR code" }).boundingBox()).width).toBeGreaterThan(400);

  await page.getByRole("textbox", { name: "Title" }).fill(MARKUP);
  await page.getByRole("textbox", { name: "Note" }).fill("Watch pair 2");
  const snippet = await page.getByRole("textbox", { name: "For a course page" }).inputValue();
  await page.route("**/course", (route) =>
    route.fulfill({ contentType: "text/html", body: `<link rel=icon href=icon.svg>${snippet}` }),
  );
  await page.goto(`${app.address}course`);
  const frame = page.frameLocator("iframe");
  await expect(frame.getByRole("region", { name: "Messages" })).toHaveText(`${MARKUP} Watch pair 2`);
  await expect(frame.getByRole("figure")).toHaveCount(4);
  await expect(frame.getByRole("slider", { name: "Step size θ" })).toBeInViewport();
});

test("copying works where there is no clipboard API", async ({ app, page }) => {
  await page.addInitScript(() => delete Navigator.prototype.clipboard);
  await app.open();
  await app.button("Share").click();
  await expect(page.getByText("Copied")).toBeVisible();
  await page.getByRole("textbox", { name: "Note" }).press("ControlOrMeta+v");
  await expect(page.getByRole("textbox", { name: "Note" })).toHaveValue(/^http.*#lp=.*v=1$/);
});

test("a link that is too long for a QR code says so", async ({ app, page }) => {
  const rows = Array.from({ length: 300 }, (_, k) => `${Math.cos(k)}u + ${Math.sin(k)}v <= 5`);
  await app.open();
  await app.problem.fill(["max u + v", ...rows].join("\n"));
  await app.button("Share").click();
  await expect(page.getByText("too long for a QR code")).toBeVisible();
});

test("figures export as self-contained SVG and sharp PNG, with their legends", async ({ app, page, context }) => {
  await app.open(hexagon(`title=${encodeURIComponent(MARKUP)}`));
  const viewer = await context.newPage();
  for (const [name, legend] of [
    ["Feasible region", "Dual-affine"],
    ["Contours of g", "Newton’s line"],
    ["All contour panels", "step taken"],
  ]) {
    const svg = readFileSync(await exported(app, page, `${name} as SVG`), "utf8");
    expect(svg).not.toMatch(/class=|var\(|href=|<img/);
    await viewer.goto(`data:image/svg+xml,${encodeURIComponent(svg)}`);
    await expect(viewer.locator("svg > text", { hasText: legend }).first()).toBeVisible();
    await expect(viewer.locator("svg > text").first()).toContainText(MARKUP);
    await expect(viewer.locator("[data-method=primal-affine] > path").first()).toHaveCSS("stroke", "rgb(10, 104, 184)");
  }
  const png = readFileSync(await exported(app, page, "Convergence as PNG"));
  expect(png.toString("latin1", 1, 4)).toBe("PNG");
  expect(png.readUInt32BE(16)).toBeGreaterThan(1000);
});

test("the exported report, CSV, LaTeX and LP are the command's, and Open reads the report back", async ({
  app,
  page,
}) => {
  const link = hexagon("sigma=0.4&step=3");
  await app.open(link);
  const text = async (name) => readFileSync(await exported(app, page, name), "utf8").replace("\uFEFF", "");
  const firstCells = (table) => table.split("\n").map((line) => line.split(/[,&]/, 2).join());
  expect(firstCells(await text(/CSV/))).toEqual(firstCells(runCommand(["solve", link, "--csv"]).stdout));
  expect(await text(/LaTeX table/)).toContain("\\begin{longtable}");
  expect(runCommand(["solve", "-"], { input: await text(/LP file/) }).stdout).toMatch(/^Optimum 29 at \(7, 5\)/);

  const [picture, report] = [await app.picture(), await exported(app, page, /JSON/)];
  expect(JSON.parse(readFileSync(report, "utf8"))).toMatchObject({ link: reportFor(link).link, optimum: 29 });
  await app.open("#lp=max u;0<=u<=1&v=1");
  await page.locator("input[type=file]").setInputFiles(report);
  await expect.poll(app.picture).toEqual(picture);
});

test("the page prints on one light sheet, without its controls", async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await app.open();
  expect((await page.pdf({ preferCSSPageSize: true })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
  await page.emulateMedia({ media: "print" });
  await expect(app.button("Share")).toBeHidden();
  await expect(page.locator("body")).toHaveCSS("color", "rgb(27, 37, 49)");
});
