import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { readProblem } from "../../../src/problem/read";
import { brief, refusal } from "./support";

/** For each guess: a text with the line that it exists for, the reading or refusal, and words of its notes. */
const CASES = {
  HASH_COMMENT: ["max x + y\n#1: x <= 4", "max x + y; #1: x <= 4"],
  BACKSLASH_COMMENT: ["max x + y\n\\ the first plant", "max x + y"],
  mayBePercent: ["max x + y\nx <= 50 % of y", "max x + y; x <= 50", "comment"],
  hidesStatement: ["max x # profit; x <= 4", "max x", "comment"],
  ARROW: ["3x + 5y => max", "max 3x + 5y"],
  NUMBER_SET: ["max x + y\nx, y ∈ ℝ²₊", "max x + y; x, y >= 0"],
  ZERO_OR_ONE: ["max x + y\nx ∈ {0, 1}", "max x + y; x >= 0; x <= 1", "relaxed"],
  UNDER_SENSE: ["\\max_{x, y} 3x + 5y", "max 3x + 5y"],
  SENSE_RUN_ON: ["max3x+5y", "max 3x + 5y"],
  starsArePower: ["max x + y\nx <= 2**3", "max x + y; x <= 8"],
  hasLooseSubscript: ["max 3 x 1 + 5 x 2", "max 3x1 + 5x2", "subscript"],
  joinSenses: ["Maximize and minimize 3x", "max 3x", "for the maximum"],
  isSenselessWithMinus: ["max x + y\n- x + y <= 4\n- x, y >= 0", "max x + y; x + y <= 4; x, y >= 0", "bullet"],
  announcesObjective: ["Maximize profit\nP = 3x + 5y", "max 3x + 5y"],
  endsWithItsSense: ["3x + 5y -> max\nx <= 4", "max 3x + 5y; x <= 4"],
  listsDeclared: ["max x + y\nBinary\nx, y", "max x + y; x >= 0; x <= 1; y >= 0; y <= 1", "relaxed"],
  addsTerms: ["max 3x\n- 5y", "max 3x - 5y", "part of the objective"],
  isSignConstraint: ["max x + y\nNon-negativity\nx >= 0", "max x + y; x >= 0"],
  isHeading: ["max x + y\nSign restrictions:", "max x + y"],
  isDefinition: ["max x + y\nLet x = number of tables", "max x + y", "comment"],
  isSentence: ["max x + y\nPlease draw a picture", "max x + y", "comment"],
  isConstraint: ["Maximize profit\nP = 3x + 5y\nMin demand: x = 2", "max 3x + 5y; Min demand: x = 2"],
  senseAskedFor: ["max x + y\nAlso find the minimum", "max x + y", "comment", "for the maximum"],
  isPreamble: ["Maximum profit, week 3\nmax x + y", "max x + y", "title"],
  isBareSense: ["Maximize\nObjective function:\n3x + 5y", "max 3x + 5y"],
  endsSentence: ["max x + y\nx <= 4. Also draw the region", "max x + y; x <= 4", "comment"],
  isSubjectToLookalike: ["max x + y\n1st shift: x <= 4", "max x + y; 1st shift: x <= 4"],
  startsLateObjective: ["x <= 4, max 3x", "max 3x; x <= 4"],
  pointsAtObjective: ["⇒ max 3x", "max 3x"],
  readSpokenRelations: ["max x + y\nx + y must not exceed 4", "max x + y; x + y <= 4"],
  readSpokenZeros: ["max x + y\nx is at least zero", "max x + y; x >= 0"],
  isAdded: ["max x + y\n2(tables + chairs) <= 4 tables", "max x + y; 2 chairs - 2 tables <= 0"],
  isShortTerm: ["max x + y\nx <= 2kg\nx >= 1 kg", "max x + y; -2 kg + x <= 0; -kg + x >= 0"],
  isSubtracted: ["max x - 2 chairs\nx <= 3 chairs", "max -2 chairs + x; -3 chairs + x <= 0"],
  isSubtractedFrom: ["max x + y\nchairs - x <= 2 chairs", "max x + y; -chairs - x <= 0"],
  isComparedOrMultiplied: ["max x + y\nchairs <= 4\nx <= 2 chairs", "max x + y; chairs <= 4; -2 chairs + x <= 0"],
  opensObjective: ["max 3 chairs\nx <= 2 chairs", "max 3 chairs; -2 chairs + x <= 0"],
  isListed: ["max x + y\nkg, x >= 0\nx <= 2 kg", "max x + y; kg, x >= 0; -2 kg + x <= 0"],
  isProse: ["max x + y\nx <= 4 (plant 2/3 of y)", "max x + y; x <= 4", "remark"],
  isFactor: ["max x + y\nx <= 4 (1/2)", "max x + y; x <= 2"],
  declares: ["max x + y\nx >= 0 (must be binary)", "max x + y; x, x >= 0; x <= 1", "relaxed"],
  isCountingKeyword: ["max x + y\nx >= 0 (non-negativity)", "max x + y; x >= 0"],
  trailsStatement: ["max x + y\nx <= 4 (wood)", "max x + y; x <= 4"],
  SUBSCRIPT: ["max x1 + x2 + x3\nx_t >= 0 for all t", "max x1 + x2 + x3; x1, x2, x3 >= 0"],
  linksRange: ["max x1 + x2 + x3\nxi >= 0, i = 1 to 2", "max x1 + x2 + x3; x1, x2 >= 0"],
  continuesArithmetic: ["max x1 + x2 + x3\nxi >= 0, i = 1, 2, 3x3 <= 4", "max x1 + x2 + x3; x1, x2 >= 0; 3x3 <= 4"],
  isIndexLine: ["max x1 + x2 + x3\nxi >= 0\ni = 1, 2", "max x1 + x2 + x3; x1, x2 >= 0"],
  isMixedNumber: ["max x + y\n2 1/2 x <= 5", "max x + y; 2.5x <= 5", "whole number"],
  opensInterval: ["max x + y\nx in [0,4]", "max x + y; x >= 0; x <= 4"],
  isDigitComma: ["max x + y\nx <= 1,5", "max x + y; x <= 1.5", "decimal point"],
  isDigitSpace: ["max x + y\nx <= 10 000", "max x + y; x <= 10000"],
  startAfterComma: ["max x + y\nx <= 4,2y <= 12", "max x + y; x <= 4; 2y <= 12"],
  startAfterSpace: ["max x + y\nx >= 0 y >= 0", "max x + y; x, y >= 0"],
  checkSeparators: ["max x + y\nx <= 28.000", "max x + y; x <= 28", "decimal point"],
  checkExponents: [
    "max x + y\ne1 + 2e1 <= 4",
    "Line 2, column 6: “2e1” may be one number, or a number times the variable e1",
  ],
  startsUnit: ["max x + y\nx <= 40 labour hours", "max x + y; x <= 40", "remark"],
  continuesList: ["max x + y\n0 <= x, y <= 4", "max x + y; x >= 0; x <= 4; y >= 0; y <= 4", "both bounds"],
  isBracketedCoefficient: ["max x + y\n(2) x + (3) y <= 6", "max x + y; 2x + 3y <= 6"],
  numberingLength: ["max x + y\na) x <= 4", "max x + y; x <= 4"],
  labelLength: ["max x + y\nx free and wood: x <= 4", "max x + y; wood: x <= 4"],
  declaresAfterColon: ["max x + y\nbinary: x, y", "max x + y; x >= 0; x <= 1; y >= 0; y <= 1", "relaxed"],
  endsLoneVariable: ["max x : x <= 4", "max x; x <= 4"],
  skipHead: ["max f(x, y) = 3x + 5y", "max 3x + 5y"],
  skipNamingWords: ["Maximize the profit 3x + 5y", "max 3x + 5y", "objective's name"],
  isInLabel: ["max x + y\nMax wood: x <= 4", "max x + y; Max wood: x <= 4"],
  followsItsTerms: ["z = 3x + 5y -> max", "max 3x + 5y"],
  AFTER_QUALITY: ["max x + y\nx, y are nonnegative numbers", "max x + y; x, y >= 0"],
  startsDeclaration: ["max x + y\nx <= 4, binary y", "max x + y; x <= 4; y >= 0; y <= 1", "relaxed"],
  readCount: ["max u\nu <= 7, 12 times", "max u; u <= 7, 12 times"],
  isLoneQuality: ["max x + y\nand non-negativity", "max x + y; x, y >= 0"],
  ALL_FILLER: ["max x + y\nall of the decision variables >= 0", "max x + y; x, y >= 0"],
  findFamilies: ["max x1 + x2 + x3\nxi >= 0", "max x1 + x2 + x3; x1, x2, x3 >= 0", "every numbered"],
};

const FOLDER = new URL("../../../src/problem/text/", import.meta.url);
const GUESS = /As in `([^`]+)`\.\s+\*\/\s+(?:export )?(?:function|const) (\w+)/g;
const GUESSES = readdirSync(FOLDER, { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".ts"))
  .flatMap((path) => [...readFileSync(new URL(path, FOLDER), "utf8").matchAll(GUESS)])
  .map(([, line, name]) => [name, line.replaceAll("⏎", "\n")]);

it("has a case for each guess, and no others", () => {
  expect(GUESSES.map(([name]) => name).sort()).toEqual(Object.keys(CASES).sort());
});

it.each(GUESSES)("%s reads %j", (name, line) => {
  const [text, reading, ...notes] = CASES[name];
  expect(text).toContain(line);
  if (reading.startsWith("Line")) return expect(refusal(() => readProblem(text)).message).toContain(reading);
  const problem = readProblem(text);
  expect(brief(problem)).toBe(reading);
  expect(problem.notes).toEqual(notes.map((note) => expect.stringContaining(note)));
});
