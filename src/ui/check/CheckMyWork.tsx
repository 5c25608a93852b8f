import { type ReactNode, useEffect, useRef } from "react";
import type { Solution } from "../../solution/solve";
import { listedRuns } from "../../solution/summary";
import { noteHelp, sheetIn, useAnswerSheets } from "../../state/answerSheets";
import { setView, useStore, useView } from "../../state/store";
import { checkedRun, wholeOf } from "../../state/withholding";
import { MethodChoice } from "../parts/MethodChoice";
import { Replaced } from "../givens/Replaced";
import { AnswerForm } from "./AnswerForm";
import { useQuestion } from "./useCheck";
import "./check.css";

/** This step, with its numbers left blank. */
export function CheckMyWork({ solution }: { solution: Solution }): ReactNode {
  const question = useQuestion();
  const run = useStore(checkedRun);
  const methods = listedRuns(wholeOf(solution).runs, useView("hide")).map(({ method }) => method);
  const finished = useAnswerSheets((sheets) => typeof question !== "string" && sheetIn(sheets, question).finished);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    // The button that led here is gone, and on a phone the working has moved to the top.
    if (document.activeElement === document.body) heading.current!.focus({ preventScroll: true });
    scrollTo({ top: 0 });
  }, []);
  const stop = (): void => {
    if (typeof question !== "string") noteHelp(question);
    setView({ check: false, tab: "step" });
  };
  return (
    <>
      <Replaced />
      <div className="tab-controls working-controls check-controls">
        <h2 ref={heading} tabIndex={-1}>
          Check my work
        </h2>
        {run && <MethodChoice methods={methods} chosen={run.method} />}
        <button className="offer" data-term="stopChecking" onClick={stop}>
          {finished ? "Show the working" : "Stop checking"}
        </button>
      </div>
      {typeof question === "string" ? <p className="placeholder">{question}</p> : <AnswerForm question={question} />}
    </>
  );
}
