import { useMemo } from "react";
import type { Marks } from "../../solution/check/marking";
import { type OwnStep, ownStepOf } from "../../solution/check/ownStep";
import { type Question, questionOf } from "../../solution/check/question";
import { hasSteps, stepsOf } from "../../solution/summary";
import { type AnswerSheet, marksOf, sheetIn, useAnswerSheets } from "../../state/answerSheets";
import { useStore, useView } from "../../state/store";
import { checkedRun, wholeOf } from "../../state/withholding";

export interface Check {
  question: Question;
  sheet: AnswerSheet;
  marks: Marks;
  own: OwnStep;
}

/** The current step as a question, or why it is none. */
export function useQuestion(): Question | string {
  const solution = useStore((state) => state.solution && wholeOf(state.solution));
  const [run, step, letters] = [useStore(checkedRun), useView("step"), useView("letters")];
  return useMemo(
    () =>
      solution && run && hasSteps(solution.analysis)
        ? questionOf(solution, run, Math.min(step, stepsOf(run)), letters)
        : "No method runs on this problem, so there is no step to check.",
    [solution, run, step, letters],
  );
}

export function useCheck(question: Question): Check {
  const sheet = useAnswerSheets((sheets) => sheetIn(sheets, question));
  const marks = useMemo(() => marksOf(question, sheet.checked), [question, sheet.checked]);
  return { question, sheet, marks, own: useMemo(() => ownStepOf(question, marks), [question, marks]) };
}
