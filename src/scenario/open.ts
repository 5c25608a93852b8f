import { decodeBytes } from "../problem/decode";
import { importText, withoutFence } from "../problem/import";
import { InputError } from "../problem/inputError";
import { LIMITS } from "../problem/limits";
import { codeOfNotebook } from "../problem/notebook";
import { looksLikeLecture } from "./link/lecture";
import { looksLikeLink, type Opened, openedLecture, readLink } from "./link/link";
import { DEFAULT_SCENARIO } from "./scenario";
import { DEFAULT_VIEW } from "./view";

/** A report may be far longer than a problem. Only its link is read, and that is its first field. */
export const MOST_BYTES_READ = 4 * LIMITS.textBytes;
/** JSON, bare or in the code fence that a chat or a forum puts around it. */
const REPORT_START = /(^|```\w*|~~~\w*)\s*\{\s*"/;

/** Reports and notebooks may be longer than `decodeBytes` allows. */
function decodeJson(bytes: Uint8Array): string {
  const utf16 =
    bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : "";
  return new TextDecoder(utf16 || "utf-8").decode(bytes);
}

function linkInReport(text: string): string | undefined {
  if (!REPORT_START.test(text)) return undefined;
  const key = /"link"\s*:\s*"/.exec(text);
  try {
    const from = key!.index + key![0].length - 1;
    return JSON.parse(text.slice(from, text.indexOf('"', from + 1) + 1)) as string;
  } catch {
    throw new InputError("This JSON file is not a whole Newton Paths report: it has no “link”.");
  }
}

/** What a saved link, a lecture or a report opens to, or else the text that should hold a problem. */
export function contentOf(bytes: Uint8Array): Opened | string {
  const json = decodeJson(bytes);
  const code = codeOfNotebook(json);
  const link = code === undefined ? linkInReport(json) : undefined;
  if (link !== undefined) return readLink(link);
  const content = code ?? decodeBytes(bytes);
  const unfenced = withoutFence(content).trim();
  if (looksLikeLink(unfenced)) return readLink(unfenced);
  if (looksLikeLecture(content)) return openedLecture({ lecture: content });
  return content;
}

/** Typed text, or another tool's notation. */
export function openText(content: string, fileName: string): Opened {
  const { text, notes } = importText(content, fileName);
  return { scenario: { ...DEFAULT_SCENARIO, lp: text }, view: DEFAULT_VIEW, notes };
}

/** A text with a mistake, left as it is so that the mistake can be mended. */
export function openAsWritten(lp: string, fileName: string): Opened {
  const from = /\.(\w{1,12})$/.exec(fileName)?.[1].toLowerCase() ?? "txt";
  return { scenario: { ...DEFAULT_SCENARIO, lp, from }, view: DEFAULT_VIEW, notes: [] };
}

export function openFile(bytes: Uint8Array, name: string): Opened {
  const content = contentOf(bytes);
  return typeof content === "string" ? openText(content, name) : content;
}

/** The same with typed text, if its problem is still in the notation of a file. */
export function inTypedText(opened: Opened): Opened {
  const { scenario } = opened;
  if (!scenario.from) return opened;
  const { text, notes } = importText(scenario.lp, `.${scenario.from}`);
  return { ...opened, scenario: { ...scenario, lp: text, from: "" }, notes: [...opened.notes, ...notes] };
}
