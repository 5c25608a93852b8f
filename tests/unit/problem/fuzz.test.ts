import fc from "fast-check";
import { expect, it } from "vitest";
import { decodeBytes } from "../../../src/problem/decode";
import { readFormula } from "../../../src/problem/formula";
import { importText } from "../../../src/problem/import";
import { InputError } from "../../../src/problem/inputError";
import { printProblem } from "../../../src/problem/printProblem";
import { readProblem } from "../../../src/problem/read";
import { SPELLINGS } from "./spellings";
import { bare, fixture, SEED } from "./support";

const RUNS = { seed: SEED, numRuns: 4000 };
const PIECES = [
  ...String.raw`x y x1 xi i s mu t 0 1 000 1e308 1e400 , . ... : ; + - * / ^ ( ) [ ] { } _ <= >= = -> % # $ \ \\ \frac{ \text{`.split(
    " ",
  ),
  ..."max st and for all in var free int inf sqrt log end bounds RHS ENDATA N UP ² ½ ₁ 𝑥 ∈".split(" "),
  ...[" ", "\n", "\t", "\ud800"],
];
const piece = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...PIECES) },
  fc.string({ unit: "binary", maxLength: 2 }),
);
const soup = fc.array(piece, { maxLength: 14 }).map((pieces) => pieces.join(""));

function damaged(samples: string[]): fc.Arbitrary<string> {
  const changes = fc.array(fc.tuple(fc.nat(100_000), fc.nat(6), fc.oneof(piece, fc.constant(""))), {
    minLength: 1,
    maxLength: 3,
  });
  return fc.tuple(fc.constantFrom(...samples), changes).map(([sample, changes]) =>
    changes.reduce((text, [position, cut, added]) => {
      const at = position % (text.length + 1);
      return text.slice(0, at) + added + text.slice(at + cut);
    }, sample),
  );
}

/** The result, or null after a refusal whose message is fit to show. */
function orRefusal<T>(read: () => T): T | null {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(/undefined[^.]|NaN|\[object/);
    return null;
  }
}

it("gives a finite problem that prints and reads back, or a message, for any text", () => {
  const texts = fc.oneof(
    damaged(Object.values(SPELLINGS).flat()),
    soup.map((text) => `max x + y\n${text}`),
    soup,
  );
  const property = fc.property(texts, (text) => {
    const problem = orRefusal(() => readProblem(text));
    if (!problem) return;
    const numbers = [problem.objective, ...problem.constraints].flatMap((row) => [
      ...row.coefficients,
      "rhs" in row ? row.rhs : row.constant,
    ]);
    expect(numbers.every(Number.isFinite)).toBe(true);
    expect(bare(readProblem(printProblem(problem)))).toEqual(bare(problem));
  });
  fc.assert(property, { ...RUNS, numRuns: 12_000 });
});

it.each(["workshop.lp", "workshop.mps"])("gives readable text, or a message, for a damaged %s", (name) => {
  const property = fc.property(damaged([fixture(name)]), (file) => {
    const result = orRefusal(() => importText(file, name));
    if (result && result.text !== file && !result.text.includes("\n ")) {
      expect(printProblem(readProblem(result.text))).toBe(result.text);
    }
  });
  fc.assert(property, RUNS);
});

it("gives a formula in x, s and mu, or a message", () => {
  const property = fc.property(fc.oneof(soup, damaged(["log(μ/xs^2)", "sqrt(mu) - t**-1"])), (text) => {
    const formula = orRefusal(() => readFormula(text));
    expect(JSON.stringify(formula)).not.toMatch(/"name":"(?!(x|s|mu|sqrt|log|exp)")|"value":null/);
  });
  fc.assert(property, RUNS);
});

it("gives text with plain line ends, or a message, for any bytes", () => {
  const property = fc.property(fc.uint8Array(), (bytes) => {
    expect(orRefusal(() => decodeBytes(bytes)) ?? "").not.toMatch(/[\r\0]/);
  });
  fc.assert(property, RUNS);
});
