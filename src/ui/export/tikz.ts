import svgpath from "svgpath";
import { latexProse } from "../../exports/latexProse";
import { type FigureImage, svgOf } from "./figureImage";

/** TeX's points in one of the image's units, as in CSS. */
const POINT = 0.75;
/** TeX has no length beyond 16,383 points, and nothing this far out can be seen. */
const REACH = 8000;

const round = (value: number): number => Math.round(value * 100) / 100;
const points = (units: number): string => `${round(POINT * units)}pt`;
const within = (value: number): number => round(Math.max(-REACH, Math.min(REACH, value)));
const at = (x: number, y: number): string => `(${within(x)},${within(y)})`;

/** The outline of any of the plots' shapes, as a path. */
function outlineOf(shape: Element): string {
  const value = (name: string): number => Number(shape.getAttribute(name));
  if (shape.tagName === "path") return shape.getAttribute("d") ?? "";
  if (shape.tagName === "line") return `M${value("x1")} ${value("y1")}L${value("x2")} ${value("y2")}`;
  if (shape.hasAttribute("width")) {
    const r = Math.min(value("rx"), value("width") / 2, value("height") / 2);
    const [across, down] = [value("width") - 2 * r, value("height") - 2 * r];
    const corner = (x: number, y: number): string => (r ? `a${r} ${r} 0 0 1 ${x} ${y}` : "");
    const sides = `h${across}${corner(r, r)}v${down}${corner(-r, r)}h${-across}${corner(-r, -r)}v${-down}${corner(r, -r)}`;
    return `M${value("x") + r} ${value("y")}${sides}z`;
  }
  const [rx, ry] = [value("rx") || value("r"), value("ry") || value("r")];
  return `M${value("cx") - rx} ${value("cy")}a${rx} ${ry} 0 1 0 ${2 * rx} 0a${rx} ${ry} 0 1 0 ${-2 * rx} 0z`;
}

function tikzPath(outline: string, { a, b, c, d, e, f }: DOMMatrix): string {
  const pieces: string[] = [];
  const plain = svgpath(outline).abs().unshort().unarc().matrix([a, b, c, d, e, f]);
  plain.iterate(([command, ...numbers], _, x, y) => {
    const [p, q, r, s, t, u] = numbers as number[];
    if (command === "M") pieces.push(at(p, q));
    else if (command === "L") pieces.push(`-- ${at(p, q)}`);
    else if (command === "H") pieces.push(`-- ${at(p, y)}`);
    else if (command === "V") pieces.push(`-- ${at(x, p)}`);
    else if (command === "C") pieces.push(`.. controls ${at(p, q)} and ${at(r, s)} .. ${at(t, u)}`);
    else if (command === "Q")
      pieces.push(
        `.. controls ${at((x + 2 * p) / 3, (y + 2 * q) / 3)} and ${at((r + 2 * p) / 3, (s + 2 * q) / 3)} .. ${at(r, s)}`,
      );
    else pieces.push("-- cycle");
  });
  // TeX reads a line at a time, into a buffer of limited size.
  return pieces.map((piece, k) => (k % 8 === 7 ? `\n  ${piece}` : piece)).join(" ");
}

function tikzWords(text: Element): string {
  return [...text.childNodes]
    .map((node) => {
      if (node instanceof Element) return tikzWords(node);
      const { fontFamily, fontStyle, fontWeight } = getComputedStyle(text);
      const family = /mono/i.test(fontFamily) ? "\\ttfamily" : /, serif$/.test(fontFamily) ? "\\rmfamily" : "";
      const type =
        family + (fontStyle === "italic" ? "\\itshape" : "") + (Number(fontWeight) > 500 ? "\\bfseries" : "");
      return `{${type && `${type}{}`}${latexProse(node.textContent!.replace(/\s+/g, " "))}}`;
    })
    .join("");
}

