import { type ReactNode, useEffect, useMemo } from "react";
import { trim } from "../../geometry/tidy";
import { beadMu } from "../../solution/currentMu";
import { setView, useStore, useView } from "../../state/store";
import { formatNumber } from "../../words/format";
import { lendClicker } from "../pageEvents";
import { Range } from "../parts/Range";
import { decadesOf, KEY_STRIDE, stepBead } from "./sliding";
import "./bead.css";

/** Stands in for the step's controls while the path is alone. */
export function MuSlider(): ReactNode {
  const solution = useStore((state) => state.solution!);
  const { analysis } = solution;
  const mu = beadMu(solution, useView("mu"));
  const decades = useMemo(() => analysis.region.path && decadesOf(analysis), [analysis]);
  // A lecture has the clicker, and moves the bead itself.
  const lecturing = useStore((state) => state.lecture !== null);
  useEffect(() => (lecturing ? undefined : lendClicker(stepBead)), [lecturing]);
  return (
    <div className="mu-slider" data-term="bead">
      {mu && decades ? (
        <>
          <output htmlFor="mu">
            <span className="symbol">μ</span> = <b>{formatNumber(mu)}</b>
          </output>
          <Range
            id="mu"
            aria-label="μ"
            aria-valuetext={String(mu)}
            min={decades[0]}
            max={decades[1]}
            step={KEY_STRIDE / 2}
            value={Math.log10(mu)}
            onSlide={(to) => setView({ mu: trim(10 ** to, 2) })}
          />
        </>
      ) : (
        <p>There is no central path to show.</p>
      )}
      <button className="link" onClick={() => setView({ hide: [] })}>
        Show methods
      </button>
    </div>
  );
}
