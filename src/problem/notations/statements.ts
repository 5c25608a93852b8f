import type { Token } from "./scanner";

export const depthChange = (text: string): number => (/^[([{]$/.test(text) ? 1 : /^[)\]}]$/.test(text) ? -1 : 0);

export const namesIn = (tokens: Token[]): Token[] => tokens.filter(({ kind }) => kind === "name");

/** The tokens that no bracket encloses, with the outermost brackets themselves. */
export function outsideBrackets(tokens: Token[]): Token[] {
  let depth = 0;
  return tokens.filter(({ text }) => {
    const before = depth;
    depth += depthChange(text);
    return Math.min(before, depth) <= 0;
  });
}

/** The left side of each assignment, as `A[0]` in `if big: A[0] = 1` and `c *` in `c *= -1`. */
export function leftSides(tokens: Token[]): Token[][] {
  const sides: Token[][] = [];
  const isBlock = /^(if|elif|else|for|while|with|try|except|finally|case)$/.test(tokens[0]?.text);
  let [depth, start] = [0, 0];
  tokens.forEach(({ text }, i) => {
    depth += depthChange(text);
    if (depth > 0 || !(text === "=" || (text === ":" && isBlock))) return;
    if (text === "=") sides.push(tokens.slice(start, i));
    start = i + 1;
  });
  return sides;
}

/** The names that a statement assigns to, in whole or in part. An index is not one, but all of `[x, v]` are. */
export function assignedBy(tokens: Token[]): Token[] {
  return leftSides(tokens).flatMap((side) =>
    side.some(({ text }, i) => /^[[(]$/.test(text) && (i === 0 || side[i - 1].text === ","))
      ? namesIn(side)
      : namesIn(outsideBrackets(side)),
  );
}

/** The names that are followed by this bracket. */
export function calledBy(tokens: Token[], opener: "(" | "["): Token[] {
  return tokens.filter(({ kind }, i) => kind === "name" && tokens[i + 1]?.text === opener);
}
