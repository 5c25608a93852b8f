import { expect, it } from "vitest";
import { readVector } from "../../../src/problem/readVector";

it.each([
  ["1, 2, 3", [1, 2, 3]],
  ["1,2,3", [1, 2, 3]],
  ["1,2, 3", [1, 2, 3]],
  ["1\t2\t3\r\n", [1, 2, 3]],
  ["\ufeff1\u00a02\u00a03", [1, 2, 3]],
  ["[1; 2; 3]", [1, 2, 3]],
  ["[1 -2 3]'", [1, -2, 3]],
  ["x⁰ = (1, −2, 3)ᵀ", [1, -2, 3]],
  ["x^{(0)} = (1, - 2, 3)^T", [1, -2, 3]],
  ["$\\lambda_0 = \\left(\\frac{1}{2}, -\\tfrac{1}{4}\\right)^\\top$", [0.5, -0.25]],
  ["\\begin{pmatrix}1\\\\2\\end{pmatrix}", [1, 2]],
  ["1 / 2, ¼, 1e-3, .5", [0.5, 0.25, 0.001, 0.5]],
  ["0,5; 1,5", [0.5, 1.5]],
  ["0,5 1,5 2", [0.5, 1.5, 2]],
  ["(0,5, 1,5)", [0.5, 1.5]],
  ["0,5", [0.5]],
  ["0,5", [0, 5]],
  ['"1.5","-2"', [1.5, -2]],
  ["e", [1, 1, 1]],
  ["s = 10e", [10, 10]],
  ["(1/4)e", [0.25, 0.25]],
  ["e/2", [0.5, 0.5]],
  ["-0", [0, 0]],
])("reads %j as %j", (text, values) => expect(readVector(text, values.length)).toEqual({ values }));

it.each([
  ["1, 1, 1", 4, "Needs 4 numbers, or one for all, but has 3."],
  ["1,1", 4, "but has 2."],
  ["0,5; 1,5", 3, "but has 2."],
  ["0,5; 1,5", 4, "but has 2."],
  ["1 2", 1, "Needs 1 number, but has 2."],
  ["1, l, 1", 3, "“l” is not a number."],
  ["1, , 1", 3, "missing"],
  ["1,000", 1, "Write 1000 or 1.000."],
  ["1/0", 1, "“1/0” is not"],
  ["1e999", 1, "is not a number"],
  ["1½", 1, "“1 1/2” is not"],
  ["10²", 1, "is not a number"],
  ["()", 2, "missing"],
])("refuses %j for %i", (text, count, fault) => expect(readVector(text, count).fault).toContain(fault));
