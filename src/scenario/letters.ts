/** What books call x, y and s. */
export const LETTERS = ["x,y,s", "x,λ,s", "x,p,s", "x,w,s", "x,y,z"] as const;
export type Letters = (typeof LETTERS)[number];
