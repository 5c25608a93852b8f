import { type ReactNode, useState } from "react";
import type { Analysis } from "../../solution/analysis";
import type { Answer } from "../../solution/answer";
import { ANSWER_NAMES, placeOf, SPELLED_OUT, valuesByName } from "../../words/answer";
import { formatExact, formatPoint } from "../../words/format";

const MOST_IN_BRIEF = 3;

function inBrief(variables: string[], { kind, vectors: [first, second] }: Answer): string {
  if (variables.length > SPELLED_OUT) return second ? "" : valuesByName(variables, first, MOST_IN_BRIEF);
  const place = placeOf(variables, first);
  if (!second) return place;
  const other = variables.length === 1 ? formatExact(second[0]) : formatPoint(second);
  return kind === "edge" ? `${place} and ${other}` : `${kind === "line" ? "through" : "from"} ${place} along ${other}`;
}

/** The point or points that the verdict and its notes have no room for: a few values, and under the fold all. */
export function AnswerFold({ analysis: { answer, problem } }: { analysis: Analysis }): ReactNode {
  const [open, setOpen] = useState(false);
  const { variables } = problem;
  if (!answer || (variables.length <= SPELLED_OUT && ["point", "unbounded"].includes(answer.kind))) return null;
  const { title, heads } = ANSWER_NAMES[answer.kind];
  return (
    <details className="fold answer" open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        {title} <span className="price">{inBrief(variables, answer)}</span>
      </summary>
      {open && (
        <div className="price-table" tabIndex={0} role="group" aria-label="Every variable">
          <table>
            {heads.length > 1 && (
              <thead>
                <tr>
                  <td />
                  {heads.map((head) => (
                    <th key={head}>{head}</th>
                  ))}
                </tr>
              </thead>
            )}
            <tbody>
              {variables.map((name, j) => (
                <tr key={name}>
                  <th scope="row">{name}</th>
                  {answer.vectors.map((vector, k) => (
                    <td key={k}>{formatExact(vector[j])}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </details>
  );
}
