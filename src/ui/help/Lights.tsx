import type { CSSProperties, ReactNode } from "react";
import type { MethodId } from "../../methods/list";
import type { TermId } from "../../teaching/glossary/glossary";
import { idOf, marksIn } from "./findTerm";

/** The marks that show a term, besides its own. */
const SHOWN_BY: Partial<Record<TermId, TermId[]>> = {
  mu: ["aim", "curve"],
  sigma: ["aim", "curve"],
  theta: ["taken"],
  length: ["taken"],
  tau: ["taken", "forbidden"],
  beta: ["tube", "neighbourhood"],
  gamma: ["tube", "neighbourhood"],
  neighbourhood: ["tube"],
  mu0: ["iterate"],
  pair: ["iterate"],
  product: ["iterate"],
  mean: ["iterate"],
  iterate: ["start"],
  newton: ["fullStep"],
  residual: ["movedWalls", "fitted"],
  level: ["negative", "positive"],
};
/** These are shown by Newton's line and its construction, in some methods' panels. */
const LINES_OF: Partial<Record<TermId, MethodId[]>> = {
  g: ["primal-affine"],
  f: ["primal-dual"],
  h: ["dual-affine"],
  φ: ["custom"],
  tangent: ["primal-affine", "dual-affine"],
  chord: ["primal-dual"],
};
/** These are washed with colour, where other marks get a glow along their outline. */
const AREAS: TermId[] = ["negative", "positive", "tube", "neighbourhood", "forbidden", "region"];

const boxOf = ({ x, y, width, height }: DOMRect): CSSProperties => ({ left: x, top: y, width, height });

/** The part of the screen that a mark is clipped to. A nested SVG's own box would take in all that overflows it. */
function areaOf({ ownerSVGElement: svg }: SVGElement): DOMRect {
  const outer = svg!.ownerSVGElement;
  if (!outer) return svg!.getBoundingClientRect();
  const { a: scale, e, f } = (svg!.parentNode as SVGGraphicsElement).getScreenCTM()!;
  const [x, y, width, height] = [svg!.x, svg!.y, svg!.width, svg!.height].map(({ baseVal }) => scale * baseVal.value);
  return new DOMRect(e + x, f + y, width, height);
}

function lightOn(mark: Element, key: number): ReactNode {
  const box = mark.getBoundingClientRect();
  if (box.width + box.height === 0) return null;
  // On a phone the other panels scroll under the region.
  const layer = mark.closest("figure:has([data-region])") ? "over-region" : "";
  if (!(mark instanceof SVGPathElement)) {
    const round = mark instanceof SVGCircleElement ? "round" : "";
    return <div key={key} className={`light ${layer} ${round}`} style={boxOf(box)} />;
  }
  const area = areaOf(mark);
  const { a, b, c, d, e, f } = mark.getScreenCTM()!;
  const outline = mark.getAttribute("d")!;
  const isArea = AREAS.includes(idOf(mark)!);
  const { fill, stroke, strokeWidth, strokeDasharray } = getComputedStyle(mark);
  return (
    <svg key={key} className={`light ${layer}`} style={boxOf(area)}>
      <g transform={`matrix(${[a, b, c, d, e - area.x, f - area.y]})`}>
        <path className={isArea ? "wash" : "glow"} d={outline} />
        {!isArea && <path d={outline} style={{ fill, stroke, strokeWidth, strokeDasharray }} />}
      </g>
    </svg>
  );
}

function shows(mark: Element, term: TermId): boolean {
  const id = idOf(mark)!;
  const method = mark.closest<SVGElement>("[data-method]")?.dataset.method as MethodId;
  if ((id === "line" || id === "construction") && LINES_OF[term]?.includes(method)) return true;
  return id === term || Boolean(SHOWN_BY[term]?.includes(id));
}

/** The labels and controls that carry a term and are in sight, less the one that is being asked about. */
function carriersOf(term: TermId): Element[] {
  return [...document.querySelectorAll(`[data-term="${term}"]:not(:hover, :focus-within)`)].filter((carrier) => {
    const { x, y, width, height } = carrier.getBoundingClientRect();
    return (carrier.closest("svg") ?? carrier).contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });
}

/** Copies of a term's marks, laid over the page, so that neither the pictures nor their exports are touched. */
export function Lights({ term }: { term: TermId }): ReactNode {
  const marks = marksIn(document).filter((mark) => mark.closest("figure") && shows(mark, term));
  return <div aria-hidden>{(marks.length > 0 ? marks : carriersOf(term)).map(lightOn)}</div>;
}