/** The drawing's commands, with each colour that they name. */
function commandsOf(root: SVGSVGElement): { colours: string[]; commands: string[] } {
  const colours: string[] = [];
  const toImage = DOMMatrix.fromMatrix(root.getScreenCTM()!).inverse();
  const matrixOf = (each: Element): DOMMatrix => toImage.multiply((each as SVGGraphicsElement).getScreenCTM()!);

  /** TikZ's options for a fill or a stroke, or none where nothing is painted. */
  function paint(option: string, colour: string, opacity: number): string[] {
    const [red, green, blue, alpha = 1] = colour.match(/[\d.]+/g)?.map(Number) ?? [];
    if (!colour.startsWith("rgb") || opacity * alpha === 0) return [];
    const rgb = `${red},${green},${blue}`;
    if (!colours.includes(rgb)) colours.push(rgb);
    const faint = opacity * alpha < 1 ? [`${option} opacity=${round(opacity * alpha)}`] : [];
    return [`${option}=np${colours.indexOf(rgb)}`, ...faint];
  }

  function label(text: SVGTextElement, style: CSSStyleDeclaration, opacity: number): string[] {
    if (text.getNumberOfChars() === 0) return [];
    const [matrix, box] = [matrixOf(text), text.getBBox()];
    const share = { start: 0, middle: 0.5, end: 1 }[style.textAnchor] ?? 0;
    const { x, y } = matrix.transformPoint({ x: box.x + share * box.width, y: text.getStartPositionOfChar(0).y });
    const turn = round((-180 / Math.PI) * Math.atan2(matrix.b, matrix.a));
    const options = [
      `anchor=${["base west", "base", "base east"][2 * share]}`,
      `scale=${round((POINT * parseFloat(style.fontSize) * Math.hypot(matrix.a, matrix.b)) / 10)}`,
      ...(turn ? [`rotate=${turn}`] : []),
      // A label's halo keeps the lines behind it from striking it through.
      ...paint("fill", style.stroke, 0.75 * opacity),
      ...paint("text", style.fill, 1),
      `text opacity=${round(opacity * Number(style.fillOpacity))}`,
    ];
    return [`\\node[${options.join(", ")}] at ${at(x, y)} {${tikzWords(text)}};`];
  }

  function shape(each: Element, style: CSSStyleDeclaration, opacity: number): string[] {
    const matrix = matrixOf(each);
    const length = (text: string): string => points(parseFloat(text) * Math.hypot(matrix.a, matrix.b));
    const fill = paint("fill", style.fill, opacity * Number(style.fillOpacity));
    const stroke = paint("draw", style.stroke, opacity * Number(style.strokeOpacity));
    if (fill.length > 0 && style.fillRule === "evenodd") fill.push("even odd rule");
    if (stroke.length > 0) {
      const dashes = style.strokeDasharray.match(/[\d.]+/g) ?? [];
      const pattern = (dashes.length % 2 ? [...dashes, ...dashes] : dashes).map(
        (dash, k) => `${k % 2 ? "off" : "on"} ${length(dash)}`,
      );
      stroke.push(`line width=${length(style.strokeWidth)}`);
      if (style.strokeLinecap === "round") stroke.push("line cap=round");
      if (pattern.length > 0) stroke.push(`dash pattern=${pattern.join(" ")}`);
    }
    const path = tikzPath(outlineOf(each), matrix);
    const passes = style.paintOrder.startsWith("stroke") ? [stroke, fill] : [[...fill, ...stroke]];
    return passes
      .filter((options) => path && options.length > 0)
      .map((options) => `\\path[${options.join(", ")}] ${path};`);
  }

  function walk(each: Element, outer: number): string[] {
    const style = getComputedStyle(each);
    const opacity = outer * Number(style.opacity);
    if (each instanceof SVGTextElement) return label(each, style, opacity);
    if (each instanceof SVGGeometryElement) return shape(each, style, opacity);
    const inner = [...each.children].flatMap((child) => walk(child, opacity));
    if (!(each instanceof SVGSVGElement) || inner.length === 0) return inner;
    const window =
      each === root ? `M0 0H${root.viewBox.baseVal.width}V${root.viewBox.baseVal.height}H0z` : outlineOf(each);
    const frame = each === root ? new DOMMatrix() : matrixOf(each.parentElement!);
    return ["\\begin{scope}", `\\clip ${tikzPath(window, frame)};`, ...inner, "\\end{scope}"];
  }

  return { commands: walk(root, 1), colours };
}

/** The SVG's own drawing as a picture to `\input`. The browser lays it out, and so resolves its styles and transforms. */
export function tikzOf(image: FigureImage): string {
  const root = new DOMParser().parseFromString(svgOf(image), "image/svg+xml").querySelector("svg")!;
  Object.assign(root.style, { position: "fixed", top: "0", visibility: "hidden" });
  document.body.append(root);
  try {
    const { colours, commands } = commandsOf(root);
    const nodes = "every node/.style={inner sep=0.3pt, transform shape, font=\\sffamily\\fontsize{10}{12}\\selectfont}";
    return [
      "% Needs \\usepackage{tikz}. To fit it to the page: \\resizebox{\\linewidth}{!}{\\input{this file}}",
      `\\begin{tikzpicture}[x=${POINT}pt, y=-${POINT}pt, line join=round, ${nodes}]`,
      ...colours.map((rgb, k) => `\\definecolor{np${k}}{RGB}{${rgb}}`),
      ...commands,
      "\\end{tikzpicture}%\n",
    ].join("\n");
  } finally {
    root.remove();
  }
}
