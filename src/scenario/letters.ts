/** What books call x, y and s. */
export const LETTERS = ["x,y,s", "x,λ,s", "x,p,s", "x,w,s", "x,y,z"] as const;
export type Letters = (typeof LETTERS)[number];

/** What the user's book calls x, y or s. */
export function inBook(letter: "x" | "y" | "s", letters: Letters): string {
  return letters.split(",")["xys".indexOf(letter)];
}
