import fc from "fast-check";
import { deflateSync, strToU8 } from "fflate";
import { describe, expect, it } from "vitest";
import { InputError } from "../../../src/problem/inputError";
import { readLink, writeLink } from "../../../src/scenario/link/link";
import { openFile } from "../../../src/scenario/open";
import { jsonPieces, reportOf } from "../../../src/exports/report";
import { DEFAULT_SCENARIO, OPENING_SCENARIO } from "../../../src/scenario/scenario";
import { solve } from "../../../src/solution/solve";
import { DEFAULT_VIEW, LENSES } from "../../../src/scenario/view";
import experimentSamples from "../../fixtures/links/experiments.json";
import samples from "../../fixtures/links/v1.json";
import workingSamples from "../../fixtures/links/working.json";

const LONG = {
  ...DEFAULT_SCENARIO,
  lp: ["max u + v", ...Array.from({ length: 200 }, (_, k) => `${k + 1}u + ${200 - k}v <= 999`)].join("\n"),
};

describe("links of version 1", () => {
  it.each([...samples, ...workingSamples, ...experimentSamples])(
    "open as they always have: $about",
    ({ link, scenario, view }) => {
      const opened = readLink(link);
      // Axes that a link does not name are now automatic, which for these samples is linear.
      opened.view.axes ??= "linear";
      expect(opened).toMatchObject({ scenario, view, notes: [] });
    },
  );

  it("open whole if they have a step or a frame and name no lens", () => {
    const links = ["#v=1", "#step=4&v=1", "#frame=0,1,0,1&v=1", "#step=4&lens=follow&v=1"];
    expect(links.map((link) => readLink(link).view.lens)).toEqual(["follow", "whole", "whole", "follow"]);
  });
});

describe("a written link", () => {
  const text = fc.string({ unit: "grapheme", maxLength: 30 }).filter((each) => !each.includes("\r"));
  const marks = fc.string({ unit: fc.constantFrom(..."u1+-<=;&%#\\\n _*()"), maxLength: 30 });

  it("reads back exactly, and holds nothing that Markdown or chat would change", () => {
    const settings = fc.record({
      lp: fc.oneof(text, marks).filter((each) => each.includes("\n") || !each.includes(";")),
      start: fc.option(
        fc.array(
          fc.double({ min: -1e9, max: 1e9, noNaN: true }).map((v) => v + 0),
          { minLength: 1, maxLength: 4 },
        ),
      ),
      sigma: fc.double({ min: 1e-9, max: 1, noNaN: true }),
      side: fc.constantFrom("primal", "dual"),
      phi: marks,
    });
    const property = fc.property(settings, text, marks, (changed, title, note) => {
      const [scenario, view] = [
        { ...DEFAULT_SCENARIO, ...changed },
        { ...DEFAULT_VIEW, title, note },
      ];
      const link = writeLink(scenario, view);
      expect(link).toMatch(/^#[A-Za-z\d%&=+,;/.-]*v=1$/);
      expect(readLink(link)).toEqual({ scenario, view, notes: [] });
    });
    fc.assert(property, { seed: 3, numRuns: 500 });
  });

  it("keeps the lens, whatever the step and the frame", () => {
    for (const lens of LENSES) {
      for (const placed of [{}, { step: 3 }, { frame: { low: [0, 0], high: [1, 2] } }]) {
        const view = { ...DEFAULT_VIEW, lens, hide: ["dual-affine"], reveal: true, speed: 0.5, ...placed };
        expect(readLink(writeLink(DEFAULT_SCENARIO, view)).view).toEqual(view);
      }
    }
  });

  it("leaves defaults out, and deflates a long problem", () => {
    expect(writeLink(DEFAULT_SCENARIO)).toBe("#v=1");
    expect(writeLink(LONG)).toMatch(/^#z=/);
    expect(readLink(writeLink(LONG)).scenario).toEqual(LONG);
  });

  it.each([OPENING_SCENARIO, LONG])("is refused wherever it is cut off", (scenario) => {
    const link = writeLink(scenario);
    for (let length = 2; length < link.length; length++)
      expect(() => readLink(link.slice(0, length))).toThrow(/cut off/);
  });

  it("comes back out of an exported report", () => {
    const json = [...jsonPieces(reportOf(solve(OPENING_SCENARIO), { ...DEFAULT_VIEW, step: 4 }))].join("");
    expect(JSON.parse(json).runs).toHaveLength(3);
    expect(openFile(strToU8(json), "report.json")).toMatchObject({ scenario: OPENING_SCENARIO, view: { step: 4 } });
  });
});

describe("a bad link", () => {
  const bomb = Buffer.from(deflateSync(strToU8(`lp=${" ".repeat(30e6)}`))).toString("base64url");
  it.each([
    ["#lp=max u;u<=1&v=2", /newer version/],
    ["#lp=max u%ZZ&v=1", /damaged/],
    ["#z=AAAA&v=1", /damaged/],
    ["#sigma=2&v=1", /sigma must be/],
    ["#limit=10001&v=1", /10,000/],
    ["#tau=0.5&tau=0.6&v=1", /twice/],
    [`#z=${bomb}&v=1`, /1 MB/],
  ])("gets a message that names the cause (%#)", (link, cause) => {
    expect(() => readLink(link)).toThrow(cause);
  });

  it("opens with a note if only a key is unknown or the view is wrong", () => {
    expect(readLink("#colour=red&tab=nowhere&v=1").notes.join(" ")).toMatch(/tab must be.*“colour”/);
  });

  it("gives a finite result or a message, however it is damaged", () => {
    const links = samples.map(({ link }) => link);
    const edit = fc.tuple(
      fc.nat(),
      fc.nat(3),
      fc.constantFrom("", "%", "&", "=", ";", ",", "-", "0", "9e99", "1e-99", "e", "é", "__proto__"),
    );
    let opened = 0;
    const property = fc.property(
      fc.constantFrom(...links),
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      (link, edits) => {
        const damaged = edits.reduce(
          (text, [at, cut, put]) => text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut),
          link,
        );
        try {
          const { runs } = solve(readLink(damaged).scenario);
          const numbers = runs.flatMap(({ iterates }) => iterates.flatMap(({ point, gap }) => [...point, gap]));
          expect(numbers.every(Number.isFinite)).toBe(true);
          opened++;
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      },
    );
    fc.assert(property, { seed: 5, numRuns: 3000 });
    expect(opened).toBeGreaterThan(200);
  });
});
