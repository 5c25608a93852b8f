import type { Letters } from "../../scenario/letters";
import type { Line } from "../working/description";
import { proseInLetters } from "../working/letters";

/** How to find a line, with none of its numbers. */
export interface Hint {
  /** TeX, from the working's own lines. */
  formulas: string[];
  words?: string;
}

const SYSTEM = ["primal-residual", "dual-residual", "centring-residual", "scaling", "push"];
const NORMAL = ["normal-equations", "normal-matrix", "normal-right"];

/** The lines whose formulas define what a line's own formula uses. */
const RESTS_ON: Record<string, string[] | undefined> = {
  mu: ["mean"],
  dy: [...NORMAL, ...SYSTEM],
  y: NORMAL,
  ds: ["dual-residual"],
  dx: ["push", "scaling", "centring-residual"],
};

/** For the lines that some methods and rules give no formula. */
const IN_WORDS: Record<string, string | undefined> = {
  mu: "σ times the last target. Under a rule with inner steps, the last target stays until ‖xs/μ − 1‖₂ is within β.",
  scaling: "The squares of the entries of x.",
  "scaled-norm": "Multiply each entry of s by that of x, and take the square root of the sum of squares.",
  dx: "On the free columns it comes from the normal equations, and on the others from the scaling.",
  "length-x": "The longest length, up to θ, along which every product xs stays at or above γ times their mean.",
  "length-s": "The same as the length in x.",
};

const RATIO =
  "ρ is the least ratio of a value to its fall, among the entries that fall. If none falls, ρ sets no limit.";

export function hintFor({ id, formula }: Line, lines: Line[], letters: Letters): Hint {
  const formulas = [id, ...(RESTS_ON[id] ?? [])].flatMap((each) => {
    const line = lines.find((other) => other.id === each);
    return line?.formula && (formula || each !== "mean")
      ? [[line.symbol, line.formula].filter(Boolean).join(" = ")]
      : [];
  });
  const words = formula ? formula.includes("\\rho") && RATIO : IN_WORDS[id];
  return { formulas, words: words ? proseInLetters(words, letters) : undefined };
}
