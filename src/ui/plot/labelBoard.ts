import { createContext } from "react";
import { offset, type Pixel } from "../../geometry/vector";
import { type Bounds, type Candidate, type Obstacle, placeAll, type LabelRequest } from "./labelPlacer";
import { measureText } from "./measureText";
import { xy } from "./paths";

export interface Look {
  /** Half the size of a thing that is drawn round the origin. A text is measured instead. */
  half?: Pixel;
  /** Whether a text reads upwards. */
  turned?: boolean;
  /** Whether a text too long for its area is set smaller. */
  shrinks?: boolean;
}

/** What one component has registered. */
export interface Entry {
  area: Bounds;
  obstacles?: Obstacle[];
  request?: LabelRequest & Look;
  element?: SVGElement | null;
  held?: number;
  /** Kept until the component is drawn again. */
  candidate?: Fitted;
  /** Those that the board has given the element. */
  attributes: Record<string, string | undefined>;
}

export interface LabelBoard {
  entries: Set<Entry>;
  /** The group that lies above all else in the plot. */
  layer: SVGGElement;
  changed(): void;
}

/** A picture that has not changed for this long is at rest. */
const REST_MS = 400;

/** A candidate, with what takes a text's anchor to its middle, and how it is turned or shrunk. */
interface Fitted extends Candidate {
  toAnchor?: Pixel;
  setting?: string;
}

function candidateOf({ request, element, area }: Entry): Fitted {
  const { half, turned, shrinks } = request!;
  if (half) return { ...request!, half, area };
  const { width, size, anchor } = measureText(element!);
  // Type that is scaled with its plot may be hinted a little wider.
  const length = 1.03 * width + 3;
  const scale = shrinks ? Math.min(1, (turned ? area.height : area.width) / length) : 1;
  const [along, up] = [(scale * length) / 2, 0.54 * size];
  const toAnchor = { x: (anchor * width) / 2, y: 0.32 * size };
  const setting = `${turned ? "rotate(-90)" : ""}${scale < 1 ? `scale(${scale.toFixed(3)})` : ""}`;
  return { ...request!, area, toAnchor, setting, half: turned ? { x: up, y: along } : { x: along, y: up } };
}

function write({ element, attributes }: Entry, name: string, value: string): void {
  if ((attributes[name] ?? "") === value) return;
  attributes[name] = value;
  if (value) element!.setAttribute(name, value);
  else element!.removeAttribute(name);
}

/** Plain text is moved by its coordinates, since the browser paints each thing with a transform as a piece apart. */
function move(entry: Entry, middle: Pixel): void {
  const { toAnchor, setting } = entry.candidate!;
  const plain = toAnchor && !setting;
  write(entry, "transform", plain ? "" : `translate(${xy(middle)})${setting ?? ""}`);
  if (!toAnchor) return;
  const [x, y] = xy(plain ? offset(middle, toAnchor) : toAnchor).split(" ");
  write(entry, "x", x);
  write(entry, "y", y);
}

/**
 * Gathers all that is written on one plot, and places it after React has drawn and before the browser paints. It
 * moves and hides the elements itself, so that no component is drawn twice.
 */
export function labelBoard(): LabelBoard {
  const entries = new Set<Entry>();
  const layer = document.createElementNS("http://www.w3.org/2000/svg", "g");
  let due = false;
  let resting: ReturnType<typeof setTimeout> | undefined;

  function arrange(moving: boolean): void {
    const written = [...entries].filter(({ element }) => element?.isConnected);
    // Among equals the order is that of the page, and not that in which they happened to appear.
    if (!moving) written.sort((a, b) => (a.element!.compareDocumentPosition(b.element!) & 4 ? -1 : 1));
    const candidates = written.map((entry) =>
      Object.assign((entry.candidate ??= candidateOf(entry)), { held: entry.held }),
    );
    const obstacles = [...entries].flatMap(({ area, obstacles = [] }) => obstacles.map((each) => ({ ...each, area })));
    const placed = placeAll(candidates, obstacles, moving);
    for (const [k, entry] of written.entries()) {
      const { element, area } = entry;
      const at = placed.get(candidates[k]);
      entry.held = at?.spot ?? -1;
      write(entry, "display", at ? "inline" : "none");
      if (at) move(entry, element!.parentNode === layer ? at : offset(at, area, -1));
      entries.delete(entry);
      entries.add(entry);
    }
  }

  function changed(): void {
    if (due) return;
    due = true;
    queueMicrotask(() => {
      const moving = resting !== undefined;
      due = false;
      arrange(moving);
      clearTimeout(resting);
      // At rest the labels forget where they were, so that one link gives one picture.
      resting = setTimeout(() => {
        resting = undefined;
        if (moving) arrange(false);
      }, REST_MS);
    });
  }

  // An export cannot wait for each of its frames to come to rest.
  layer.addEventListener("rest", () => arrange(false));
  return { entries, layer, changed };
}

export const BoardContext = createContext<{ board: LabelBoard; area: Bounds } | null>(null);
