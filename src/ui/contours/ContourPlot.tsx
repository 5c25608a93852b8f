import type { ReactNode } from "react";
import { nameOf } from "../../methods/list";
import { colourOf } from "../plot/colour";
import { formatNumber, subscript } from "../../words/format";
import { labelOf } from "../../words/labels";
import type { Solution } from "../../solution/solve";
import { usePace } from "../../state/pace";
import { Axes, type Axis } from "../plot/Axes";
import type { Band } from "../plot/band";
import { areaBesideTicks } from "../plot/margins";
import { Inset, type Size } from "../plot/Plot";
import { pointingAt } from "../plot/pointing";
import { linearTicks, type Ticks } from "../plot/ticks";
import { logTicks, squeezedTicks } from "../plot/scaleTicks";
import { LitIterate } from "../plot/Trails";
import { construct, tracksOf } from "./construction";
import { ContourLabels, type Remark } from "./ContourLabels";
import { type Contour, paperContour, productCurve } from "./curves";
import { Field, ForbiddenNames } from "./Field";
import { levelsFor } from "./levels";
import type { Iteration } from "../../solution/iteration";
import { BeadPairs, LitPair, StepMarks } from "./StepMarks";
import type { Moment } from "./moment";
import { GroupNames, type PairGroup } from "./PairGroups";
import { isSqueezed, type PairPlane, pairPlane } from "./plane";
import type { PairWindow } from "./window";

export interface ContourPlotProps {
  solution: Solution;
  iteration: Moment;
  pairs: number[];
  groups: PairGroup[];
  window: PairWindow;
  band: Band | null;
  remarks: Remark[];
  size: Size;
  /** For a φ other than the paper's three. */
  contoursOf?(iteration: Iteration, plane: PairPlane, levels: number[]): Contour[];
  /** Whether μ is unknown, so that there are no contours yet. */
  untargeted?: boolean;
  children?(plane: PairPlane): ReactNode;
}

const LETTER = 6;

function paperContours({ method, mu }: Iteration, plane: PairPlane, levels: number[]): Contour[] {
  return levels.map((level) => paperContour(method, plane, mu, level));
}

export function ContourPlot({
  solution,
  iteration,
  pairs,
  groups,
  window,
  band,
  remarks,
  size,
  contoursOf = paperContours,
  untargeted,
  children,
}: ContourPlotProps): ReactNode {
  const { analysis, scenario } = solution;
  const { run, method, mu, isBead } = iteration;
  const throttling = usePace(({ refreshedAt }) => refreshedAt !== null);
  const ticksOf = (j: 0 | 1, count: number): Ticks =>
    (window.log ? logTicks : isSqueezed(window, j) ? squeezedTicks : linearTicks)(window.low[j], window.high[j], count);
  const upTicks = ticksOf(1, Math.round((size.height - 43) / 48));
  const area = areaBesideTicks(size, upTicks, 7, 10, 36);
  const plane = pairPlane(window, area);
  const pairLabels = analysis.barrier!.form.pairs.map((constraint) => labelOf(analysis, constraint));
  const single = pairs.length === 1;

  const zero = untargeted ? [] : productCurve(plane, mu);
  const contours = untargeted ? [] : contoursOf(iteration, plane, levelsFor(iteration, plane));
  const constructions = pairs.map((pair) => construct(iteration, pair, plane, single));
  const tracks = tracksOf(iteration, pairs, plane);

  const axis = (j: 0 | 1, ticks: Ticks): Axis => {
    const label = pairLabels[pairs[0]];
    const role = (scenario.side === "primal") === (j === 0) ? "slack" : "multiplier";
    const index = single ? (label === "cap" ? " cap" : subscript(label)) : "ᵢ";
    return {
      ticks,
      term: role,
      place: j ? plane.up : plane.across,
      title: <tspan className="symbol">{"xs"[j] + index}</tspan>,
      // The longest that fits along the axis, beside the symbol and what the ticks factor out.
      remark: [
        ...(single && j === 0 ? [`, ${role} of ${label === "cap" ? "the cap" : `constraint ${label}`}`] : []),
        `, ${role}`,
      ].find((remark) => LETTER * (index + ticks.factored + remark).length < (j ? area.height : area.width)),
    };
  };
  const describe = ({ pair }: { pair: number }, step: number): string[] => {
    const [x, s] = [run.iterates[step].x[pair], run.iterates[step].s[pair]];
    const values = `x = ${formatNumber(x, 4)}, s = ${formatNumber(s, 4)}, xs = ${formatNumber(x * s, 4)}`;
    return [`${isBead ? "The bead" : `${nameOf(method)}, step ${step}`}, pair ${pairLabels[pair]}`, values];
  };

  return (
    <>
      <Inset area={area}>
        <g className={colourOf(method)} {...pointingAt(tracks, describe)}>
          <rect className="surface" width={area.width} height={area.height} />
          {!untargeted && <Field {...{ iteration, plane, zero, contours, band }} />}
          <ForbiddenNames plane={plane} />
          <LitPair {...{ analysis, constructions }} />
          <LitIterate tracks={tracks} />
          {isBead ? (
            <BeadPairs constructions={constructions} />
          ) : (
            <StepMarks
              {...{ method, tracks, constructions }}
              loose={groups.find(({ name }) => name === "loose")?.pairs}
            />
          )}
          {children?.(plane)}
          <GroupNames {...{ groups, constructions }} />
          <ContourLabels
            {...{ method, plane, zero, constructions, pairLabels, remarks }}
            target={mu === 0 ? "xs = 0" : "xs = μ"}
            // Moving numbers cannot be read, and placing them is most of a frame's work.
            contours={iteration.before || throttling ? [] : contours}
          />
        </g>
      </Inset>
      <Axes area={area} across={axis(0, ticksOf(0, Math.round(area.width / 60)))} up={axis(1, upTicks)} />
    </>
  );
}
