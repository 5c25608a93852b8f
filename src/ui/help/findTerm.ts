import { METHOD_IDS, PAPER_IDS } from "../../methods/list";
import { getState } from "../../state/store";
import { glossaryFor, type Term, type TermId } from "../../teaching/glossary/glossary";
import { mentionsIn } from "../../teaching/glossary/mentions";

/** A term, and the part of the page that named it. */
export interface Found {
  term: Term;
  box: DOMRect;
  /** The picture that it is in, which its explanation must not cover. */
  picture?: DOMRect;
  /** Whether that is a word in prose. */
  isWord?: boolean;
  /** What the element adds for its own case, in its `data-hint`. */
  hint?: string;
}

/** These marks light up, but are not explained when pointed at: the pointer is nearly always on one of them. */
const BACKGROUND: TermId[] = ["region", "wall", "pair", "iterate", "negative", "positive", ...METHOD_IDS];
/** Rings, which are hit in the middle too. */
const RINGS: TermId[] = ["aim", "objective"];
/** A thin mark is hit from this many pixels away. */
const REACH = 4;

export const idOf = (element: Element): TermId | undefined =>
  element.closest<HTMLElement>("[data-term]")?.dataset.term as TermId | undefined;

/** The shapes that carry a term, by themselves or through their group. A key's swatch is only a sample. */
export function marksIn(root: ParentNode): SVGGeometryElement[] {
  const shapes = root.querySelectorAll("svg [data-term], svg [data-term] *");
  return [...shapes].filter((each) => each instanceof SVGGeometryElement);
}

function termsNow(): Term[] {
  const { solution, scenario } = getState();
  const methods = new Set([...PAPER_IDS, ...(solution?.runs.map(({ method }) => method) ?? [])]);
  return glossaryFor(solution?.scenario ?? scenario, [...methods]);
}

export function holds({ left, right, top, bottom }: DOMRect, { x, y }: DOMPoint): boolean {
  return left <= x && x <= right && top <= y && y <= bottom;
}

const pictureOf = (element: Element): Element | null => element.closest("figure svg:not(svg svg, [aria-hidden])");

/** The term that an element, or the nearest one round it, carries. */
export function termOf(target: Element): Found | undefined {
  const [carrier, id] = [target.closest("[data-term]"), idOf(target)];
  const term = termsNow().find((each) => each.id === id);
  if (!carrier || !term || (carrier instanceof SVGGeometryElement && BACKGROUND.includes(term.id))) return;
  return {
    term,
    box: carrier.getBoundingClientRect(),
    picture: pictureOf(carrier)?.getBoundingClientRect(),
    hint: carrier.closest<HTMLElement>("[data-hint]")?.dataset.hint,
  };
}

function wordAt(target: Element, point: DOMPoint): Found | undefined {
  const prose = target.closest<HTMLElement>("[data-prose], [data-term], button, th, code, textarea")?.dataset.prose;
  if (!prose) return;
  const terms = termsNow();
  const range = new Range();
  for (const node of target.childNodes) {
    if (!(node instanceof Text)) continue;
    for (const { term, from, to } of mentionsIn(node.data, terms)) {
      // A typeset formula is hidden from screen readers, and its letters come one by one, out of context.
      if (/^[a-z]+$/i.test(node.data) && target.closest("[aria-hidden]")) continue;
      if (prose === "words" && /^[a-z]$/i.test(node.data.slice(from, to))) continue;
      range.setStart(node, from);
      range.setEnd(node, to);
      // A symbol alone is too narrow for a finger.
      const box = [...range.getClientRects()].find(({ x, y, width, height }) =>
        holds(new DOMRect(x - REACH, y, width + 2 * REACH, height), point),
      );
      if (box) return { term, box, isWord: true };
    }
  }
}

function touches(mark: SVGGeometryElement, point: DOMPoint): boolean {
  const toMark = mark.getScreenCTM()?.inverse();
  const near = [-REACH, -REACH / 2, 0, REACH / 2, REACH];
  const solid = RINGS.includes(idOf(mark)!) || getComputedStyle(mark).fill !== "none";
  if (solid && mark.isPointInFill(point.matrixTransform(toMark))) return true;
  return near.some((dx) =>
    near.some((dy) => mark.isPointInStroke(new DOMPoint(point.x + dx, point.y + dy).matrixTransform(toMark))),
  );
}

function extentOf(mark: Element): number {
  const { width, height } = mark.getBoundingClientRect();
  return width + height;
}

/** Labels and most marks let the pointer through to what is dragged, so they are found by their geometry. */
function markAt(target: Element, point: DOMPoint): Found | undefined {
  const picture = pictureOf(target);
  if (!picture) return;
  const labels = [...picture.querySelectorAll("text[data-term], tspan[data-term]")];
  const label = labels.find((each) => holds(each.closest("text")!.getBoundingClientRect(), point));
  if (label) return termOf(label);
  // What runs off its own plotting area is not seen there. Of marks that overlap, the smallest is the one meant.
  const [mark] = marksIn(picture)
    .filter((each) => !BACKGROUND.includes(idOf(each)!) && each.ownerSVGElement!.contains(target))
    .filter((each) => touches(each, point))
    .sort((a, b) => extentOf(a) - extentOf(b));
  const found = mark && termOf(mark);
  return found && { ...found, box: new DOMRect(point.x - 2 * REACH, point.y - 2 * REACH, 4 * REACH, 4 * REACH) };
}

/** The term under the pointer: a word, a mark in a picture, or an element. */
export function termAt(target: Element, point: DOMPoint): Found | undefined {
  return wordAt(target, point) ?? markAt(target, point) ?? termOf(target);
}
