import type { ReactNode } from "react";
import { colourOf } from "./colour";
import { type Pixel, pixelBetween, pixelDistance } from "../../geometry/vector";
import { methodOf } from "../../methods/list";
import type { Run } from "../../solution/runs";
import { straddle } from "../../state/motion";
import { useStore } from "../../state/store";
import { Avoid } from "./Label";
import { solidAt } from "./labelPlacer";
import { markers } from "./markers";
import { arrow, polyline } from "./paths";
import { Pivots } from "./Pivots";

/** A run as one plot draws it: a pixel for each iterate. */
export interface Track {
  run: Run;
  points: Pixel[];
}

/** Where a track is at a step, which may be fractional. */
export function pointAtStep({ points }: Track, step: number): Pixel {
  return pixelBetween(...straddle(points, step));
}

const DASH = 6;
/** Current markers closer together than this would hide one another. */
const HEAPED = 4;

interface Moment {
  /** The current step, which may be fractional. */
  position: number;
  reveal: boolean;
  stepping?: boolean;
}

function partsOf(track: Track, { position, reveal, stepping }: Moment) {
  const { points } = track;
  const [index, now] = [Math.floor(position), pointAtStep(track, position)];
  // At step 0 the runs are shown whole. Once the user steps, what is still to come is drawn faintly.
  const whole = position === 0 && !reveal && !stepping;
  const passed = whole ? points : points.slice(0, index + 1);
  const ahead = whole || reveal ? [] : points.slice(index + 1);
  // Between two iterates the arrow slides round the corner.
  const bend = position > index && ahead.length > 1 ? [pointAtStep(track, position + 1)] : [];
  const leaves = !reveal && index + 1 < points.length;
  const stride = !leaves
    ? null
    : whole
      ? { shaft: polyline(points.slice(0, 2)), head: "" }
      : arrow([now, ahead[0], ...bend], 12);
  const trail = polyline(whole ? points : [...passed, now]);
  return { method: track.run.method, now, whole, passed, ahead, stride, trail };
}

/**
 * Each line after the first is drawn twice: solid beneath them all, and in dashes on top. Alone it looks solid, and
 * where paths coincide their colours alternate.
 */
export function Trajectories({ tracks, ...moment }: Moment & { tracks: Track[] }): ReactNode {
  const drawn = tracks.map((track) => partsOf(track, moment));
  return (
    <>
      <Avoid
        these={drawn.flatMap(({ method, now, passed, ahead }) => [
          // A pivot's number belongs on its marker.
          ...(methodOf(method).walksEdges ? [] : [solidAt(now, 3)]),
          { points: [...passed, now, ...ahead], half: { x: 3, y: 3 }, weight: 2 },
          { points: [now, ...ahead.slice(0, 1)], half: { x: 6, y: 6 }, weight: 4 },
        ])}
      />
      {drawn.slice(1).map(({ method, trail, stride, whole }) => (
        <g key={method} className={`beneath ${colourOf(method)}`}>
          <path className="trail" d={trail} />
          {stride && !whole && <path className="stride" d={stride.shaft} />}
        </g>
      ))}
      {drawn.map(({ method, now, whole, passed, ahead, stride, trail }, k) => {
        const { walksEdges } = methodOf(method);
        const dashes = k > 0 ? `${DASH} ${DASH * k + 1}` : undefined;
        const covering = drawn.slice(k + 1).filter((other) => pixelDistance(other.now, now) < HEAPED).length;
        return (
          <g key={method} data-method={method} className={colourOf(method)}>
            {ahead.length > 0 && <path className="trail ahead" d={polyline([now, ...ahead])} />}
            {ahead.length > 0 && <path className="marks ahead" d={markers(method, ahead, 3.2)} />}
            <path className={dashes ? "trail dashed" : "trail"} data-term={method} strokeDasharray={dashes} d={trail} />
            {stride && (
              <g data-step="current" data-term="taken">
                <path className={whole ? "trail dashed" : "stride"} strokeDasharray={dashes} d={stride.shaft} />
                <path className="stride-head" d={stride.head} />
              </g>
            )}
            <path className="marks" d={markers(method, passed, 3.6)} />
            {!whole && (
              <path
                className="marks current"
                data-term="iterate"
                d={walksEdges ? markers("dot", [now], 10) : markers(method, [now], 6 + 2.5 * covering)}
              />
            )}
            {walksEdges && <Pivots points={passed} ahead={ahead} />}
          </g>
        );
      })}
    </>
  );
}

/** Lights up the iterate that is pointed at, here or in any other view. */
export function LitIterate({ tracks }: { tracks: Track[] }): ReactNode {
  const hover = useStore(({ hover }) => (hover && "method" in hover ? hover : null));
  if (!hover) return null;
  const points = tracks
    .filter(({ run }) => run.method === hover.method)
    .flatMap(({ points }) => points[hover.step] ?? []);
  return <path className="lit-ring" d={markers("dot", points, 8)} />;
}
