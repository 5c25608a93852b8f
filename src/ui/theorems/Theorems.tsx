import { memo, type ReactNode, useDeferredValue, useMemo, useRef } from "react";
import { isNewton, nameOf } from "../../methods/list";
import { iterationsAt } from "../../solution/iteration";
import { type PaperForm, paperForm } from "../../solution/paperForm";
import type { Solution } from "../../solution/solve";
import { ofChosen } from "../../solution/summary";
import { stepInPaperForm } from "../../solution/theorems";
import { present, problemStage } from "../../solution/working/commonStages";
import type { Stage } from "../../solution/working/description";
import { fitsOnAPage, isPaired, textbookForm } from "../../solution/working/textbookForm";
import { currentStep } from "../../state/playback";
import { useShownRuns } from "../../state/shown";
import { useStore, useView } from "../../state/store";
import { Jumps } from "../parts/Jumps";
import { MethodChoice } from "../parts/MethodChoice";
import { OtherTab } from "../step/OtherTab";
import { Scroller } from "../step/Scroller";
import { Section } from "../step/Section";
import { Stages } from "../step/Stages";
import { Linearisation, TheoremOne } from "./TheoremOne";
import { TheoremTwo } from "./TheoremTwo";

const PLACES: [string, string][] = [
  ["one", "Theorem 1"],
  ["two", "Theorem 2"],
  ["problem", "A, b, c"],
];

/** The problem as This step has it, with what the paper's assumptions change. */
function problemForPaper(solution: Solution, { source }: PaperForm): Stage {
  const stage = problemStage(solution, source);
  const changes = present([
    source.sign < 0 && "The paper minimises, so its c and y are the negatives of these.",
    source.rows.some(({ idle }) => idle) &&
      "The formulas need independent rows, so they leave out those that follow from others.",
    !source.columns.every(isPaired) && "They allow no free column, so the rows are first solved for those.",
  ]);
  return { ...stage, notes: [...stage.notes, ...changes] };
}

const Explanation = memo(function Explanation({ solution, step }: { solution: Solution; step: number }): ReactNode {
  const { analysis, scenario } = solution;
  const shown = useShownRuns(solution).map(({ method }) => method);
  const all = iterationsAt(solution, step);
  const iterations = shown.some(isNewton) ? all.filter(({ method }) => shown.includes(method)) : all;
  const asked = useView("method");
  const iteration = ofChosen(iterations, asked);
  const paper = useMemo(
    () => (fitsOnAPage(analysis) ? paperForm(textbookForm(analysis, scenario.side)) : null),
    [analysis, scenario.side],
  );
  const inPaperForm = paper && stepInPaperForm(solution, paper, iteration);
  const shared = inPaperForm && { solution, iteration, step: inPaperForm, paper };
  const scroller = useRef<HTMLDivElement>(null);
  const { method, index, iterate } = iteration;
  return (
    <>
      <div className="tab-controls">
        <MethodChoice methods={iterations.map((each) => each.method)} chosen={method} />
        {shared && <Jumps scroller={scroller} places={PLACES} />}
        <OtherTab tab="step">The working</OtherTab>
      </div>
      <Scroller ref={scroller} aria-label="The theorems, with numbers">
        <p className="fine">
          {!isNewton(asked) && shown.includes(asked) && `The theorems are not about ${nameOf(asked)}. `}
          {nameOf(method)}, at iterate {index}. The paper is Sheu and Fang, “On the Relationship of Interior-Point
          Methods”. It writes <i>D</i> and <i>Z</i> for the diagonal matrices <i>X</i> and <i>S</i>.
        </p>
        {iterate.step ? (
          <Section name="one" term="theoremOne" title="Theorem 1: the method is Newton’s method">
            <Linearisation solution={solution} iteration={iteration} />
            {shared && <TheoremOne {...shared} />}
          </Section>
        ) : (
          <p>The theorems are about a step, and none leaves this iterate.{index > 0 && " Step back to see them."}</p>
        )}
        {shared && (
          <Section name="two" term="theoremTwo" title="Theorem 2: only the scaling differs">
            <TheoremTwo {...shared} />
          </Section>
        )}
        {paper ? (
          <Stages analysis={analysis} stages={[problemForPaper(solution, paper)]} />
        ) : (
          <p className="fine">This problem is too large for the closed formulas to be evaluated here.</p>
        )}
      </Scroller>
    </>
  );
});

/** Like This step, it may trail a drag. */
export function Theorems({ solution }: { solution: Solution }): ReactNode {
  return <Explanation solution={useDeferredValue(solution)} step={useDeferredValue(useStore(currentStep))} />;
}
