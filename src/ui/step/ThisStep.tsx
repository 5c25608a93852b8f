import { memo, type ReactNode, useDeferredValue, useMemo, useRef } from "react";
import { methodOf } from "../../methods/list";
import { LETTERS } from "../../scenario/letters";
import type { Solution } from "../../solution/solve";
import { stepsOf } from "../../solution/summary";
import { workingOf } from "../../solution/working/working";
import { currentStep } from "../../state/playback";
import { setView, useStore, useView } from "../../state/store";
import { Jumps } from "../parts/Jumps";
import { MethodChoice, TextbookMethod, useChosenRun } from "../parts/MethodChoice";
import { Segmented, Select } from "../parts/Choice";
import { Replaced } from "../givens/Replaced";
import { OtherTab } from "./OtherTab";
import { Prose } from "./Prose";
import { Scroller } from "./Scroller";
import { Stages } from "./Stages";

/** The results that a student compares first, by their stages. */
const PLACES: [string, string][] = [
  ["direction", "Direction"],
  ["next", "Next iterate"],
];

function Notation(): ReactNode {
  return (
    <>
      <Segmented
        label="Numbers"
        term="fractions"
        value={useView("decimals")}
        options={[
          [false, "Fractions"],
          [true, "Decimals"],
        ]}
        onChange={(decimals) => setView({ decimals })}
      />
      <Select
        label="Letters"
        term="letters"
        value={useView("letters")}
        options={LETTERS.map((each) => [each, each.replaceAll(",", ", ")] as const)}
        onChange={(letters) => setView({ letters })}
      />
    </>
  );
}

const Explanation = memo(function Explanation({ solution, step }: { solution: Solution; step: number }): ReactNode {
  const { run, methods } = useChosenRun(solution);
  const { method } = run;
  const index = Math.min(step, stepsOf(run));
  const [letters, reveal] = [useView("letters"), useView("reveal")];
  const { problem, stages } = useMemo(() => workingOf(solution, run, index, letters), [solution, run, index, letters]);
  const shown = stages.filter(({ ahead }) => !(ahead && reveal));
  const places = PLACES.filter(([place]) => shown.some(({ id }) => id === place));
  const scroller = useRef<HTMLDivElement>(null);
  return (
    <>
      <Replaced />
      <div className="tab-controls working-controls">
        <MethodChoice methods={methods} chosen={method} />
        <Notation />
        {places.length > 1 && <Jumps {...{ scroller, places }} />}
        <button className="offer" data-term="check" onClick={() => setView({ check: true, method, step: index })}>
          Check my work
        </button>
        <OtherTab tab="theorems">Theorems</OtherTab>
      </div>
      <TextbookMethod methods={methods} chosen={method} />
      <Scroller ref={scroller} aria-label="The step, worked out">
        {index === stepsOf(run) && (
          <Prose className="fine">{`Ended at ${methodOf(method).stepNoun ?? "step"} ${index}. ${run.reason}`}</Prose>
        )}
        <Stages analysis={solution.analysis} stages={problem ? [problem, ...shown] : shown} />
        {shown.length < stages.length && (
          <p className="finding">
            Where will the step end? Step forward to see, or turn Reveal off for the rest of the working.
          </p>
        )}
      </Scroller>
    </>
  );
});

/** It may trail a drag by a frame or two, so that its matrices never hold up the pictures. */
export function ThisStep({ solution }: { solution: Solution }): ReactNode {
  return <Explanation solution={useDeferredValue(solution)} step={useDeferredValue(useStore(currentStep))} />;
}
