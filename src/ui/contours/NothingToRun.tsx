import type { ReactNode } from "react";
import { printRow } from "../../problem/print";
import type { Analysis } from "../../solution/analysis";
import type { Solution } from "../../solution/solve";
import { conflictOf } from "../../solution/summary";
import { changeScenario } from "../../state/edits";
import { setHover } from "../../state/store";

const MOST_LISTED = 12;

const HEADINGS = {
  infeasible: "No point satisfies all the constraints",
  unbounded: "There is always a better point",
  optimal: "The methods have nowhere to move",
};

function remedyFor(analysis: Analysis): string {
  const {
    diagnosis: { status },
    region,
  } = analysis;
  if (status === "infeasible") {
    return conflictOf(analysis).length > 1
      ? "These cannot all hold. Loosen or delete one:"
      : "Loosen or delete this one:";
  }
  if (status === "optimal") return "Loosen a constraint to give the methods some room.";
  const ray = region.axes.length > 3 ? "way that the objective improves without end" : "red ray";
  return `Add a constraint that blocks the ${ray}, or change the objective.`;
}

/** Stands in for the contour panels when there is no Newton step to draw. */
export function NothingToRun({ solution: { analysis, scenario } }: { solution: Solution }): ReactNode {
  const { diagnosis, problem, labels } = analysis;
  const conflict = conflictOf(analysis);
  return (
    <div className="contours nothing-to-run" tabIndex={0} role="group" aria-label="Why nothing runs">
      <h2>{HEADINGS[diagnosis.status]}</h2>
      <p>So there is no central path to follow. {remedyFor(analysis)}</p>
      <ul>
        {conflict.slice(0, MOST_LISTED).map((constraint) => (
          <li key={constraint} onPointerEnter={() => setHover({ constraint })} onPointerLeave={() => setHover(null)}>
            <b>{labels[constraint]}</b> <code>{printRow(problem.constraints[constraint], problem.variables)}</code>
          </li>
        ))}
        {conflict.length > MOST_LISTED && <li>and {conflict.length - MOST_LISTED} more, marked in the text</li>}
      </ul>
      {diagnosis.status !== "optimal" &&
        (scenario.infeasible ? (
          <p>{analysis.notes.at(-1)}</p>
        ) : (
          <button className="offer" onClick={() => changeScenario({ infeasible: true })}>
            Run anyway, from an infeasible start
          </button>
        ))}
    </div>
  );
}
