import { simpleFraction } from "../problem/numbers";
import { printLinear } from "../problem/print";
import type { Program, Row } from "../problem/types";
import { formatExact, formatNumber } from "./format";

export const PRICES_NOT_UNIQUE =
  "The shadow prices are not unique: the constraints that are tight at the optimum depend on each other. These are one optimal choice.";

/** A fraction where it is a simple one: 4/5 is how a hand calculation would give it. */
export function formatPrice(price: number): string {
  const [top, bottom] = simpleFraction(price, 999, 1e-13) ?? [0, 1];
  if (bottom > 1 && bottom < 10 && Math.abs(top) < 100) return `${formatNumber(top)}/${bottom}`;
  return formatExact(price).includes("/") ? formatExact(price) : formatNumber(price, 6);
}

/** A longer left side is cut to its first term, which is enough to show its sign. */
const LONGEST_SIDE = 16;
const RELATIONS = { "<=": "≤", ">=": "≥", "=": "=" };

/** "limit 8 in u + v ≤ 8". The constraint is given as it was read, since it may have been typed as 10 ≥ u + v + 2. */
function limitOf({ coefficients, relation, rhs }: Row, variables: string[]): string {
  const first = coefficients.findIndex(Boolean);
  const firstTerm = coefficients.map((value, j) => (j === first ? value : 0));
  const [whole, opening] = [coefficients, firstTerm].map((terms) => printLinear(terms, variables));
  const side = whole.length > LONGEST_SIDE && whole !== opening ? `${opening} + …` : whole;
  const limit = formatExact(rhs);
  return `limit ${limit} in ${side.replace(/^-|(?<= )-/g, "−")} ${RELATIONS[relation]} ${limit}`;
}

/** What one constraint's price means. With other prices equally valid, it is only a bound on the change. */
export function priceMeaning(
  { objective, constraints, variables }: Program,
  constraint: number,
  price: number,
  unique: boolean,
): string {
  const change =
    price === 0 ? "stays the same" : `${price > 0 ? "rises" : "falls"} by ${formatPrice(Math.abs(price))} per unit`;
  const opening = `Raise the ${limitOf(constraints[constraint], variables)} a little, and the optimum`;
  if (unique) return `${opening} ${change}.`;
  const improves = price > 0 === (objective.sense === "max");
  if (price === 0) return `${opening} gets no better.`;
  return `${opening} ${change}${improves ? " at most" : " at least"}.`;
}
