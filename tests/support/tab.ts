import { vi } from "vitest";
import { solve } from "../../src/solution/solve";

/** A browser's storage, whose items are its only enumerable keys. It refuses writes while `full.now` is set. */
export function fakeStorage(full = { now: false }) {
  return Object.create({
    getItem(key) {
      return Object.hasOwn(this, key) ? this[key] : null;
    },
    setItem(key, value) {
      if (full.now) throw new Error("QuotaExceededError");
      this[key] = value;
    },
    removeItem(key) {
      delete this[key];
    },
  });
}

/** A fresh copy of the page's state, solved on this thread. With a `link` it is as after a reload. */
export async function openTab({ localStorage = fakeStorage(), sessionStorage = fakeStorage(), link = "" } = {}) {
  vi.resetModules();
  vi.doMock("../../src/state/solving", () => ({
    backgroundSolver: () => ({ solve: async (scenario) => solve(scenario), stop: () => undefined }),
    blameLinkFor: () => undefined,
  }));
  vi.stubGlobal("window", { localStorage, sessionStorage });
  vi.stubGlobal("location", { href: "" });
  vi.stubGlobal("matchMedia", () => ({ matches: false }));
  const tab = {
    ...(await import("../../src/state/store")),
    ...(await import("../../src/state/undo")),
    ...(await import("../../src/state/edits")),
    ...(await import("../../src/state/address")),
    ...(await import("../../src/state/rules")),
    ...(await import("../../src/state/traces")),
    ...(await import("../../src/state/dimensions")),
    ...(await import("../../src/state/sketching")),
    ...(await import("../../src/state/lectures")),
    ...(await import("../../src/state/lectureEdits")),
    ...(await import("../../src/state/savedLectures")),
  };
  const solveNow = () => {
    const { scenario, solution } = tab.getState();
    if (solution?.scenario !== scenario) tab.setState({ solution: solve(scenario, solution ?? undefined) });
  };
  tab.migrateLectures();
  if (link) await tab.openLink(link, true);
  solveNow();
  tab.subscribe(solveNow);
  return tab;
}
