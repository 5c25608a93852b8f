export const REGION = 'figure[aria-label="Feasible region"] :is(svg.plot, canvas)';
export const MAPS = ".maps :is(.map-cells, canvas)";

const MOVES = { count: 375, everyMs: 8 };

/** In the page: notes the time of each frame in which something within `selector` differs from the frame before. */
function watch(selector) {
  const seen = (window.seen = { from: performance.now(), pictures: [], longTasks: [] });
  new PerformanceObserver((list) => seen.longTasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
    type: "longtask",
  });
  let changed = false;
  const differs = ({ target, attributeName, oldValue }) =>
    (target.closest ? target : target.parentElement)?.closest(selector) &&
    (!attributeName || target.getAttribute(attributeName) !== oldValue);
  new MutationObserver((records) => (changed ||= records.some(differs))).observe(document.querySelector("main"), {
    subtree: true,
    childList: true,
    characterData: true,
    attributeOldValue: true,
  });
  // A canvas changes with no trace in the document, and every new picture on one begins with one of these.
  for (const name of ["clearRect", "fillRect", "drawImage", "putImageData"]) {
    const draw = CanvasRenderingContext2D.prototype[name];
    CanvasRenderingContext2D.prototype[name] = function (...values) {
      changed ||= this.canvas.closest(selector) !== null;
      return draw.apply(this, values);
    };
  }
  // A resize observer is called after every animation callback of a frame, and just before the frame is painted.
  const probe = document.body.appendChild(document.createElement("div"));
  probe.style = "position: fixed; contain: strict; visibility: hidden; height: 1px";
  new ResizeObserver(() => {
    if (changed) seen.pictures.push(performance.now());
    changed = false;
  }).observe(probe);
  let frames = 0;
  const tick = () => {
    probe.style.width = `${1 + (frames++ % 2)}px`;
    requestAnimationFrame(tick);
  };
  tick();
}

/** New pictures a second within `selector`, the longest wait for one, and the tasks over 50 ms, during `act`. */
export async function picturesDuring(page, selector, act) {
  await page.locator(selector).first().waitFor({ state: "attached" });
  await page.evaluate(watch, selector);
  await act();
  const { from, to, pictures, longTasks } = await page.evaluate(() => ({ ...window.seen, to: performance.now() }));
  const times = [from, ...pictures, to];
  return {
    rate: pictures.length > 1 ? (1000 * (pictures.length - 1)) / (pictures.at(-1) - pictures[0]) : 0,
    longestWait: Math.max(...times.slice(1).map((time, k) => time - times[k])),
    longTasks,
  };
}

/** Drags from an element's middle for about three seconds. `offsetAt(k, width)` is where the kth move goes. */
export async function picturesOfDrag(page, selector, locator, offsetAt) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  const middle = { x: x + width / 2, y: y + height / 2 };
  const session = await page.context().newCDPSession(page);
  await page.mouse.move(middle.x, middle.y);
  await page.mouse.down();
  return picturesDuring(page, selector, async () => {
    // A mouse reports at its own pace, and does not wait for the page.
    const moves = [];
    for (let k = 0; k < MOVES.count; k++) {
      const [dx, dy] = offsetAt(k, width);
      const move = { type: "mouseMoved", button: "left", x: middle.x + dx, y: middle.y + dy };
      moves.push(session.send("Input.dispatchMouseEvent", move));
      await new Promise((resolve) => setTimeout(resolve, MOVES.everyMs));
    }
    await Promise.all(moves);
  });
}

export const circling = (radius) => (k) => [radius * Math.sin(k / 16), radius * (Math.cos(k / 16) - 1)];

/** From one share of a slider's length to another, over and over. It never turns back, so each frame has a new value. */
export const sweeping = (from, to, moves) => (k, width) => [
  width * (from + ((to - from) * (k % moves)) / moves - 0.5),
  0,
];
