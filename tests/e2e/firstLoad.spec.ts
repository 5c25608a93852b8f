import { readFileSync } from "node:fs";
import { DEFAULT_SCENARIO } from "../../src/scenario/scenario";
import { writeLink } from "../../src/scenario/link/link";
import { host } from "../bench/host.js";
import { firstTrajectory } from "../bench/page.js";
import { polygonText } from "../bench/problems.js";
import { ROOT } from "../support/command.js";
import { expect, test } from "./app";

/** Holds back the build's files of one name until the returned function is called. */
async function holdBack(page, name) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(`**/assets/${name}-*.js`, (route) => released.then(() => route.continue()));
  return release;
}

test("an outline shows and the one solver starts while the page's script is on its way", async ({ app, page }) => {
  const release = await holdBack(page, "index");
  const workers = [];
  page.on("worker", (worker) => worker.url().includes("solver") && workers.push(worker));
  await page.goto(app.address, { waitUntil: "commit" });
  await expect(page.getByText("Newton Paths", { exact: true })).toBeVisible();
  const outline = await page.locator(".sidebar").boundingBox();
  await expect.poll(() => workers.length).toBe(1);
  release();
  await expect(app.status).toHaveText("Optimum 29 at (7, 5)");
  expect(workers).toHaveLength(1);
  expect(await page.locator(".sidebar").boundingBox()).toEqual(outline);
});

test("before the first trajectory only what the budget counts is fetched, and none of it twice", async ({ page }) => {
  const server = await host(`${ROOT}dist`);
  const names = (await firstTrajectory(page, server)).requests.map(({ name }) => name);
  await page.waitForLoadState("networkidle");
  await page.goto("about:blank");
  server.stop();
  const html = readFileSync(`${ROOT}dist/index.html`, "utf8");
  expect(names.filter((name) => !html.includes(`"./${name}"`))).toEqual(["index.html"]);
  expect(names.filter((name) => /solver\.worker|index-.*\.js/.test(name))).toHaveLength(2);
});

test("nothing offers to be dragged before its code has come", async ({ app, page }) => {
  const release = await holdBack(page, "secondLoad");
  await page.goto(app.address);
  await expect(app.status).toHaveText("Optimum 29 at (7, 5)");
  await expect(app.button(/^Corner|^Objective arrow/)).toHaveCount(0);
  release();
  await app.settled();
  await app.drag([7, 5], [8, 5]);
  await expect(app.status).toHaveText("Optimum 31 at (8, 5)");
});

for (const [what, files, link, shown] of [
  ["a feature's script", "ThisStep-*.js", "#tab=step&v=1", ".this-step"],
  ["a script that a feature imports", "katex*.js", "#tab=step&v=1", ".katex"],
  ["a feature's styles", "Stages-*.css", "#tab=step&v=1", ".this-step"],
  ["the second load", "secondLoad-*.js", "", ".contour-panel"],
  ["the solver", "solver.worker-*.js", "", ".contour-panel"],
]) {
  // On a page of its own, since the browser logs each failure.
  test(`${what} can be asked for again after a failure`, async ({ browser, server }) => {
    const page = await browser.newPage({ serviceWorkers: "block" });
    await page.route(`**/assets/${files}`, (route) => route.abort());
    await page.goto(server.address + link);
    await expect(page.getByText("could not be loaded")).toBeVisible();
    await page.unrouteAll();
    const fetched = page.waitForResponse(`**/assets/${files}`);
    await page.getByRole("button", { name: "Try again" }).click();
    await fetched;
    await expect(page.locator(shown).first()).toBeVisible();
    await expect(page.getByText("could not be loaded")).toBeHidden();
    await page.close();
  });
}

test("trying again with no network leaves the page as it is", async ({ browser, server }) => {
  const page = await browser.newPage({ serviceWorkers: "block" });
  await page.route("**/assets/ThisStep-*.js", (route) => route.abort());
  await page.goto(`${server.address}#tab=step&v=1`);
  await expect(page.getByText("could not be loaded")).toBeVisible();
  await page.route("**", (route) => route.abort());
  const probed = page.waitForEvent("requestfailed", (request) => request.method() === "HEAD");
  await page.getByRole("button", { name: "Try again" }).click();
  await probed;
  await expect(page.getByText("could not be loaded")).toBeVisible();
  await expect(page.locator("#verdict")).toHaveText("Optimum 29 at (7, 5)");
  await page.close();
});

test("a compressed link opens on arrival, and is written back compressed", async ({ app, page }) => {
  const lp = polygonText(80);
  const link = writeLink({ ...DEFAULT_SCENARIO, lp });
  expect(link).toMatch(/^#z=/);
  await app.open(link);
  await expect(app.problem).toHaveValue(lp);

  await app.open();
  await app.problem.fill(lp);
  await expect(page).toHaveURL(/#z=/);
});

for (const viewport of [
  { width: 1280, height: 720 },
  { width: 390, height: 844 },
  { width: 820, height: 1180 },
]) {
  test(`nothing in sight moves when the panels arrive, at ${viewport.width} pixels`, async ({ app, page }) => {
    await page.setViewportSize(viewport);
    const release = await holdBack(page, "secondLoad");
    await page.goto(app.address);
    await expect(app.status).toHaveText("Optimum 29 at (7, 5)");
    const placesInSight = () =>
      page
        .locator(".region-panel, .workspace > .panel-head, .transport, .sidebar > *")
        .evaluateAll((parts) =>
          parts.map((part) => part.getBoundingClientRect().toJSON()).filter(({ top }) => top < innerHeight),
        );
    const before = await placesInSight();
    release();
    await expect(page.locator(".contour-panel")).toHaveCount(3);
    expect(await placesInSight()).toEqual(before);
  });
}

test("the server compresses only for a client that accepts it, and lets only assets be kept", async ({ app }) => {
  const get = (path, accepted) => fetch(app.address + path, { headers: { "Accept-Encoding": accepted } });
  const page = await get("", "gzip");
  expect(page.headers.get("Cache-Control")).toBe("no-cache");
  const [script] = /assets\/index-.*?\.js/.exec(await page.text());
  const answers = await Promise.all(["br, gzip", "identity", "gzip;q=0"].map((accepted) => get(script, accepted)));
  expect(answers.map(({ headers }) => headers.get("Content-Encoding"))).toEqual(["gzip", null, null]);
  expect(answers[0].headers.get("Cache-Control")).toContain("immutable");
  expect(await answers[0].text()).toBe(await answers[1].text());
});
