export const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b));

/** The first continued-fraction convergent within `relativeError` of the value, in lowest terms, or null. */
export function simpleFraction(
  value: number,
  largestDenominator: number,
  relativeError: number,
): [numerator: number, denominator: number] | null {
  const size = Math.abs(value);
  if (size === 0) return [0, 1];
  let [numerator, denominator, lastNumerator, lastDenominator] = [1, 0, 0, 1];
  for (let rest = size; Number.isFinite(rest); rest = 1 / (rest % 1)) {
    const whole = Math.floor(rest);
    [numerator, lastNumerator] = [whole * numerator + lastNumerator, numerator];
    [denominator, lastDenominator] = [whole * denominator + lastDenominator, denominator];
    if (denominator > largestDenominator || !Number.isSafeInteger(numerator)) return null;
    if (Math.abs(numerator / denominator - size) <= relativeError * size) {
      return [value < 0 ? -numerator : numerator, denominator];
    }
  }
  return null;
}
