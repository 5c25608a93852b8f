import { InputError } from "../problem/inputError";
import type { Expression } from "../problem/types";
import { type Phi, tabulate } from "./phi";

/** A value with its derivatives by x and by s: forward differentiation, exact up to rounding. */
type Jet = [value: number, byX: number, byS: number];

/** (p·a + q·b)′, where a zero derivative stays zero even beside an infinite factor. */
function chain(value: number, p: number, a: Jet, q = 0, b: Jet = a): Jet {
  const part = (k: 1 | 2): number => (a[k] && p * a[k]) + (b[k] && q * b[k]);
  return [value, part(1), part(2)];
}

function evaluate(node: Expression, x: number, s: number, mu: number): Jet {
  const of = (child: Expression): Jet => evaluate(child, x, s, mu);
  switch (node.kind) {
    case "number":
      return [node.value, 0, 0];
    case "name":
      return node.name === "x" ? [x, 1, 0] : node.name === "s" ? [s, 0, 1] : [mu, 0, 0];
    case "sum":
      return node.terms.reduce<Jet>(
        (a, { sign, value }) => {
          const b = of(value);
          return chain(a[0] + sign * b[0], 1, a, sign, b);
        },
        [0, 0, 0],
      );
    case "product":
      return node.factors.reduce<Jet>(
        (a, { divide, value }) => {
          const b = of(value);
          if (divide) return chain(a[0] / b[0], 1 / b[0], a, -a[0] / b[0] / b[0], b);
          return chain(a[0] * b[0], b[0], a, a[0], b);
        },
        [1, 0, 0],
      );
    case "power": {
      const [a, b] = [of(node.base), of(node.exponent)];
      const power = a[0] ** b[0];
      return chain(power, b[0] && b[0] * a[0] ** (b[0] - 1), a, power * Math.log(a[0]), b);
    }
    case "call": {
      const a = of(node.argument);
      const value = Math[node.name](a[0]);
      return chain(value, { sqrt: 0.5 / value, log: 1 / a[0], exp: value }[node.name], a);
    }
  }
}

export function compilePhi(formula: Expression): Phi {
  return ({ mu, x, s, value, byX, byS }) => {
    for (let i = 0; i < x.length; i++) [value[i], byX[i], byS[i]] = evaluate(formula, x[i], s[i], mu);
  };
}

/** Points (x, s) at which a formula is tried. None has x, s or xs equal to 1, where many wrong formulas vanish. */
const TRIALS = [
  [2, 3],
  [0.5, 7],
  [5, 0.25],
  [0.3, 0.7],
  [11, 1.7],
  [0.013, 2.9],
];

/** Refuses a formula that is not a way to write xs = μ. */
export function checkPhi(phi: Phi): void {
  let varies = false;
  for (const [x, s] of TRIALS) {
    const mu = x * s;
    const { value, byX, byS } = tabulate(phi, [x, 2 * x], [s, s], mu);
    const where = `at x = ${x}, s = ${s}, μ = ${Number(mu.toPrecision(6))}`;
    if (!Number.isFinite(value[0])) throw new InputError(`φ must vanish on xs = μ, but it is undefined ${where}.`);
    const size = Math.abs(x * byX[0]) + Math.abs(s * byS[0]) + Math.abs(value[1] || 0);
    if (Math.abs(value[0]) > 1e-9 * (Number.isFinite(size) ? size : 1)) {
      throw new InputError(`φ must vanish on xs = μ, but ${where} it is ${Number(value[0].toPrecision(4))}.`);
    }
    varies ||= value[1] !== 0;
  }
  if (!varies) throw new InputError("φ is zero everywhere, so it does not single out the curve xs = μ.");
}
