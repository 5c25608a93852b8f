import { InputError, messageOf } from "../../problem/inputError";
import { LIMITS } from "../../problem/limits";
import { DEFAULT_SCENARIO, type Scenario } from "../scenario";
import { DEFAULT_VIEW, type Lens, type View } from "../view";
import { checksum, deflate, inflate } from "./deflate";
import { type Keys, readKey, SCENARIO_KEYS, shorten, VIEW_KEYS } from "./keys";
import { type Enclosed, enclosedIn, LECTURE_KEYS } from "./lecture";

const VERSION = 1;
/** Shorter links stay readable, and can be edited by hand. */
const DEFLATE_ABOVE = 1500;

/** What a link or a file opens to. */
export interface Opened {
  scenario: Scenario;
  view: View;
  notes: string[];
  lecture?: Enclosed;
  /** The keys of a link that names an exercise and no problem. `withExercise` fills in the others. */
  besideExercise?: string[];
}

/** A lecture by itself, whose scene sets up the page. */
export function openedLecture(source: Enclosed["source"]): Opened {
  return {
    scenario: DEFAULT_SCENARIO,
    view: DEFAULT_VIEW,
    notes: [],
    lecture: { source, scene: null, hasPage: false },
  };
}

type Entry = [name: string, value: string];

function changedEntries<T>(keys: Keys<T>, values: T, defaults: T, scenario?: Scenario): Entry[] {
  return (Object.keys(keys) as (keyof T & string)[]).flatMap((name): Entry[] => {
    const [text, usual] = [values[name], defaults[name]].map((value) =>
      value === null ? null : keys[name].write(value!, scenario),
    );
    return text === null || text === usual ? [] : [[name, text]];
  });
}

