import MiniSearch from "minisearch";
import type { Term } from "./glossary";

/** In the order of Unicode, from α. It has ς before σ. */
const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega";

/** Endings that make no difference: the plural, and British against American spelling. Both sides are cut alike. */
const ENDINGS: [RegExp, string][] = [
  [/(?<=..)ies$/, "y"],
  [/(?<=..[^s])s$/, ""],
  [/(?<=...)our/, "or"],
  [/^cent(?:er|r)e?/, "centr"],
  [/(?<=...)iz(?=[aei])/, "is"],
  [/^gray/, "grey"],
];
const FILLERS = /^(a|an|the|of|and|what|is|are|does|mean)$/;

/** The words of a text as they are compared: "Newton’s μ₀" is newton, mu and 0. */
function wordsOf(text: string): string[] {
  const plain = text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}|['’‘`ʼ]s\b|(?<=\\)var/gu, "")
    .replace(/[α-ω]/g, (letter) => ` ${GREEK.split(" ")[letter.charCodeAt(0) - "α".charCodeAt(0)]} `);
  const words = plain.match(/\p{L}+|\d+/gu) ?? [];
  return words.map((word) => ENDINGS.reduce((cut, [ending, to]) => cut.replace(ending, to), word));
}

const namesOf = ({ name, words = [], synonyms = [] }: Term): string[] => [name, ...words, ...synonyms];

/** The terms that have every word of the query, with those that it names first. If there are none, a typo is allowed. */
export function searchGlossary(terms: Term[], query: string): Term[] {
  const index = new MiniSearch({ fields: ["names", "line"], tokenize: wordsOf });
  index.addAll(terms.map((term, id) => ({ id, names: namesOf(term).join(" "), line: term.line })));
  const search = (text: string, fuzzy: number): Term[] => {
    const results = index.search(text, { combineWith: "AND", prefix: true, boost: { names: 10 }, fuzzy });
    const isNamed = (term: Term): boolean => namesOf(term).some((name) => wordsOf(name).join("") === wanted);
    const wanted = wordsOf(text).join("");
    return [...new Set([...terms.filter(isNamed), ...results.map(({ id }) => terms[id])])];
  };
  const gist = query.split(/\s+/).filter((word) => !FILLERS.test(word.toLowerCase()));
  const attempts = [search(query, 0), search(gist.join(" "), 0), search(gist.join(" "), 0.3)];
  return attempts.find((found) => found.length > 0) ?? [];
}
