import { describe, expect, it } from "vitest";
import { readLink, writeLink } from "../../../src/scenario/link/link";
import { axesOf, tightPairs } from "../../../src/solution/manyPairs";
import { solve } from "../../../src/solution/solve";
import { chosenPair } from "../../../src/state/pairs";

const BOX = "max a + 2b + 3c - d;a <= 1;b <= 2;c <= 3;d <= 4;a, b, c, d >= 0";

describe("the contour panels open", () => {
  const shown = (link) => {
    const { scenario, view } = readLink(link);
    const solution = solve(scenario);
    return [chosenPair(solution, view.pair), axesOf(solution.analysis, view)];
  };

  it.each([
    [`#lp=${BOX}&v=1`, "all", "log"],
    [`#lp=${BOX}&pair=3&v=1`, 2, "linear"],
    [`#lp=${BOX}&pair=3&axes=log&v=1`, 2, "log"],
    [`#lp=${BOX}&pair=all&v=1`, "all", "linear"],
    [`#lp=${BOX}&axes=linear&v=1`, "all", "linear"],
    ["#v=1", 1, "linear"],
  ])("%s on pair %s and %s axes, also once it is shared", (link, ...expected) => {
    const { scenario, view } = readLink(link);
    expect(shown(link)).toEqual(expected);
    expect(shown(writeLink(scenario, view))).toEqual(expected);
  });
});

it.each([
  ["one optimum", BOX, "11100001"],
  ["a degenerate corner", `${BOX};a + b <= 3`, "111000011"],
  ["an optimal edge", BOX.replace(" - d", " + 0d"), "11100000"],
])("with %s, the tight pairs are those whose slack a run takes to 0", (_, lp, expected) => {
  const { analysis, runs } = solve(readLink(`#lp=${lp}&v=1`).scenario);
  const tight = tightPairs(analysis);
  expect(tight.map(Number).join("")).toBe(expected);
  const { x, s } = runs.find(({ method }) => method === "primal-dual").iterates.at(-1);
  tight.forEach((is, i) => expect(is ? x[i] / s[i] : s[i] / x[i]).toBeLessThan(1e-4));
});

it("a problem with no optimum has no groups", () => {
  expect(tightPairs(solve(readLink(`#lp=${BOX.replace("a <= 1;", "")}&v=1`).scenario).analysis)).toBeNull();
});
