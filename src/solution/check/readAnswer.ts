import { readEntries } from "../../problem/readVector";

/** A number as it was written. */
export interface Written {
  value: number;
  /** The worth of its last digit: 0.01 for 2.50, and 0 for a fraction of whole numbers. */
  unit: number;
  /** Whether it has a decimal point, and so may have been rounded. */
  decimal: boolean;
}

/** ×10⁻³ as the page writes it, and *10^-3 or \cdot 10^{-3} as people type it. */
const TIMES_TEN = /(?<=\d) ?(?:[×x*·]|\\times|\\cdot) ?10(?:(⁻?[⁰¹²³⁴-⁹]+)|\^([-−]?\d+)|\^[({]([-−]?\d+)[)}])/g;

/** Zeros at the end of a whole number may only fill its places: 120 can stand for 123. */
function unitOf(text: string): number {
  const [, whole, places, power = 0] = /(\d*)(?:\.(\d*))?(?:e(.+))?$/i.exec(text)!;
  const filling = places === undefined ? /[1-9](0*)$/.exec(whole)?.[1].length : 0;
  return 10 ** (Number(power) + (filling ?? 0) - (places?.length ?? 0));
}

function written(text: string): Written {
  const parts = text.split("/");
  const [top, bottom = 1] = parts.map(Number);
  const value = top / bottom + 0;
  const decimal = /[.e]/i.test(text);
  if (parts.length === 1) return { value, decimal, unit: unitOf(text) };
  const shares = parts.map((part) => (/[.e]/i.test(part) ? unitOf(part) / Math.abs(Number(part)) : 0));
  return { value, decimal, unit: Math.abs(value) * (shares[0] + shares[1]) || 0 };
}

/** `count` numbers, a matrix's row by row, or what keeps the text from being read. */
export function readAnswer(text: string, count: number): Written[] | string {
  const plain = text
    .replace(/^.*[=≈]/s, "")
    .replace(/(?<![\d.]|(?:[×x*·]|\\times|\\cdot) ?)(?=10[⁻⁰¹²³⁴-⁹^])/g, "1×")
    .replace(TIMES_TEN, (_, ...powers) => `e${(powers[0] ?? powers[1] ?? powers[2]).normalize("NFKC")}`)
    .replace(/diag|(np\.)?array/i, "")
    .replace(/[)\]]\s*[,;]?\s*[([]/g, ";")
    .replace(/(?<=\d)(…|\.{3})/g, "");
  const reading = readEntries(plain, count);
  if ("fault" in reading) return reading.fault.replace(", or one for all", "");
  const numbers = reading.entries.map(written);
  if (numbers.length === count) return numbers;
  // One number alone is more likely unfinished than meant for every entry.
  const isMeantForAll = numbers[0].value === 0 || /e\s*(\/[\d.]+)?\s*$/i.test(plain);
  return isMeantForAll ? new Array<Written>(count).fill(numbers[0]) : `Needs ${count} numbers, but has 1.`;
}
