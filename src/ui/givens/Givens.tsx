import { type ReactNode, useEffect, useRef } from "react";
import { isNewton, type MethodId, newtonIdsFor } from "../../methods/list";
import type { Solution } from "../../solution/solve";
import { ofChosen } from "../../solution/summary";
import { useGivensForm } from "../../state/givensForm";
import { useShownRuns } from "../../state/shown";
import { useSetting, useView } from "../../state/store";
import { Icon } from "../parts/Icon";
import { LengthFields, MethodField, TargetFields } from "./RuleFields";
import { SlackOffer } from "./SlackOffer";
import { StartFields } from "./StartFields";
import { MisfitNote, Mu0Note, StartChoices } from "./StartNotes";
import { statementOf } from "./statement";
import "./givens.css";

/** The method of the working below, or a rival that has been asked for and has no run yet. */
function useMethod(solution: Solution): MethodId {
  const [asked, compare, runs] = [useView("method"), useSetting("compare"), useShownRuns(solution)];
  const hasRun = solution.runs.some(({ method }) => method === asked);
  const isAwaited = isNewton(asked) ? newtonIdsFor(solution.formula).includes(asked) : compare.includes(asked);
  if (!hasRun && isAwaited) return asked;
  return ofChosen(runs, asked)?.method ?? newtonIdsFor(null)[0];
}

function Form({ solution, method }: { solution: Solution; method: MethodId }): ReactNode {
  const form = useRef<HTMLDivElement>(null);
  const summoned = useGivensForm((state) => state.summoned);
  useEffect(() => {
    if (!summoned) return;
    form.current!.querySelector("select")!.focus({ preventScroll: true });
    form.current!.scrollIntoView({ block: "nearest" });
    useGivensForm.setState({ summoned: false });
  }, [summoned]);
  return (
    <div ref={form} className="exercise-form">
      <div className="given">
        <span>Method</span>
        <div className="clauses">
          <MethodField {...{ solution, method }} />
          <SlackOffer solution={solution} />
        </div>
      </div>
      <StartFields {...{ solution, method }} />
      <div className="given">
        <span />
        <div className="clauses start-choices">
          <StartChoices solution={solution} />
        </div>
      </div>
      <MisfitNote {...{ solution, method }} />
      {isNewton(method) && <TargetFields solution={solution} />}
      <Mu0Note {...{ solution, method }} />
      <LengthFields method={method} />
    </div>
  );
}

/** The givens of an exercise, in its own words. Folded, it states them in a line. */
export function Givens({ solution }: { solution: Solution }): ReactNode {
  const open = useGivensForm((state) => state.open);
  const method = useMethod(solution);
  const letters = useView("letters");
  const statement = open ? "" : statementOf(solution, method, letters);
  return (
    <section className="exercise" aria-label="Exercise">
      <button
        className="givens"
        aria-expanded={open}
        title={statement || undefined}
        onClick={() => useGivensForm.setState({ open: !open })}
      >
        <Icon name={open ? "down" : "next"} />
        <b>Given</b> <span className="statement">{statement}</span>
        <span className="link">{open ? "Done" : "Change"}</span>
      </button>
      {open && <Form {...{ solution, method }} />}
    </section>
  );
}
