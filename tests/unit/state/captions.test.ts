import { describe, expect, it } from "vitest";
import { readLink, writeLink } from "../../../src/scenario/link/link";
import { NO_CAPTION } from "../../../src/state/captions";
import { changeScenario, changeView, open, replaceProblem, typeProblem } from "../../../src/state/edits";
import { getState } from "../../../src/state/store";
import { redo, undo } from "../../../src/state/undo";
import { EXAMPLES, linkOf } from "../../../src/teaching/examples";

const caption = () => [getState().view.title, getState().view.note];
const openExample = (name) => open(readLink(linkOf(EXAMPLES.find(({ title }) => title === name))));
const typeMore = () => typeProblem(`${getState().scenario.lp}\n`);

describe.each(EXAMPLES)("the caption of $title", ({ title, notice, about }) => {
  it("goes with an edit of the text, comes back with undo, and goes again with redo", () => {
    openExample(title);
    typeMore();
    typeMore();
    expect(caption()).toEqual(["", ""]);
    undo();
    expect(caption()).toEqual([title, notice]);
    redo();
    expect(caption()).toEqual(["", ""]);
  });

  it("goes with a setting if it is about the runs, also from a link", () => {
    for (const change of [{ theta: 0.05 }, { start: [1, 1] }, { compare: ["mehrotra"] }, { side: "dual" }]) {
      openExample(title);
      open(readLink(writeLink(getState().scenario, getState().view)));
      changeScenario(change);
      expect(caption()).toEqual(about === "runs" ? ["", ""] : [title, notice]);
    }
  });
});

it("knows a caption that only older links carry", () => {
  const note = "Simplex goes from corner to corner round the rim. The others cut through the middle.";
  open(readLink(`#title=Forty sides&note=${note}&v=1`));
  expect(caption()).toEqual(["Forty sides", note]);
  typeMore();
  expect(caption()).toEqual(["", ""]);
});

describe("a user's own words", () => {
  it("stay when the example's go, and are undo steps of their own", () => {
    openExample("Infeasible");
    changeView({ note: "Mine" });
    typeMore();
    expect(caption()).toEqual(["", "Mine"]);
    changeView({ title: "Week 9" });
    undo();
    expect(caption()).toEqual(["", "Mine"]);
    redo();
    expect(caption()).toEqual(["Week 9", "Mine"]);
  });

  it("may be an example's title", () => {
    open(readLink("#title=Pyramid&v=1"));
    typeMore();
    expect(caption()).toEqual(["Pyramid", ""]);
  });

  it("go only with the whole problem, which is said and can be undone", () => {
    open(readLink("#title=A&note=B&v=1"));
    for (const lp of ["m", "ma"]) replaceProblem({ lp }, "typing");
    expect(caption()).toEqual(["", ""]);
    expect(getState().openingNotes).toEqual([expect.stringContaining("Undo brings them back")]);
    undo();
    expect([caption(), getState().openingNotes]).toEqual([["A", "B"], []]);
    changeView(NO_CAPTION);
    undo();
    expect(caption()).toEqual(["A", "B"]);
  });
});
