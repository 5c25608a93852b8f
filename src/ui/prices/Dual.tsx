import { type ReactNode, useMemo } from "react";
import { dualOf } from "../../problem/dual";
import { LIMITS } from "../../problem/limits";
import { printRow } from "../../problem/print";
import { printProblem } from "../../problem/printProblem";
import type { Analysis } from "../../solution/analysis";
import { AUTOMATIC_START, replaceProblem } from "../../state/edits";
import { setHover } from "../../state/store";
import { formatPrice, PRICES_NOT_UNIQUE } from "../../words/prices";

const DUAL_FATE = {
  optimal: "Its optimum is the same as yours, and the prices are an optimal point of it.",
  unbounded: "Since yours is unbounded, it is infeasible.",
  infeasible: "Since yours is infeasible, it is unbounded or infeasible too.",
};

function PriceTable({ analysis: { problem, labels, prices } }: { analysis: Analysis }): ReactNode {
  return (
    <div className="price-table" tabIndex={0} role="group" aria-label="Every price">
      <table onPointerLeave={() => setHover(null)}>
        <tbody>
          {problem.constraints.map((row, constraint) => (
            <tr key={constraint} onPointerEnter={() => setHover({ constraint })}>
              <th scope="row">{labels[constraint]}</th>
              <td>
                <code>{printRow(row, problem.variables)}</code>
              </td>
              <td>{formatPrice(prices!.values[constraint])}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Dual({ analysis }: { analysis: Analysis }): ReactNode {
  const { problem, labels, prices, diagnosis } = analysis;
  const dual = useMemo(() => dualOf(problem, labels), [problem, labels]);
  const tooLarge = dual && dual.variables.length > LIMITS.variables;
  const text = useMemo(() => (dual && !tooLarge ? printProblem(dual) : ""), [dual, tooLarge]);
  const open = (): void =>
    replaceProblem({ lp: text, ...AUTOMATIC_START }, undefined, {}, [
      "This began as the dual of the earlier problem. Undo brings that back.",
    ]);
  return (
    <div className="fold-body dual">
      {prices && <PriceTable analysis={analysis} />}
      {prices?.unique === false && <p className="fine">{PRICES_NOT_UNIQUE}</p>}
      {!dual && <p className="fine">With no constraints but signs, the dual has no variables.</p>}
      {tooLarge && <p className="fine">The dual has more than the limit of {LIMITS.variables} variables.</p>}
      {text && (
        <>
          <p className="fine">
            The dual has one variable for each constraint, with that constraint’s number. Signs such as ≥ 0 get none.{" "}
            {DUAL_FATE[diagnosis.status]}
          </p>
          <pre tabIndex={0} role="group" aria-label="The dual, written out">
            {text}
          </pre>
          <button className="offer" onClick={open}>
            Open the dual
          </button>
        </>
      )}
    </div>
  );
}
