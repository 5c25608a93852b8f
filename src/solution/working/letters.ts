import type { Letters } from "../../scenario/letters";
import type { Stage } from "./description";

/** A command, with its argument if that is text; or else one of the letters. */
const IN_TEX = /\\(?:text|mathrm|operatorname|begin|end)\{[^}]*\}|\\[a-zA-Z]+|[ysS]/g;
/** A lone y or s, also after Δ or in the product xs. */
const IN_PROSE = /(?<=(?:^|[^A-Za-z’])x?)[ysS](?![A-Za-z])/g;

export function proseInLetters(text: string, letters: Letters): string {
  const [, y, s] = letters.split(",");
  return text.replace(IN_PROSE, (found) => (found === "y" ? y : found === "s" ? s : s.toUpperCase()));
}

/** A stage that was written in x, y and s, in a book's own letters. */
export function withLetters(stage: Stage, letters: Letters): Stage {
  const [, y, s] = letters.split(",");
  const inTex: Record<string, string> = { y: y === "λ" ? "{\\lambda}" : y, s, S: s.toUpperCase() };
  const tex = (text?: string): string | undefined => text?.replace(IN_TEX, (found) => inTex[found] ?? found);
  const prose = (text: string): string => proseInLetters(text, letters);
  return {
    ...stage,
    title: prose(stage.title),
    notes: stage.notes.map(prose),
    lines: stage.lines.map(({ name, symbol, formula, value, ...line }) => ({
      ...line,
      name: prose(name),
      symbol: tex(symbol),
      formula: tex(formula),
      value:
        value?.kind === "pairs"
          ? { ...value, columns: value.columns.map((column) => ({ ...column, head: prose(column.head) })) }
          : value,
    })),
  };
}
