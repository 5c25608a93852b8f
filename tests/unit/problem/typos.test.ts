import { expect, it } from "vitest";
import { acceptOffer } from "../../../src/problem/edit";
import { importText } from "../../../src/problem/import";
import { readProblem } from "../../../src/problem/read";
import { readLink } from "../../../src/scenario/link/link";
import { EXAMPLES, linkOf } from "../../../src/teaching/examples";
import { setupOf } from "../../../src/teaching/lecture/lecture";
import { readLecture } from "../../../src/teaching/lecture/markdown";
import { LESSONS } from "../../../src/teaching/lessons";
import { TYPED_CASES } from "./support";

const MIX = "max 30x1 + 5x2\nx1 <= 4\n3x1 + 2x2 <= 18\nx1 + x2 <= 100\nx1, x2 >= 0";
const SHOP = "max 7tables + 5chairs\n4tables + 3chairs <= 240\n2tables + chairs <= 90\ntables, chairs >= 0";

it.each([
  [MIX, "18", "l8"],
  [MIX, "18", "I8"],
  [MIX, "100", "1OO"],
  [MIX, "100", "10o"],
  [MIX, "100", "l00"],
  [MIX, "30x1", "3Ox1"],
  [MIX, "3x1", "3xl"],
  [MIX, "x1 <= 4", "xl <= 4"],
  [MIX, "5x2", "5xx2"],
  [MIX, "x1, x2", "xl, x2"],
  [SHOP, "3chairs", "3chiars"],
  [SHOP, "3chairs", "3chair"],
  [SHOP, "7tables", "7tavles"],
])("points out the typo and mends it, case %#", (meant, right, wrong) => {
  const text = meant.replace(right, wrong);
  const { typos, notes, offers } = readProblem(text);
  expect(typos).toEqual(notes);
  expect(notes).toEqual([expect.stringMatching(/^Line \d: .* Did you mean/)]);
  expect(acceptOffer(text, offers[0])).toBe(meant);
});

it("still sees it once another notation's bounds are written out", () => {
  expect(readProblem(importText("max: 3x + 5y;\n3x + 2y <= l8;").text).notes.join()).toContain(
    "Did you mean the number 18?",
  );
});

it.each([
  "max 3l + 2o\nl + 2o <= 4",
  "max x\nx + l1 = 4\n2x + l2 = 9",
  "max x1\nx1 + s1 = 4\nx1 + x11 + x12 <= 9",
  "max plantA\nplantA + plantB <= 4",
  "min xAB + xBA\nxAB + xAC >= 4",
  "max x\nx <= l8\nvar l8",
  ...TYPED_CASES.filter(({ error }) => !error).map(({ text }) => text),
  ...EXAMPLES.map((example) => readLink(linkOf(example)).scenario.lp),
  ...Object.values(LESSONS).flatMap((text) => readLecture(text).scenes.map((scene) => setupOf(scene).scenario.lp)),
])("sees no typo in %j", (text) => expect(readProblem(text).typos).toBeUndefined());
