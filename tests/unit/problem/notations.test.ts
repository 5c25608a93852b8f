import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { mayNeedImport } from "../../../src/problem/detect";
import { importText } from "../../../src/problem/import";
import { InputError } from "../../../src/problem/inputError";
import { readProblem } from "../../../src/problem/read";
import { openFile } from "../../../src/scenario/open";
import { HOMEWORK, REFUSALS, SAMPLES } from "./notationSamples";
import { brief, fixture, refusal, SEED } from "./support";

describe.each(Object.entries(SAMPLES))("%s", (name, samples) => {
  it.each(samples)("reads %j, pasted or opened, and says so", (written, meaning) => {
    const { text, notes } = importText(written);
    expect(brief(readProblem(text))).toBe(meaning);
    expect(notes[0]).toMatch(new RegExp(`^Read as .*${name}`));
    expect(mayNeedImport(written)).toBe(true);
  });
});

it.each(REFUSALS)("refuses %j", (text, message) => {
  expect(refusal(() => importText(text)).message).toMatch(message);
  expect(mayNeedImport(text)).toBe(true);
});

it.each(HOMEWORK)("leaves %j as it is", (text) => expect(importText(text).text).toBe(text));

it.each([
  ["max: x + y;\nx + y <= 4;\nx <= 0;", /“x” keeps lp_solve's lower bound/],
  ["max: x + y;\nx + y <= 4;\ny free;", /does not fit lp_solve.*variables are free/],
  ["max: x + y;\nx <= 4;\nfree x;", /“x” is declared free but keeps/],
  ["MAXIMIZE\n1*x + 0\nSUBJECT TO\n_C1: x <= 1", /does not fit PuLP.*VARIABLES/],
  ["Minimize\n obj: x\nSubject To\n c: x <= 3\nEnd\nsolved on Monday", /Line 6.*comes after End/],
  ["MAX x + X\nST\nx < 1\nEND", /differ only in case/],
  ["MAX = x;\n! wood\nx <= 4;\nx <= 9;", /Line 3: “x <= 4” is part of the comment/],
  ["c = [1]\nA = [[1]]\nb = [1]\nlow = [2]", /“low” is no argument/],
  ["c = [1]\nA = [[1]]\nb = [1]", /no call.*minimized/],
  ["linprog([1 1], [], [], [], [], 0)", /lb is shorter/],
  ["linprog([1 1], [], [])\nlinprog([2 2], [], [])", /Only the first/],
])("remarks on %j", (text, note) => expect(importText(text).notes.join(" ")).toMatch(note));

it("takes pasted LP and MPS files to their readers", () => {
  expect([fixture("workshop.lp"), fixture("workshop.mps")].every(mayNeedImport)).toBe(true);
});

it.each([
  '```json\n{\n "link": "#lp=max x&v=1"\n}\n```',
  'My run:\n~~~\n{"link":"#lp=max x&v=1"}\n~~~',
  "```\n#lp=max x&v=1\n```",
])("opens the report or link in %j", (text) =>
  expect(openFile(new TextEncoder().encode(text), "").scenario.lp).toBe("max x"),
);

it("gives readable text, or a message, for a damaged sample", () => {
  const texts = Object.values(SAMPLES).flatMap((samples) => samples.map(([text]) => text));
  const piece = fc.constantFrom("", ..."[]{}(),;:=-*'.\n 0x", "Inf", "None", "[]", "{}", "constructor");
  const property = fc.property(fc.constantFrom(...texts), fc.nat(), fc.nat(6), piece, (sample, place, cut, added) => {
    const at = place % sample.length;
    const damaged = sample.slice(0, at) + added + sample.slice(at + cut);
    let text;
    try {
      ({ text } = importText(damaged));
    } catch (error) {
      if (error instanceof InputError) return;
      throw error;
    }
    if (text !== damaged) expect(readProblem(text).variables.length).toBeGreaterThan(0);
  });
  fc.assert(property, { seed: SEED, numRuns: 4000 });
});
