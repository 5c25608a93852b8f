const SVG = "http://www.w3.org/2000/svg";

/** All that the page's style sheets say about a drawing. They become attributes, so the file needs no styles. */
const PROPERTIES = [
  ...["fill", "fill-opacity", "fill-rule", "opacity", "paint-order", "shape-rendering", "text-anchor"],
  ...["stroke", "stroke-width", "stroke-opacity", "stroke-dasharray", "stroke-linecap", "stroke-linejoin"],
  ...["font-family", "font-size", "font-style", "font-weight"],
];
/** What is there only to be pointed at, or because it is. */
const INVISIBLE = [
  ".surface, .reach, .reach-line, .halo, .sketch-tool, .label.cursor",
  ".lit-ring, .lit-wall, .lit-face, .lit-line, [display=none], [d='']",
].join();

/** How a copy differs from the page. */
export interface Omissions {
  /** Selectors of what is left out. */
  marks: string[];
  /** Whether "your x" becomes "x". */
  plainNames: boolean;
}

export function element(name: string, attributes: Record<string, string | number>, text = ""): SVGElement {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.textContent = writable(text);
  return made;
}

/** XML has no way to write most control characters. */
function writable(text: string): string {
  return text.replace(/[^\t\n\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, "\uFFFD");
}

function isPossessive({ textContent, nextSibling }: Node): boolean {
  return textContent === "your " && nextSibling instanceof Element && nextSibling.matches(".variable");
}

/** A copy of a drawing that looks the same without the page. */
export function selfContained(drawing: Element, { marks, plainNames }: Omissions): SVGElement {
  const leftOut = [INVISIBLE, ...marks].join();
  // The Draw tool's backdrop is not copied, so the labels that fade under it must not.
  const hasBackdrop = drawing.querySelector(".backdrop") !== null;
  const copyOf = (source: Element, inherited: string[]): SVGElement => {
    const style = getComputedStyle(source);
    const values = PROPERTIES.map((property) => style.getPropertyValue(property));
    const kept = [...source.attributes].filter(({ name }) => !/^(class|role|tabindex|style|aria-)/.test(name));
    const copy = element(source.tagName, Object.fromEntries(kept.map(({ name, value }) => [name, value])));
    for (const [k, property] of PROPERTIES.entries()) {
      const usual = property === "opacity" ? "1" : inherited[k];
      if (values[k] !== usual) copy.setAttribute(property, values[k].replace(/calc\(([\d.]+)px\)/g, "$1"));
    }
    if (hasBackdrop && source.matches(".label")) copy.removeAttribute("opacity");
    for (const child of source.childNodes) {
      if (child instanceof Element) {
        if (!child.matches(leftOut)) copy.append(copyOf(child, values));
      } else if (!(plainNames && isPossessive(child))) copy.append(writable(child.textContent ?? ""));
    }
    // Labels stand in the order in which they came, and one picture should always give one file.
    if (source.matches(".labels > g"))
      copy.append(...[...copy.children].sort((a, b) => (a.outerHTML < b.outerHTML ? -1 : 1)));
    return copy;
  };
  return copyOf(drawing, []);
}
