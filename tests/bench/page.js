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

/** Milliseconds from the click on a tab until `mark` is first drawn, and until its progress bar is gone. */
export const tabTimes = (tab, mark) => (page) =>
  page.evaluate(
    ([tab, mark]) =>
      new Promise((resolve) => {
        let first;
        const from = performance.now();
        new MutationObserver(() => {
          if (document.querySelector(mark)) first ??= performance.now() - from;
          if (first && !document.querySelector("progress")) resolve({ first, whole: performance.now() - from });
        }).observe(document.querySelector(".workspace"), { childList: true, subtree: true, attributes: true });
        document.querySelector(`[role=tab][data-term=${tab}]`).click();
      }),
    [tab, mark],
  );

/** Milliseconds until the first trajectory is painted, and what the host was asked for before it was in the document. */
export async function firstTrajectory(page, { address, requests }) {
  await page.addInitScript(() => {
    window.drawn = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector("figure [data-method]")) return;
        observer.disconnect();
        const at = Date.now();
        requestAnimationFrame(() => setTimeout(() => resolve({ at, ms: performance.now() })));
      });
      observer.observe(document, { childList: true, subtree: true });
    });
  });
  await page.goto(address, { waitUntil: "commit" });
  const { at, ms } = await page.evaluate(() => window.drawn);
  return { ms, requests: requests.filter((request) => request.at < at) };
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
