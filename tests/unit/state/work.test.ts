import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { openedLecture, readLink, writeLink } from "../../../src/scenario/link/link";
import { TEXTBOOK_RULES } from "../../../src/scenario/textbookRules";
import { isNavigation } from "../../../src/scenario/view";
import { EXAMPLES, linkOf } from "../../../src/teaching/examples";
import { openTab } from "../../support/tab";

const [PLAIN, SHORT] = TEXTBOOK_RULES;
const FRAME = { low: [0, 0], high: [10, 10] };

afterEach(() => vi.useRealTimers());

const addressOf = (tab) => {
  const { scenario, view } = tab.workOf(tab.getState());
  return writeLink(scenario, view);
};
const traced = async (tab) => {
  await vi.waitFor(() => expect(tab.getState().tracing).toBe(false), 30_000);
  return tab.getState().tracedRuns.map(({ label, solution }) => [label, solution.runs.map((run) => run.iterates)]);
};

describe("a rule's start", () => {
  it("is put back after an undo, and after a reload", async () => {
    const tab = await openTab();
    const { scenario } = tab.getState();
    tab.chooseRule(SHORT);
    const link = addressOf(tab);
    tab.chooseRule(PLAIN);
    tab.undo();
    for (const each of [tab, await openTab({ link })]) {
      each.chooseRule(PLAIN);
      expect(each.getState().scenario).toEqual(scenario);
    }
  });

  it("gives way to what the user has set since", async () => {
    const tab = await openTab();
    tab.chooseRule(SHORT);
    tab.changeScenario({ start: [2, 2] });
    tab.chooseRule(PLAIN);
    expect(tab.getState().scenario).toMatchObject({ start: [2, 2], limit: 200 });
  });
});

describe("traces", () => {
  it("come back from a link, a scene, a lesson and Undo", async () => {
    const tab = await openTab();
    tab.startTraces();
    tab.sweep("sigma");
    tab.stopSweep();
    tab.pinRuns();
    tab.changeScenario({ theta: 0.5, lp: `${tab.getState().scenario.lp}\nu <= 6` });
    const runs = await traced(tab);
    expect(runs).toHaveLength(11);
    const link = tab.shareableAddress();

    for (const [away, back] of [
      [tab.clearTraces, tab.undo],
      [() => tab.openLecture(openedLecture({ lesson: "start" })), tab.leaveLecture],
      [() => (tab.addScene(), tab.clearTraces()), () => tab.showScene(0)],
    ]) {
      away();
      expect(await traced(tab)).toEqual([]);
      back();
      expect(await traced(tab)).toEqual(runs);
    }
    const other = await openTab({ link });
    other.startTraces();
    expect(await traced(other)).toEqual(runs);
  });

  it("stop at 16 pins, and drop none", async () => {
    const tab = await openTab();
    for (let k = 1; k <= 17; k++) {
      tab.changeScenario({ mu0: k });
      tab.pinRuns();
    }
    const { traces } = readLink(addressOf(tab)).view;
    expect(traces.map(({ scenario }) => scenario.mu0)).toEqual(Array.from({ length: 16 }, (_, k) => k + 1));
  });

  it("show a sweep's scenarios without editing, so a caption removed meanwhile can be undone", async () => {
    const tab = await openTab({ link: "#title=Mine&v=1" });
    vi.useFakeTimers();
    tab.startTraces();
    tab.sweep("sigma");
    await vi.advanceTimersByTimeAsync(200);
    expect([tab.getState().scenario.sigma, readLink(tab.shareableAddress()).scenario.sigma]).toEqual([0.1, 0.3]);
    tab.changeView({ title: "" });
    await vi.runAllTimersAsync();
    tab.undo();
    const { view, scenario, tracedRuns } = tab.getState();
    expect([view.title, scenario.sigma, tracedRuns.length]).toEqual(["Mine", 0.3, 10]);
  });
});

it.each(["typing", "Undo"])("a sketch gesture edits no more after %s", async (what) => {
  const tab = await openTab();
  const edit = tab.beginEdit(FRAME, {}, true);
  edit.apply("max u\n0 <= u <= 1\n0 <= v <= 1", true);
  if (what === "Undo") tab.undo();
  else tab.typeProblem(`${edit.text}\nu + v <= 1`);
  const { scenario } = tab.getState();
  edit.apply("max u\n0 <= u <= 2\n0 <= v <= 1", true);
  expect(tab.getState().scenario).toBe(scenario);
});

it("Undo leaves navigation as it is, unless the edit itself navigated", async () => {
  const tab = await openTab();
  tab.changeScenario({ sigma: 0.5 });
  tab.setView({ step: 4, tab: "table" });
  tab.open(readLink("#sigma=0.7&v=1"));
  for (const sigma of [0.5, 0.3]) {
    tab.undo();
    expect(tab.getState()).toMatchObject({ scenario: { sigma }, view: { step: 4, tab: "table" } });
  }
});

