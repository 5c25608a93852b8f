import fc from "fast-check";
import { expect, it } from "vitest";
import { readLink, writeLink } from "../../../src/scenario/link/link";
import { DEFAULT_SCENARIO, OPENING_SCENARIO } from "../../../src/scenario/scenario";
import { DEFAULT_VIEW } from "../../../src/scenario/view";
import samples from "../../fixtures/links/traces.json";

const reopened = (scenario, view) => readLink(writeLink(scenario, { ...DEFAULT_VIEW, ...view })).view;
const pin = (change) => ({ kind: "pin", scenario: { ...DEFAULT_SCENARIO, ...change } });

it.each(samples)("a link opens as it always has: $about", ({ link, view }) => {
  expect(readLink(link)).toMatchObject({ view, notes: [] });
});

it("traces read back exactly, whatever marks their text has", () => {
  const marks = fc.string({ unit: fc.constantFrom(..."u1=;&%#:|\n 3A7C25"), maxLength: 20 });
  const property = fc.property(marks, marks, (text, phi) => {
    const traces = [pin({ lp: `max u\n${text}` }), { ...pin({ phi }), kind: "objective" }];
    expect(reopened(OPENING_SCENARIO, { traces }).traces).toEqual(traces);
  });
  fc.assert(property, { seed: 19, numRuns: 300 });
});

it("a trace too long for a link is left out, and the others stay", () => {
  const traces = [pin({ theta: 0.5 }), pin({ lp: "u <= 1\n".repeat(10_000) }), pin({ sigma: 0.1 })];
  expect(reopened(DEFAULT_SCENARIO, { traces }).traces).toEqual([traces[0], traces[2]]);
});

it.each(["pin|".repeat(17), "sigma|theta", "ghost", "pin:sigma=2", "pin:__proto__=1", "pin:theta"])(
  "traces=%s is ignored with a note",
  (text) => {
    const { view, notes } = readLink(`#traces=${text}&v=1`);
    expect([view.traces, notes]).toEqual([[], [expect.stringContaining("at most 16 pins and one sweep")]]);
  },
);
