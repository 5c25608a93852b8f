import { cleanLineEndings } from "../../problem/decode";
import { InputError } from "../../problem/inputError";
import { type Lecture, MOST_LECTURE_BYTES, MOST_SCENES } from "./lecture";
import { kindsOf, looksLikeStructure } from "./outline";
import { escapeLink, splitScene, takeDefinitions } from "./sceneLink";

/** Chat programs put a fence round the whole file. */
function unwrapped(source: string): string {
  return cleanLineEndings(source)
    .trim()
    .replace(/^(`{3,}|~{3,})(?:markdown|md)?\n([^]*)\n\1$/, "$2");
}

function mapProse(text: string, change: (line: string) => string): string {
  const lines = text.split("\n");
  const kinds = kindsOf(lines);
  return lines.map((line, at) => (kinds[at] !== "code" && looksLikeStructure(line) ? change(line) : line)).join("\n");
}

const headingIn = (line: string): string =>
  line
    .replace(/^\s*(##|#(?!\S))/, "")
    .trim()
    .replace(/\s#+$/, "")
    .replace(/\\#$/, "#")
    .trim();

// A caption's own `##` must not begin a scene when the file is read again.
const escapeProse = (text: string): string => mapProse(text.trim(), (line) => `\\${line}`);
const unescapeProse = (text: string): string => mapProse(text.trim(), (line) => line.replace(/^\\/, ""));

export function checkSize(lecture: Lecture): void {
  const count = lecture.scenes.length;
  if (count > MOST_SCENES) {
    throw new InputError(`A lecture holds at most ${MOST_SCENES} scenes, and this would be ${count}. Split it in two.`);
  }
  // As a link holds it, before it is compressed.
  if (new TextEncoder().encode(writeLecture(lecture).replace(/[%&]/g, "%25")).length > MOST_LECTURE_BYTES) {
    throw new InputError(`A lecture holds at most ${MOST_LECTURE_BYTES / 1000} kB, to fit in a link. Split it in two.`);
  }
}

export function readLecture(source: string): Lecture {
  const [text, addresses] = takeDefinitions(unwrapped(source));
  const lines = text.split("\n");
  let title: string | undefined;
  const parts = [{ title: "", lines: [] as string[] }];
  for (const [at, kind] of kindsOf(lines).entries()) {
    if (kind === 2) parts.push({ title: headingIn(lines[at]), lines: [] });
    else if (kind === 1 && title === undefined && parts.length === 1) title = headingIn(lines[at]);
    else if (kind !== "underline") parts.at(-1)!.lines.push(lines[at]);
  }
  const scenes = parts.slice(1).map((part) => {
    const { link, caption } = splitScene(part.lines.join("\n"), addresses);
    return { title: part.title, link, caption: unescapeProse(caption) };
  });
  if (scenes.length === 0) throw new InputError("This lecture has no scenes. Begin each with a line like “## Title”.");
  const lecture = { title: title ?? "", preface: unescapeProse(parts[0].lines.join("\n")), scenes };
  checkSize(lecture);
  return lecture;
}

/** With the `address` of a copy of the page, the scenes' links also work in any Markdown viewer. */
export function writeLecture({ title, preface, scenes }: Lecture, address = ""): string {
  const heading = (level: string, words: string): string => `${level} ${words.trim().replace(/#$/, "\\#")}`.trim();
  const blocks = scenes.flatMap(({ title, link, caption }) => [
    heading("##", title),
    link && `[Open](${escapeLink(address + link)})`,
    escapeProse(caption),
  ]);
  return `${[heading("#", title), escapeProse(preface), ...blocks].filter(Boolean).join("\n\n")}\n`;
}
