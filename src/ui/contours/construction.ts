import { methodOf } from "../../methods/list";
import type { Pixel } from "../../geometry/vector";
import { constructionPoints, fullStep, type PairPoint } from "../../solution/iteration";
import { NOWHERE } from "../plot/nowhere";
import type { Track } from "../plot/Trails";
import { newtonLine } from "./curves";
import type { Moment } from "./moment";
import { ifInQuadrant, type PairPlane, withinQuadrant } from "./plane";

/** Past this many points in all, only the iterates near the current one are drawn. */
const MOST_POINTS = 3000;

/** One pair's Newton step, in pixels. */
export interface Construction {
  pair: number;
  here: Pixel;
  /** From `here` to the end of the full step. */
  full: Pixel[];
  taken: Pixel;
  /** Newton's line, and the points of xs = μ that it is built on. Left out when all pairs are shown. */
  line: Pixel[];
  anchors: Pixel[];
}

export function construct(moment: Moment, pair: number, plane: PairPlane, inFull: boolean): Construction {
  const { iterate, next, method, hideAhead } = moment;
  const drawn = inFull && iterate.step !== undefined;
  const here: PairPoint = [iterate.x[pair], iterate.s[pair]];
  return {
    pair,
    here: plane.toPixel(here),
    full: plane.segment(here, hideAhead ? here : fullStep(moment, pair)),
    taken: plane.toPixel([next.x[pair], next.s[pair]]),
    line: drawn ? withinQuadrant(newtonLine(moment, pair, plane), plane) : [],
    anchors: drawn
      ? methodOf(method).line.meets.map((at) => plane.toPixel(constructionPoints(moment, pair)[at === "x" ? 0 : 1]))
      : [],
  };
}

/** One pair's iterates, and the line through them. */
export interface PairTrack extends Track {
  pair: number;
  /** The points that are drawn. */
  marked: Pixel[];
  line: Pixel[];
}

export function tracksOf({ run, index, iterate, hideAhead }: Moment, pairs: number[], plane: PairPlane): PairTrack[] {
  const reach = Math.ceil(MOST_POINTS / pairs.length / 2);
  const skipped: Pixel[] = Array(Math.max(0, index - reach)).fill(NOWHERE);
  const iterates = run.iterates.slice(skipped.length, index + 1 + (hideAhead ? 0 : reach));
  return pairs.map((pair) => {
    const points = iterates.map(({ x, s }) => plane.toPixel([x[pair], s[pair]]));
    const line = hideAhead ? [...points, plane.toPixel([iterate.x[pair], iterate.s[pair]])] : points;
    const marked = points.map((point) => ifInQuadrant(point, plane));
    return {
      run,
      pair,
      marked,
      line: withinQuadrant(line, plane),
      // Only pointing needs them by step, and for 1,000 pairs of a long run they are millions.
      get points() {
        return skipped.concat(marked);
      },
    };
  });
}
