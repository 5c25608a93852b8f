import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { pathToFileURL } from "node:url";
import { ROOT } from "../support/command.js";
import { drive, expect, hexagon, test } from "./app";

const TYPES = { html: "text/html", js: "text/javascript", css: "text/css", svg: "image/svg+xml" };
const FOLDER = "/courses/lp/";

/** In a newer build every asset has another name, and every other file another revision. */
function asNewerBuild(text) {
  const renamed = readdirSync(`${ROOT}dist/assets`).reduce((text, name) => text.replaceAll(name, `new-${name}`), text);
  return renamed.replaceAll('"revision":"', '"revision":"new');
}

/** A static host that keeps the build in a sub-folder, under a strict policy of its own. */
async function staticHost() {
  const host = { updated: false };
  const server = createServer(({ url }, response) => {
    const name = url.slice(FOLDER.length) || "index.html";
    const file = `${ROOT}dist/${name.replace(/^assets\/new-/, "assets/")}`;
    const gone = host.updated && /^assets\/(?!new-)/.test(name);
    if (!url.startsWith(FOLDER) || gone || !existsSync(file)) return response.writeHead(404).end();
    const type = TYPES[file.split(".").pop()] ?? "application/octet-stream";
    response.writeHead(200, {
      "Content-Type": type,
      "Content-Security-Policy": "default-src 'self'; img-src 'self' data:",
    });
    response.end(
      host.updated && /\.(html|js|css)$/.test(file) ? asNewerBuild(readFileSync(file, "utf8")) : readFileSync(file),
    );
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return Object.assign(host, { address: `http://127.0.0.1:${server.address().port}${FOLDER}`, stop });
}

/** Uses each part that loads on demand, or has a worker or a font of its own. */
async function useEverything(app, page) {
  await expect(app.status).toHaveText("Optimum 29 at (7, 5)");
  await page.getByRole("tab", { name: "This step" }).click();
  await expect(page.locator(".katex").first()).toBeVisible();
  expect(await page.evaluate(async () => (await document.fonts.load("italic 1em KaTeX_Math")).length)).toBeGreaterThan(
    0,
  );
  await page.getByRole("tab", { name: "Maps" }).click();
  await expect(page.getByText("Point to preview")).toBeVisible();
  await app.button("3-D").click();
  await expect(app.region.locator(".face[d^=M]").first()).toBeVisible();
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("max u\n0 <= u <= 3") });
  await expect(app.status).toHaveText("Optimum 3 at u = 3");
}

const controlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");

test("from a sub-path, one visit is enough to work with no network", async ({ page }) => {
  const host = await staticHost();
  const app = drive(page, host.address);
  await app.open();
  await controlled(page);
  host.stop();
  await app.open(hexagon());
  await useEverything(app, page);
});

test("a newer build is offered, and taking it keeps the work", async ({ page }) => {
  const host = await staticHost();
  const app = drive(page, host.address);
  await app.open();
  await controlled(page);
  host.updated = true;
  await app.open(hexagon("sigma=0.45"));
  await Promise.all([page.waitForEvent("load"), app.button("Update").click()]);
  await expect(app.slider("Barrier reduction σ")).toHaveValue("0.45");
  expect(await page.evaluate(async () => (await navigator.serviceWorker.getRegistration()).waiting)).toBeNull();
  host.stop();
});

test("an update taken in one tab leaves all of another working", async ({ page, context }) => {
  const host = await staticHost();
  const app = drive(page, host.address);
  await app.open();
  await controlled(page);
  host.updated = true;
  const other = await context.newPage();
  await other.goto(host.address);
  await Promise.all([other.waitForEvent("load"), other.getByRole("button", { name: "Update" }).click()]);
  await expect(other.locator("script[src*='assets/new-index']")).toBeAttached();

  await useEverything(app, page);
  await app.button("Start here").click();
  await expect(app.button("Next scene")).toBeVisible();
  await app.settled();
  await expect(async () => {
    await page.keyboard.press("PageDown");
    await expect(page).toHaveURL(/scene=[2-9]/, { timeout: 1000 });
  }).toPass({ timeout: 30_000 });
  host.stop();
});

test("the one-file build runs from disk and fetches nothing", async ({ page }) => {
  const address = pathToFileURL(`${ROOT}dist-single/index.html`).href;
  const fetched = [];
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || fetched.push(request.url().split("#")[0]));
  const app = drive(page, address);
  await app.open();
  await useEverything(app, page);
  expect(fetched).toEqual([address]);
});

test("both builds carry a policy that names no other host", () => {
  for (const build of ["dist", "dist-single"]) {
    const [, policy] = /http-equiv="Content-Security-Policy" content="(.*?)"/.exec(
      readFileSync(`${ROOT}${build}/index.html`, "utf8"),
    );
    expect(policy).toMatch(/^default-src '(self|none)'/);
    expect(policy).not.toMatch(/https?:|\*|unsafe-eval/);
  }
});

/** A course page that frames one of the builds in a sandbox. Its own page, since a sandbox logs what it refuses. */
async function framed(browser, build, sandbox, headers = {}) {
  const server = createServer(({ url }, response) => {
    const file = `${ROOT}${build}${url}`;
    const page = `<iframe sandbox="${sandbox}" src="index.html#embed=1&v=1" width="900" height="640"></iframe>`;
    if (!existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { "Content-Type": TYPES[file.split(".").pop()] ?? TYPES.html, ...headers });
    response.end(url === "/" ? page : readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return { frame: page.frameLocator("iframe"), stop: () => page.close().then(() => server.close()) };
}

for (const [name, setup, selector] of [
  ["the site runs with allow-same-origin", ["dist", "allow-scripts allow-same-origin"], "[data-method] .marks"],
  ["the one-file build runs without it", ["dist-single", "allow-scripts"], "[data-method] .marks"],
  ["the site says what it needs", ["dist", "allow-scripts"], "code:has-text('allow-same-origin')"],
  [
    "the site says so too from a host that allows every origin",
    ["dist", "allow-scripts", { "Access-Control-Allow-Origin": "*" }],
    "[role=alert]:has-text('allow-same-origin')",
  ],
]) {
  test(`in a sandboxed frame, ${name}`, async ({ browser }) => {
    const { frame, stop } = await framed(browser, ...setup);
    await expect(frame.locator(selector).first()).toBeVisible();
    await stop();
  });
}
