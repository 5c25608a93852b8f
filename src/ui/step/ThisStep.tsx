import { memo, type ReactNode, useDeferredValue, useRef } from "react";
import { isNewton, methodOf } from "../../methods/list";
import { chosenIteration, iterationsAt } from "../../solution/iteration";
import type { Solution } from "../../solution/solve";
import { stepsOf } from "../../solution/summary";
import { fitsOnAPage } from "../../solution/theorems";
import { currentStep } from "../../state/playback";
import { useStore } from "../../state/store";
import { Jumps } from "../inspector/Jumps";
import { MethodChoice, useChosenRun } from "../inspector/MethodChoice";
import { NewtonStep } from "./NewtonStep";
import { Prose } from "./Prose";
import { RivalStep } from "./RivalStep";
import "../inspector/tables.css";
import { Replaced } from "../start/Replaced";
import "./step.css";

const PLACES: [string, string][] = [
  ["work", "By hand"],
  ["one", "Theorem 1"],
  ["two", "Theorem 2"],
  ["form", "A, b, c"],
];

const Explanation = memo(function Explanation({ solution, step }: { solution: Solution; step: number }): ReactNode {
  const { run, methods } = useChosenRun(solution);
  const { method, iterates } = run;
  const index = Math.min(step, stepsOf(run));
  const ended = index === stepsOf(run);
  const scroller = useRef<HTMLDivElement>(null);
  return (
    <>
      <Replaced />
      <div className="tab-controls">
        <MethodChoice methods={methods} chosen={method} />
        {ended ? (
          <Prose className="fine">{`Ended at ${methodOf(method).stepNoun ?? "step"} ${index}. ${run.reason}`}</Prose>
        ) : (
          isNewton(method) &&
          fitsOnAPage(solution.analysis.barrier!.form) && (
            <Jumps
              scroller={scroller}
              places={PLACES}
              scrollTo={(place, box) => box.scrollTo({ top: place.offsetTop })}
            />
          )
        )}
      </div>
      <div
        ref={scroller}
        className="scroller this-step"
        data-prose="words and letters"
        tabIndex={0}
        role="group"
        aria-label="The step, worked out"
      >
        {isNewton(method) ? (
          <NewtonStep solution={solution} iteration={chosenIteration(iterationsAt(solution, index), method)!} />
        ) : (
          <RivalStep {...{ solution, method, iterates, index }} />
        )}
      </div>
    </>
  );
});

/** It may trail a drag by a frame or two, so that its matrices never hold up the pictures. */
export function ThisStep({ solution }: { solution: Solution }): ReactNode {
  return <Explanation solution={useDeferredValue(solution)} step={useDeferredValue(useStore(currentStep))} />;
}
