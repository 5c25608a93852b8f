import { memo, type PointerEvent, type ReactNode, useMemo } from "react";
import { nameOf } from "../../methods/list";
import type { Pixel } from "../../geometry/vector";
import { useMovingStep } from "../../state/motion";
import { goToStep } from "../../state/playback";
import { formatNumber } from "../../words/format";
import { useThrottled } from "../parts/useThrottled";
import { Axes } from "../plot/Axes";
import { colourOf } from "../plot/colour";
import { polyline } from "../plot/paths";
import type { Size } from "../plot/Plot";
import { followDrag, pointerAt } from "../plot/pointer";
import { pointingAt } from "../plot/pointing";
import { LitIterate } from "../plot/Trails";
import { asStairs, layOut, type Layout, lineUpTo, pixelsOf } from "./layout";
import { type ChartTrack, CurrentMarks, Lines, LitLine } from "./Lines";
import type { Plotted } from "./measure";

interface ChartProps {
  /** The runs' own, and then that of each pinned or swept solution. */
  plots: Plotted[];
  size: Size;
  hideAhead: boolean;
}

const Backdrop = memo(function Backdrop(props: { plots: Plotted[]; layout: Layout; upTo: number }): ReactNode {
  const { plots, layout, upTo } = props;
  const [{ band, guide, term }, ...traced] = plots;
  const { area, across, up, breakAt } = layout;
  const lineOf = ({ values, stairs }: { values: number[]; stairs?: boolean }): string =>
    polyline((stairs ? asStairs : Array.from<Pixel>)(lineUpTo(pixelsOf(values, layout), upTo)));
  const [bottom, top] = (band ?? []).map((end) => (end < Infinity ? up.place(end) : 0));
  return (
    <>
      <Axes area={area} across={{ ...across, term: "iterate" }} up={{ ...up, term }} gridded />
      <g className="inert" transform={`translate(${area.x} ${area.y})`}>
        {band && <path className="band" data-term="neighbourhood" d={`M0 ${top}H${area.width}V${bottom}H0Z`} />}
        {breakAt !== null && <path className="axis-break" d={`M-5 ${breakAt + 1}l10 -4m-10 8l10 -4`} />}
        {guide && <path className="guide" data-term={guide.term} d={lineOf(guide)} />}
        {traced
          .flatMap(({ series }) => series)
          .map((series, k) => (
            <g key={k} className={`trace ${colourOf(series.run.method)}${series.second ? " second" : ""}`}>
              <path className="trail" d={lineOf(series)} />
            </g>
          ))}
      </g>
    </>
  );
});

export function Chart({ plots, size, hideAhead }: ChartProps): ReactNode {
  const step = useThrottled(useMovingStep(), "panel");
  const reached = hideAhead ? step : Infinity;
  // Unless the lines are being revealed, a step moves only the marks for "now".
  const { layout, tracks } = useMemo(() => {
    const laidOut = layOut(plots, size, reached);
    return {
      layout: laidOut,
      tracks: plots[0].series.map((each) => ({ ...each, points: pixelsOf(each.values, laidOut) })),
    };
  }, [plots, size, reached]);
  const { area, across, stepAt } = layout;
  const now = across.place(step);
  const upTo = plots[0].ofSteps ? reached - 1 : reached;
  const known = hideAhead
    ? tracks.map((each) => ({ ...each, points: each.points.filter((_, k) => k <= upTo) }))
    : tracks;

  const scrub = ({ x }: Pixel): void => goToStep(Math.round(stepAt(x)));
  const onPointerDown = (event: PointerEvent): void => {
    const pressed = pointerAt(event);
    // A finger may have come to scroll the page.
    let scrubbing = event.pointerType === "mouse";
    if (scrubbing) scrub(pressed);
    followDrag(
      event,
      (moved, at) => (scrubbing ||= Math.abs(moved.x) > Math.abs(moved.y)) && scrub(at),
      (dragged) => dragged || scrub(pressed),
    );
  };
  const describe = (track: ChartTrack, k: number): string[] => [
    `${nameOf(track.run.method)}, step ${k}`,
    ...tracks
      .filter(({ run, constraint }) => run === track.run && constraint === track.constraint)
      .map(({ name, values }) => `${name} ${formatNumber(values[k])}`),
  ];
  return (
    <>
      <Backdrop {...{ plots, layout, upTo }} />
      <g
        className="chart"
        transform={`translate(${area.x} ${area.y})`}
        {...pointingAt(known, describe)}
        onPointerDown={onPointerDown}
      >
        <rect className="surface" width={area.width} height={area.height} />
        <path className="now" d={now < area.width ? `M${now} 0v${area.height}` : ""} />
        <LitIterate tracks={known} />
        <LitLine {...{ tracks, upTo }} />
        <Lines {...{ tracks, upTo }} />
        {step <= upTo && <CurrentMarks {...{ tracks, step }} />}
      </g>
    </>
  );
}
