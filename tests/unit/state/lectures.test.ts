import { describe, expect, it } from "vitest";
import { openedLecture, readLink } from "../../../src/scenario/link/link";
import { fakeStorage, openTab } from "../../support/tab";

const WEEK = "# Week 1\n\n## A\n\n[Open](#sigma=0.5&v=1)\n";

const titlesIn = (tab) =>
  tab
    .savedLectures()
    .map(({ markdown }) => markdown.split("\n")[0].slice(2))
    .sort();
const reopen = (tab, title) =>
  tab.openSavedLecture(tab.savedLectures().find(({ markdown }) => markdown.startsWith(`# ${title}\n`)));

function write(tab, title) {
  tab.addScene();
  tab.renameLecture(title);
  tab.leaveLecture();
}

describe("a lecture that the user wrote", () => {
  it("stays listed beside the next and a lesson's copy, in later visits too, until it is deleted", async () => {
    const localStorage = fakeStorage();
    const tab = await openTab({ localStorage });
    write(tab, "First");
    write(tab, "Second");
    tab.openLecture(openedLecture({ lesson: "barrier" }));
    tab.renameLecture("Third");

    const later = await openTab({ localStorage });
    expect(titlesIn(later)).toEqual(["First", "Second", "Third"]);
    const restore = later.deleteLecture(later.savedLectures().find(({ markdown }) => markdown.includes("Second")));
    expect(titlesIn(later)).toEqual(["First", "Third"]);
    restore();
    expect(titlesIn(await openTab({ localStorage }))).toEqual(["First", "Second", "Third"]);
  });

  it("has a history of its own, which waits for it", async () => {
    const tab = await openTab();
    tab.changeScenario({ sigma: 0.6 });
    write(tab, "First");
    tab.undo();
    expect(tab.getState()).toMatchObject({ lecture: null, scenario: { sigma: 0.3 }, canUndo: false });
    reopen(tab, "First");
    tab.undo();
    expect(tab.getState()).toMatchObject({ lecture: { title: "" }, scenario: { sigma: 0.6 }, canUndo: false });
  });

  it("is saved over itself after a reload, which also keeps the user's own work and its traces", async () => {
    const stores = { localStorage: fakeStorage(), sessionStorage: fakeStorage() };
    const tab = await openTab(stores);
    tab.pinRuns();
    const { scenario, view } = tab.getState();
    tab.addScene();
    const reloaded = await openTab({ ...stores, link: tab.shareableAddress() });
    reloaded.renameLecture("Renamed");
    expect(titlesIn(reloaded)).toEqual(["Renamed"]);
    reloaded.leaveLecture();
    expect(reloaded.getState()).toMatchObject({ scenario, view });
  });

  it("is kept in both versions when two tabs edit it", async () => {
    const localStorage = fakeStorage();
    const [one, two] = [await openTab({ localStorage }), await openTab({ localStorage })];
    write(one, "Shared");
    for (const tab of [one, two]) reopen(tab, "Shared");
    for (const round of [1, 2]) {
      one.renameLecture(`One ${round}`);
      two.renameLecture(`Two ${round}`);
    }
    expect([titlesIn(one), titlesIn(two)]).toEqual(Array(2).fill(["One 2", "Two 2"]));
  });

  it("stays listed and is flagged while the storage is full, and is stored once there is room", async () => {
    const full = { now: false };
    const localStorage = fakeStorage(full);
    const tab = await openTab({ localStorage });
    tab.addScene();
    const { id } = tab.getState().lecture;
    full.now = true;
    tab.renameLecture("Unstored");
    expect([titlesIn(tab), tab.isUnstored(id)]).toEqual([["Unstored"], true]);
    full.now = false;
    tab.renameLecture("Stored");
    expect([titlesIn(await openTab({ localStorage })), tab.isUnstored(id)]).toEqual([["Stored"], false]);
  });

  it("stays listed in its tab where there is no storage at all", async () => {
    const tab = await openTab({ localStorage: null, sessionStorage: null });
    write(tab, "First");
    write(tab, "Second");
    reopen(tab, "First");
    expect([titlesIn(tab), tab.getState().lecture.title]).toEqual([["First", "Second"], "First"]);
  });
});

it("a lecture that is only read is not listed, nor is a damaged entry", async () => {
  const localStorage = Object.assign(fakeStorage(), { "newton-paths-lecture:1": "{", "newton-paths-lecture:2": "7" });
  const tab = await openTab({ localStorage });
  tab.openLecture(openedLecture({ lecture: WEEK }));
  tab.changeScenario({ sigma: 0.1 });
  tab.undo();
  expect([titlesIn(tab), tab.lastReadLecture()]).toEqual([[], WEEK]);
});

it("the lecture and the work that an earlier release kept in the tab are taken over, once", async () => {
  const kept = { "newton-paths-lecture": WEEK, "newton-paths-parked": "#sigma=0.45&v=1" };
  const full = { now: true };
  const stores = { localStorage: fakeStorage(full), sessionStorage: Object.assign(fakeStorage(), kept) };
  expect(titlesIn(await openTab(stores))).toEqual(["Week 1"]);
  full.now = false;
  const tab = await openTab({ ...stores, link: "#lesson=start&v=1" });
  tab.leaveLecture();
  expect([titlesIn(tab), tab.getState().scenario.sigma]).toEqual([["Week 1"], 0.45]);
  tab.deleteLecture(tab.savedLectures()[0]);
  expect(titlesIn(await openTab(stores))).toEqual([]);
});

it("what is ticked as on screen goes into the scene at once, and nothing else does", async () => {
  const tab = await openTab();
  tab.openLecture(openedLecture({ lecture: WEEK }));
  tab.changeScenario({ sigma: 0.1 });
  tab.showInScene(["region"]);
  const scene = readLink(tab.getState().lecture.scenes[0].link);
  expect([scene.view.show, scene.scenario.sigma, tab.getState().view.show]).toEqual([["region"], 0.5, ["region"]]);
});

it("changes in a lesson wait for their user after another link or lesson has opened", async () => {
  const tab = await openTab();
  write(tab, "Saved, and so listed elsewhere");
  tab.openLecture(openedLecture({ lesson: "barrier" }));
  tab.changeScenario({ sigma: 0.77 });
  await tab.openLink("#sigma=0.11&v=1");
  tab.openLecture(openedLecture({ lesson: "mirror" }));
  tab.leaveLecture();

  const [left, ...others] = tab.lecturesLeftChanged();
  expect(others).toEqual([]);
  tab.enterLecture(left);
  expect(tab.getState()).toMatchObject({ lecture: { source: { lesson: "barrier" } }, scenario: { sigma: 0.77 } });
  expect(tab.lecturesLeftChanged()).toEqual([]);
  tab.leaveLecture();
  expect(tab.getState().scenario.sigma).toBe(0.11);
});
