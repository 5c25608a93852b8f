import type { ReactNode } from "react";
import { labelOf } from "../../words/labels";
import type { Analysis } from "../../solution/analysis";
import { selectConstraint, selectedConstraint } from "../../state/pairs";
import { litConstraint, setHover, useStore } from "../../state/store";
import type { Termed } from "../parts/term";

export interface PairColumn extends Termed {
  head: ReactNode;
  cell(row: number): ReactNode;
}

interface PairTableProps {
  analysis: Analysis;
  /** The pair in each row, if the columns are not in the order of the pairs. */
  order?: number[];
  columns: PairColumn[];
}

/** A row for each pair, tied to its constraint everywhere else on the page. */
function PairTable({ analysis, order, columns }: Required<PairTableProps>): ReactNode {
  const selected = useStore(selectedConstraint);
  const lit = useStore(litConstraint);
  const { pairs } = analysis.barrier!.form;
  const rows = [...order.keys()].sort((a, b) => order[a] - order[b]);
  return (
    <table className="numbers" onPointerLeave={() => setHover(null)}>
      <thead>
        <tr>
          <th data-term="pair">pair</th>
          {columns.map(({ head, term }, c) => (
            <th key={c} data-term={term}>
              {head}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => {
          const constraint = pairs[order[row]];
          return (
            <tr
              key={row}
              className={constraint === lit ? "lit" : constraint === selected ? "current" : undefined}
              onPointerEnter={() => setHover({ constraint })}
              onClick={() => selectConstraint(constraint)}
            >
              <th scope="row">{labelOf(analysis, constraint)}</th>
              {columns.map(({ cell }, c) => (
                <td key={c}>{cell(row)}</td>
              ))}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** The columns in tables of `each`, which stand side by side where there is room, so that a narrow tab cuts none off. */
export function PairTables({ analysis, order, columns, each = 3 }: PairTableProps & { each?: number }): ReactNode {
  const { form } = analysis.barrier!;
  const crowded = Math.min(each, columns.length) > 2;
  const firsts = [...columns.keys()].filter((c) => c % each === 0);
  return (
    <div className={crowded ? "pair-tables crowded" : "pair-tables"}>
      {firsts.map((first) => (
        <PairTable
          key={first}
          analysis={analysis}
          order={order ?? [...form.pairs.keys()]}
          columns={columns.slice(first, first + each)}
        />
      ))}
    </div>
  );
}
