interface Face {
  font: string;
  size: number;
  /** Where the anchor is, in half widths from the middle. */
  anchor: number;
  widths: Map<string, number>;
}

const MOST_REMEMBERED = 2000;
const faces = new Map<string, Face>();
let ruler: CanvasRenderingContext2D | undefined;

/** The style sheets are asked once for each set of classes, so a label's type must follow from its own classes. */
function faceOf(element: Element, key: string): Face {
  if (!faces.has(key)) {
    const { fontStyle, fontWeight, fontSize, fontFamily, textAnchor } = getComputedStyle(element);
    faces.set(key, {
      font: `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`,
      size: parseFloat(fontSize),
      anchor: ["start", "middle", "end"].indexOf(textAnchor) - 1,
      widths: new Map(),
    });
  }
  return faces.get(key)!;
}

function widthIn({ font, widths }: Face, text: string): number {
  if (!widths.has(text)) {
    if (widths.size > MOST_REMEMBERED) widths.clear();
    ruler ??= document.createElement("canvas").getContext("2d")!;
    ruler.font = font;
    widths.set(text, ruler.measureText(text).width);
  }
  return widths.get(text)!;
}

/** The size of an SVG text with its spans, in the fonts that the machine has, and without a layout of the page. */
export function measureText(element: Element): { width: number; size: number; anchor: number } {
  const key = element.getAttribute("class")!;
  const face = faceOf(element, key);
  let width = 0;
  for (let node = element.firstChild; node; node = node.nextSibling) {
    const own = node instanceof Element ? faceOf(node, `${key}>${node.getAttribute("class")}`) : face;
    width += widthIn(own, node.textContent!);
  }
  return { width, size: face.size, anchor: face.anchor };
}

/** How many ems a text takes in the page's own font. */
export function widthInEms(text: string): number {
  const face = faceOf(document.body, "body");
  return widthIn(face, text) / face.size;
}