/** Leaves only what Markdown and chat programs do not treat as markup, or as the end of an address. */
function escapeForChat(value: string): string {
  return encodeURIComponent(value)
    .replace(/[!'()*_~]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
    .replace(/%(2B|2C|2F|3B|3D)/g, (escape) => decodeURIComponent(escape));
}

/** Links older than the lenses name none, and their senders saw a step or a frame in the whole region. */
function unnamedLens(isPlaced: boolean): Lens {
  return isPlaced ? "whole" : DEFAULT_VIEW.lens;
}

/** An experiment has a usual seed. An exercise with none asks for one. */
const unnamedSeed = ({ exercise }: View): string => (exercise ? "" : DEFAULT_VIEW.seed);

/** The fragment, from its `#`. */
export function writeLink(
  scenario: Scenario,
  view: View = DEFAULT_VIEW,
  lectureKeys: Record<string, string> = {},
): string {
  const lens = unnamedLens(view.step !== DEFAULT_VIEW.step || view.frame !== null);
  const entries = [
    ...changedEntries(SCENARIO_KEYS, scenario, DEFAULT_SCENARIO),
    ...changedEntries(VIEW_KEYS, view, { ...DEFAULT_VIEW, seed: unnamedSeed(view), lens }, scenario),
    ...Object.entries(lectureKeys),
    // Half of a surrogate pair, as left by a cut emoji, has no encoding.
  ].map(([name, value]) => [name, value.replace(/\p{Surrogate}/gu, "\uFFFD")]);
  let body = entries.map(([name, value]) => `${name}=${escapeForChat(value)}&`).join("");
  if (body.length > DEFLATE_ABOVE) {
    const inner = entries.map(([name, value]) => `${name}=${value.replace(/[%&]/g, encodeURIComponent)}`).join("&");
    const packed = `z=${escapeForChat(deflate(inner))}&sum=${checksum(inner)}&`;
    if (packed.length < body.length) body = packed;
  }
  return `#${body}v=${VERSION}`;
}

function splitEntries(query: string): Entry[] {
  const parts = query.split("&").filter(Boolean);
  return parts.map((part) => {
    const at = part.includes("=") ? part.indexOf("=") : part.length;
    return [part.slice(0, at).replace(/^amp;/, ""), part.slice(at + 1)];
  });
}

function decoded([name, value]: Entry): Entry {
  try {
    return [name, decodeURIComponent(value)];
  } catch {
    throw new InputError(`This link is damaged: “${shorten(name)}” has a broken % code. Write a percent sign as %25.`);
  }
}

const isKnown = (name: string): boolean =>
  Object.hasOwn(SCENARIO_KEYS, name) || Object.hasOwn(VIEW_KEYS, name) || name === "z" || LECTURE_KEYS.includes(name);

function checkVersion(entries: Entry[]): void {
  const at = entries.findLastIndex(([name]) => name === "v");
  // A sentence's full stop or closing bracket often comes along with a copied link.
  const version = entries[at]?.[1].replace(/[.,;:!?)\]>"']{1,5}$/, "");
  if (!version) throw new InputError("This link was cut off: it does not end in v=1. Ask for the whole link.");
  if (Number(version) > VERSION) {
    throw new InputError(
      `This link is from a newer version of Newton Paths (v=${shorten(version)}). Update to open it.`,
    );
  }
  if (version !== String(VERSION)) throw new InputError(`This link is damaged: “v=${shorten(version)}” is no version.`);
  if (entries.slice(at).some(([name]) => isKnown(name))) {
    throw new InputError("This link may have been cut off: v=1 must come last.");
  }
}

function withInflated(entries: Entry[]): Entry[] {
  const sum = entries.find(([name]) => name === "sum")?.[1];
  const packed = entries.find(([name]) => name === "z")?.[1];
  if (packed === undefined) return entries;
  const inner = inflate(packed);
  if (sum !== undefined && sum !== checksum(inner)) {
    throw new InputError("This link is damaged: its compressed part does not match its checksum.");
  }
  return [...splitEntries(inner).map(decoded), ...entries.filter(([name]) => name !== "z" && name !== "sum")];
}

/** Reads a whole address or just its fragment. */
export function readLink(link: string): Opened {
  if (link.length > 4 * LIMITS.textBytes) throw new InputError("This link is longer than the limit of 1 MB.");
  const outer = splitEntries(link.trim().replace(/^[^#=]*(\?[^#]*)?#/, ""));
  checkVersion(outer);
  const opened: Opened = { scenario: { ...DEFAULT_SCENARIO }, view: { ...DEFAULT_VIEW }, notes: [] };
  const seen = new Set<string>();
  const unknown: string[] = [];
  const lectureKeys: Record<string, string> = {};

  // The view is read against the scenario, wherever in the link that stands.
  const isOfView = ([name]: Entry): number => Number(Object.hasOwn(VIEW_KEYS, name));
  for (const [name, text] of withInflated(outer.map(decoded)).sort((a, b) => isOfView(a) - isOfView(b))) {
    if (isKnown(name) && seen.has(name)) throw new InputError(`This link is damaged: it gives “${name}” twice.`);
    seen.add(name);
    try {
      if (Object.hasOwn(SCENARIO_KEYS, name)) {
        Object.assign(opened.scenario, { [name]: readKey(SCENARIO_KEYS, name as keyof Scenario, text) });
      } else if (Object.hasOwn(VIEW_KEYS, name)) {
        Object.assign(opened.view, { [name]: readKey(VIEW_KEYS, name as keyof View, text, opened.scenario) });
      } else if (LECTURE_KEYS.includes(name)) lectureKeys[name] = text;
      else if (name !== "v") unknown.push(`“${shorten(name)}”`);
    } catch (error) {
      // A wrong setting would change the runs. A wrong view only changes how they are shown.
      if (Object.hasOwn(SCENARIO_KEYS, name)) throw new InputError(`This link cannot be opened: ${messageOf(error)}`);
      opened.notes.push(`Ignored in the link: ${messageOf(error)}`);
    }
  }
  if (!seen.has("lens")) opened.view.lens = unnamedLens(seen.has("step") || seen.has("frame"));
  if (!seen.has("seed")) opened.view.seed = unnamedSeed(opened.view);
  if (opened.view.exercise && !seen.has("lp")) opened.besideExercise = [...seen];
  if (seen.has("lecture") || seen.has("lesson")) {
    const hasPage = [...seen].some((name) => isKnown(name) && ![...LECTURE_KEYS, "embed"].includes(name));
    opened.lecture = enclosedIn(lectureKeys, hasPage);
  } else if (seen.has("scene")) unknown.push("“scene”");
  if (opened.scenario.lp.length > LIMITS.textBytes) {
    throw new InputError("The problem in this link is longer than the limit of 1 MB.");
  }
  if (unknown.length > 0)
    opened.notes.push(`Unknown keys in the link were ignored: ${unknown.slice(0, 8).join(", ")}.`);
  return opened;
}

export function looksLikeLink(text: string): boolean {
  return /^([a-z][a-z\d+.-]*:\/\/[^\s#]*|[^\s#]*\.html)?#[a-z]\w*=[^\n]*$/.test(text.trim());
}
