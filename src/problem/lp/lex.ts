import type { Source } from "../source";

export type Section = "max" | "min" | "rows" | "bounds" | "integer" | "binary" | "end" | "refused";

export interface LpToken {
  kind: "section" | "label" | "number" | "name" | "sign" | "relation" | "other";
  text: string;
  at: number;
  startsLine: boolean;
  section?: Section;
}

const SECTIONS: [Section, string][] = [
  ["max", "max(?:imi[sz]e|imum)?"],
  ["min", "min(?:imi[sz]e|imum)?"],
  ["refused", "semi-continuous|semis?|sos[12]?|general +constraints?|gen +cons|genconstrs?|pwlobj|pwl"],
  ["rows", String.raw`subject[ \t]+to|such[ \t]+that|s\.t\.?|st\.?|lazy +constraints|user +cuts`],
  ["bounds", "bounds?"],
  ["integer", "generals?|gen|integers?|int"],
  ["binary", "binary|binaries|bin"],
  ["end", "end"],
];
const SECTION = new RegExp(`(?:${SECTIONS.map(([, words]) => `(${words})`).join("|")})(?![^\\s:+\\\\-])`, "iy");
const NAME = String.raw`(?:[^\s\\+\-*^<>=:[\]≤≥]|(?<=\S)\[[^\]\n]{0,200}\])`;
const LABEL = new RegExp(String.raw`((?:${NAME}|(?<=\w)-(?=\w)){1,255})[ \t]{0,40}:|(\d{1,9})\)`, "y");
const PARTS: [LpToken["kind"], RegExp][] = [
  ["number", /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy],
  ["other", /<?->|\[/y],
  ["sign", /[-+]/y],
  ["relation", /[<>]=?|=[<>=]?|[≤≥]/y],
  ["name", new RegExp(`${NAME}+`, "y")],
  ["other", /[^]/y],
];
/** A comment runs from a backslash to the end of the line, or from `\*` to `*\`. LINDO starts one with `!`. */
const BLANK = /\s+|\\\*[^\\]*\*\\|\\.*|!(?=\s).*/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Gives the tokens one at a time, and null at the end. */
export function lpLexer({ text }: Source): () => LpToken | null {
  let at = 0;
  let current: Section | undefined;

  /** A keyword opens a section only at the start of a line, and where it is not being used as a name. */
  function sectionHere(): { section: Section; length: number } | null {
    const match = matchAt(SECTION, text, at);
    if (!match) return null;
    const [section] = SECTIONS[match.indexOf(match[0], 1) - 1];
    const isSense = (which?: Section): boolean => which === "max" || which === "min";
    if (isSense(section) !== (current === undefined)) return null;
    const rest = text.slice(at + match[0].length, at + match[0].length + 40);
    if (isSense(section) || (section === "rows" && isSense(current))) {
      return { section, length: match[0].length + (/^[ \t]*:/.exec(rest)?.[0].length ?? 0) };
    }
    return /^[ \t]*([-+:<>=]|free\b)/i.test(rest) ? null : { section, length: match[0].length };
  }

  return () => {
    let startsLine = at === 0;
    const from = at;
    for (let blank = matchAt(BLANK, text, at); blank; blank = matchAt(BLANK, text, at)) {
      startsLine ||= blank[0].includes("\n");
      at += blank[0].length;
    }
    if (at >= text.length) return null;
    const start = at;
    const token = (kind: LpToken["kind"], word: string, length: number, section?: Section): LpToken => {
      at += length;
      return { kind, text: word, at: start, startsLine, section };
    };
    const heading = startsLine && sectionHere();
    if (heading)
      return token("section", text.slice(at, at + heading.length), heading.length, (current = heading.section));
    const label = (startsLine || at > from) && matchAt(LABEL, text, at);
    if (label) return token("label", label[1] ?? label[2], label[0].length);
    for (const [kind, pattern] of PARTS) {
      const match = matchAt(pattern, text, at);
      if (match) return token(kind, match[0], match[0].length);
    }
    return null;
  };
}
