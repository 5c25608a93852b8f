import { memo, type ReactNode } from "react";
import type { Pixel } from "../../geometry/vector";
import { litConstraint, useStore } from "../../state/store";
import { colourOf } from "../plot/colour";
import { markers } from "../plot/markers";
import { NOWHERE } from "../plot/nowhere";
import { polyline } from "../plot/paths";
import { asStairs, lineUpTo, pointAt } from "./layout";
import type { Series } from "./measure";
import { alternateMarkers, interleave, timesCovered } from "./interleave";

/** Past this many, markers would merge into a thick line. */
const MOST_MARKED = 60;
const MOST_NESTED = 3;

export interface ChartTrack extends Series {
  points: Pixel[];
}

/** Lines of one method need not be interleaved, and a dashed line shows a solid one through it. */
function apart(tracks: ChartTrack[], lines: Pixel[][], separate: (lines: Pixel[][]) => Pixel[][]): Pixel[][] {
  if (tracks.every(({ run }) => run === tracks[0].run)) return lines;
  const [solid, dashed] = [false, true].map((kind) =>
    separate(lines.map((line, k) => (!!tracks[k].second === kind ? line : []))),
  );
  return tracks.map(({ second }, k) => (second ? dashed : solid)[k]);
}

export const Lines = memo(function Lines({ tracks, upTo }: { tracks: ChartTrack[]; upTo: number }): ReactNode {
  const known = tracks.map(({ points, stairs }) => (stairs ? asStairs : Array.from<Pixel>)(lineUpTo(points, upTo)));
  const marked = tracks.map(({ points, constraint }) => {
    const chosen = points.map((point, k) => (k <= upTo ? point : NOWHERE));
    return constraint === undefined && chosen.filter(({ y }) => y >= 0).length <= MOST_MARKED ? chosen : [];
  });
  const [lines, marks] = [apart(tracks, known, interleave), apart(tracks, marked, alternateMarkers)];
  return tracks.map(({ run: { method }, second, constraint }, k) => (
    <g key={k} data-method={method} className={`${colourOf(method)}${second ? " second" : ""}`}>
      <path
        className={`trail ${constraint === undefined ? "thin" : "one-of-many"}`}
        data-term={method}
        d={polyline(lines[k])}
      />
      <path className="marks" d={markers(method, marks[k], second ? 3.6 : 2.8)} />
    </g>
  ));
});

/** Each line's point at the current step. Those that coincide are nested. */
export function CurrentMarks({ tracks, step }: { tracks: ChartTrack[]; step: number }): ReactNode {
  const main = tracks.filter(
    (track) => !track.second || !tracks.some(({ run, second }) => run === track.run && !second),
  );
  const points = main.map(({ points, stairs }) => {
    const [point] = pointAt(points, step);
    return point && stairs ? { x: point.x, y: points[Math.floor(step)].y } : point;
  });
  const many = main[0]?.constraint !== undefined;
  // That all runs share their start needs no telling.
  const covered = many || step === 0 ? [] : timesCovered(points);
  return main.map(({ run: { method } }, k) => (
    <path
      key={k}
      className={`marks current ${colourOf(method)}`}
      d={points[k] ? markers(method, [points[k]], many ? 3 : 4.4 + 2.4 * Math.min(MOST_NESTED, covered[k] ?? 0)) : ""}
    />
  ));
}

/** Lights up the line of the constraint that is pointed at, here or in any other view. */
export function LitLine({ tracks, upTo }: { tracks: ChartTrack[]; upTo: number }): ReactNode {
  const lit = useStore(litConstraint);
  const track = tracks.find(({ constraint }) => constraint !== undefined && constraint === lit);
  return track && <path className="lit-line" d={polyline(lineUpTo(track.points, upTo))} />;
}
