import { chromium } from "@playwright/test";
import { launchOptions } from "../support/browser.js";
import { ROOT } from "../support/command.js";
import { longestTasks } from "./blocking.js";
import { earlierSite } from "./earlier.js";
import { host } from "./host.js";
import { firstTrajectory, heapSizes, scriptTimes, sliderLatencies, tabTimes } from "./page.js";
import { circling, MAPS, picturesDuring, picturesOfDrag, REGION, sweeping } from "./pictures.js";
import { linkTo, polygonText, prismText, solidText } from "./problems.js";
import { medianOf, percentile, report } from "./report.js";

const FRAME_MS = 1000 / 60;
const SITE = `${ROOT}dist`;
const [POLYGON, SOLID] = [linkTo(polygonText(50)), linkTo(solidText(50))];
const [LAPTOP, PHONE] = [
  { width: 1280, height: 720 },
  { width: 390, height: 844 },
];
const SLOW_NETWORK = { bitsPerSecond: 1.6e6, roundTripMs: 150 };

let browser;
export const openBrowser = async () => (browser ??= await chromium.launch(await launchOptions()));
export const closeBrowser = () => browser?.close();

/** Measures on a page and a host of its own. A `link` of null leaves the opening to `measure`. */
async function onPage({ link = "", site = SITE, viewport = LAPTOP, slowdown = 1, network }, measure) {
  const server = await host(site, network);
  const context = await (await openBrowser()).newContext({ viewport, serviceWorkers: "block" });
  try {
    const page = await context.newPage();
    if (link !== null) {
      await page.goto(server.address + link);
      await page.locator("[data-method]").first().waitFor({ state: "attached" });
      await page.waitForLoadState("networkidle");
    }
    await (await context.newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: slowdown });
    return await measure(page, server);
  } finally {
    await context.close();
    server.stop();
  }
}

async function repeated(count, run) {
  const results = [];
  while (results.length < count) results.push(await run());
  return results;
}

const earlierSites = new Map();

/** The two builds alternate, so that the machine's load falls on both alike. `measure` gives milliseconds. */
const compared = (work, share, setup, measure) => async (commit) => {
  if (!earlierSites.has(commit)) earlierSites.set(commit, earlierSite(commit));
  const site = earlierSites.get(commit);
  const runs = await repeated(5, async () => ({
    now: await onPage(setup, measure),
    before: site && (await onPage({ ...setup, site }, measure)),
  }));
  const [now, before] = [medianOf(runs, "now"), medianOf(runs, "before")];
  const measured = `${now.toFixed(0)}${site ? ` against ${before.toFixed(0)} ms: ${(now / before).toFixed(2)}` : " ms"}`;
  report(work, `${share} of ${commit}`, measured, site && now <= share * before);
};

const dragSigma = (page, selector) => picturesOfDrag(page, selector, page.locator("#sigma"), sweeping(0.15, 0.5, 37));

const slowed = (viewport, share) =>
  compared(
    `A slider's picture, slowed 4×, ${viewport.width}×${viewport.height}`,
    share,
    { viewport, slowdown: 4 },
    async (page) => 1000 / (await dragSigma(page, REGION)).rate,
  );

const latency = (name, link, frames) => async () => {
  const ms = percentile(await onPage({ link }, sliderLatencies), 0.95);
  const measured = `${ms.toFixed(0)} ms: ${(ms / FRAME_MS).toFixed(1)} frames`;
  report(`Slider to frame, 95th percentile, ${name}`, `${frames} frames`, measured, ms <= frames * FRAME_MS);
};

async function script() {
  const ms = percentile(await onPage({}, scriptTimes), 0.5);
  report("Script per slider update, median", "5 ms", `${ms.toFixed(1)} ms`, ms <= 5);
}

const motion = (work, link, measure) => async () => {
  const runs = await repeated(3, () => onPage({ link }, measure));
  const [rate, longTasks] = [medianOf(runs, "rate"), runs.flatMap((run) => run.longTasks)];
  const tasks = longTasks.length > 0 ? `longest task ${Math.max(...longTasks)} ms` : "no long task";
  const met = Math.round(rate) >= 60 && longTasks.length === 0;
  report(work, "60 pictures/s, no task over 50 ms", `${rate.toFixed(1)} pictures/s, ${tasks}`, met);
};

/** Without snapping every move makes a new problem or a new start. */
async function dragFreely(page, selector, name) {
  await page.getByRole("button", { name: "Layers" }).click();
  await page.getByRole("checkbox", { name: /^Snap/ }).uncheck();
  await page.keyboard.press("Escape");
  return picturesOfDrag(page, selector, page.getByRole("button", { name }), circling(22));
}

const orbit = (page) =>
  picturesOfDrag(page, REGION, page.getByRole("application", { name: /^The (solid|surface)/ }), circling(60));

