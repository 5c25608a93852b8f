import { Fragment, memo, type ReactNode, useState } from "react";
import type { Analysis } from "../../solution/analysis";
import { selectedConstraint } from "../../state/pairs";
import { litConstraint, setHover, useStore } from "../../state/store";
import { formatPrice, priceMeaning } from "../../words/prices";
import { deferred } from "../deferred";
import "./prices.css";

const AnswerFold = deferred("AnswerFold");
const Dual = deferred("Dual");

/** More prices than this are left to the table under the fold. */
const MOST_IN_BRIEF = 4;

function Meaning({ analysis }: { analysis: Analysis }): ReactNode {
  const { values, unique } = analysis.prices!;
  const [lit, selected] = [useStore(litConstraint), useStore(selectedConstraint)];
  const constraint = [lit, selected, values.findIndex(Boolean), 0].find((each) => values[each!] !== undefined)!;
  return (
    <p className="fine price-meaning">
      <span className="price-of">{analysis.labels[constraint]}</span> {!unique && <b>Not unique. </b>}
      {priceMeaning(analysis.problem, constraint, values[constraint], unique)}
    </p>
  );
}

/** The shadow prices that are not zero, and what one of them means. The fold has them all, and the dual problem. */
export const Prices = memo(function Prices({ analysis }: { analysis: Analysis }): ReactNode {
  const [open, setOpen] = useState(false);
  const { labels, prices } = analysis;
  const values = prices?.values ?? [];
  const priced = [...values.keys()].filter((i) => values[i] !== 0);
  const rest =
    priced.length > MOST_IN_BRIEF ? "…" : priced.length < values.length && (priced.length ? "rest 0" : "all 0");
  return (
    <>
      <AnswerFold analysis={analysis} />
      <div className="prices" role="group" aria-label="Shadow prices">
        <details className="fold" open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
          <summary data-term="price">
            {values.length > 0 ? "Prices" : "The dual problem"}
            {priced.slice(0, MOST_IN_BRIEF).map((constraint) => (
              <Fragment key={constraint}>
                {" "}
                <span
                  className="price"
                  onPointerEnter={() => setHover({ constraint })}
                  onPointerLeave={() => setHover(null)}
                >
                  <span className="price-of">
                    <span className="unseen">constraint </span>
                    {labels[constraint]}
                    <span className="unseen">: </span>
                  </span>
                  {formatPrice(values[constraint])}
                </span>
              </Fragment>
            ))}{" "}
            {rest && <span className="fine">{rest}</span>}
          </summary>
          {open && <Dual analysis={analysis} />}
        </details>
        {values.length > 0 && <Meaning analysis={analysis} />}
      </div>
    </>
  );
});