describe("after any run of actions", () => {
  const pick = (list, k) => list[k % list.length];
  const scenes = (tab) => tab.getState().lecture.scenes;
  const EDITS = {
    slide: (tab, k) => tab.changeScenario({ [pick(["sigma", "tau", "theta"], k)]: (k + 1) / 101 }),
    start: (tab, k) => tab.changeScenario({ start: pick([null, "path"], k), mu0: k + 1 }),
    type: (tab, k) => tab.typeProblem(`${tab.getState().scenario.lp}\n# ${k}: 100% | more`),
    retype: (tab, k) => tab.typeProblem(`min p + q\n${k + 1} >= p >= 0\n3 >= q >= 0`),
    rule: (tab, k) => tab.chooseRule(pick(TEXTBOOK_RULES, k)),
    example: (tab, k) => tab.open(readLink(linkOf(pick(EXAMPLES.slice(0, 5), k)))),
    dimensions: (tab) => tab.switchDimensions(),
    caption: (tab, k) => tab.changeView({ [pick(["title", "note"], k)]: pick(["", "Mine", "A & B"], k) }),
    pin: (tab) => tab.pinRuns(),
    sweep: (tab, k) => tab.sweep(pick(["sigma", "mu0", "objective"], k)),
    clear: (tab) => tab.clearTraces(),
  };
  const LECTURE_EDITS = {
    add: (tab) => tab.addScene(),
    write: (tab, k) => tab.changeScene({ caption: `Caption ${k}` }),
    rename: (tab, k) => tab.renameLecture(`Week ${k}`),
    replace: (tab) => tab.replacePicture(),
    tick: (tab, k) => tab.showInScene(pick([[], ["region"], ["region", "steps"]], k)),
    move: (tab) => tab.getState().lecture.index > 0 && tab.moveScene(-1),
    remove: (tab) => scenes(tab).length > 1 && tab.deleteScene(),
  };
  const visitLesson = (tab, k) => {
    const { lecture } = tab.getState();
    tab.openLecture(openedLecture({ lesson: "barrier" }));
    tab.changeScenario({ sigma: k / 100 });
    if (!lecture) return tab.leaveLecture();
    tab.openSavedLecture(tab.savedLectures().find(({ markdown }) => markdown === lecture.source.lecture));
    tab.setState({ editingLecture: true });
  };
  const navigate = (tab, k) => tab.setView({ step: k % 5, tab: pick(["table", "step"], k) });

  /** With `navigated`, less the keys that Undo leaves alone. */
  function stateOf(tab, navigated) {
    const { view, lecture, ...rest } = tab.workOf(tab.getState());
    const edited = Object.entries(view).filter(([key]) => !navigated || !isNavigation(key));
    return { ...rest, view: Object.fromEntries(edited), lecture: lecture && [lecture.source, lecture.index] };
  }

  it.each([
    ["the user's own work", EDITS, false],
    ["a lecture", { ...EDITS, ...LECTURE_EDITS }, true],
  ])(
    "on %s, Undo and Redo pass through the same states, and the link reopens each picture",
    async (_, edits, lecturing) => {
      const names = fc.constantFrom(...Object.keys(edits), "lesson", "navigate", "undo");
      const actions = fc.array(fc.tuple(names, fc.nat(99)), { minLength: 8, maxLength: 20 });
      let steps = 0;
      const property = fc.asyncProperty(actions, async (run) => {
        const tab = await openTab();
        vi.useFakeTimers({ toFake: ["Date"] });
        if (lecturing) tab.addScene();
        const navigated = run.some(([name]) => name === "navigate");
        const states = [stateOf(tab, navigated)];
        for (const [name, k] of run) {
          vi.setSystemTime(Date.now() + 2000);
          const before = tab.workOf(tab.getState());
          ({ ...edits, lesson: visitLesson, navigate, undo: tab.undo })[name](tab, k);
          tab.stopSweep();
          const { scenario, view, lecture } = tab.getState();
          const changed = scenario !== before.scenario || view !== before.view || lecture !== before.lecture;
          if (name in edits && changed) states.push(stateOf(tab, navigated));
          if (name === "undo" && states.length > 1) states.pop();
          expect(stateOf(tab, navigated)).toEqual(states.at(-1));
          expect(readLink(addressOf(tab))).toEqual({ scenario, view, notes: [] });
          if (lecture) expect(tab.savedLectures().map(({ markdown }) => markdown)).toEqual([lecture.source.lecture]);
        }
        for (const state of states.toReversed().slice(1)) {
          tab.undo();
          expect(stateOf(tab, navigated)).toEqual(state);
        }
        expect(tab.getState().canUndo).toBe(false);
        for (const state of states.slice(1)) {
          tab.redo();
          expect(stateOf(tab, navigated)).toEqual(state);
        }
        steps += states.length - 1;
      });
      await fc.assert(property, { seed: 19, numRuns: 25, endOnFailure: true });
      expect(steps).toBeGreaterThan(150);
    },
    120_000,
  );
});
