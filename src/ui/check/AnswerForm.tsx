import { type FormEvent, type ReactNode, useEffect, useRef, useState } from "react";
import type { Marks } from "../../solution/check/marking";
import type { Question } from "../../solution/check/question";
import { checkAnswers, finishedFrom, startAgain } from "../../state/answerSheets";
import { useDoneSteps } from "../../state/withholding";
import { formatList } from "../../words/format";
import { Check as Checkbox } from "../parts/Choice";
import { Stages } from "../step/Stages";
import { AnswerLine, plainSymbol } from "./AnswerLine";
import { StepDone } from "./StepDone";
import { type Check, useCheck } from "./useCheck";

/** The first line that is not right, and whose answer has not been asked for. */
function firstAmiss({ blanks }: Question, marks: Marks, shown: string[]): string | undefined {
  const amiss = blanks.map(({ line }) => line.id).filter((id) => marks[id] && marks[id].verdict !== "right");
  return amiss.find((id) => !shown.includes(id));
}

function summaryOf({ question, sheet, marks, own }: Check): string {
  const nameOf = (id: string): string => plainSymbol(question.blanks.find(({ line }) => line.id === id)!.line);
  const amiss = firstAmiss(question, marks, sheet.shown);
  if (amiss) {
    const opening = marks[amiss]!.verdict === "wrong" ? "The first wrong line is" : "Look again at";
    return `${opening} ${nameOf(amiss)}. ${own.fault?.says ?? ""}`;
  }
  const left = formatList(question.goals.filter((id) => !marks[id] && !sheet.shown.includes(id)).map(nameOf));
  const isRight = Object.values(marks).some((mark) => mark?.verdict === "right");
  return isRight ? `Right so far. Give ${left} to finish.` : `Fill in every line, or only ${left}.`;
}

/** Lets the page show the steps that are done. */
function useFinishedSteps({ question, sheet }: Check): void {
  useEffect(() => {
    const { run, index } = question;
    useDoneSteps.setState((done) => {
      const others = done.run === run ? done.indices.filter((each) => each !== index) : [];
      return { run, indices: [...new Set([...others, ...finishedFrom(question)])] };
    });
  }, [question, sheet.finished]);
}

/** The givens, and a field for each line of the working. Enter checks, and goes to the field that is next to do. */
export function AnswerForm({ question }: { question: Question }): ReactNode {
  const check = useCheck(question);
  const { sheet, marks } = check;
  const form = useRef<HTMLFormElement>(null);
  const isUsed = (id: string): boolean => Boolean(sheet.typed[id]) || sheet.hinted.includes(id);
  const [everyLine, setEveryLine] = useState(question.blanks.some(({ minor, line }) => minor && isUsed(line.id)));
  const blanks = question.blanks.filter(({ minor, line }) => everyLine || !minor || isUsed(line.id));
  useFinishedSteps(check);
  const shownIndex = useRef(question.index);
  useEffect(() => {
    if (shownIndex.current === question.index) return;
    shownIndex.current = question.index;
    // Another step starts from its givens. The button that led to it is gone, so the keyboard goes on from the top.
    form.current!.querySelector(".scroller")!.scrollTo({ top: 0 });
    if (document.activeElement !== document.body) return;
    const hasKeys = matchMedia("(pointer: fine)").matches;
    if (hasKeys) form.current!.querySelector<HTMLElement>(".answer-line input")!.focus({ preventScroll: true });
    form.current!.scrollIntoView({ block: "start" });
  }, [question.index]);

  const submit = (event: FormEvent): void => {
    event.preventDefault();
    const amiss = firstAmiss(question, checkAnswers(question), sheet.shown);
    const fields = [...form.current!.querySelectorAll<HTMLInputElement>(".answer-line input")];
    const at = fields.indexOf(document.activeElement as HTMLInputElement);
    const wrong = fields.find(({ name }) => name === amiss);
    // Once the messages have taken their room.
    requestAnimationFrame(() => {
      const next =
        form.current?.querySelector<HTMLElement>(".step-done .primary") ?? wrong ?? (at >= 0 ? fields[at + 1] : null);
      // A tap on Check should not bring up a phone's keyboard over the message.
      if (at >= 0 || !wrong) next?.focus({ preventScroll: true });
      next?.parentElement!.scrollIntoView({ block: "nearest" });
    });
  };
  const isChecked = (id: string): boolean => sheet.typed[id] === sheet.checked[id];
  const amiss = firstAmiss(question, marks, sheet.shown);
  const isRight = sheet.finished && !amiss;
  return (
    <form ref={form} className="answer-form" aria-label="Your working" onSubmit={submit}>
      <div className="scroller this-step">
        <div className="check-givens">
          <Stages analysis={question.solution.analysis} stages={question.givens} />
        </div>
        <section>
          <div className="answers-head">
            <h3>Your step</h3>
            <Checkbox term="everyLine" checked={everyLine} onChange={setEveryLine}>
              Residuals and matrices too
            </Checkbox>
            {Object.keys(sheet.typed).length + sheet.hinted.length > 0 && (
              <button type="button" className="link" onClick={() => startAgain(question)}>
                Clear
              </button>
            )}
          </div>
          <div className="answer-lines">
            {blanks.map((blank) => {
              const { id } = blank.line;
              return <AnswerLine key={id} {...{ check, blank }} mark={isChecked(id) ? marks[id] : undefined} />;
            })}
          </div>
        </section>
      </div>
      <div className={sheet.finished ? "check-foot step-done" : "check-foot"}>
        <p className={isRight ? "check-summary right" : "check-summary"} aria-live="polite">
          {isRight ? `Step done, with ${sheet.helped ? "" : "no "}help.` : summaryOf(check)}
          {amiss && <span className="unseen">{marks[amiss]!.says}</span>}
        </p>
        <button type="submit" className={sheet.finished ? "offer" : "primary"} data-term="marks">
          Check
        </button>
        {sheet.finished && <StepDone />}
      </div>
    </form>
  );
}