const scrub = (page) =>
  picturesOfDrag(page, REGION, page.getByRole("slider", { name: "Step", exact: true }), sweeping(0, 1, 17));

async function play(page) {
  await page.getByRole("button", { name: "Play", exact: true }).click();
  return picturesDuring(page, REGION, () => page.waitForTimeout(3000));
}

async function mapsFill() {
  const runs = await repeated(5, () => onPage({}, tabTimes("maps", ".maps :is(.map-cells path[d^=M], canvas)")));
  const [first, whole] = [medianOf(runs, "first"), medianOf(runs, "whole")];
  report("Three 64×64 maps, first picture", "100 ms", `${first.toFixed(0)} ms`, first <= 100);
  report("Three 64×64 maps, complete", "700 ms", `${whole.toFixed(0)} ms`, whole <= 700);
}

async function experiment() {
  const runs = await repeated(5, () => onPage({}, tabTimes("experiments", ".run-marks[d^=M]")));
  const [first, whole] = [medianOf(runs, "first"), medianOf(runs, "whole")];
  report("The default experiment, first points", "300 ms", `${first.toFixed(0)} ms`, first <= 300);
  report("The default experiment, complete", "3 s", `${(whole / 1000).toFixed(1)} s`, whole <= 3000);
}

const mapsLive = (name, keys, drag) => async () => {
  const { rate, longestWait } = await onPage({ link: `#tab=maps&${keys}v=1` }, async (page) => {
    await page.getByText("Point to preview").waitFor();
    return drag(page);
  });
  const measured = `${rate.toFixed(1)} pictures/s, longest wait ${longestWait.toFixed(0)} ms`;
  report(`Three maps while ${name} is dragged`, "a picture every 250 ms", measured, longestWait <= 250);
};

/** With its floor and its lid, a prism of 998 sides has as many inequalities as a problem may. */
const blocking = (sides) => async () => {
  const [{ action, ms }] = (await onPage({ link: linkTo(prismText(sides)) }, longestTasks)).sort((a, b) => b.ms - a.ms);
  const measured = `${ms} ms, for ${action}`;
  report(`Longest task, short steps on a ${sides}-sided prism`, "200 ms", measured, ms <= 200);
};

async function bytes() {
  const { requests } = await onPage({ link: null, network: SLOW_NETWORK }, firstTrajectory);
  const total = requests.reduce((sum, request) => sum + request.bytes, 0);
  const measured = `${(total / 1000).toFixed(1)} kB in ${requests.length} requests`;
  report("Loaded before the first trajectory, gzipped", "190 kB", measured, total <= 190_000);
}

async function heap() {
  const [early, late] = await onPage({}, heapSizes);
  const sizes = [early, late].map((size) => (size / 1e6).toFixed(2)).join(" to ");
  const measured = `${sizes} MB: ${(100 * (late / early - 1)).toFixed(1)}%`;
  report("Heap, 500 to 5,000 slider updates", "within 10%", measured, late <= 1.1 * early);
}

/** Each is called with the commit to compare with. */
export const PAGE_ROWS = {
  "latency.opening": latency("opening problem", "", 2),
  "latency.polygon": latency("50-gon", POLYGON, 3),
  "latency.solid": latency("50-face solid", SOLID, 3),
  script,
  "slowed.laptop": slowed(LAPTOP, 0.7),
  "slowed.phone": slowed(PHONE, 1),
  "drags.vertex": motion("Dragging a vertex", "", (page) => dragFreely(page, REGION, /^Corner \(7, 5\)/)),
  "drags.orbit": motion("Orbiting a 50-face solid", SOLID, orbit),
  "drags.surface": motion("Orbiting the barrier’s bowl", "#lens=surface&v=1", orbit),
  "drags.scrub": motion("Scrubbing", "", scrub),
  // At slower speeds the picture rests at each iterate.
  "drags.play": motion("Playing with Follow", "#lens=follow&speed=4&v=1", play),
  "blocking.small": blocking(100),
  "blocking.large": blocking(998),
  "maps.fill": mapsFill,
  // A map does not change along its own axes, so each drag has the map that depends on it.
  "maps.slider": mapsLive("a slider", "map=start&", (page) => dragSigma(page, MAPS)),

  "maps.start": mapsLive("the start", "map=sigma-theta&start=4,3&", (page) => dragFreely(page, MAPS, /^Start \(/)),
  experiment,
  "load.time": compared(
    "First trajectory at 1.6 Mbit/s and 150 ms, slowed 4×",
    1.15,
    { link: null, network: SLOW_NETWORK, slowdown: 4 },
    async (page, server) => (await firstTrajectory(page, server)).ms,
  ),
  "load.bytes": bytes,
  heap,
};
