import { expect, it } from "vitest";
import { readLink, writeLink } from "../../../src/scenario/link/link";
import { inTypedText, openAsWritten } from "../../../src/scenario/open";
import samples from "../../fixtures/links/from.json";

it.each(samples)("reads a link's $about as its file would be", ({ link, scenario }) => {
  const opened = readLink(link);
  expect(opened.scenario).toMatchObject(scenario);
  expect(inTypedText(opened).scenario).toMatchObject({ lp: "max 3X + 5Y\n3X + 2Y <= 18\nX, Y >= 0", from: "" });
});

it("keeps a script with a mistake whole in its link, semicolons and all", () => {
  const script = "f = [1 2];\nA = [1 2; 3];\nb = [1 2];";
  const reopened = readLink(writeLink(openAsWritten(script, "Week 3.M").scenario));
  expect(reopened.scenario).toMatchObject({ lp: script, from: "m" });
  expect(() => inTypedText(reopened)).toThrow(/^Line 2/);
});
