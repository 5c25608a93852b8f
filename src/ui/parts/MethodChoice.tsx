import type { ReactNode } from "react";
import { type MethodId, nameOf } from "../../methods/list";
import { DEFAULT_VIEW } from "../../scenario/view";
import type { Run } from "../../solution/runs";
import type { Solution } from "../../solution/solve";
import { ofChosen } from "../../solution/summary";
import { useShownRuns } from "../../state/shown";
import { setView, useView } from "../../state/store";
import { Select } from "./Choice";
import { colourOf } from "../plot/colour";

/** The methods that are shown, and the run of the one that the view names, or else of the first. */
export function useChosenRun(solution: Solution): { run: Run; methods: MethodId[] } {
  const [asked, runs] = [useView("method"), useShownRuns(solution)];
  return { run: ofChosen(runs, asked), methods: runs.map(({ method }) => method) };
}

export function MethodChoice({ methods, chosen }: { methods: MethodId[]; chosen: MethodId }): ReactNode {
  return (
    <span className={`method-choice ${colourOf(chosen)}`}>
      <Select
        label="Method"
        value={chosen}
        options={methods.map((method) => [method, nameOf(method)] as const)}
        onChange={(method) => setView({ method })}
      />
    </span>
  );
}

/** The method of most books' exercises. */
const USUAL: MethodId = "primal-dual";

/** Until a method is chosen the numbers are the first one's, which a student could copy for the book's. */
export function TextbookMethod({ methods, chosen }: { methods: MethodId[]; chosen: MethodId }): ReactNode {
  if (chosen !== DEFAULT_VIEW.method || !methods.includes(USUAL)) return null;
  return (
    <p className="fine textbook-method">
      These are <b className={`whose ${colourOf(chosen)}`}>{nameOf(chosen).toLowerCase()}’s</b> numbers.{" "}
      <button className="link" onClick={() => setView({ method: USUAL })}>
        Show {nameOf(USUAL).toLowerCase()}’s
      </button>
    </p>
  );
}
