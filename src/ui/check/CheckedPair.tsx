import { memo, type ReactNode } from "react";
import { isNewton, methodOf, nameOf } from "../../methods/list";
import type { End } from "../../solution/check/ownStep";
import type { Question } from "../../solution/check/question";
import type { PairPoint } from "../../solution/iteration";
import { pairLabel } from "../../solution/summary";
import { chosenPair, selectConstraint } from "../../state/pairs";
import { useView } from "../../state/store";
import { formatNumber, formatPoint } from "../../words/format";
import { ContourPlot } from "../contours/ContourPlot";
import { customContours } from "../contours/customContours";
import { type Moment, momentsAt } from "../contours/moment";
import { windowsFor } from "../contours/window";
import { Select } from "../parts/Choice";
import { Figure } from "../parts/Figure";
import { termOfFunction } from "../parts/term";
import { colourOf } from "../plot/colour";
import { Plot } from "../plot/Plot";
import { OwnArrows } from "./OwnArrows";
import { useCheck, useQuestion } from "./useCheck";
import "../contours/contours.css";

/** A moment whose step is the student's, so that the axes make room for that and tell nothing of the right one. */
function framing(moment: Moment, full: End, taken: End): Moment {
  const { x, s, step } = moment.iterate;
  const [dx, ds] = [x.map((at, i) => (full.x?.[i] ?? at) - at), s.map((at, i) => (full.s?.[i] ?? at) - at)];
  const next = { x: Float64Array.from(taken.x ?? x), s: Float64Array.from(taken.s ?? s) };
  return { ...moment, hideAhead: false, next, iterate: { ...moment.iterate, step: { ...step!, dx, ds } } };
}

/** The curve xs = μ comes once μ is known, and Newton's line once there is a step of the student's to hold against it. */
function Panel({ question }: { question: Question }): ReactNode {
  const { solution, run, index, blanks } = question;
  const { sheet, marks, own } = useCheck(question);
  const { analysis, scenario } = solution;
  const { letter, formula, paper } = methodOf(run.method as Moment["method"]);
  const asked = useView("pair");
  const usual = chosenPair(solution, asked);
  const pair = (asked === null ? own.fault?.pair : undefined) ?? (usual === "all" ? 0 : usual);
  const [full, taken] = [own.full, own.taken].map(({ x, s }): PairPoint | undefined => x && s && [x[pair], s[pair]]);
  const hasLine = sheet.finished || Boolean(full ?? taken);
  const knowsMu =
    sheet.finished ||
    sheet.shown.includes("mu") ||
    marks.mu?.verdict === "right" ||
    blanks.every(({ line }) => line.id !== "mu");
  const untargeted = !knowsMu && !hasLine;

  const whole = momentsAt(solution, index, !sheet.finished).find((each) => each.run === run)!;
  const { iterate } = whole;
  const here: PairPoint = [iterate.x[pair], iterate.s[pair]];
  const moment = { ...whole, mu: untargeted ? here[0] * here[1] : whole.mu };
  const [window] = windowsFor([sheet.finished ? whole : framing(moment, own.full, own.taken)], [pair], false);
  const iteration = hasLine ? moment : { ...moment, iterate: { ...iterate, step: undefined } };
  const { pairs } = analysis.barrier!.form;
  const summary = [
    `${nameOf(run.method)} at step ${index}. Pair ${pairLabel(analysis, pair)} is at ${formatPoint(here, formatNumber)}.`,
    taken && `Your step ends at ${formatPoint(taken, formatNumber)}.`,
    own.fault?.says,
  ];
  return (
    <Figure name={`Contours of ${letter}`} summary={summary.filter(Boolean).join(" ")} className="checked-pair">
      <div className="panel-head">
        <h2 className={`formula symbol ${colourOf(run.method)}`} data-term={termOfFunction(letter)}>
          {letter} = {formula?.text ?? scenario.phi}
        </h2>
        <span className="target" data-term="mu">
          <span className="symbol">μ</span> = {knowsMu ? formatNumber(whole.mu) : "?"}
        </span>
        <Select
          label="Pair"
          term="pair"
          value={pair}
          options={pairs.map((_, i) => [i, `Pair ${pairLabel(analysis, i)}`] as const)}
          onChange={(i) => selectConstraint(pairs[i])}
        />
      </div>
      <Plot>
        {(size) => (
          <ContourPlot
            {...{ solution, iteration, window, size, untargeted }}
            {...{
              pairs: [pair],
              groups: [],
              band: null,
              remarks: untargeted ? [["contours appear once you have μ", "mu"]] : [],
            }}
            contoursOf={paper ? undefined : customContours}
          >
            {(plane) => (
              <OwnArrows full={full && plane.segment(here, full)} taken={taken && plane.segment(here, taken)} />
            )}
          </ContourPlot>
        )}
      </Plot>
    </Figure>
  );
}

/** The one contour panel of the method that is being checked, if it has one. */
export const CheckedPair = memo(function CheckedPair(): ReactNode {
  const question = useQuestion();
  return typeof question !== "string" && isNewton(question.run.method) && <Panel question={question} />;
});
