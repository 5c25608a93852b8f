import { nameOf } from "../../methods/list";
import { type Area, plotScale, type Size } from "../plot/Plot";
import { methodsDrawn, type PageFigure } from "./figures";
import { linesOf } from "./lines";
import { element, type Omissions, selfContained } from "./selfContained";

const MARGIN = 12;
const TYPE = 13;
const SMALLEST_HEADING = 0.75;
const LINE = 22;
const SWATCH = 28;
const BETWEEN_PANELS = 10;
/** Words may make a narrow figure this wide before they are broken into lines. */
const ROOM_FOR_WORDS = 480;

export interface FigureImage extends Size {
  /** All but the outer element and the background, so that the frames of a run can be given one size. */
  content: string;
  background: string;
  fontFamily: string;
  /** The page's pixels in one of the image's units. */
  zoom: number;
}

export interface Wording {
  /** The user's own, or empty. */
  title: string;
  caption: string;
}

function headingOf(plot: Element): string {
  const parts = plot.closest(".copy, .contour-panel")?.querySelectorAll(".method-name, .formula, .target") ?? [];
  return [...parts].map((part) => part.textContent).join(",  ");
}

/** The plots' places from their common corner. Panels that a lesson sets round another figure close up in a row. */
function areasOf(figure: HTMLElement, plots: Element[], zoom: number): Area[] {
  const boxes = plots.map((plot) => plot.getBoundingClientRect());
  const [left, top] = [Math.min(...boxes.map(({ x }) => x)), Math.min(...boxes.map(({ y }) => y))];
  const scattered = getComputedStyle(figure).display === "contents";
  return boxes.map(({ x, y, width, height }, k) => ({
    x: (scattered ? boxes.slice(0, k).reduce((sum, box) => sum + box.width + BETWEEN_PANELS, 0) : x - left) / zoom,
    y: scattered ? 0 : (y - top) / zoom,
    width: width / zoom,
    height: height / zoom,
  }));
}

/** The entries of its keys, less those of methods that are hidden or that the rescaled view does not draw. */
function keyOf(figure: PageFigure): Element[] {
  const whole = figure.element.closest(".contours") ?? figure.element;
  const entries = [...whole.querySelectorAll(".legend .legend-item:not([aria-pressed=false] *)")];
  const drawn = whole.querySelector(".rescaled") && methodsDrawn(figure).map(nameOf);
  return entries.filter((entry) => !drawn || !entry.closest(".method-name") || drawn.includes(entry.textContent!));
}

/** The plots of a figure as they are laid out, under its title and over its legend. */
export function figureImage(figure: PageFigure, { title, caption }: Wording, omissions: Omissions): FigureImage {
  const { color, backgroundColor: background, fontFamily } = getComputedStyle(document.body);
  const content = element("g", {});
  const ruler = document.createElement("canvas").getContext("2d")!;
  const measure = (words: string, weight = 400): number =>
    Object.assign(ruler, { font: `${weight} ${TYPE}px ${fontFamily}` }).measureText(words).width;
  const write = (words: string, x: number, y: number, style = {}): void =>
    content.append(element("text", { x: x.toFixed(1), y: y.toFixed(1), fill: color, ...style }, words));
  const draw = (drawing: Element, area: Area): void => {
    const copy = selfContained(drawing, omissions);
    for (const [key, value] of Object.entries(area)) copy.setAttribute(key, value.toFixed(1));
    content.append(copy);
  };

  const plots = [...figure.element.querySelectorAll<SVGSVGElement>("svg.plot")];
  // Plots grow with the page's type, and the words round them must too.
  const zoom = plotScale();
  const areas = areasOf(figure.element, plots, zoom);
  const across = Math.max(...areas.map(({ x, width }) => x + width));
  const wrap = (words: string, room: number, weight?: number): string[] =>
    linesOf(words, (line) => measure(line, weight) <= room);
  const room = Math.max(across, ROOM_FOR_WORDS);
  const heads = [...wrap(title, room, 700), caption];
  const notes = [...figure.element.querySelectorAll(".panel-note, .finding")].flatMap((note) =>
    wrap(note.textContent!, room),
  );
  const key = keyOf(figure);
  const widthOf = (entry: Element): number => (entry.querySelector("svg") ? SWATCH : 0) + measure(entry.textContent!);
  // A heading may run on past the last plot of a row. One that would run into the next is set smaller, then cut.
  const headings = plots.map((plot, k) => {
    const { x, width } = areas[k];
    const space = areas.some((other) => other.x > x + 1) ? width : Math.max(width, room - x);
    const lines = wrap(headingOf(plot), space / SMALLEST_HEADING);
    const words = lines.length > 1 ? `${lines[0]}…` : (lines[0] ?? "");
    return { words, scale: Math.min(1, space / measure(words)) };
  });
  const inner = Math.max(
    across,
    ...heads.map((line) => measure(line, 700)),
    ...headings.map(({ words, scale }, k) => areas[k].x + scale * measure(words)),
    ...notes.map((line) => measure(line)),
    ...key.map(widthOf),
  );

  for (const [k, line] of heads.entries())
    write(line, MARGIN, MARGIN + 12 + k * LINE, { "font-weight": title && k === heads.length - 1 ? 400 : 700 });
  const headroom = MARGIN + LINE * (heads.length + Number(headings.some(({ words }) => words)));
  for (const [k, plot] of plots.entries()) {
    const area = { ...areas[k], x: MARGIN + areas[k].x, y: headroom + areas[k].y };
    const { words, scale } = headings[k];
    if (words) write(words, area.x, area.y - 6, { "font-size": (scale * TYPE).toFixed(1) });
    draw(plot, area);
  }

  let [x, y] = [0, headroom + Math.max(...areas.map((area) => area.y + area.height)) + LINE];
  for (const entry of key) {
    const swatch = entry.querySelector("svg");
    if (x + widthOf(entry) > inner) [x, y] = [0, y + LINE];
    if (swatch) draw(swatch, { x: MARGIN + x, y: y - 11, width: 24, height: 14 });
    write(entry.textContent!, MARGIN + x + (swatch ? SWATCH : 0), y);
    x += widthOf(entry) + 12;
  }
  for (const line of notes) write(line, MARGIN, (y += LINE));

  const summary = [...figure.element.querySelectorAll("figcaption")].map((each) => each.textContent).join(" ");
  content.prepend(element("title", {}, [title, caption].filter(Boolean).join(": ")), element("desc", {}, summary));
  return {
    content: new XMLSerializer().serializeToString(content).replace(/^<g[^>]*>|<\/g>$/g, ""),
    width: Math.ceil(inner + 2 * MARGIN),
    height: Math.ceil(y + MARGIN),
    ...{ background, fontFamily, zoom },
  };
}

/** The same images, each with room for the largest. */
export function ofOneSize(images: FigureImage[]): FigureImage[] {
  const [width, height] = (["width", "height"] as const).map((side) => Math.max(...images.map((each) => each[side])));
  return images.map((image) => ({ ...image, width, height }));
}

export function svgOf({ content, width, height, background, fontFamily, zoom }: FigureImage): string {
  const root = element("svg", {
    width: Math.round(zoom * width),
    height: Math.round(zoom * height),
    viewBox: `0 0 ${width} ${height}`,
    "font-family": fontFamily,
    "font-size": TYPE,
    role: "img",
  });
  // Larger than the picture, so that rounding its size leaves no clear edge.
  root.append(element("rect", { x: -1, y: -1, width: width + 2, height: height + 2, fill: background }));
  return new XMLSerializer().serializeToString(root).replace(/<\/svg>$/, (end) => content + end);
}
