import type { ReactNode } from "react";
import { type NewtonId } from "../../methods/list";
import { pixelDistance } from "../../geometry/vector";
import type { Analysis } from "../../solution/analysis";
import { litConstraint, useStore } from "../../state/store";
import { markers } from "../plot/markers";
import { arrow, polyline } from "../plot/paths";
import type { Construction, PairTrack } from "./construction";

interface StepMarksProps {
  method: NewtonId;
  tracks: PairTrack[];
  constructions: Construction[];
  /** The pairs whose markers are hollow. */
  loose?: Set<number>;
}

/** With more pairs than this, all is drawn finer, so that the pairs stand out from their steps. */
const CROWD = 24;

/** The iterates, Newton's line with its construction, the full step and the part of it that is taken. */
export function StepMarks({ method, tracks, constructions, loose }: StepMarksProps): ReactNode {
  const single = constructions.length === 1;
  const { here, line, anchors } = constructions[0];
  const crowded = constructions.length > CROWD;
  const cutShort = constructions.filter(({ full, taken }) => pixelDistance(full.at(-1)!, taken) > 1.5);
  const fulls = cutShort.map(({ full }) => arrow(full, single ? 10 : crowded ? 4 : 7));
  const takens = constructions.map(({ here, taken }) => arrow([here, taken], single ? 12 : crowded ? 4 : 8));
  const markersOf = (hollow: boolean): string => {
    const points = constructions.filter(({ pair }) => hollow === Boolean(loose?.has(pair))).map((each) => each.here);
    return markers(method, points, single ? 6.5 : crowded ? 3.2 : 4.5);
  };
  return (
    <g data-method={method} className={single ? undefined : crowded ? "all-pairs crowded" : "all-pairs"}>
      <path className="trail faint" data-term={method} d={tracks.map(({ line }) => polyline(line)).join("")} />
      {!crowded && (
        <path
          className="marks faint"
          d={tracks.map(({ marked }) => markers(method, marked, single ? 3 : 2)).join("")}
        />
      )}
      <path className="newton-line" data-term="line" d={polyline(line)} />
      <path className="plumb" data-term="construction" d={anchors.map((anchor) => polyline([here, anchor])).join("")} />
      <g className="arrow full-step" data-term="fullStep">
        <path className="shaft" d={fulls.map(({ shaft }) => shaft).join("")} />
        <path className="head" d={fulls.map(({ head }) => head).join("")} />
      </g>
      <g className="arrow step-taken" data-term="taken">
        <path className="shaft" d={takens.map(({ shaft }) => shaft).join("")} />
        <path className="head" d={takens.map(({ head }) => head).join("")} />
      </g>
      <path className="anchor" data-term="construction" d={markers("dot", anchors, 3.8)} />
      <path className="marks current" data-term="iterate" d={markersOf(false)} />
      {loose && <path className="marks loose" data-term="loose" d={markersOf(true)} />}
    </g>
  );
}

export function BeadPairs({ constructions }: { constructions: Construction[] }): ReactNode {
  const points = constructions.map(({ here }) => here);
  return (
    <path
      className="marks current bead-pairs"
      data-term="bead"
      d={markers("dot", points, points.length > CROWD ? 3.2 : 5)}
    />
  );
}

/** Lights up the pair of the constraint that is pointed at. */
export function LitPair({ analysis, constructions }: { analysis: Analysis; constructions: Construction[] }): ReactNode {
  const lit = useStore(litConstraint);
  const found = constructions.find(({ pair }) => analysis.barrier?.form.pairs[pair] === lit);
  return found && <path className="lit-ring" d={markers("dot", [found.here], 11)} />;
}
