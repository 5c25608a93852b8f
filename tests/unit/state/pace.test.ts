import { beforeAll, beforeEach, expect, test, vi } from "vitest";
import { useMotion } from "../../../src/state/motion";
import { batched, flushBatch, isThrottling, startPacing, usePace } from "../../../src/state/pace";
import { getState, setView } from "../../../src/state/store";

const FRAME = 1000 / 60;
const callbacks = [];
let now = 0;

const step = () => setView({ step: getState().view.step + 1 });
const glide = () => useMotion.setState(({ position }) => ({ position: position + 0.1 }));

/** Plays frames on a fake clock, and returns the times at which the throttled views were drawn. */
function play(count, change, msOf) {
  const drawnAt = [];
  for (let k = 0; k < count; k++) {
    const before = usePace.getState().refreshedAt;
    change?.(k);
    const time = Math.round(now);
    callbacks.splice(0).forEach((callback) => callback(time));
    const drawn = !isThrottling() || usePace.getState().refreshedAt !== before;
    if (drawn) drawnAt.push(time);
    now += msOf(drawn, k);
  }
  return drawnAt;
}

const longestWait = (times) => Math.max(...times.slice(1).map((time, k) => time - times[k]));

beforeAll(() => {
  vi.stubGlobal("requestAnimationFrame", (callback) => callbacks.push(callback));
  startPacing();
});
beforeEach(() => void play(10, null, () => FRAME));

test("a machine that keeps up draws everything in every frame, even after one late frame", () => {
  expect(play(120, step, (_, k) => (k === 50 ? 80 : FRAME))).toHaveLength(120);
});

test.each([
  ["a change in every frame", step],
  ["a key that repeats in every third", (k) => k % 3 || step()],
  ["an animation", glide],
])("with frames dropped under %s, the other views are drawn four to five times a second", (_, change) => {
  for (const lightMs of [FRAME, 2 * FRAME, 3 * FRAME]) {
    const msOf = (drawn) => (drawn ? 6 * FRAME : lightMs);
    play(6, change, msOf);
    const drawnAt = play(120, change, msOf);
    expect(longestWait(drawnAt)).toBeLessThanOrEqual(250);
    expect((drawnAt.at(-1) - drawnAt[0]) / (drawnAt.length - 1)).toBeGreaterThanOrEqual(200);
  }
});

test("a pause ends the throttling within four frames, and then no frame is asked for", () => {
  play(20, step, () => 50);
  expect(isThrottling()).toBe(true);
  play(3, null, () => FRAME);
  expect([isThrottling(), callbacks]).toEqual([false, []]);
});

test("the throttling ends in the middle of a drag once the machine keeps up again", () => {
  play(5, step, () => 50);
  expect(isThrottling()).toBe(true);
  play(45, step, () => FRAME);
  expect(isThrottling()).toBe(false);
});

test("a first change is made at once, and of those that follow only each source's last, in the next frame", () => {
  const [made, slider, solver] = [[], {}, {}];
  const change = (source, name) => batched(source, () => (made.push(name), step()));
  change(slider, "first");
  change(slider, "replaced");
  change(solver, "result");
  change(slider, "last");
  expect(made).toEqual(["first"]);
  play(1, null, () => FRAME);
  expect(made).toEqual(["first", "last", "result"]);
  change(slider, "released");
  flushBatch();
  expect(made.at(-1)).toBe("released");
});

test("with the panels off the screen, the throttling lasts until the pause", () => {
  usePace.setState({ panelsOffScreen: true });
  play(5, step, () => 50);
  play(90, step, () => FRAME);
  expect(isThrottling()).toBe(true);
  play(4, null, () => FRAME);
  expect(isThrottling()).toBe(false);
  usePace.setState({ panelsOffScreen: false });
});
