import type { Scene } from "./lecture";

interface Found {
  from: number;
  to: number;
  label: string;
  address: string;
}

/** `[label](address "title")`. Those written by hand have spaces and stray brackets, at which marked gives up. */
function* inlineLinks(text: string): Generator<Found> {
  for (const { 0: opening, 1: label, index: from } of text.matchAll(/\[([^[\]]*)\]\(/g)) {
    const first = from + opening.length;
    let [to, depth] = [first, 1];
    for (; depth > 0 && to < text.length && text[to] !== "\n"; to++) {
      if (text[to] === "\\") to++;
      else depth += Number(text[to] === "(") - Number(text[to] === ")");
    }
    const inside = text.slice(first, depth > 0 ? to : to - 1).trim();
    yield { from, to, label, address: inside.replace(/ ["“'][^"]*["”']$/, "").replace(/^<(.*)>$/, "$1") };
  }
}

/** `[label][name]` and `[name]`, whose addresses may stand anywhere in the file. */
function* referenceLinks(text: string, addresses: Map<string, string>): Generator<Found> {
  for (const { 0: whole, 1: label, 2: name, index: from } of text.matchAll(/\[([^[\]]+)\](?:\[([^[\]]*)\])?(?!\()/g)) {
    const address = addresses.get((name || label).toLowerCase());
    if (address) yield { from, to: from + whole.length, label, address };
  }
}

function* bareLinks(text: string): Generator<Found> {
  const pattern = /(?<!\S)<?((?:\w+:\/\/[^\s#]*)?#(?:\w+=[^\n]*?&(?:amp;)?)?v=\d+)>?|(?<!\S)(\w+:\/\/[^\s#]*#\w+=\S*)/g;
  for (const { 0: whole, 1: address, 2: cutOff, index: from } of text.matchAll(pattern)) {
    yield { from, to: from + whole.length, label: "", address: address ?? cutOff };
  }
}

/** Takes the definitions of links into the page out of a file's text. */
export function takeDefinitions(text: string): [rest: string, addresses: Map<string, string>] {
  const addresses = new Map<string, string>();
  const rest = text.replace(/^ {0,3}\[([^[\]\n]+)\]: *<?([^\s#]*#\w+=.*?)>?(?: ".*")? *$/gm, (_, name, address) => {
    addresses.set(name.toLowerCase(), address);
    return "";
  });
  return [rest, addresses];
}

/** Parts a scene's text into its link and its caption. A link that was cut off counts if there is no whole one. */
export function splitScene(text: string, addresses: Map<string, string>): Omit<Scene, "title"> {
  const links = [...inlineLinks(text), ...referenceLinks(text, addresses), ...bareLinks(text)]
    .filter(({ address }) => /#\w+=/.test(address))
    .sort((a, b) => a.from - b.from);
  const found = links.find(({ address }) => /[#&;]v=\d/.test(address)) ?? links[0];
  if (!found) return { link: "", caption: text.trim() };

  const [before, after] = [text.slice(0, found.from), text.slice(found.to)];
  // Words that are part of a sentence stay in it.
  const inSentence = /[\p{L}\d,] $/u.test(before) || /^,? \p{Ll}/u.test(after);
  const keepsLabel = inSentence && found.label !== "" && found.label !== "Open";
  const caption = keepsLabel ? before + found.label + after : before + after.replace(/^[.:]?[ \t]*/, "");
  const link = found.address.slice(found.address.indexOf("#")).replace(/\\([&_*()<>#=])/g, "$1");
  return { link, caption: caption.trim() };
}

/** Escapes what would end a link in Markdown. The link opens the same. */
export function escapeLink(link: string): string {
  return link.replace(/[\s()<>\\]/g, (mark) => ({ "(": "%28", ")": "%29" })[mark] ?? encodeURIComponent(mark));
}
