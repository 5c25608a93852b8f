import { signedVariable } from "./slackVariables";
import type { Program } from "./types";

const stemOf = (name: string): string => name.replace(/[\d_[].*$/, "");

/**
 * The variables in the order of a book's columns. They are stored by name, which puts s1 before x1. In standard form
 * the signs say which letter comes first: `x1, x2, s1, s2 >= 0`. Those with one letter keep the order of their numbers.
 */
export function writtenOrder({ variables, constraints }: Program): number[] {
  const signed = constraints.filter(({ relation }) => relation !== "=").map(signedVariable);
  const order = [...variables.keys()];
  const isStandard =
    signed.length < constraints.length && signed.length === order.length && order.every((j) => signed.includes(j));
  if (!isStandard) return order;
  const stems = signed.map((j) => stemOf(variables[j]));
  const ranks = variables.map((name) => stems.indexOf(stemOf(name)));
  return order.sort((a, b) => ranks[a] - ranks[b]);
}
