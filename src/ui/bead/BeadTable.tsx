import type { ReactNode } from "react";
import { copiesOf } from "../../problem/copies";
import { beadAt } from "../../solution/bead";
import { beadMu } from "../../solution/currentMu";
import { litConstraint, setHover, useStore, useView } from "../../state/store";
import { formatNumber } from "../../words/format";
import { labelOf } from "../../words/labels";
import { useThrottled } from "../parts/useThrottled";
import "../table/tables.css";
import "./bead.css";

/** More rows than this would hold up a drag. */
const MOST_ROWS = 30;

/** The bead's pairs as numbers, in the chart's place while no run is drawn. */
export function BeadTable(): ReactNode {
  const solution = useThrottled(
    useStore((state) => state.solution!),
    "panel",
  );
  const [mu, lit] = [beadMu(solution, useView("mu")), useStore(litConstraint)];
  if (!mu) return null;
  const { analysis, scenario } = solution;
  const { x, s } = beadAt(solution, mu);
  const roles = scenario.side === "primal" ? (["slack", "multiplier"] as const) : (["multiplier", "slack"] as const);
  const rows = analysis.barrier!.form.pairs.flatMap((constraint, pair) => {
    const ends = copiesOf(analysis.problem, constraint);
    const label = [...new Set(ends)].map((end) => labelOf(analysis, end)).join("–");
    return ends[0] === constraint ? [{ constraint, pair, label }] : [];
  });
  return (
    <div className="inspector bead-table" tabIndex={0} role="group" aria-label="The bead’s pairs">
      <table className="numbers" onPointerLeave={() => setHover(null)}>
        <thead>
          <tr>
            <th data-term="wall">wall</th>
            {roles.map((role, k) => (
              <th key={role} data-term={role}>
                <span>{role}</span> <i>{"xs"[k]}</i>
              </th>
            ))}
            <th data-term="product">
              <i>xs</i>
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MOST_ROWS).map(({ constraint, pair, label }) => (
            <tr
              key={pair}
              className={lit === constraint ? "lit" : undefined}
              onPointerEnter={() => setHover({ constraint })}
            >
              <th scope="row" data-term="wall">
                {label}
              </th>
              {[x[pair], s[pair], x[pair] * s[pair]].map((value, k) => (
                <td key={k}>{formatNumber(value)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > MOST_ROWS && <p className="fine">and {rows.length - MOST_ROWS} more</p>}
    </div>
  );
}
