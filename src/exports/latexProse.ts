import { latexText } from "./latex";

const SYMBOLS: Record<string, string> = {
  ...{ μ: "\\mu", σ: "\\sigma", θ: "\\theta", τ: "\\tau", β: "\\beta", γ: "\\gamma", φ: "\\varphi", λ: "\\lambda" },
  ...{ Δ: "\\Delta", "×": "\\times", "−": "-", "·": "\\cdot", "√": "\\surd", "‖": "\\|", "∞": "\\infty" },
  ...{ "¼": "\\frac14", "≤": "\\le", "≥": "\\ge", ᵗ: "{}^t", ᵢ: "{}_i", "÷": "\\div", "≈": "\\approx", "→": "\\to" },
  ...{ "½": "\\frac12", "±": "\\pm", "…": "\\ldots", "<": "<", ">": ">", "|": "|" },
};
const PUNCTUATION: Record<string, string> = {
  "’": "'",
  "–": "--",
  "“": "``",
  "”": "''",
  "?": "?",
  "%": "\\%",
  "\u00a0": "~",
};
const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const LOWERED = "₀₁₂₃₄₅₆₇₈₉";
const level = (run: string, marks: string): string =>
  [...run].map((mark) => "0123456789-"[marks.indexOf(mark)]).join("");

/** A sentence as the page has it, with its Greek letters, signs and small digits. Anything else stays plain text. */
export function latexProse(text: string): string {
  return text.replace(new RegExp(`[${RAISED}]+|[${LOWERED}]+|.`, "gsu"), (piece) => {
    if (RAISED.includes(piece[0])) return `\\ensuremath{{}^{${level(piece, RAISED)}}}`;
    if (LOWERED.includes(piece[0])) return `\\ensuremath{{}_{${level(piece, LOWERED)}}}`;
    return piece in SYMBOLS ? `\\ensuremath{${SYMBOLS[piece]}}` : (PUNCTUATION[piece] ?? latexText(piece));
  });
}

/** A number as the page has it, such as −32/5 or 3×10⁻⁷, for use inside a formula. */
export function latexNumber(text: string): string {
  if (text === "–") return "\\text{--}";
  return text
    .replace(/(\d+)\/(\d+)/, "\\tfrac{$1}{$2}")
    .replace(new RegExp(`[${RAISED}]+`), (run) => `^{${level(run, RAISED)}}`)
    .replace(/[−×∞]/g, (mark) => `${SYMBOLS[mark]} `);
}
