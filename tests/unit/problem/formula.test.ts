import { expect, it } from "vitest";
import { readFormula } from "../../../src/problem/formula";
import { simpleFraction } from "../../../src/problem/numbers";
import type { Expression } from "../../../src/problem/types";
import { refusal } from "./support";

const [x, s, mu] = [2, 3, 5];

function valueOf(node: Expression): number {
  switch (node.kind) {
    case "number":
      return node.value;
    case "name":
      return { x, s, mu }[node.name]!;
    case "sum":
      return node.terms.reduce((sum, { sign, value }) => sum + sign * valueOf(value), 0);
    case "product":
      return node.factors.reduce((all, { divide, value }) => all * valueOf(value) ** (divide ? -1 : 1), 1);
    case "power":
      return valueOf(node.base) ** valueOf(node.exponent);
    case "call":
      return Math[node.name](valueOf(node.argument));
  }
}

it.each([
  ["mu - x*s", mu - x * s],
  ["µ − x×s", mu - x * s],
  ["φ(x, s) = log(μ/xs)", Math.log(mu / (x * s))],
  ["phi = \\frac{\\mu}{x_i s_i} - 1", mu / (x * s) - 1],
  ["√mu - \\sqrt{sx}", Math.sqrt(mu) - Math.sqrt(x * s)],
  ["-x^2", -4],
  ["x^s^2", 2 ** 9],
  ["x**-1 + s⁻¹", 1 / 2 + 1 / 3],
  ["x^-s", 1 / 8],
  ["mu/xs^2", mu / (x * s * s)],
  ["2mux(s + 1) ÷ 4", 20],
  ["1/t - t^2", mu / (x * s) - ((x * s) / mu) ** 2],
  ["ln(x)^2 + exp(-s)", Math.log(x) ** 2 + Math.exp(-s)],
  ["ln mu - ln xs = 0", Math.log(mu / (x * s))],
  ["sqrt(x)s - 0,5", Math.sqrt(x) * s - 0.5],
])("reads the formula %s", (text, value) => expect(valueOf(readFormula(text))).toBeCloseTo(value, 12));

it.each([
  ["", /Expected a formula/],
  ["mu - y", /column 6: Expected x, s, mu/],
  ["sin(x)", /found “sin”/],
  ["log10(x)", /found “log10”/],
  ["(mu - x", /Expected “\)”/],
  ["x <= s", /end of the formula/],
  ["x+".repeat(250) + "s", /500 characters/],
])("refuses the formula %s", (text, message) => expect(refusal(() => readFormula(text)).message).toMatch(message));

it.each([
  [0, [0, 1]],
  [-7, [-7, 1]],
  [0.1 + 0.2, [3, 10]],
  [-30 / 7 + 1e-12, [-30, 7]],
  [1 / 1001, null],
  [Math.PI, null],
  [Infinity, null],
  [NaN, null],
])("finds the simple fraction of %d", (value, fraction) => expect(simpleFraction(value, 1000, 1e-9)).toEqual(fraction));
