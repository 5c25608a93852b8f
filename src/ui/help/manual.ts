import type { Token, Tokens } from "marked";
import { lexProse } from "../../teaching/lecture/prose";

export interface ManualPage {
  file: string;
  title: string;
  tokens: Token[];
}

/** The pages for those who work on the code are left out. */
const SOURCES = import.meta.glob<string>(["../../../docs/*.md", "!**/architecture.md", "!**/performance.md"], {
  query: "?raw",
  import: "default",
  eager: true,
});
const FIRST = ["using.md", "practice.md", "pictures.md", "mathematics.md", "problem-formats.md"];

const rank = ({ file }: ManualPage): number => (FIRST.includes(file) ? FIRST.indexOf(file) : FIRST.length);

export const MANUAL: ManualPage[] = Object.entries(SOURCES)
  .map(([path, source]) => {
    const tokens = lexProse(source);
    return { file: path.split("/").at(-1)!, title: (tokens[0] as Tokens.Heading).text, tokens };
  })
  .sort((a, b) => rank(a) - rank(b));

export interface ManualPlace {
  file: string;
  anchor?: string;
}

export function anchorOf(heading: string): string {
  return heading.toLowerCase().replaceAll(" ", "-");
}

/** Where a link on a page leads: into the app, to a place in the manual, or to nothing that is bundled. */
export function destinationOf(href: string, from: string): { link: string } | ManualPlace | null {
  const hash = href.indexOf("#");
  const [file, anchor] = hash < 0 ? [href] : [href.slice(0, hash), href.slice(hash + 1)];
  if (anchor && /(^|&)v=\d/.test(anchor)) return { link: `#${anchor}` };
  return MANUAL.some((page) => page.file === (file || from)) ? { file: file || from, anchor } : null;
}
