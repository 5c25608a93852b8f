import { simpleFraction } from "../problem/numbers";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

export function subscript(text: string | number): string {
  return String(text).replace(/\d/g, (digit) => SUBSCRIPTS[Number(digit)]);
}

export function powerOfTen(exponent: number): string {
  return `10${exponent < 0 ? "⁻" : ""}${String(Math.abs(exponent)).replace(/\d/g, (d) => SUPERSCRIPTS[Number(d)])}`;
}

/** A number for people: a real minus sign, no trailing zeros, 3×10⁻⁷ for the very small, and a dash for none. */
export function formatNumber(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return "–";
  const [mantissa, exponent] = value
    .toExponential(digits - 1)
    .split("e")
    .map(Number);
  if (value === 0 || (exponent >= -3 && exponent < Math.max(6, digits))) {
    return String(Number(value.toPrecision(Math.max(digits, exponent + 1)))).replace("-", "−");
  }
  const factor = Math.abs(mantissa) === 1 ? "" : `${Math.abs(mantissa)}×`;
  return `${value < 0 ? "−" : ""}${factor}${powerOfTen(exponent)}`;
}

/** As a fraction where it is a simple one and its decimals are not short. */
export function formatExact(value: number): string {
  const fraction = simpleFraction(value, 999, 1e-13);
  const simple = fraction && Math.abs(fraction[0]) < 1e6 && 100 % fraction[1] !== 0;
  return simple ? `${formatNumber(fraction[0], 7)}/${fraction[1]}` : formatNumber(value, 9);
}

/** Exactly, unless one coordinate has no short form: a fraction beside rounded decimals would be a coincidence. */
export function formatPoint(values: ArrayLike<number>, format?: (value: number) => string): string {
  const simple = (value: number): boolean =>
    formatExact(value).includes("/") || formatNumber(value, 8) === formatNumber(value, 11);
  const chosen = format ?? (Array.from(values).every(simple) ? formatExact : (value: number) => formatNumber(value, 6));
  return `(${Array.from(values, (value) => chosen(value)).join(", ")})`;
}

/** "1, 2 and 5", cut short if it is long. */
export function formatList(items: string[]): string {
  const shown = items.length > 9 ? [...items.slice(0, 8), `${items.length - 8} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}

/** Text that quotes the input, whose control characters must not reach a terminal. */
export function withoutControls(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
