import { gzipSync } from "node:zlib";

export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];

/** Gives the page `slide(k)`, which sets σ as an input event does and resolves when the result is in the document. */
function addSlide(page) {
  return page.evaluate(() => {
    const [slider, main] = [document.getElementById("sigma"), document.querySelector("main")];
    const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value");
    let arrived;
    new MutationObserver(() => main.ariaBusy === "false" && arrived?.()).observe(main, {
      attributeFilter: ["aria-busy"],
    });
    window.frame = () => new Promise(requestAnimationFrame);
    window.slide = (k) =>
      new Promise((resolve) => {
        arrived = resolve;
        set.call(slider, 0.11 + 0.01 * Math.abs((k % 80) - 40));
        slider.dispatchEvent(new Event("input", { bubbles: true }));
      });
  });
}

/** Milliseconds from an input, at the start of a frame as real ones are, until the frame with its result is painted. */
export async function sliderLatencies(page) {
  await addSlide(page);
  const latencies = await page.evaluate(async () => {
    // A message that is posted during a frame arrives after its paint.
    const { port1, port2 } = new MessageChannel();
    const painted = () =>
      new Promise((resolve) => {
        port1.onmessage = resolve;
        port2.postMessage(0);
      });
    const times = [];
    await window.frame();
    for (let k = 0; k < 340; k++) {
      await window.frame();
      const from = performance.now();
      await window.slide(k);
      await window.frame();
      await painted();
      times.push(performance.now() - from);
    }
    return times;
  });
  return latencies.slice(40);
}

/** Milliseconds of script on the main thread for each update, from Chromium's trace. */
export async function scriptTimes(page) {
  await addSlide(page);
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ["devtools.timeline", "v8.execute"] });
  await page.evaluate(async () => {
    for (let k = 0; k < 340; k++) {
      await window.frame();
      console.timeStamp("update");
      await window.slide(k);
    }
  });
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const marks = traceEvents.filter(({ name, args }) => name === "TimeStamp" && args.data.message === "update");
  const scripts = traceEvents
    .filter(
      ({ name, pid, tid, dur }) =>
        /^(FunctionCall|RunMicrotasks|EventDispatch)$/.test(name) &&
        pid === marks[0].pid &&
        tid === marks[0].tid &&
        dur,
    )
    .sort((a, b) => a.ts - b.ts);
  return marks.slice(41).map((mark, k) => {
    let [total, covered] = [0, marks[40 + k].ts];
    for (const { ts, dur } of scripts) {
      const end = Math.min(ts + dur, mark.ts);
      if (end <= Math.max(ts, covered)) continue;
      total += end - Math.max(ts, covered);
      covered = end;
    }
    return total / 1000;
  });
}

/** Frames a second and the tasks over 50 ms, while the mouse drags along `offsetAt` from an element's middle. */
export async function dragRate(page, locator, offsetAt) {
  const { x, y, width, height } = await locator.boundingBox();
  const session = await page.context().newCDPSession(page);
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.evaluate(() => {
    Object.assign(window, { frameTimes: [], longTasks: [] });
    new PerformanceObserver((list) =>
      window.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: "longtask" });
    const tick = (time) => window.frameTimes.push(time) && requestAnimationFrame(tick);
    requestAnimationFrame(tick);
  });
  // A mouse reports at its own pace, and does not wait for the page.
  const moves = [];
  for (let k = 0; k < 500; k++) {
    const [dx, dy] = offsetAt(k / 16);
    moves.push(
      session.send("Input.dispatchMouseEvent", {
        type: "mouseMoved",
        button: "left",
        x: x + width / 2 + dx,
        y: y + height / 2 + dy,
      }),
    );
    await new Promise((resolve) => setTimeout(resolve, 8));
  }
  await Promise.all(moves);
  const { times, longTasks } = await page.evaluate(() => ({ times: window.frameTimes, longTasks: window.longTasks }));
  await page.mouse.up();
  return { rate: (1000 * (times.length - 1)) / (times.at(-1) - times[0]), longTasks };
}

/** Milliseconds from the click on the tab, so with the start of the maps' workers. */
export function mapTimes(page) {
  return page.evaluate(
    () =>
      new Promise((resolve) => {
        let first;
        const from = performance.now();
        new MutationObserver(() => {
          if (document.querySelector(".cells path[d^=M]")) first ??= performance.now() - from;
          if (first && !document.querySelector("progress")) resolve({ first, whole: performance.now() - from });
        }).observe(document.querySelector(".inspector"), { childList: true, subtree: true, attributes: true });
        document.querySelectorAll("[role=tab]")[2].click();
      }),
  );
}

/** The gzipped size of all that was asked for before the first trajectory was in the document. */
export async function firstLoadBytes(page, address) {
  await page.addInitScript(() => {
    new MutationObserver(
      () => document.querySelector("[data-method]") && (window.drawnAt ??= performance.now()),
    ).observe(document, { childList: true, subtree: true });
  });
  await page.goto(address);
  await page.waitForFunction(() => window.drawnAt);
  await page.waitForLoadState("networkidle");
  const asked = await page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .filter(({ startTime }) => startTime < window.drawnAt)
      .map(({ name }) => name),
  );
  const addresses = new Set([address, ...asked, ...page.workers().map((worker) => worker.url())]);
  const bodies = await Promise.all([...addresses].map(async (each) => (await fetch(each)).arrayBuffer()));
  return bodies.reduce((sum, body) => sum + gzipSync(body).length, 0);
}

/** The main thread's heap after a full collection, at 500 updates and at 5,000. */
export async function heapSizes(page) {
  await addSlide(page);
  const session = await page.context().newCDPSession(page);
  const sizes = [];
  for (const updates of [500, 4500]) {
    await page.evaluate(async (count) => {
      window.updates ??= 0;
      for (let k = 0; k < count; k++) await window.slide(window.updates++);
    }, updates);
    await session.send("HeapProfiler.collectGarbage");
    sizes.push((await session.send("Runtime.getHeapUsage")).usedSize);
  }
  return sizes;
}
