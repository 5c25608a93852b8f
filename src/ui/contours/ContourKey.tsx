import { memo, type ReactNode } from "react";
import { Enlarge } from "../parts/Enlarge";
import { LegendItem } from "../parts/Legend";
import { Arrow } from "../plot/Arrow";
import { GroupKey, type PairGroup } from "./PairGroups";

const [FROM, TO] = [
  { x: -11, y: 0 },
  { x: 11, y: 0 },
];

/** Which of the marks are drawn, and what the band means if there is one. */
interface ContourKeyProps {
  line: boolean;
  steps: boolean;
  band?: string;
  groups: PairGroup[];
}

export const ContourKey = memo(function ContourKey({ line, steps, band, groups }: ContourKeyProps): ReactNode {
  return (
    <div className="legend contour-key" data-roving>
      <GroupKey groups={groups} />
      <LegendItem term="curve" text="target curve">
        <path className="zero-contour" d="M-11 0h22" />
      </LegendItem>
      {line && (
        <>
          <LegendItem term="line" text="Newton’s line">
            <path className="newton-line" d="M-11 0h22" />
          </LegendItem>
          <LegendItem term="construction" text="its construction">
            <path className="plumb" d="M-11 0h17" />
            <circle className="anchor" cx={6} r={3.8} />
          </LegendItem>
        </>
      )}
      {steps && (
        <>
          <LegendItem term="fullStep" text="full step">
            <Arrow from={FROM} to={TO} className="full-step" />
          </LegendItem>
          <LegendItem term="taken" text="step taken">
            <Arrow from={FROM} to={TO} className="step-taken" />
          </LegendItem>
        </>
      )}
      {band ? (
        <LegendItem term="neighbourhood" text={band}>
          <path className="band" d="M-10 -6h20v12h-20z" />
        </LegendItem>
      ) : (
        <>
          <LegendItem term="negative" text="below 0">
            <rect className="contour negative sample" x={-4} y={-6} width={14} height={12} />
          </LegendItem>
          <LegendItem term="positive" text="above 0">
            <rect className="contour positive sample" x={-4} y={-6} width={14} height={12} />
          </LegendItem>
        </>
      )}
      <Enlarge panel="contours" name="the contour panels together" />
    </div>
  );
});
