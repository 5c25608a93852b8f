import type { Term } from "./glossary";

export interface Mention {
  term: Term;
  from: number;
  to: number;
}

const LATIN = /[a-z]/i;
/** The s of "Newton’s" and the g of "e.g." are no symbols. */
const JOINED = /[a-z’'.]/i;

/** Where a word that begins at `from` ends, with any plural s, or 0 if it is not there. */
function endOf(word: string, text: string, from: number): number {
  const isSymbol = word.length < 3;
  const found = text.slice(from, from + word.length);
  if (isSymbol ? found !== word : found.toLowerCase() !== word.toLowerCase()) return 0;
  const to = from + word.length + Number(!isSymbol && text[from + word.length] === "s");
  const runsOn =
    (LATIN.test(word[0]) && JOINED.test(text[from - 1] ?? "")) ||
    (LATIN.test(word.at(-1)!) && LATIN.test(text[to] ?? ""));
  return runsOn ? 0 : to;
}

/** The terms that a text names, in order. Of two that begin together, the longer counts. */
export function mentionsIn(text: string, terms: Term[]): Mention[] {
  const mentions: Mention[] = [];
  for (let from = 0; from < text.length; from++) {
    let longest: Mention | undefined;
    for (const term of terms) {
      for (const word of term.words ?? []) {
        const to = endOf(word, text, from);
        if (to > (longest?.to ?? 0)) longest = { term, from, to };
      }
    }
    if (!longest) continue;
    mentions.push(longest);
    from = longest.to - 1;
  }
  return mentions;
}
