import { describe, expect, it, vi } from "vitest";
import { reportOf } from "../../../src/exports/report";
import { readLink } from "../../../src/scenario/link/link";
import { TEXTBOOK_RULES } from "../../../src/scenario/textbookRules";
import { solve } from "../../../src/solution/solve";
import { expandTrace } from "../../../src/solution/traces";
import { notesOf } from "../../../src/solution/summary";
import { offCentre } from "../../../src/solver/measures";
import { switchDimensions } from "../../../src/state/dimensions";
import { changeScenario, open } from "../../../src/state/edits";
import { chooseRule } from "../../../src/state/rules";
import { getState, setState } from "../../../src/state/store";
import { undo } from "../../../src/state/undo";
import { solveLink } from "../../support/programs";

// There are no workers here, so `after` solves in their place.
vi.mock("../../../src/state/solving", () => ({}));

function after(act) {
  act();
  setState({ solution: solve(getState().scenario) });
  return getState().solution;
}
const opened = (keys) => after(() => open(readLink(`#${keys}&v=1`)));
const offThePath = ({ runs: [{ iterates }] }) =>
  offCentre(iterates[0].x, iterates[0].s, iterates[0].gap / iterates[0].x.length);
const [PLAIN, SHORT, LONG] = TEXTBOOK_RULES;
const HOMEWORK = "infeasible=1&start=10,10&slacks=1,2,3,4,5,6&multipliers=1";

describe("the switch between 2-D and 3-D", () => {
  it("keeps a start on the path", () => {
    opened("schedule=short&start=path");
    const solid = after(switchDimensions);
    expect(solid.analysis.region.axes).toHaveLength(3);
    expect(offThePath(solid)).toBeLessThan(1e-6);
  });

  it("keeps it there on the way back, if a rule has put it there since", () => {
    opened("start=4,0.5");
    after(switchDimensions);
    after(() => chooseRule(SHORT));
    expect(offThePath(after(switchDimensions))).toBeLessThan(1e-6);
  });

  it("takes a start that has moved since back with it", () => {
    opened("start=4,0.5");
    after(switchDimensions);
    after(() => changeScenario({ start: [10, 10, 1], infeasible: true }));
    expect(after(switchDimensions).scenario).toMatchObject({ start: [10, 10], infeasible: true });
  });

  it("keeps a value that is for all pairs, drops a list, and brings both back", () => {
    const { scenario } = opened(HOMEWORK);
    const solid = after(switchDimensions);
    expect(solid.scenario).toMatchObject({ infeasible: true, slacks: null, multipliers: [1] });
    expect(notesOf(solid)).toEqual([]);
    expect(after(switchDimensions).scenario).toEqual(scenario);
  });

  it.each(["w<=-2", "w>=9", "u+w<=-1"])("keeps the conflict of a solid that %s has emptied", (row) => {
    for (const start of ["", "&infeasible=1&start=1,1,1"]) {
      const { scenario } = opened(`lp=max u+v+w;u+v<=4;u,v,w>=0;w<=5;${row}${start}`);
      const { diagnosis, region } = after(switchDimensions).analysis;
      expect([diagnosis.status, region.axes.length]).toEqual(["infeasible", 2]);
      expect(getState().openingNotes).toEqual([expect.stringContaining("The solid was empty")]);
      expect(after(switchDimensions).scenario).toEqual(scenario);
    }
  });

  it.each([9, -9])("cuts through the solid when the start is at the height %d, outside it", (height) => {
    opened(`lp=max u+v+w;u+v+w<=4;u,v,w>=0&infeasible=1&start=1,1,${height}`);
    const { diagnosis, region } = after(switchDimensions).analysis;
    expect([diagnosis.status, region.vertices.length]).toEqual(["optimal", 3]);
    expect(diagnosis.optimum).toBe(3);
  });
});

it.each([SHORT, LONG])("$name start on the path whatever was given, and leaving or undo gives that back", (rule) => {
  const { scenario } = opened(HOMEWORK);
  expect(offThePath(after(() => chooseRule(rule)))).toBeLessThan(1e-6);
  expect(after(() => chooseRule(PLAIN)).scenario).toEqual(scenario);
  after(() => chooseRule(rule));
  expect(after(undo).scenario).toEqual(scenario);
});

it.each([
  ["mu0=10", "θ = 1, σ = 0.3, τ = 0.9, μ₀ = 10"],
  ["mu0=10&schedule=short&start=path", "Short steps, μ₀ = 10"],
  ["mu0=10&steps=wide&start=path", "Long steps, θ = 1, σ = 0.3, γ = 0.1, μ₀ = 10"],
])("runs pinned with %s are labelled by the settings that they read", (keys, label) => {
  expect(expandTrace("pin", opened(keys)).label).toBe(label);
});

describe.each(["max 2u+3v;u+3v<=22;2u+v<=19;u,v>=0", "max 2u+v;u+2v<=8;2u+v<=8;u+v>=7;u,v>=0", "min v;u,v>=0;u+v>=1"])(
  "the report's link for %s",
  (lp) => {
    it.each(["slacks=2&schedule=inner&beta=0.2", "multipliers=1&start=30,30&steps=wide&gamma=0.3&side=dual"])(
      "gives the same runs with %s",
      (keys) => {
        const report = reportOf(solveLink(`#lp=${lp}&infeasible=1&${keys}&v=1`));
        expect(reportOf(solveLink(report.link)).runs).toEqual(report.runs);
      },
    );
  },
);
